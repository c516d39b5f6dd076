package io.multifit.formats;

import io.multifit.formats.read.source.Text;
import java.util.Locale;

/** What to make of one test that is in several reports. Later releases may add constants. */
public enum Repeats {
  /** They are measurements of one run of it, and their median counts. */
  MEDIAN,
  /** It runs once for each, so they add up. */
  SUM;

  /**
   * Returns the rule with this name, in any letter case.
   *
   * @throws InputException if there is none
   */
  public static Repeats parse(String name) {
    return Text.constant(values(), name, "rule for repeats");
  }

  /** Returns the name used on the command line. */
  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
