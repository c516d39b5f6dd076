package io.multifit.formats;

import static io.multifit.formats.Reading.assertJobs;
import static io.multifit.formats.Reading.jobs;
import static io.multifit.formats.Reading.read;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A job takes as long as it kept the runner busy. */
class RecordedTimeTest {
  @TempDir Path folder;

  @Test
  void aSuiteThatIsOneJobCountsWithItsOwnTime() {
    assertJobs("A=30", suite("30", test("A", "a", 1), test("A", "b", 2)));
    assertJobs("A=11", suite("11", test("A", "a", 10), test("A", "b", 10)));
    assertJobs("A=40", suite("40", suite("30", test("A", "a", 1)), test("A", "b", 2)));
    assertJobs("A=9.185", suite("9.184999999999999", test("A", "a", 1)));
  }

  @Test
  void anImpossibleSuiteTimeIsPassedOver() {
    for (String time : List.of("0", "0.1", "-1", "NaN", "")) {
      assertJobs("A=5", suite(time, test("A", "a", 2), test("A", "b", 3)));
    }
  }

  @Test
  void warnsOnlyOfALargeSurplusThatNoJobCanTake() {
    Workload large = read(suite("100", test("A", "a", 10), test("B", "a", 30)));
    assertEquals("A=10 B=30", jobs(large));
    assertTrue(
        large.warnings().toString().contains("1m of the recorded 1m40s"), large.notes() + "");
    assertEquals(List.of(), read(suite("42", test("A", "a", 10), test("B", "a", 30))).warnings());
    assertEquals(List.of(), read(suite("0.5", test("A", "a", 0), test("B", "a", 0))).warnings());
  }

  @Test
  void pytestsStartUpIsNoJobsTime() {
    assertJobs("A=1", suite("4", test("A", "a", 1)).replace("'s'", "'pytest'"));
    String slow = suite("90", test("A", "a", 1), test("B", "a", 1)).replace("'s'", "'pytest'");
    assertEquals(1, read(slow).warnings().size());
  }

  @Test
  void aParentIncludesItsSubtests() {
    String report =
        suite(
            "",
            test("p", "TestA/x/1", 3),
            test("p", "TestA/x", 3),
            test("p", "TestA", 4),
            test("p", "TestAB", 1),
            test("p", "TestParallel", 0),
            test("p", "TestParallel/y", 7),
            test("q", "TestA/orphan", 2));
    assertJobs("p=12 q=2", report);
    assertEquals(
        "p#TestA=4 p#TestAB=1 p#TestParallel=7 q#TestA/orphan=2",
        jobs(read(report, ReadOptions.builder().groupBy(GroupBy.TEST))));
    assertJobs("A=3", suite("", test("A", "GET /users", 1), test("A", "GET /users/1", 2)));
  }

  @Test
  void severalReportsAreMeasurements() throws IOException {
    String[] nights = {
      suite("15", test("A", "a", 10)),
      suite("95", test("A", "a", 90)),
      suite("18", test("A", "a", 12))
    };
    assertEquals("A=17", together(ReadOptions.builder(), nights));
    assertEquals("A=128", together(ReadOptions.builder().repeats(Repeats.SUM), nights));
    assertEquals("A=55", together(ReadOptions.builder(), nights[0], nights[1]));
  }

  @Test
  void oneReportsRepeatsAddUp() throws IOException {
    String twice = suite("", test("A", "a", 1), test("A", "a", 2));
    assertEquals("A=3", together(ReadOptions.builder(), twice, twice));
  }

  @Test
  void aClassThatWasSpreadOverShardsHasAllItsTestsAndOneSetUp() throws IOException {
    assertEquals(
        "A=35",
        together(
            ReadOptions.builder(),
            suite("15", test("A", "a", 10)),
            suite("25", test("A", "b", 20))));
  }

  @Test
  void aSkippedRunIsNoMeasurement() throws IOException {
    String skipped = suite("0.01", test("A", "a", 0).replace("/>", "><skipped/></testcase>"));
    assertEquals(
        "A=9", together(ReadOptions.builder(), skipped, suite("9", test("A", "a", 8)), skipped));
  }

  @Test
  void theSameTestIsKnownOnAnotherSystemButNotInAnotherFile() throws IOException {
    String report = "<testsuite><testcase classname='A' name='a' file='%s' time='4'/></testsuite>";
    String linux = report.formatted("t/a.js");
    String windows = report.formatted("t\\a.js");
    assertEquals("t/a.js=4", together(ReadOptions.builder().groupBy(GroupBy.FILE), windows, linux));
    assertEquals(
        "A=8", together(ReadOptions.builder(), windows, linux, report.formatted("t/b.js")));
  }

  @Test
  void aRecordingTimesTheWholeClass() throws IOException {
    String recording = "<testsuite recorder=\"multifit-junit\" name=\"a.B\" time=\"12.000\"/>";
    assertJobs("a.B=12", recording);
    assertEquals(
        "a.B=11", together(ReadOptions.builder(), recording, suite("10", test("a.B", "a", 4))));
  }

  private String together(ReadOptions.Builder options, String... reports) throws IOException {
    List<Path> files = new ArrayList<>();
    for (String report : reports) {
      files.add(Files.writeString(folder.resolve(files.size() + ".xml"), report));
    }
    return jobs(Workload.read(files, InputStream.nullInputStream(), options.build()));
  }

  private static String suite(String time, String... parts) {
    return "<testsuite name='s' time='" + time + "'>" + String.join("", parts) + "</testsuite>";
  }

  private static String test(String testClass, String name, int time) {
    return "<testcase classname='" + testClass + "' name='" + name + "' time='" + time + "'/>";
  }
}
