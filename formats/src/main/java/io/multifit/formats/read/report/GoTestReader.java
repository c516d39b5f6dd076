package io.multifit.formats.read.report;

import io.multifit.formats.Note;
import io.multifit.formats.read.source.Origin;
import io.multifit.formats.read.source.Source;
import io.multifit.formats.read.source.Text;
import io.multifit.formats.read.source.WarningId;
import io.multifit.formats.read.timings.RecordedSuite;
import io.multifit.formats.read.timings.RecordedTest;
import java.io.BufferedReader;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;

/** Reads the events of {@code go test -json}, one a line. A package is the suite and the class. */
final class GoTestReader {
  private static final Set<String> KEYS = Set.of("Action", "Package", "Test", "Elapsed");
  private static final Set<String> ENDS = Set.of("pass", "fail", "skip");

  private GoTestReader() {}

  static RecordedSuite read(Source source) throws IOException {
    Origin origin = source.origin();
    Map<String, List<RecordedTest>> running = new TreeMap<>();
    List<RecordedSuite> packages = new ArrayList<>();
    BufferedReader lines = new BufferedReader(source.lines());
    long number = 0;
    int other = 0;
    for (String line = lines.readLine(); line != null; line = lines.readLine()) {
      number++;
      String text = Text.trim(line);
      if (!text.startsWith("{")) {
        other += text.isEmpty() ? 0 : 1;
        continue;
      }
      JsonMembers event = JsonMembers.ofLine(text, KEYS::contains, origin, number);
      String action = event.required("Action");
      String path = event.text("Package");
      String test = event.text("Test");
      if (!test.isEmpty()) {
        List<RecordedTest> tests = running.computeIfAbsent(path, key -> new ArrayList<>());
        if (ENDS.contains(action)) {
          tests.add(new RecordedTest(path, "", test, event.time("Elapsed"), action.equals("skip")));
        }
      } else if (ENDS.contains(action)) {
        packages.add(finished(path, event, running.getOrDefault(path, List.of())));
        running.remove(path);
      }
    }
    if (packages.isEmpty() && running.isEmpty() && other > 0) {
      throw origin.error("there is no test event: write the report with go test -json");
    }
    if (other > 0) {
      origin.note(
          Note.Kind.SKIPPED, other, "skipped " + Text.count(other, "line") + " of other output");
    }
    if (!running.isEmpty()) {
      origin.warn(
          WarningId.REPORT,
          Note.Kind.TIME_MISSING,
          running.size(),
          "the report stops before the end of "
              + Text.list(new ArrayList<>(running.keySet()), 3)
              + ", so only finished tests count: use the report of a whole run");
      running.values().forEach(tests -> packages.add(RecordedSuite.ofTests(tests)));
    }
    return RecordedSuite.ofSuites(packages);
  }

  private static RecordedSuite finished(String path, JsonMembers event, List<RecordedTest> tests) {
    BigDecimal seconds = event.time("Elapsed");
    if (!tests.isEmpty() || path.isEmpty()) {
      return new RecordedSuite(path, seconds, tests, List.of());
    }
    // A package that failed before any test, as when it did not compile, has not been timed.
    boolean failed = event.text("Action").equals("fail");
    boolean timed = seconds != null && (!failed || seconds.signum() > 0);
    return RecordedSuite.ofTests(List.of(RecordedTest.whole(path, timed ? seconds : null)));
  }
}
