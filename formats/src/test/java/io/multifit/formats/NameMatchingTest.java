package io.multifit.formats;

import static io.multifit.formats.Reading.count;
import static io.multifit.formats.Reading.jobs;
import static io.multifit.formats.Reading.read;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NameMatchingTest {
  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          /home/ci/app/spec/a.spec.ts         | spec/a.spec.ts
          D:\\a\\app\\spec\\a.spec.ts         | ./spec/a.spec.ts
          spec/a.spec.ts                      | /builds/7/spec/a.spec.ts
          /ci/1/app/[id]/a.test.js            | /ci/2/app/[id]/a.test.js
          example.com/shop/api                | ./api
          shop.CartTest                       | src/test/java/shop/CartTest.java
          shop.CartTest                       | CartTest
          shop.CartTest                       | shop/CartTest.class
          shop.CartTest$Empty$Deep            | shop.CartTest
          Shop.Cart+Empty                     | Shop.Cart
          Tests.Unit.CartTest                 | Tests\\Unit\\CartTest
          spec.models.user_spec               | spec/models/user_spec.rb
          tests.test_b.TestB.TestInner        | tests/test_b.py
          tests.test_b.TestB#test_x           | tests/test_b.py
          tests.test_b.TestB#test_p[c::d/e.f] | tests/test_b.py::TestB::test_p[c::d/e.f]
          tests.v1.2.test_b#test_p[1]         | tests/v1.2/test_b.py::test_p
          tests/test_b.py::TestB::test_x[1]   | tests/test_b.py::TestB
          s.P#slow(int[], Path)[2]            | s.P#slow
          s.P#slow(int)[2]                    | s.P#slow(int)
          s.P#slow[0: a(b)]                   | s.P.slow
          s.P#plain                           | s.P#plain()
          s.P#add with data set #0            | s.P::add
          ./spec/a_spec.rb[1:2]               | spec/a_spec.rb
          """)
  void findsAnotherSpelling(String recorded, String listed) throws IOException {
    Workload workload = select(report(recorded + "=7", "other=1"), listed, "other");
    assertEquals(listed + "=7 other=1", jobs(workload));
    assertEquals(List.of(), workload.warnings());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          old/a.spec.ts            | new/a.spec.ts
          spec/data.spec.ts        | a.spec.ts
          admin.user.test.js       | user.test.js
          a.CartTest               | b.CartTest
          shop.CartTest            | src/shop
          s.P#slowly               | s.P#slow
          tests.test_b#test_p[old] | tests/test_b.py::test_p[new]
          a.js#adds (negative)     | a.js#adds
          """)
  void doesNotTakeAnotherTest(String recorded, String listed) throws IOException {
    Workload workload = select(report(recorded + "=7", "other=1"), listed, "other");
    assertEquals(listed + "=1 other=1", jobs(workload));
    assertTrue(workload.warnings().toString().contains("88% of the recorded time"));
  }

  @Test
  void whatIsListedItselfIsAJob() throws IOException {
    String nested =
        "<testsuite name='a.B' time='3'><testcase classname='a.B' time='1'/><testcase classname='a.B$C' time='2'/></testsuite>";
    assertEquals("a.B=1 a.B$C=2", jobs(select(nested, "a.B", "a.B$C")));
    String empty =
        "<testsuites><testsuite name='m/docs' time='0'/>" + report("m/db=9") + "</testsuites>";
    assertEquals("m/docs=0 m/db=9", jobs(select(empty, "m/docs", "m/db")));
  }

  @Test
  void partsAddUp() throws IOException {
    assertEquals("P#m=5", jobs(select(report("P#m(int)[1]=2", "P#m(int)[2]=3"), "P#m")));
    assertEquals("t/a.py=5", jobs(select(report("t.a=2", "t.a.TestB=3"), "t/a.py")));
  }

  @Test
  void theExactAndThenTheLongestMatchWins() throws IOException {
    assertEquals("a.js=2", jobs(select(report("/ci/a.js=1", "a.js=2"), "a.js")));
    assertEquals(
        "a.js=1 x/a.js=2", jobs(select(report("/ci/x/a.js=2", "/ci/a.js=1"), "a.js", "x/a.js")));
  }

  @Test
  void warnsWhereSeveralRecordsFit() throws IOException {
    Workload workload = select(report("/x/a.js=2", "/y/a.js=8"), "a.js");
    assertEquals("a.js=5", jobs(workload));
    assertTrue(workload.warnings().toString().contains("several records"));
    Workload two = select(report("a.js=8", "b=2"), "x/a.js", "y/a.js", "b");
    assertEquals(2, count(two.notes(), Note.Kind.MEAN_GIVEN));
  }

  @Test
  void aTableMatchesOnlyAsPaths() throws IOException {
    assertEquals("x/a=3 b=3", jobs(select("C:\\x\\a,3\nq.b,1", "x/a", "b")));
  }

  @Test
  void newNamesAreNeverFree() throws IOException {
    assertEquals("a=0 new=1", jobs(select(report("a=0"), "a", "new")));
    assertEquals("a=0 new=3", jobs(select(report("a=0", "old=6"), "a", "new")));
  }

  @Test
  void aLittleStaleTimeIsNoWarningButAnEmptyListIs() throws IOException {
    assertEquals(List.of(), select(report("a=9", "old=2"), "a", "new").warnings());
    assertEquals(List.of(), select(report("a=6", "b=4"), "a").warnings());
    assertTrue(select(report("a=9")).warnings().toString().contains("names no job"));
  }

  @Test
  void aRunnersSummaryInTheListIsPointedOut() throws IOException {
    String report = report("t#a[x y]=1");
    assertTrue(
        select(report, "t#a[x y]", "1 test collected").warnings().toString().contains("blanks"));
    assertEquals(List.of(), select(report, "t#a[x y]", "t#b[x y]", "my new.js").warnings());
  }

  @Test
  void zeroBytesSeparateNames() throws IOException {
    assertEquals("a=1 b=2", jobs(select(report("a=1", "b=2"), "a\0b\0")));
  }

  @Test
  void anInheritedPythonTestCountsForTheFileThatRunsIt() {
    String report =
        """
        <testsuite>
          <testcase classname="tests.test_a.TestA" name="t" file="tests/test_a.py" time="1"/>
          <testcase classname="tests.test_b.TestB" name="t" file="tests/test_a.py" time="2"/>
          <testcase classname="test_c.TestC" name="t" file="src/test_c.py" time="3"/>
        </testsuite>
        """;
    assertEquals(
        "tests/test_a.py=1 tests/test_b.py=2 src/test_c.py=3",
        jobs(read(report, ReadOptions.builder().groupBy(GroupBy.FILE))));
  }

  private Workload select(String input, String... listed) throws IOException {
    Path list = Files.write(folder.resolve("list"), List.of(listed));
    return read(input, ReadOptions.builder().jobList(list));
  }

  /** Returns a report whose jobs have just these names, under any grouping. */
  private static String report(String... namesAndTimes) {
    StringBuilder report = new StringBuilder("<testsuite>");
    for (String job : namesAndTimes) {
      int sign = job.lastIndexOf('=');
      report.append(
          "<testcase name='%s' time='%s'/>"
              .formatted(job.substring(0, sign), job.substring(sign + 1)));
    }
    return report + "</testsuite>";
  }
}
