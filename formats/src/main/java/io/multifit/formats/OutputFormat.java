package io.multifit.formats;

import io.multifit.formats.read.source.Text;
import java.util.Locale;

/** A form in which a {@link Report} is written. Later releases may add constants. */
public enum OutputFormat {
  /** One screen for a terminal. */
  TEXT,
  /** Every detail, in a form that {@link Verification} reads. */
  JSON,
  /** A row for each job. */
  CSV,
  /** One self-contained page with a chart. */
  HTML;

  /**
   * Returns the format with this name, in any letter case.
   *
   * @throws InputException if there is none
   */
  public static OutputFormat parse(String name) {
    return Text.constant(values(), name, "format");
  }

  /** Returns the name used on the command line. */
  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
