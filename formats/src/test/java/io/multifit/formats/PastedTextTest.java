package io.multifit.formats;

import static io.multifit.formats.Reading.assertClean;
import static io.multifit.formats.Reading.assertRefused;
import static io.multifit.formats.Reading.assertWarned;
import static io.multifit.formats.Reading.jobs;
import static io.multifit.formats.Reading.read;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PastedTextTest {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "| name | size |\n|:--|--:|\n| **a b** | 900 |\n| `c` | 50 |\n| **Total** | **950** |",
        "Name | Size\n--- | ---\na b | 900\nc | 50",
        "Here it is:\n\n```csv\nname,size\na b,900\nc,50\n```\n\nIs that all?",
        "~~~\n{\"a b\": 900, \"c\": 50}\n~~~",
        "mysql> select name, size from t;\n+------+------+\n| name | size |\n+------+------+\n| a b  |  900 |\n| c    |   50 |\n+------+------+\n2 rows in set (0.00 sec)",
        "  List of tables\n schema | relname | bytes \n--------+---------+------\n public | a b     |   900\n public | c       |    50\n(2 rows)\n\nTime: 1.2 ms",
        "name|size\na b|900\nc|50\n(2 rows)",
        "┌─────────┬───────┐\n│  name   │ size  │\n│ varchar │ int32 │\n├─────────┼───────┤\n│ a b     │   900 │\n│ c       │    50 │\n└─────────┴───────┘",
        "   ┌─name─┬─size─┐\n1. │ a b  │  900 │\n2. │ c    │   50 │\n   └──────┴──────┘",
        "name    size\n------  ----\na b     900\nc       50\n\n(2 rows affected)",
        "  name  size\n0  a b   900\n1    c    50",
        "Task   Owner     Minutes\na b    Ann Lee   900\nc                50",
        "IMAGE   ID       CREATED       SIZE\na b     3f57d9   2 weeks ago   900\nc       a1b2c3   3 days ago    50",
        "a b    900\nc       50\nName: size, dtype: int64",
        "a b: 900\nc:50",
        "jobs:\n  - a b: 900 # slow\n  - c: 50",
        "1. a b = 900\n2. c = 50",
        "a b - 900\nc - 50",
        "a b ..... 900\nc ....... 50",
        "total 8\ndrwxr-xr-x. 2 ci ci 4096 Mar  4 10:15 .\n-rw-r--r--@ 1 ci staff 900  4 Mar 10:15 a b\n-rw-r--r-- 1 1000 1000 50 Mar  4  2026 c",
        "-rw-r--r-- 1 ci 900 2026-03-04 10:15:01.000000000 +0000 a b\n-rw-r--r-- 1 ci  50 2026-03-04 10:15:01.000000000 +0000 c",
        "total 950\n900 a b\n 50 c",
        "2026-03-04 10:15:01        900 a b\n2026-03-04 10:15:01   50 c\n\nTotal Objects: 2\n   Total Size: 950",
        "  900  2026-03-04T10:15:01Z  a b\n   50  2026-03-04T10:15:01Z  c\nTOTAL: 2 objects, 950 bytes (950 B)",
        "[2026-03-04 10:15:01 UTC] 900B STANDARD a b\n[2026-03-04 10:15:01 UTC]  50B STANDARD c",
        "Mode      LastWriteTime   Length Name\n----      -------------   ------ ----\n-a----    3/4/2026  10:15 AM   900 a b\n-a----    3/4/2026  10:15 AM   50 c",
        "$ du -s *\n900\ta b\n50\tc",
        "900\ta b\00050\tc\000",
        "900\t2026-12-20 14:15\ta b\n50\t2026-12-20 14:15\tc\n950\t2026-12-20 14:15\ttotal",
        "{\"name\":\"a b\",\"size\":900}\n{\"name\":\"c\",\"size\":50}\n",
        "{\n \"name\": \"a b\",\n \"size\": 900\n}\n{\n \"name\": \"c\",\n \"size\": 50\n}",
        "[\"a b\",900]\n[\"c\",50]",
        "{\"Count\":2,\"Contents\":[{\"Key\":\"a b\",\"ETag\":\"x1\",\"Size\":900},{\"Key\":\"c\",\"ETag\":\"x2\",\"Size\":50}]}",
        "name,size\na b,900\nc,50\nAverage,475\nTotal,950",
        "name,size\na b,900\nc,50\nTotal,950\nMedian,475\nMin,50\nMax,900\nCount,2",
        "region,2024\na b,900\nc,50",
        "id,name,size,priority,date\n17,a b,900,2,2026-01-02\n5,c,50,1,2026-01-03",
        "city,population\na b,900\nc,50",
      })
  void readsLikeTheCleanFile(String text) {
    assertClean("a b=900 c=50", text);
  }

  @Test
  void takesNoMarkOrUnitFromAName() {
    assertClean("Model 3D=2700 Sketch 2D=1800", "Model 3D 45m\nSketch 2D 30m");
    assertClean("Render 4K=2700 Export 8K=1800", "Render 4K 45m\nExport 8K 30m");
    assertClean("b file.bin=200 c.bin=100", "200 b file.bin\n100 c.bin");
    assertClean("in progress=3 in review=5", "3 in progress\n5 in review");
    assertClean("build=5400 test=1200", "build 1:30:00\ntest 0:20:00");
    assertClean("build=5400 test=1200", "1:30:00 build\n0:20:00 test");
    assertClean("host:80=30 host:81=40", "host:80,30\nhost:81,40");
    assertClean("step: 1=30 step: 2=45", "step: 1,30\nstep: 2,45");
    assertClean("2024 a=5000", "-rw-r--r-- 1 0 0 5000 Dec 20 19:19 2024 a");
    assertClean("a=5000", "-rw-r--r-- 1 root 0 5000 Dec 20  2024 a");
    assertClean("a=5400 b=7500", "a: 1 hour and 30 minutes\nb: 2 hours, 5 minutes");
    assertEquals("side=700 top=400", jobs(read("Cut list for 2 shelves\nside 700\ntop 400")));
    assertClean("2023=5 2024=6", "2023: 5\n2024: 6");
    assertClean("2026-03-04=1800 2026-03-05=2700", "2026-03-04 30 min\n2026-03-05 45 min");
    assertClean("b | c=5", "| name | size |\n|---|---|\n| b \\| c | 5 |");
    assertClean("a\n```\n---\nb=5", "name,size\n\"a\n```\n---\nb\",5");
    assertClean("a\nb=4 c=8", "4\ta\nb\0008\tc\000");
  }

  @Test
  void losesNoLine() {
    assertRefused("a: 9\nb:\nc: 4", "line 2", "missing");
    assertRefused("a=9 b=5 c=4", "no size");
    assertRefused("| name | size |\n|---|---|\n| a | 9 |\n| b | |", "line 4", "missing");
    assertRefused("2026-03-04 10:15 9 a\n2026-03-04 10:15 5 b\noops", "line 3", "'oops'");
    assertWarned("a=9", "| name | size |\n|---|---|\n| a | 9 |\nb 5", "'b 5'");
    assertWarned("a=3 c=5", "name,size,note\na,3,\"\nb,4,\"\nc,5,x", "line 2", "ditto");
    assertClean("a=3 c=5", "name,size,note\na,3,\"one, two\nthree\"\nc,5,x");
    assertWarned("b=6", "a,($5)\nb,$6", "header");
    assertWarned("", "name,size\n", "no jobs");
  }

  @Test
  void warnsOfFoldersWhoseContentIsMissingOrCountedTwice() {
    String listing = "-rw-r--r-- 1 u g 15 Mar  4 10:15 a\ndrwxr-xr-x 2 u g 4096 Mar  4 10:15 sub\n";
    assertWarned("a=15", listing, "'sub'", "du -s");
    assertClean(
        "./a=15 ./sub/b=25",
        ".:\n" + listing + "\n./sub:\ntotal 4\n-rw-r--r-- 1 u g 25 Mar  4 10:15 b");
    assertWarned("a=9", "     PRE logs/\n2026-03-04 10:15:01 9 a", "'logs/'");
    assertWarned("./a=4 .=16", "4\t./a\n16\t.", "twice");
  }

  @Test
  void aSummaryNeedsTheLabelAndTheValue() {
    assertClean("Ann=30 Bob=20 Max=25", "Ann,30\nBob,20\nMax,25");
    assertWarned("Ann=30 Bob=20 Max=30", "Ann,30\nBob,20\nMax,30", "'Max'");
    assertWarned("a=3 b=5 Average=17", "a,3\nb,5\nAverage,17", "'Average'");
    assertClean("a=3 mean=4 b=5", "a,3\nmean,4\nb,5");
    assertWarned("a=3 b=5 All=8", "a,3\nb,5\nAll,8", "'All'");
    assertWarned("a=3 b=5 total=8", "{\"a\": 3, \"b\": 5, \"total\": 8}", "'total'");
    assertWarned("add=2 sub=2 mean=2", "add,2\nsub,2\nmean,2", "'mean'");
    assertWarned("3 4 7", "3\n4\n---\n7", "'7'");
    assertWarned("a=1 b=2 Total=4", "a,1\nb,2\nTotal,4", "'Total'");
  }

  @Test
  void aYearIsAHeadingOnlyWhereItMustBe() {
    assertClean("table=2020 chair=1500", "table,2020\nchair,1500");
    String text = "quarry,2024\nNorth,120\nSouth,80";
    assertWarned("quarry=2024 North=120 South=80", text, "--size-column 2024");
    assertClean("North=120 South=80", read(text, ReadOptions.builder().sizeColumn("2024")));
  }

  @Test
  void passesOverNoColumnOfNumbersInSilence() {
    for (String other : List.of("40", "0.5", "$5", "45%", "12 kg", "3 kWh", "~5")) {
      String text = "name,size,other\na,3," + other + "\nb,4," + other;
      assertWarned("a=3 b=4", text, "'other'", "--size-column");
      assertClean("a=3 b=4", read(text, ReadOptions.builder().sizeColumn("size")));
    }
    assertWarned("a=5 b=40", "name,revenue,staff\na,$12,5\nb,$3,40", "'revenue'");
    assertWarned("a=5 b=40", "name,age,score\na,30,5\nb,25,40", "'age'");
  }

  @Test
  void readsEveryMemberOfAGzippedFile() throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    for (String part : List.of("name,size\na,1\n", "b,2\n")) {
      try (GZIPOutputStream member = new GZIPOutputStream(bytes)) {
        member.write(part.getBytes(StandardCharsets.UTF_8));
      }
    }
    assertClean("a=1 b=2", read(bytes.toByteArray()));
    assertRefused(() -> read(Arrays.copyOf(bytes.toByteArray(), 20)), "cannot be read");
  }
}
