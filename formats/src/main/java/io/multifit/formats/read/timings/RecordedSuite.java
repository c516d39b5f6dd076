package io.multifit.formats.read.timings;

import java.math.BigDecimal;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Tests that ran together. A report is one too.
 *
 * @param seconds its own wall time, set-up included, or null if none was recorded
 */
public record RecordedSuite(
    String name,
    @Nullable BigDecimal seconds,
    List<RecordedTest> tests,
    List<RecordedSuite> suites) {
  /** Returns a report that holds only tests. */
  public static RecordedSuite ofTests(List<RecordedTest> tests) {
    return new RecordedSuite("", null, tests, List.of());
  }

  /** Returns a report that holds only suites. */
  public static RecordedSuite ofSuites(List<RecordedSuite> suites) {
    return new RecordedSuite("", null, List.of(), suites);
  }
}
