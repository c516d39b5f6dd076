package io.multifit.formats;

import io.multifit.formats.read.source.Text;
import java.util.Locale;

/** What one job is in a test report. */
public enum GroupBy {
  /** All tests of a class. */
  CLASS,
  /** All tests of a source file. */
  FILE,
  /** One test. */
  TEST;

  /**
   * Returns the grouping with this name, in any letter case.
   *
   * @throws InputException if there is none
   */
  public static GroupBy parse(String name) {
    return Text.constant(values(), name, "grouping");
  }

  /** Returns the name used on the command line. */
  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
