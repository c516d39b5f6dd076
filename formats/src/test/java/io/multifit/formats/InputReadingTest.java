package io.multifit.formats;

import static io.multifit.formats.Reading.assertClean;
import static io.multifit.formats.Reading.assertRefused;
import static io.multifit.formats.Reading.jobs;
import static io.multifit.formats.Reading.read;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What a workload tells of how it was read, and that its options read it again. */
class InputReadingTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      part,length (mm),qty/leg,700,4/rail,950,2/Total,4700, | 2 rows as 6 jobs; size 'length (mm)' in mm, name 'part', quantity 'qty'
      task,time/a,5m | 1 row as 1 job; size 'time' in minutes, name 'task'
      a,$5/b,$7 | 2 rows as 2 jobs; size column 2 in $, name column 1
      3x 1.999m | 1 size as 3 jobs; size in minutes, with quantities
      {"a": 1, "b": 2} | 2 rows as 2 jobs
      <testsuite><testcase classname='A' name='t' time='1'></testcase></testsuite> | recorded times as 1 job, one for each class
      9 7 6 | none
      """)
  void describesWhatWasRead(String text, String line) {
    assertEquals(
        line,
        read(text.startsWith("<") ? text : text.replace('/', '\n'))
            .reading()
            .describe()
            .orElse("none"));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "part,length,qty\nleg,700,4\nrail,950,2",
        "part,length,qty\nleg,700,1.5\nrail,950,2",
        "a,$2\nb,$3",
        "Length:,2400\n\npart,length\nleg,700",
        "name,x,x\na,5,u\nb,6,v",
        "2x leg,700\n3x rail,900",
        "build app 30\ntest 4",
        "build: 30\ntest: 4",
        "4x 700\n2x 900",
        "700x4 900x2",
        "23 1/2\n47 1/4",
        "1,2,3",
        "90s 5m",
        "title,length\na,5m\nb,7m",
        "4.0K\ta\n1.5M\tb",
        "NAME   STATE   SIZE\njob 1   done   3MB\njob 2   done   4MB",
        "[[\"a\", 1], [\"b\", 2]]",
        "{\"a\": {\"size\": 1, \"qty\": 2}}",
        "region,2024\nnorth,5\nsouth,7",
        "p p_cmax 2 2\n4 5 0",
        "name;size\na;1,5\nb;2",
        "<testsuite><testcase classname='A' name='t' time='1'/></testsuite>"
      })
  void theSavedSettingsReadTheSameJobs(String text) {
    Workload first = read(text);
    Map<String, List<String>> saved = first.reading().options().settings();
    Workload again = read(text, ReadOptions.defaults().orElse(saved).toBuilder());
    assertEquals(jobs(first), jobs(again), saved.toString());
    assertEquals(first.unit(), again.unit());
  }

  @Test
  void theSettingsLeaveNothingToGuess() {
    Map<String, List<String>> saved =
        read("title,length\na,5m\nb,7m").reading().options().settings();
    assertEquals(
        "{input_format=[csv], name_column=[title], size_column=[length], quantity_column=[none], unit=[metres]}",
        saved.toString());
    assertClean(
        "a=5000",
        read(
            "name,title,time,length,qty\nx,a,1,5m,3",
            ReadOptions.defaults().orElse(saved).toBuilder()));
  }

  @Test
  void givenOptionsGoBeforeSavedOnes() {
    ReadOptions options =
        ReadOptions.builder()
            .sizeColumn("a")
            .where("x=1")
            .groupBy(GroupBy.CLASS)
            .build()
            .orElse(
                Map.of(
                    "size_column",
                    List.of("b"),
                    "where",
                    List.of("y=2"),
                    "group_by",
                    List.of("test"),
                    "sheet",
                    List.of("s"),
                    "later",
                    List.of("?")));
    assertEquals(
        "{sheet=[s], size_column=[a], where=[x=1], group_by=[class]}",
        options.settings().toString());
    assertRefused(
        () -> options.orElse(Map.of("encoding", List.of("no such"))), "encoding", "no such");
  }

  @Test
  void filesThatDifferPinOnlyWhatTheyShare(@TempDir Path folder) throws IOException {
    List<Path> files =
        List.of(
            Files.writeString(folder.resolve("a.csv"), "name,size,qty\na,1,2"),
            Files.writeString(folder.resolve("b.json"), "[{\"name\": \"b\", \"weight\": 3}]"));
    InputReading reading =
        Workload.read(files, InputStream.nullInputStream(), ReadOptions.defaults()).reading();
    assertEquals("{name_column=[name]}", reading.options().settings().toString());
    assertEquals(List.of(2, 3), List.of(reading.rows(), reading.jobs()));
  }
}
