package io.multifit.formats.read.timings;

import io.multifit.formats.GroupBy;
import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/**
 * One run of one test. A text that the report lacks is empty.
 *
 * @param name within the class or, with no class, the test's whole id; null where the time is that
 *     of the whole class or file, whichever tests it has
 * @param seconds null if none were recorded
 * @param skipped whether the test was skipped, so that its time says nothing about a real run
 */
public record RecordedTest(
    String testClass,
    String file,
    @Nullable String name,
    @Nullable BigDecimal seconds,
    boolean skipped) {
  /** Returns a run of a whole class or file. */
  public static RecordedTest whole(String classOrFile, @Nullable BigDecimal seconds) {
    return new RecordedTest(classOrFile, "", null, seconds, false);
  }

  /**
   * Returns the name of the test's job. A missing class falls back on the file and a missing file
   * on the class, and then both on the test's name.
   */
  String job(GroupBy grouping) {
    if (name == null) {
      return testClass;
    }
    return switch (grouping) {
      case CLASS -> either(testClass, either(file, name));
      case FILE -> either(file, either(testClass, name));
      case TEST -> testClass.isEmpty() ? name : testClass + "#" + name;
    };
  }

  public BigDecimal secondsOrZero() {
    return seconds == null ? BigDecimal.ZERO : seconds;
  }

  /** Returns the first text, or the second if that is empty. */
  public static String either(String first, String second) {
    return first.isEmpty() ? second : first;
  }
}
