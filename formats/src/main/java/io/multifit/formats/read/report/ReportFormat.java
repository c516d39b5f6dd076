package io.multifit.formats.read.report;

import io.multifit.formats.InputFormat;
import io.multifit.formats.read.source.Source;
import io.multifit.formats.read.source.Text;
import java.io.IOException;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * The test reports that are read: how each is asked for, told by its beginning, and read. Every
 * input is tried against them in this order, so the cheap checks come first.
 */
enum ReportFormat {
  /** Which XML report it is shows only at its root element. */
  XML(InputFormat.JUNIT, InputFormat.TRX),
  GO_TEST(InputFormat.GO_TEST),
  JEST(InputFormat.JEST),
  RSPEC(InputFormat.RSPEC),
  PARALLEL_TESTS(InputFormat.PARALLEL_TESTS);

  @SuppressWarnings("ImmutableEnumChecker") // List.of is immutable.
  private final List<InputFormat> names;

  ReportFormat(InputFormat... names) {
    this.names = List.of(names);
  }

  static @Nullable ReportFormat named(InputFormat name) {
    for (ReportFormat format : values()) {
      if (format.names.contains(name)) {
        return format;
      }
    }
    return null;
  }

  static @Nullable ReportFormat detect(Source source) {
    String head = Text.trim(source.head());
    for (ReportFormat format : values()) {
      if ((format == XML || head.indexOf(':') >= 0) && format.recognises(head, source)) {
        return format;
      }
    }
    return null;
  }

  /** A report after other output is known too, so that its reader can say what is wrong. */
  private boolean recognises(String head, Source source) {
    return switch (this) {
      case XML ->
          head.startsWith("<")
              && (head.startsWith("<?")
                  || head.startsWith("<!")
                  || head.regionMatches(true, 0, "<test", 0, 5)
                  || head.endsWith(">"));
      case GO_TEST ->
          hasKey(head, "Action")
              && (hasKey(head, "Package") || hasKey(head, "Test") || hasKey(head, "ImportPath"))
              && Pattern.compile(
                      "\"Action\"\\s*:\\s*\"(start|run|output|pass|fail|skip|build-output)\"")
                  .matcher(head)
                  .find();
      case JEST ->
          hasKey(head, "numTotalTestSuites")
              || (hasKey(head, "testResults") && hasKey(head, "assertionResults"));
      case RSPEC ->
          hasKey(head, "examples") && (hasKey(head, "run_time") || hasKey(head, "summary_line"));
      case PARALLEL_TESTS ->
          !head.startsWith("{") && RuntimeLogReader.recognises(source.headLines());
    };
  }

  void read(Source source, ReportReader reports) throws IOException {
    switch (this) {
      case XML -> reports.readXml(source);
      case GO_TEST -> reports.add(GoTestReader.read(source));
      case JEST -> reports.add(JestReader.read(source));
      case RSPEC -> reports.add(RSpecReader.read(source));
      case PARALLEL_TESTS -> reports.add(RuntimeLogReader.read(source));
    }
  }

  static boolean hasKey(String head, String key) {
    String quoted = '"' + key + '"';
    return head.contains(quoted + ":") || head.contains(quoted + " :");
  }
}
