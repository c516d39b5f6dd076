package io.multifit.formats.read.report;

import io.multifit.formats.InputFormat;
import io.multifit.formats.read.source.Source;
import io.multifit.formats.read.source.Text;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Tells reports by their beginning. Every input comes by here, so the cheap checks are first. */
final class ReportDetection {
  private ReportDetection() {}

  /**
   * Returns the format of a report that is read. All XML counts as JUnit until its root is seen.
   */
  static @Nullable InputFormat format(Source source) {
    String head = Text.trim(source.head());
    if (head.startsWith("<")
        && (head.startsWith("<?")
            || head.startsWith("<!")
            || head.regionMatches(true, 0, "<test", 0, 5)
            || head.endsWith(">"))) {
      return InputFormat.JUNIT;
    }
    if (head.indexOf(':') < 0) {
      return null;
    }
    if (hasKey(head, "Action")
        && (hasKey(head, "Package") || hasKey(head, "Test") || hasKey(head, "ImportPath"))
        && Pattern.compile("\"Action\"\\s*:\\s*\"(start|run|output|pass|fail|skip|build-output)\"")
            .matcher(head)
            .find()) {
      return InputFormat.GO_TEST;
    }
    // A report after other output is known too, so that its reader can say what is wrong.
    if (hasKey(head, "numTotalTestSuites")
        || (hasKey(head, "testResults") && hasKey(head, "assertionResults"))) {
      return InputFormat.JEST;
    }
    if (hasKey(head, "examples") && (hasKey(head, "run_time") || hasKey(head, "summary_line"))) {
      return InputFormat.RSPEC;
    }
    return !head.startsWith("{") && RuntimeLogReader.recognises(source.headLines())
        ? InputFormat.PARALLEL_TESTS
        : null;
  }

  /** Returns what a report is that is not XML and is not read. */
  static @Nullable ForeignReport foreign(Source source) {
    String head = Text.trim(source.head());
    if (head.startsWith("[") && hasKey(head, "keyword") && hasKey(head, "elements")) {
      return ForeignReport.CUCUMBER;
    }
    if (head.contains(" \t") && ForeignReport.isGoText(source.headLines())) {
      return ForeignReport.GO_TEXT;
    }
    if (!head.startsWith("{")) {
      return head.contains("ok 1") && ForeignReport.isTap(source.headLines())
          ? ForeignReport.TAP
          : null;
    }
    if (hasKey(head, "config") && (hasKey(head, "rootDir") || hasKey(head, "suites"))) {
      return ForeignReport.PLAYWRIGHT;
    }
    return hasKey(head, "stats") && hasKey(head, "passes") ? ForeignReport.MOCHA : null;
  }

  private static boolean hasKey(String head, String key) {
    String quoted = '"' + key + '"';
    return head.contains(quoted + ":") || head.contains(quoted + " :");
  }
}
