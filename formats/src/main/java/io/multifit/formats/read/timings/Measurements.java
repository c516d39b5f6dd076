package io.multifit.formats.read.timings;

import io.multifit.formats.Repeats;
import io.multifit.formats.read.names.TestNames;
import io.multifit.formats.read.size.Median;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * All that the reports say about one job. Its size is the sum of its tests' times plus its surplus:
 * what its suites took beyond their tests, which is below 0 where those ran side by side. Each test
 * and the surplus is measured once by every report that has it, so a file that was spread over
 * shards gets all of its tests and one set-up.
 */
final class Measurements {
  private final List<Run> runs = new ArrayList<>(1);
  private String name;

  Measurements(String name) {
    this.name = name;
  }

  /** What one report says: either some tests, or the time of the whole job. */
  private static final class Run {
    final int report;
    final List<RecordedTest> tests = new ArrayList<>(1);
    @Nullable BigDecimal surplus;
    @Nullable BigDecimal whole;

    Run(int report) {
      this.report = report;
    }
  }

  /**
   * A job's size.
   *
   * @param timed whether any time was recorded for it
   * @param repeated whether something in it was measured more than once
   */
  record Estimate(BigDecimal seconds, boolean timed, boolean repeated) {}

  String name() {
    return name;
  }

  /** Returns whether the report, which is the latest, has a test of this job. */
  boolean isIn(int report) {
    return !runs.isEmpty() && runs.get(runs.size() - 1).report == report;
  }

  /** Adds a test. The job keeps its alphabetically first spelling, whatever the order. */
  void add(int report, String spelling, RecordedTest test) {
    name = spelling.compareTo(name) < 0 ? spelling : name;
    if (test.name() != null) {
      run(report).tests.add(test);
    } else if (test.seconds() != null) {
      Run run = new Run(-1);
      run.whole = test.seconds();
      runs.add(run);
    }
  }

  void addSurplus(int report, BigDecimal seconds) {
    Run run = run(report);
    run.surplus = run.surplus == null ? seconds : run.surplus.add(seconds);
  }

  Estimate estimate(Repeats repeats) {
    BigDecimal total = BigDecimal.ZERO;
    boolean timed = false;
    for (Run run : runs) {
      for (RecordedTest test : run.tests) {
        total = total.add(test.secondsOrZero());
        timed |= test.seconds() != null;
      }
      BigDecimal rest = run.whole == null ? run.surplus : run.whole;
      total = rest == null ? total : total.add(rest);
      timed |= rest != null;
    }
    return repeats == Repeats.SUM || runs.size() < 2
        ? new Estimate(total, timed, false)
        : medians(timed);
  }

  private Estimate medians(boolean timed) {
    Map<List<String>, Samples> byTest = new HashMap<>();
    for (Run run : runs) {
      Map<List<String>, List<RecordedTest>> alike = new HashMap<>();
      for (RecordedTest test : run.tests) {
        alike.computeIfAbsent(identity(test), id -> new ArrayList<>(1)).add(test);
      }
      alike.forEach(
          (id, tests) ->
              byTest
                  .computeIfAbsent(id, key -> new Samples())
                  .add(
                      tests.stream()
                          .map(RecordedTest::secondsOrZero)
                          .reduce(BigDecimal.ZERO, BigDecimal::add),
                      tests.stream().anyMatch(test -> !test.skipped() && test.seconds() != null)));
    }
    BigDecimal tests = BigDecimal.ZERO;
    boolean repeated = false;
    for (Samples samples : byTest.values()) {
      tests = tests.add(samples.median());
      repeated |= samples.times.size() > 1;
    }
    Samples surplus = new Samples();
    for (Run run : runs) {
      if (run.whole != null) {
        surplus.add(run.whole.subtract(tests), true);
        repeated = true;
      } else if (run.surplus != null) {
        surplus.add(run.surplus, run.tests.stream().anyMatch(test -> !test.skipped()));
      }
    }
    return new Estimate(tests.add(surplus.median()).max(BigDecimal.ZERO), timed, repeated);
  }

  /** The file's folder is left out, since it differs from runner to runner. */
  private static List<String> identity(RecordedTest test) {
    String file = TestNames.plain(test.file());
    return List.of(
        TestNames.plain(test.testClass()),
        file.substring(file.lastIndexOf('/') + 1),
        TestNames.plain(String.valueOf(test.name())));
  }

  private Run run(int report) {
    if (!isIn(report)) {
      runs.add(new Run(report));
    }
    return runs.get(runs.size() - 1);
  }

  /** Measurements of one thing. Those of a skipped run count only while there is no other. */
  private static final class Samples {
    final List<BigDecimal> times = new ArrayList<>(1);
    private boolean anyRan;

    void add(BigDecimal time, boolean ran) {
      if (ran && !anyRan) {
        times.clear();
        anyRan = true;
      }
      if (ran == anyRan) {
        times.add(time);
      }
    }

    BigDecimal median() {
      return times.isEmpty() ? BigDecimal.ZERO : Median.of(times);
    }
  }
}
