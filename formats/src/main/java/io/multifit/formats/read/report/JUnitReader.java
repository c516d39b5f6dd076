package io.multifit.formats.read.report;

import static io.multifit.formats.read.timings.RecordedTest.either;

import io.multifit.formats.GroupBy;
import io.multifit.formats.Note;
import io.multifit.formats.ReadOptions;
import io.multifit.formats.read.names.TestNames;
import io.multifit.formats.read.source.Origin;
import io.multifit.formats.read.source.Place;
import io.multifit.formats.read.source.Text;
import io.multifit.formats.read.source.XmlDocument;
import io.multifit.formats.read.timings.RecordedSuite;
import io.multifit.formats.read.timings.RecordedTest;
import io.multifit.formats.read.timings.Timings;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Reads JUnit XML. Reports are held as written until {@link JUnitTimes} has seen them all. */
final class JUnitReader {
  private static final BigDecimal LONGEST_START_UP = BigDecimal.TEN;

  /** Node's test runner calls the class of every case "test". */
  private static final Set<String> PLACEHOLDER_CLASSES = Set.of("test", "tests", "undefined");

  private final GroupBy grouping;
  private final JUnitTimes times;
  private final Deque<Report> reports = new ArrayDeque<>();
  private int ungrouped;

  JUnitReader(ReadOptions options) {
    grouping = options.groupBy();
    times = new JUnitTimes(options);
  }

  /** Reads a report from its root element on. */
  void read(XmlDocument xml, Origin origin) throws IOException {
    Suite root = new Suite("", "", "", false);
    Deque<Suite> open = new ArrayDeque<>(List.of(root));
    Set<String> files = new HashSet<>();
    Set<String> classes = new HashSet<>();
    do {
      Suite suite = open.element();
      if (xml.name().equals("testsuite") && xml.isStart()) {
        Suite inner = suite(xml, suite);
        suite.suites.add(inner);
        open.push(inner);
        files.add(inner.file);
      } else if (xml.name().equals("testsuite")) {
        open.pop();
      } else if (xml.name().equals("testcase") && xml.isStart()) {
        Case test = testCase(xml, suite, origin);
        suite.add(test);
        classes.add(test.testClass());
      }
    } while (xml.next());
    // Mocha, and so Cypress, gives the file of a report to its first suite alone.
    files.remove("");
    String onlyFile = files.size() == 1 ? files.iterator().next() : "";
    boolean classless = classes.size() == 1 && PLACEHOLDER_CLASSES.containsAll(classes);
    reports.add(new Report(origin.name(), onlyFile, classless, root));
  }

  /**
   * Hands over all reports.
   *
   * @param listed tells the names that the job list has
   */
  void finish(Timings timings, Predicate<String> listed, Origin all) {
    times.settle(all);
    while (!reports.isEmpty()) {
      Report report = reports.remove();
      timings.add(recorded(report.root(), "", report, listed));
    }
    if (ungrouped > 0) {
      boolean byFile = grouping == GroupBy.FILE;
      all.note(
          Note.Kind.ASSUMED,
          ungrouped,
          "used the "
              + (byFile ? "class" : "suite")
              + " for "
              + Text.count(ungrouped, "test")
              + " with no "
              + (byFile ? "file name" : "class name"));
    }
  }

  private static Suite suite(XmlDocument xml, Suite outer) {
    return new Suite(
        either(xml.attribute("name"), outer.name),
        either(xml.attribute("file", "filepath"), outer.file),
        xml.attribute("time"),
        xml.attribute("recorder").equals("multifit-junit"));
  }

  /** Reads a test case to its end. */
  private Case testCase(XmlDocument xml, Suite suite, Origin origin) throws IOException {
    String name = xml.attribute("name");
    String testClass = xml.attribute("classname", "class");
    String file = either(xml.attribute("file", "filename"), suite.file);
    String known = either(either(name, testClass), either(suite.name, file));
    if (known.isEmpty()) {
      throw origin.error(
          xml.line(),
          "a test case has no name, class, file or suite to call it by: give it a name");
    }
    int time = times.add(xml.attribute("time"), new Place(origin, xml.line(), known, null));
    boolean skipped = false;
    for (int depth = 1; depth > 0 && xml.next(); depth += xml.isStart() ? 1 : -1) {
      skipped |= xml.name().equals("skipped");
    }
    return new Case(testClass, file, name, time, skipped);
  }

  /**
   * Returns a suite with its times.
   *
   * @param outer the name of the outermost suite around it, which stands for a placeholder class
   */
  private RecordedSuite recorded(
      Suite suite, String outer, Report report, Predicate<String> listed) {
    String outermost = either(outer, suite.name);
    BigDecimal seconds = times.ofSuite(suite.time);
    if (suite.cases.isEmpty()
        && suite.suites.isEmpty()
        && !suite.name.isEmpty()
        && (suite.isRecording || listed.test(suite.name))) {
      return RecordedSuite.ofTests(List.of(RecordedTest.whole(suite.name, seconds)));
    }
    String suiteClass =
        SuiteClass.of(
            suite.name, report.path(), suite.cases.stream().map(Case::testClass).toList());
    String suiteFile = looksLikePath(suite.name) ? suite.name : report.onlyFile();
    List<RecordedTest> tests = new ArrayList<>(suite.cases.size());
    for (Case test : suite.cases) {
      // To pytest, "test" is the module test.py.
      boolean placeholder =
          report.classless() && !suite.name.equals("pytest") && !listed.test(test.testClass());
      String own = placeholder ? outermost : test.testClass();
      boolean keepsOwn =
          suiteClass.isEmpty() || listed.test(own) || listed.test(own + "#" + test.name());
      String file = either(TestNames.runningFile(test.file(), own), suiteFile);
      String testClass = keepsOwn ? either(own, either(suite.name, test.file())) : suiteClass;
      ungrouped += (grouping == GroupBy.FILE ? file : own).isEmpty() ? 1 : 0;
      tests.add(
          new RecordedTest(
              testClass, file, test.name(), times.ofTest(test.time()), test.skipped()));
    }
    List<RecordedSuite> suites = new ArrayList<>();
    for (Suite inner : suite.suites) {
      suites.add(recorded(inner, outermost, report, listed));
    }
    return new RecordedSuite(
        suite.name, isStartUp(suite, seconds, tests) ? null : seconds, tests, suites);
  }

  /**
   * pytest's one suite is its whole session, and it counts fixtures with the tests. So a few
   * seconds beyond them went on starting and collecting, which every shard does whatever its jobs
   * are.
   */
  private static boolean isStartUp(
      Suite suite, @Nullable BigDecimal seconds, List<RecordedTest> tests) {
    return suite.name.equals("pytest")
        && seconds != null
        && tests.stream()
                .map(RecordedTest::secondsOrZero)
                .reduce(LONGEST_START_UP, BigDecimal::add)
                .compareTo(seconds)
            > 0;
  }

  /** Jest names each suite after its file. */
  private static boolean looksLikePath(String name) {
    int slash = Math.max(name.lastIndexOf('/'), name.lastIndexOf('\\'));
    return slash >= 0 && name.indexOf('.', slash) >= 0;
  }

  /** A report, which is classless if all its cases have the same placeholder for a class. */
  private record Report(String path, String onlyFile, boolean classless, Suite root) {}

  private record Case(String testClass, String file, String name, int time, boolean skipped) {}

  private static final class Suite {
    final String name;
    final String file;
    final String time;

    /** Whether multifit-junit wrote it, which times a class and lists no tests. */
    final boolean isRecording;

    final List<Case> cases = new ArrayList<>();
    final List<Suite> suites = new ArrayList<>();

    Suite(String name, String file, String time, boolean isRecording) {
      this.name = name;
      this.file = file;
      this.time = time;
      this.isRecording = isRecording;
    }

    /** A case that follows an inner suite gets a suite of its own, which keeps the file's order. */
    void add(Case test) {
      Suite holder = suites.isEmpty() ? this : new Suite(name, file, "", false);
      holder.cases.add(test);
      if (holder != this) {
        suites.add(holder);
      }
    }
  }
}
