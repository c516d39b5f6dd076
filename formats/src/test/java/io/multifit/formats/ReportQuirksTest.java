package io.multifit.formats;

import static io.multifit.formats.Reading.assertClean;
import static io.multifit.formats.Reading.assertRefused;
import static io.multifit.formats.Reading.read;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What Node, Mocha and Gradle write that JUnit does not. */
class ReportQuirksTest {
  private static final String NODE =
      """
      <testsuites>
        <testsuite name='cart' time='9'>
          <testcase name='adds' time='1' classname='test'/>
          <testsuite name='empty' time='2'><testcase name='is' time='2' classname='test'/></testsuite>
        </testsuite>
        <testcase name='alone' time='4' classname='test'/>
        <testsuite name='login' time='3'>
          <testsuite name='empty' time='3'><testcase name='is' time='3' classname='test'/></testsuite>
        </testsuite>
      </testsuites>
      """;

  @Test
  void theOutermostSuiteStandsForAPlaceholderClass() {
    assertClean("cart=9 alone=4 login=3", NODE);
    assertClean(
        "cart#adds=1 cart#is=2 alone=4 login#is=3",
        read(NODE.replace("'9'", "'3'"), ReadOptions.builder().groupBy(GroupBy.TEST)));
  }

  @Test
  void aRealClassMayBeCalledTest() {
    String test = "<testcase name='t' time='1' classname='test'/>";
    assertClean("test=1", "<testsuite name='pytest'>" + test + "</testsuite>");
    assertClean(
        "test=1 other=1",
        "<testsuite name='all tests'>" + test + test.replace("'test'", "'other'") + "</testsuite>");
  }

  @ParameterizedTest
  @ValueSource(strings = {"&#x1B;", "&#x001b;", "&#27;", "\033"})
  void dropsColourCodesWhereverTheyStand(String escape) {
    String red = escape + "[1;31m";
    String failure = (red + "no&#10;&#x8;\007\0&#0;" + escape + "[2K").repeat(2000);
    assertClean(
        "A&B=2",
        "<testsuite><testcase classname='%sA&#38;B%s' time='2'><failure message='%s'>%s</failure></testcase></testsuite>"
            .formatted(red, red, red, failure));
  }

  @Test
  void aHoleInAReportIsStillRefused() {
    String test = "<testcase classname='A' time='1'/>";
    String report = "<testsuite>" + test.repeat(500) + "\0".repeat(512) + test + "</testsuite>";
    assertRefused(() -> read(report), "not valid XML");
  }

  @Test
  void anUntimedTestCountsAsNothingButAWrongTimeIsRefused() {
    String report =
        "<testsuite><testcase classname='A' time='3'/><testcase classname='B' time='?'/></testsuite>";
    assertClean("A=3 B=0", report.replace("?", "NaN"));
    assertClean("A=3 B=0", report.replace("?", "undefined"));
    assertRefused(() -> read(report.replace("?", "soon")), "soon");
  }

  @Test
  void passesOverGradlesBinaryResults(@TempDir Path folder) throws IOException {
    Files.writeString(
        folder.resolve("TEST-A.xml"), "<testsuite><testcase classname='A' time='3'/></testsuite>");
    Path binary = Files.createDirectory(folder.resolve("binary"));
    for (String name : List.of("output.bin", "output.bin.idx", "results.bin")) {
      Files.write(binary.resolve(name), new byte[] {5, 0, 1, -128});
    }
    assertClean(
        "A=3",
        Workload.read(List.of(folder), InputStream.nullInputStream(), ReadOptions.defaults()));
  }
}
