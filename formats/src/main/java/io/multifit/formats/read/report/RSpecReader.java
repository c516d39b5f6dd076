package io.multifit.formats.read.report;

import io.multifit.formats.read.source.Source;
import io.multifit.formats.read.timings.RecordedSuite;
import io.multifit.formats.read.timings.RecordedTest;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/** Reads RSpec's JSON. A test is called by its id, such as {@code ./spec/a_spec.rb[1:2]}. */
final class RSpecReader {
  private static final Set<String> KEYS =
      Set.of(
          "examples",
          "id",
          "file_path",
          "line_number",
          "status",
          "run_time",
          "summary",
          "duration");

  private RSpecReader() {}

  static RecordedSuite read(Source source) throws IOException {
    JsonMembers report = JsonMembers.ofFile(source, KEYS::contains);
    List<RecordedTest> tests = new ArrayList<>();
    for (JsonMembers example : report.requiredObjects("examples")) {
      // The file_path of a shared example is where it is defined; its id has the file that ran it.
      String id = example.text("id");
      int bracket = id.lastIndexOf('[');
      String file = bracket > 0 ? id.substring(0, bracket) : example.required("file_path");
      tests.add(
          new RecordedTest(
              "",
              file,
              bracket > 0 ? id : file + ":" + example.text("line_number"),
              example.time("run_time"),
              example.text("status").equals("pending")));
    }
    List<JsonMembers> summary = report.objects("summary");
    BigDecimal seconds = summary.isEmpty() ? null : summary.get(0).time("duration");
    return new RecordedSuite("RSpec", seconds, tests, List.of());
  }
}
