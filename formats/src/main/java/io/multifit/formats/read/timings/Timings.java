package io.multifit.formats.read.timings;

import io.multifit.formats.GroupBy;
import io.multifit.formats.Note;
import io.multifit.formats.ReadOptions;
import io.multifit.formats.read.names.TestNames;
import io.multifit.formats.read.size.DecimalsBuilder;
import io.multifit.formats.read.size.Jobs;
import io.multifit.formats.read.size.Notation;
import io.multifit.formats.read.source.Origin;
import io.multifit.formats.read.source.Text;
import io.multifit.formats.read.source.WarningId;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Makes jobs of any number of reports. A job takes as long as it kept the runner busy, and a name
 * is one job however often and in however many reports it occurs, so that it lands on one machine.
 */
public final class Timings {
  /** There is a warning if this share of all time, and at least a second, belongs to no job. */
  private static final BigDecimal LARGE_SHARE = new BigDecimal("0.2");

  private final ReadOptions options;
  private final Predicate<String> listed;
  private final Map<String, Measurements> jobs = new LinkedHashMap<>();
  private final Map<String, BigDecimal> unplacedOfSuite = new LinkedHashMap<>();
  private BigDecimal total = BigDecimal.ZERO;
  private int report;
  private int untimed;
  private int joined;

  /**
   * Starts with no report.
   *
   * @param listed tells the names that the job list has
   */
  public Timings(ReadOptions options, Predicate<String> listed) {
    this.options = options;
    this.listed = listed;
  }

  public void add(RecordedSuite wholeReport) {
    Span whole = walk(wholeReport);
    total = total.add(whole.seconds);
    report++;
  }

  /** Returns the jobs. With a job list, one with no time at all is left out, to be estimated. */
  public Jobs finish(Origin origin) {
    List<String> names = new ArrayList<>();
    DecimalsBuilder sizes = new DecimalsBuilder();
    int repeated = 0;
    for (Measurements job : jobs.values()) {
      Measurements.Estimate estimate = job.estimate(options.repeats());
      if (estimate.timed() || options.jobList().isEmpty()) {
        names.add(job.name());
        sizes.add(estimate.seconds());
      }
      repeated += estimate.repeated() ? 1 : 0;
    }
    leaveNotes(origin, repeated);
    warnOfUnplacedTime(origin);
    return new Jobs(names, sizes.build(), Notation.TIME, 0);
  }

  private Span walk(RecordedSuite suite) {
    Span span = new Span();
    for (RecordedTest test : Subtests.fold(suite.tests(), listed)) {
      if (options.groupBy() == GroupBy.TEST
          && test.name() == null
          && test.secondsOrZero().signum() == 0) {
        continue; // A package with no tests is not one test.
      }
      String name = test.job(options.groupBy());
      Measurements job = jobs.computeIfAbsent(TestNames.plain(name), key -> new Measurements(name));
      joined += options.groupBy() == GroupBy.TEST && job.isIn(report) ? 1 : 0;
      untimed += test.seconds() == null ? 1 : 0;
      job.add(report, name, test);
      span.include(job, false, test.secondsOrZero());
    }
    for (RecordedSuite inner : suite.suites()) {
      Span part = walk(inner);
      if (part.job != null) {
        span.include(part.job, part.mixed, part.seconds);
      }
    }
    BigDecimal own = suite.seconds();
    if (own != null && own.signum() > 0 && suite.tests().isEmpty() && suite.suites().isEmpty()) {
      unplacedOfSuite.merge(suite.name(), own, BigDecimal::add);
      total = total.add(own);
    }
    // No suite is quicker than a part of it. One that says so was not timed, or came from a cache.
    if (span.job != null && own != null && own.signum() > 0 && own.compareTo(span.longest) >= 0) {
      BigDecimal surplus = own.subtract(span.seconds);
      if (!span.mixed) {
        span.job.addSurplus(report, surplus);
        span.seconds = own;
      } else if (surplus.signum() > 0) {
        unplacedOfSuite.merge(suite.name(), surplus, BigDecimal::add);
        span.seconds = own;
      }
    }
    return span;
  }

  private void leaveNotes(Origin origin, int repeated) {
    if (untimed > 0) {
      origin.note(
          Note.Kind.TIME_MISSING,
          untimed,
          "counted " + Text.count(untimed, "test") + " with no time, or a negative one, as 0");
    }
    if (joined > 0) {
      origin.note(
          Note.Kind.ASSUMED,
          joined,
          "added " + Text.count(joined, "test") + " to an earlier one of the same name");
    }
    if (repeated > 0) {
      origin.note(
          Note.Kind.ASSUMED,
          repeated,
          "took the median where tests were recorded several times, in "
              + Text.count(repeated, "job")
              + "; --repeats sum adds them up");
    }
  }

  private void warnOfUnplacedTime(Origin origin) {
    BigDecimal unplaced =
        unplacedOfSuite.values().stream().reduce(BigDecimal.ZERO, BigDecimal::add);
    if (unplaced.compareTo(total.multiply(LARGE_SHARE).max(BigDecimal.ONE)) < 0) {
      return;
    }
    List<String> suites =
        unplacedOfSuite.entrySet().stream()
            .sorted(
                Map.Entry.<String, BigDecimal>comparingByValue()
                    .reversed()
                    .thenComparing(Map.Entry.comparingByKey()))
            .map(Map.Entry::getKey)
            .toList();
    origin.warn(
        WarningId.REPORT,
        Note.Kind.TIME_MISSING,
        suites.size(),
        Notation.TIME.format(unplaced)
            + " of the recorded "
            + Notation.TIME.format(total)
            + " is in no job: it is set-up or other time outside the tests, in suites of several jobs or none ("
            + Text.list(suites, 3)
            + "). Use a report that times each class or file, with the --group-by that makes those the jobs");
  }

  /** The parts of a suite: its tests and the suites in it. */
  private static final class Span {
    /** The job of the last part, if there is a part. */
    @Nullable Measurements job;

    /** Whether the parts are in several jobs. */
    boolean mixed;

    BigDecimal seconds = BigDecimal.ZERO;
    BigDecimal longest = BigDecimal.ZERO;

    void include(Measurements partsJob, boolean partIsMixed, BigDecimal time) {
      mixed |= partIsMixed || (job != null && job != partsJob);
      job = partsJob;
      seconds = seconds.add(time);
      longest = longest.max(time);
    }
  }
}
