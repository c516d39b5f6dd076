package io.multifit.formats.read.report;

import static io.multifit.formats.read.timings.RecordedTest.either;

import io.multifit.formats.Note;
import io.multifit.formats.read.source.Source;
import io.multifit.formats.read.timings.RecordedSuite;
import io.multifit.formats.read.timings.RecordedTest;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Reads the JSON of Jest and Vitest, in milliseconds. A file is the suite and the class. */
final class JestReader {
  private static final Set<String> KEYS =
      Set.of(
          "testResults",
          "name",
          "startTime",
          "endTime",
          "assertionResults",
          "fullName",
          "title",
          "status",
          "duration");
  private static final Set<String> SKIPPED = Set.of("pending", "skipped", "todo", "disabled");
  private static final BigDecimal YEAR_IN_MILLIS = BigDecimal.valueOf(365 * 86_400_000L);

  private JestReader() {}

  static RecordedSuite read(Source source) throws IOException {
    List<RecordedSuite> files = new ArrayList<>();
    for (JsonMembers file :
        JsonMembers.ofFile(source, KEYS::contains).requiredObjects("testResults")) {
      String path = file.required("name");
      BigDecimal seconds = inSeconds(span(file.time("startTime"), file.time("endTime")));
      List<RecordedTest> tests = new ArrayList<>();
      for (JsonMembers test : file.objects("assertionResults")) {
        boolean skipped = SKIPPED.contains(test.text("status"));
        String name = either(test.text("fullName"), test.text("title"));
        BigDecimal time = skipped ? BigDecimal.ZERO : inSeconds(test.time("duration"));
        tests.add(new RecordedTest(path, path, name, time, skipped));
      }
      files.add(
          tests.isEmpty()
              ? RecordedSuite.ofTests(List.of(RecordedTest.whole(path, seconds)))
              : new RecordedSuite(path, seconds, tests, List.of()));
    }
    // Only Vitest has this key.
    if (source.head().contains("\"meta\":")) {
      source
          .origin()
          .note(
              Note.Kind.TIME_MISSING,
              files.size(),
              "Vitest's JSON times a file from its first test on; with --reporter=junit, beforeAll counts too");
    }
    return RecordedSuite.ofSuites(files);
  }

  /** A file that did not run has no start and end time, or only one of them. */
  private static @Nullable BigDecimal span(@Nullable BigDecimal start, @Nullable BigDecimal end) {
    BigDecimal span = start == null || end == null ? BigDecimal.ZERO : end.subtract(start);
    return span.signum() > 0 && span.compareTo(YEAR_IN_MILLIS) < 0 ? span : null;
  }

  private static @Nullable BigDecimal inSeconds(@Nullable BigDecimal millis) {
    return millis == null ? null : millis.movePointLeft(3);
  }
}
