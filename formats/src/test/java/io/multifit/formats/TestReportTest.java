package io.multifit.formats;

import static io.multifit.formats.Reading.assertJobs;
import static io.multifit.formats.Reading.assertRefused;
import static io.multifit.formats.Reading.count;
import static io.multifit.formats.Reading.jobs;
import static io.multifit.formats.Reading.read;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TestReportTest {
  private static final String REPORT =
      """
      <?xml version="1.0"?>
      <testsuites time="99">
        <testsuite name="outer" file="o.py">
          <testcase classname="A" name="one" time="1.5" file="a.py"/>
          <testsuite name="inner">
            <testcase classname="A" name="two" time="0.25"><failure>&lt;</failure></testcase>
            <testcase name="three" time="2"/>
          </testsuite>
          <testcase classname="" name="four"><system-out><![CDATA[<testcase/>]]></system-out></testcase>
        </testsuite>
      </testsuites>
      """;

  @TempDir Path folder;

  @Test
  void groupsByClassFileOrTest() {
    Workload classes = read(REPORT);
    assertEquals("A=1.75 inner=2 outer=0", jobs(classes));
    assertEquals(Unit.SECONDS, classes.unit());
    assertEquals(1, count(classes.notes(), Note.Kind.TIME_MISSING));
    assertEquals(
        "a.py=1.5 o.py=2.25", jobs(read(REPORT, ReadOptions.builder().groupBy(GroupBy.FILE))));
    assertEquals(
        "A#one=1.5 A#two=0.25 inner#three=2 outer#four=0",
        jobs(read(REPORT, ReadOptions.builder().groupBy(GroupBy.TEST))));
  }

  @Test
  void mergesAFolderWithoutWarningOfByProducts() throws IOException {
    Files.writeString(folder.resolve("TEST-B.xml"), suite("B", "1,001.5"));
    Files.writeString(Files.createDirectory(folder.resolve("a")).resolve("c.XML"), suite("C", "2"));
    Files.writeString(folder.resolve("failsafe-summary.xml"), "<failsafe-summary/>");
    Files.writeString(folder.resolve("B.txt"), "Tests run: 1");
    Files.writeString(folder.resolve("B-output.txt"), "hello");
    Files.writeString(folder.resolve("index.html"), "<!doctype html><p>");
    Files.writeString(folder.resolve(".gitkeep"), "");
    Workload workload = Workload.read(folder);
    assertEquals("B=1001.5 C=2", jobs(workload));
    assertEquals(2, count(workload.notes(), Note.Kind.SKIPPED));
    assertEquals(List.of(), workload.warnings());
    assertEquals(4, workload.files().size());
  }

  @Test
  void aFolderThatIsNotReadIsNoFirstRun() throws IOException {
    Files.writeString(folder.resolve("times.csv"), "a,1");
    Files.writeString(folder.resolve("result.xml"), "<test-run/>");
    Path list = Files.writeString(folder.resolve("list"), "a");
    String warnings =
        Workload.read(
                List.of(folder),
                InputStream.nullInputStream(),
                ReadOptions.builder().jobList(list).build())
            .warnings()
            .toString();
    assertTrue(warnings.contains("times.csv") && warnings.contains("--logger trx"), warnings);
    assertFalse(warnings.contains("list'"), warnings);
    assertRefused(() -> Workload.read(folder), "times.csv", "NUnit");
  }

  @Test
  void settlesDecimalCommasAcrossReports() throws IOException {
    Files.writeString(
        folder.resolve("a.xml"),
        suite("A", "1,250").replace("<testsuite>", "<testsuite time='3,500'>"));
    Files.writeString(folder.resolve("b.xml"), suite("B", "0,5"));
    assertEquals("A=3.5 B=0.5", jobs(Workload.read(folder)));
  }

  @Test
  void aNegativeTimeIsNone() {
    Workload workload = read(suite("A", "-1.000000"));
    assertEquals("A=0", jobs(workload));
    assertEquals(1, count(workload.notes(), Note.Kind.TIME_MISSING));
  }

  @ParameterizedTest
  @CsvSource({
    "r.xml, shop.LoginTest, Logging in, shop.LoginTest=5",
    "r.xml, shop.LoginTest, Login, shop.LoginTest=5",
    "r.xml, shop.DiskTest, shop.Base$Shared, shop.DiskTest=5",
    "TEST-LoginTest.xml, LoginTest, Logging in, LoginTest=5",
    "TEST-shop.LoginTest.xml, Logging in, when locked, shop.LoginTest=5",
    "r.xml, shop.AllTests, shop.CartTest, shop.CartTest=5",
    "TEST-TestSuite.xml, TestSuite, CartTest, CartTest=5",
    "r.xml, Cart, adds items, adds items=5"
  })
  void aSuiteMayNameTheClass(String file, String suite, String own, String job) throws IOException {
    String report =
        suite(own, "1").replace("<testsuite>", "<testsuite name='" + suite + "' time='5'>");
    assertEquals(job, jobs(Workload.read(Files.writeString(folder.resolve(file), report))));
  }

  @Test
  void theOnlyFileOfAReportStandsForAllItsSuites() {
    ReadOptions.Builder byFile = ReadOptions.builder().groupBy(GroupBy.FILE);
    String first = "<testsuites><testsuite name='Root Suite' file='a.cy.ts'/>";
    String rest = suite("x", "2") + suite("y", "3") + "</testsuites>";
    assertEquals("a.cy.ts=5", jobs(read(first + rest, byFile)));
    assertEquals("x=2 y=3", jobs(read(first + "<testsuite file='b.cy.ts'/>" + rest, byFile)));
  }

  @Test
  void honoursTheDeclaredEncoding() {
    String report = "<?xml version='1.0' encoding='ISO-8859-2'?>" + suite("Łódź", "1");
    assertEquals("Łódź=1", jobs(read(report.getBytes(Charset.forName("ISO-8859-2")))));
  }

  @Test
  void readsLongStackTraces() {
    assertJobs(
        "A=1",
        "<testsuite><testcase classname='A' time='1'>"
            + "&lt;".repeat(200_000)
            + "</testcase></testsuite>");
  }

  @Test
  void reportsFaults() {
    assertRefused("<testsuite>\n<testcase classname='A' time='1'/>", "line 2", "not valid XML");
    assertRefused(suite("A", "soon"), "'soon'");
    assertRefused(suite("A", "5%"), "no time");
    assertRefused(suite("A", "5MB"), "no time");
    assertRefused("<project/>", "no JUnit report");
    assertRefused(() -> Workload.read(folder), "no JUnit XML report");
  }

  @Test
  void loadsNoDtdOrEntity() throws IOException {
    Path entity = Files.writeString(folder.resolve("entity"), "<testcase classname='X' time='5'/>");
    assertRefused(
        "<!DOCTYPE testsuite [<!ENTITY e SYSTEM '"
            + entity.toUri()
            + "'>]><testsuite>&e;</testsuite>",
        "entity");
    assertRefused("<?xml version='1.0'?>\n<!DOCTYPE a [<!ENTITY e", "DOCTYPE");
    Path dtd = Files.writeString(folder.resolve("dtd"), "<!ATTLIST testcase time CDATA '5'>");
    assertJobs(
        "A=0",
        "<!DOCTYPE testsuite SYSTEM '"
            + dtd.toUri()
            + "'><testsuite><testcase classname='A'/></testsuite>");
  }

  private static String suite(String testClass, String time) {
    return "<testsuite><testcase classname='"
        + testClass
        + "' name='t' time='"
        + time
        + "'/></testsuite>";
  }
}
