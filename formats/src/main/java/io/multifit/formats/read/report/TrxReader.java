package io.multifit.formats.read.report;

import static io.multifit.formats.read.timings.RecordedTest.either;

import io.multifit.formats.read.source.Origin;
import io.multifit.formats.read.source.Text;
import io.multifit.formats.read.source.XmlDocument;
import io.multifit.formats.read.timings.RecordedSuite;
import io.multifit.formats.read.timings.RecordedTest;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads Visual Studio's .trx, whose results point by id to definitions that hold the classes. */
final class TrxReader {
  /** A .NET TimeSpan: days, if any, then hours, minutes and seconds. */
  private static final Pattern SPAN =
      Pattern.compile("(-)?(?:(\\d{1,8})\\.)?(\\d{1,8}):(\\d\\d):(\\d\\d(?:\\.\\d{1,20})?)");

  private TrxReader() {}

  /** Reads what follows the root element. */
  static RecordedSuite read(XmlDocument xml, Origin origin) throws IOException {
    List<Result> results = new ArrayList<>();
    Map<String, Method> methods = new HashMap<>();
    String definition = "";
    while (xml.next()) {
      if (xml.isStart() && xml.name().equals("UnitTestResult")) {
        results.add(result(xml, origin));
      } else if (xml.isStart() && xml.name().equals("UnitTest")) {
        definition = xml.attribute("id");
      } else if (xml.isStart() && xml.name().equals("TestMethod")) {
        // MSTest may put the assembly's name after the class.
        String testClass = xml.attribute("className").split(", ", 2)[0];
        methods.put(
            definition, new Method(testClass, xml.attribute("codeBase"), xml.attribute("name")));
      }
    }
    List<RecordedTest> tests = new ArrayList<>();
    for (Result result : results) {
      Method method = methods.getOrDefault(result.id(), new Method("", "", ""));
      String name = either(method.name(), result.name());
      if (name.isEmpty()) {
        throw origin.error(result.line(), "a result has no test name: give it a testName");
      }
      String prefix = method.testClass() + ".";
      tests.add(
          new RecordedTest(
              method.testClass(),
              method.assembly(),
              name.startsWith(prefix) ? name.substring(prefix.length()) : name,
              result.seconds(),
              result.skipped()));
    }
    return RecordedSuite.ofTests(tests);
  }

  /** Reads a result to its end. The rows of a data-driven test count only if it has no time. */
  private static Result result(XmlDocument xml, Origin origin) throws IOException {
    String id = xml.attribute("testId");
    String name = xml.attribute("testName");
    boolean skipped = xml.attribute("outcome").equals("NotExecuted");
    long line = xml.line();
    BigDecimal own = duration(xml, origin);
    BigDecimal rows = skipped ? BigDecimal.ZERO : null;
    for (int depth = 1; depth > 0 && xml.next(); ) {
      if (xml.isStart() && xml.name().equals("UnitTestResult")) {
        BigDecimal row = result(xml, origin).seconds();
        rows = rows == null ? row : row == null ? rows : rows.add(row);
      } else {
        depth += xml.isStart() ? 1 : -1;
      }
    }
    return new Result(id, name, own == null ? rows : own, skipped, line);
  }

  private static @Nullable BigDecimal duration(XmlDocument xml, Origin origin) {
    String text = xml.attribute("duration");
    Matcher span = SPAN.matcher(text);
    if (!text.isEmpty() && !span.matches()) {
      throw origin.error(
          xml.line(), "the duration " + Text.quote(text) + " is no time: write it like 00:01:30.5");
    }
    if (text.isEmpty() || span.group(1) != null) {
      return null;
    }
    long days = span.group(2) == null ? 0 : Long.parseLong(span.group(2));
    long minutes = (days * 24 + Long.parseLong(span.group(3))) * 60 + Long.parseLong(span.group(4));
    return new BigDecimal(span.group(5)).add(BigDecimal.valueOf(minutes * 60));
  }

  private record Result(
      String id, String name, @Nullable BigDecimal seconds, boolean skipped, long line) {}

  private record Method(String testClass, String assembly, String name) {}
}
