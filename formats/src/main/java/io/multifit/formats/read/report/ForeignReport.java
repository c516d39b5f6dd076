package io.multifit.formats.read.report;

import static io.multifit.formats.read.report.ReportFormat.hasKey;

import io.multifit.formats.read.source.Source;
import io.multifit.formats.read.source.Text;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reports that are known but not read, each with the way to one that is. */
enum ForeignReport {
  NUNIT("an NUnit report", "run dotnet test --logger trx"),
  XUNIT("an xUnit.net report", "run dotnet test --logger trx"),
  TESTNG("a TestNG report", "use the JUnit XML that TestNG writes to junitreports beside it"),
  MOCHA(
      "a Mocha JSON report",
      "run mocha --reporter xunit --reporter-option output=FILE for JUnit XML"),
  PLAYWRIGHT("a Playwright JSON report", "run playwright test --reporter=junit"),
  CUCUMBER("a Cucumber JSON report", "run cucumber --format junit"),
  GO_TEXT("the plain output of go test", "run go test -json"),
  TAP(
      "a TAP report",
      "have the tool write JUnit XML, as with node --test-reporter=junit or bats --formatter junit");

  private static final Pattern TAP_START = Pattern.compile("TAP version \\d+|1\\.\\.\\d+( +#.*)?");
  private static final Pattern TAP_FIRST_TEST = Pattern.compile("(not )?ok 1( .*)?");
  private static final Pattern TAP_SECOND_TEST = Pattern.compile("(not )?ok 2 .*");

  private static final Pattern GO_UNTIMED =
      Pattern.compile("(\\?|ok) +\\t\\S+\\t(\\[no test files]|\\(cached\\).*)");

  private final String what;
  private final String remedy;

  ForeignReport(String what, String remedy) {
    this.what = what;
    this.remedy = remedy;
  }

  static @Nullable ForeignReport ofXml(String root) {
    return switch (root) {
      case "test-run", "test-results" -> NUNIT;
      case "assemblies", "assembly" -> XUNIT;
      case "testng-results" -> TESTNG;
      default -> null;
    };
  }

  /** Returns what a report is that is not XML and is not read. */
  static @Nullable ForeignReport detect(Source source) {
    String head = Text.trim(source.head());
    if (head.startsWith("[") && hasKey(head, "keyword") && hasKey(head, "elements")) {
      return CUCUMBER;
    }
    if (head.contains(" \t") && isGoText(source.headLines())) {
      return GO_TEXT;
    }
    if (!head.startsWith("{")) {
      return head.contains("ok 1") && isTap(source.headLines()) ? TAP : null;
    }
    if (hasKey(head, "config") && (hasKey(head, "rootDir") || hasKey(head, "suites"))) {
      return PLAYWRIGHT;
    }
    return hasKey(head, "stats") && hasKey(head, "passes") ? MOCHA : null;
  }

  /** Returns whether these first lines have a TAP plan or version, or number tests as TAP does. */
  private static boolean isTap(List<String> lines) {
    return any(lines, TAP_FIRST_TEST) && (any(lines, TAP_START) || any(lines, TAP_SECOND_TEST));
  }

  /** Returns whether a line says that a Go package has no tests, or was not run again. */
  private static boolean isGoText(List<String> lines) {
    return any(lines, GO_UNTIMED);
  }

  private static boolean any(List<String> lines, Pattern pattern) {
    return lines.stream().anyMatch(line -> pattern.matcher(line.strip()).matches());
  }

  /** Returns what follows "this is" in a message. */
  String refusal() {
    return what + ", which is not read: " + remedy;
  }
}
