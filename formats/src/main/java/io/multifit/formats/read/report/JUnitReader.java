package io.multifit.formats.read.report;

import io.multifit.formats.GroupBy;
import io.multifit.formats.Note;
import io.multifit.formats.ReadOptions;
import io.multifit.formats.Unit;
import io.multifit.formats.read.size.Decimals;
import io.multifit.formats.read.size.DecimalsBuilder;
import io.multifit.formats.read.size.Jobs;
import io.multifit.formats.read.size.Notation;
import io.multifit.formats.read.size.SizeColumn;
import io.multifit.formats.read.source.Origin;
import io.multifit.formats.read.source.Place;
import io.multifit.formats.read.source.Source;
import io.multifit.formats.read.source.Text;
import io.multifit.formats.read.source.XmlDocument;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import javax.xml.stream.XMLInputFactory;

/**
 * Adds up the test cases of any number of JUnit XML reports. A name is one job however often and in
 * however many files it occurs, so that it lands on one machine.
 */
public final class JUnitReader {
  private final XMLInputFactory factory = XmlDocument.factory();
  private final ReadOptions options;
  private final Map<String, Integer> jobOfName = new HashMap<>();
  private final List<String> names = new ArrayList<>();
  private final BitSet timed = new BitSet();
  private final SizeColumn times;
  private int[] jobOfTest = new int[64];
  private int untimed;
  private int ungrouped;

  public JUnitReader(ReadOptions options) {
    this.options = options;
    times = SizeColumn.of(options, false);
  }

  /** Reads a report, or returns false for XML of another kind. */
  public boolean read(Source source) throws IOException {
    XmlDocument xml = new XmlDocument(source, factory);
    if (!xml.next() || !(xml.name().equals("testsuites") || xml.name().equals("testsuite"))) {
      return false;
    }
    Deque<Suite> suites = new ArrayDeque<>();
    suites.push(new Suite("", ""));
    do {
      if (xml.name().equals("testsuite")) {
        if (xml.isStart()) {
          Suite outer = suites.element();
          suites.push(
              new Suite(
                  either(xml.attribute("name"), outer.name()),
                  either(xml.attribute("file", "filepath"), outer.file())));
        } else {
          suites.pop();
        }
      } else if (xml.isStart() && xml.name().equals("testcase")) {
        addTest(xml, suites.element(), source.origin());
      }
    } while (xml.next());
    return true;
  }

  /** Returns the jobs of all reports. */
  public Jobs finish(Origin origin) {
    Decimals tests = times.finish();
    if (times.notation().unit() == Unit.BYTES) {
      throw origin.error("the times of the tests are in bytes: write them in seconds");
    }
    BigDecimal[] sums = new BigDecimal[names.size()];
    for (int test = 0; test < tests.count(); test++) {
      int job = jobOfTest[test];
      sums[job] = sums[job] == null ? tests.get(test) : sums[job].add(tests.get(test));
    }
    DecimalsBuilder sizes = new DecimalsBuilder();
    for (BigDecimal sum : sums) {
      sizes.add(sum);
    }
    leaveNotes(origin, tests.count());
    Jobs jobs = new Jobs(names, sizes.build(), Notation.TIME, 0);
    if (options.jobList().isEmpty()) {
      return jobs;
    }
    // With a job list, a name with no time at all has no recorded size and gets the mean.
    BitSet unknown = (BitSet) timed.clone();
    unknown.flip(0, names.size());
    return jobs.without(unknown);
  }

  private void addTest(XmlDocument xml, Suite suite, Origin origin) {
    String test = xml.attribute("name");
    String ownClass = xml.attribute("classname", "class");
    String file = either(xml.attribute("file", "filename"), suite.file());
    String testClass = either(either(ownClass, suite.name()), file);
    String name =
        switch (options.groupBy()) {
          case CLASS -> either(testClass, test);
          case FILE ->
              either(either(file, looksLikePath(suite.name()) ? suite.name() : testClass), test);
          case TEST -> testClass.isEmpty() ? test : testClass + "#" + test;
        };
    if (name.isEmpty()) {
      throw origin.error(
          xml.line(),
          "a test case has no name, class, file or suite to call it by: give it a name");
    }
    boolean lacksGroup =
        options.groupBy() == GroupBy.FILE
            ? file.isEmpty() && !looksLikePath(suite.name())
            : ownClass.isEmpty();
    ungrouped += lacksGroup ? 1 : 0;
    Integer known = jobOfName.putIfAbsent(name, names.size());
    int job = known == null ? names.size() : known;
    if (known == null) {
      names.add(name);
    }
    if (times.count() == jobOfTest.length) {
      jobOfTest = Arrays.copyOf(jobOfTest, 2 * jobOfTest.length);
    }
    jobOfTest[times.count()] = job;
    String time = xml.attribute("time");
    if (time.isEmpty()) {
      untimed++;
      times.addZero();
    } else {
      timed.set(job);
      times.add(time, new Place(origin, xml.line(), either(test, name), null));
    }
  }

  private void leaveNotes(Origin origin, int tests) {
    if (untimed > 0) {
      origin.note(
          Note.Kind.TIME_MISSING,
          untimed,
          "counted " + Text.count(untimed, "test") + " with no time as 0");
    }
    if (ungrouped > 0) {
      boolean byFile = options.groupBy() == GroupBy.FILE;
      origin.note(
          Note.Kind.ASSUMED,
          ungrouped,
          "used the "
              + (byFile ? "class" : "suite")
              + " for "
              + Text.count(ungrouped, "test")
              + " with no "
              + (byFile ? "file name" : "class name"));
    }
    int repeats = tests - names.size();
    if (options.groupBy() == GroupBy.TEST && repeats > 0) {
      origin.note(
          Note.Kind.ASSUMED,
          repeats,
          "added " + Text.count(repeats, "test") + " to an earlier one of the same name");
    }
  }

  /** Jest names each suite after its file. */
  private static boolean looksLikePath(String name) {
    int slash = Math.max(name.lastIndexOf('/'), name.lastIndexOf('\\'));
    return slash >= 0 && name.indexOf('.', slash) >= 0;
  }

  private static String either(String first, String second) {
    return first.isEmpty() ? second : first;
  }

  private record Suite(String name, String file) {}
}
