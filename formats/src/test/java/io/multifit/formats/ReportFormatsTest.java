package io.multifit.formats;

import static io.multifit.formats.Reading.assertJobs;
import static io.multifit.formats.Reading.assertRefused;
import static io.multifit.formats.Reading.jobs;
import static io.multifit.formats.Reading.read;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ReportFormatsTest {
  private static final String GO =
      """
      go: downloading example.com/lib v1.0.0
      {"Action":"start","Package":"m/api"}
      {"Action":"run","Package":"m/api","Test":"TestA"}
      {"Action":"pass","Package":"m/db","Test":"TestCached","Elapsed":3}
      {"Action":"output","Package":"m/api","Test":"TestA","Output":"{\\"Action\\":\\"pass\\"}\\n"}
      {"Action":"pass","Package":"m/api","Test":"TestA/x","Elapsed":1.5}
      {"Action":"fail","Package":"m/api","Test":"TestA","Elapsed":2}
      {"Action":"pass","Package":"m/db","Elapsed":0.001}
      {"Action":"fail","Package":"m/api","Elapsed":2.25}
      {"Action":"skip","Package":"m/docs","Elapsed":0}
      {"ImportPath":"m/bad","Action":"build-fail"}
      """;
  private static final String TRX =
      """
      <TestRun xmlns="http://microsoft.com/schemas/VisualStudio/TeamTest/2010"><Results>
        <UnitTestResult testId="1" testName="Shown as this" duration="00:01:02.5000000"/>
        <UnitTestResult testId="2" testName="Rows" duration="00:00:03"><InnerResults>
          <UnitTestResult testId="2" testName="Rows (1)" duration="00:00:01"/>
        </InnerResults></UnitTestResult>
        <UnitTestResult testId="3" testName="Long"><InnerResults>
          <UnitTestResult testId="3" duration="1.01:00:00"/><UnitTestResult testId="3" duration="00:00:01"/>
        </InnerResults></UnitTestResult>
      </Results><TestDefinitions>
        <UnitTest id="1"><TestMethod codeBase="a.dll" className="Shop.Cart" name="Shop.Cart.Adds"/></UnitTest>
        <UnitTest id="2"><TestMethod codeBase="a.dll" className="Shop.Cart, Shop, Version=1" name="Rows"/></UnitTest>
        <UnitTest id="3"><TestMethod codeBase="a.dll" className="Shop.Db" name="Long"/></UnitTest>
      </TestDefinitions></TestRun>
      """;
  private static final String JEST =
      """
      {"numTotalTestSuites":2,"startTime":5,"testResults":[
        {"assertionResults":[{"fullName":"a b","status":"passed","duration":2.5},
          {"fullName":"c","status":"todo","duration":null}],
         "startTime":1700000000000,"endTime":1700000001500.5,"name":"/ci/a.test.js"},
        {"assertionResults":[],"startTime":7,"endTime":7,"name":"/ci/broken.test.js"}],
       "coverageMap":{"name":{"duration":[1]}}}
      """;
  private static final String RSPEC =
      """
      {"version":"3.12.0","examples":[
        {"id":"./spec/a_spec.rb[1:1]","file_path":"./spec/a_spec.rb","run_time":0.25},
        {"id":"./spec/a_spec.rb[1:2:1]","file_path":"./spec/shared.rb","run_time":1.5e-1},
        {"file_path":"./spec/b_spec.rb","line_number":4,"run_time":1}],
       "summary":{"duration":1.5},"summary_line":"3 examples, 0 failures"}
      """;
  private static final String LOG =
      "spec/a b_spec.rb:21.5\r\nC:\\t\\b_test.rb:2\n\nf/c.feature:5.0e-05\n";

  @Test
  void goTest() {
    assertJobs("m/db=3 m/api=2.25 m/docs=0", GO);
    assertEquals(List.of(), read(GO).warnings());
    assertEquals("m/db#TestCached=3 m/api#TestA=2.25", jobs(read(GO, by(GroupBy.TEST))));
    Workload cut =
        read(GO.substring(0, GO.indexOf("{\"Action\":\"fail\",\"Package\":\"m/api\",\"El")));
    assertEquals("m/db=3 m/api=2", jobs(cut));
    assertTrue(cut.warnings().toString().contains("before the end of 'm/api'"));
    assertRefused(GO + "{\"Action\":\"pa", "line 12", "written to its end");
  }

  @Test
  void trx() {
    assertJobs("Shop.Cart=65.5 Shop.Db=90001", TRX);
    assertEquals(
        "Shop.Cart#Adds=62.5 Shop.Cart#Rows=3 Shop.Db#Long=90001",
        jobs(read(TRX, by(GroupBy.TEST))));
    assertEquals("a.dll=90066.5", jobs(read(TRX, by(GroupBy.FILE))));
    assertRefused(TRX.replace("00:00:03", "soon"), "line 3", "'soon'");
  }

  @Test
  void jest() {
    assertJobs("/ci/a.test.js=1.5005 /ci/broken.test.js=0", JEST);
    assertEquals("/ci/a.test.js#a b=0.0025 /ci/a.test.js#c=0", jobs(read(JEST, by(GroupBy.TEST))));
    assertJobs("/ci/a.test.js=0.0025 /ci/broken.test.js=0", JEST.replace("1700000000000", "0"));
    assertRefused("> shop@1.0.0 test\n" + JEST, "line 1", "no other output");
    assertRefused(JEST + JEST, "a file of its own");
  }

  @Test
  void rspec() {
    assertJobs("./spec/a_spec.rb=0.4 ./spec/b_spec.rb=1", RSPEC);
    assertEquals(
        "./spec/a_spec.rb[1:1]=0.25 ./spec/a_spec.rb[1:2:1]=0.15 ./spec/b_spec.rb:4=1",
        jobs(read(RSPEC, by(GroupBy.TEST))));
  }

  @Test
  void parallelTests() {
    assertJobs("spec/a b_spec.rb=21.5 C:\\t\\b_test.rb=2 f/c.feature=0.00005", LOG);
    assertEquals(Unit.SECONDS, read(LOG).unit());
    assertJobs("a.rb=2", "a.rb:1\na.rb:2\na.rb:9");
    assertRefused(LOG + "d_spec.rb:slow", "line 5", "'slow'");
    assertEquals(
        "a=1", jobs(read("a:1", ReadOptions.builder().inputFormat(InputFormat.PARALLEL_TESTS))));
    assertJobs("a.rb=5400", "a.rb,1:30:00");
  }

  @Test
  void pytestSplit(@TempDir Path folder) throws IOException {
    for (String night : List.of("1", "2", "9")) {
      Path file = Files.createDirectory(folder.resolve(night)).resolve(".test_durations");
      Files.writeString(file, "{\"t.py::b\": " + night + ", \"t.py::a\": 0.5}");
    }
    assertEquals("t.py::b=2 t.py::a=0.5", jobs(Workload.read(folder)));
  }

  @Test
  void refusesOtherReportsByName() {
    assertRefused("<test-run id='2'/>", "NUnit", "--logger trx");
    assertRefused("<?xml version='1.0'?><test-results/>", "NUnit");
    assertRefused("<assemblies><assembly/></assemblies>", "xUnit.net", "--logger trx");
    assertRefused("<testng-results/>", "TestNG", "junitreports");
    String mocha = "{\"stats\": {\"passes\": 1}, \"tests\": [{\"title\": \"a\", \"duration\": 4}]}";
    assertRefused(mocha, "Mocha", "--reporter xunit");
    assertEquals("a=4", jobs(read(mocha, ReadOptions.builder().inputFormat(InputFormat.JSON))));
    assertRefused("{\"config\": {\"rootDir\": \"/\"}, \"suites\": []}", "Playwright", "=junit");
    assertRefused("TAP version 13\nok 1 - a", "TAP", "JUnit XML");
    assertRefused("not ok 1 a\n1..1", "TAP");
    assertRefused(
        "[{\"keyword\": \"Feature\", \"line\": 1, \"elements\": []}]", "Cucumber", "junit");
    assertRefused("ok  \ta\t0.5s\n?   \tb\t[no test files]", "go test -json");
    assertJobs("ok=1 fine=2", "ok 1\nfine 2");
  }

  @Test
  void theTimeOfASuiteWithNoTestsIsNotDroppedInSilence() {
    Reading.assertWarned(
        "B=5",
        "<testsuites><testsuite name='A' time='50'/>"
            + "<testsuite name='B'><testcase classname='B' name='t' time='5'/></testsuite></testsuites>",
        "'A'",
        "50s of the recorded 55s is in no job");
  }

  @Test
  void damagedReportsAreReadOrRefused() {
    Random random = new Random(1);
    List<String> samples = List.of(GO, TRX, JEST, RSPEC, LOG);
    int refused = 0;
    for (int round = 0; round < 2000; round++) {
      StringBuilder text = new StringBuilder(samples.get(round % samples.size()));
      int at = random.nextInt(text.length());
      int sign = random.nextInt(13);
      text.replace(
          at, at + random.nextInt(12), "{}[]\":,-e9<>\n".substring(sign, sign + round % 2));
      try {
        read(
            text.toString(), by(List.of(GroupBy.CLASS, GroupBy.FILE, GroupBy.TEST).get(round % 3)));
      } catch (InputException e) {
        assertTrue(e.getMessage().startsWith("standard input"), e.getMessage());
        refused++;
      }
    }
    assertTrue(refused > 200 && refused < 1800, refused + " refused");
  }

  private static ReadOptions.Builder by(GroupBy grouping) {
    return ReadOptions.builder().groupBy(grouping);
  }
}
