package io.multifit.formats;

import java.util.Locale;

/** What sizes measure. Later releases may add constants. */
public enum Unit {
  /** Numbers with no unit in their cells, though perhaps with a sign or word such as $ or %. */
  PLAIN,
  /** Times, held in seconds however they were written. */
  SECONDS,
  /** Amounts of data, held in bytes however they were written. */
  BYTES,
  /** Lengths, held in millimetres however they were written. */
  MILLIMETRES,
  /** Masses, held in kilograms however they were written. */
  KILOGRAMS;

  /** Returns the name used in JSON. */
  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
