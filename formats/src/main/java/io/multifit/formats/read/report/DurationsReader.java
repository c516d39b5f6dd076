package io.multifit.formats.read.report;

import io.multifit.formats.GroupBy;
import io.multifit.formats.read.source.Source;
import io.multifit.formats.read.timings.RecordedSuite;
import io.multifit.formats.read.timings.RecordedTest;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/** Reads pytest-split's seconds by test id. Each id is a job, unless whole files are asked for. */
final class DurationsReader {
  private static final Pattern START =
      Pattern.compile("\\s*\\{\\s*(?:\\}|\"[^\"]*::[^\\n]*?\"\\s*:\\s*\\d)");

  private DurationsReader() {}

  static boolean recognises(Source source) {
    return START.matcher(source.head()).lookingAt();
  }

  static RecordedSuite read(Source source, GroupBy grouping) throws IOException {
    JsonMembers durations = JsonMembers.ofFile(source, key -> true);
    List<RecordedTest> tests = new ArrayList<>();
    for (String id : durations.plainKeys()) {
      String file = grouping == GroupBy.FILE ? id.split("::", 2)[0] : "";
      tests.add(new RecordedTest("", file, id, durations.time(id), false));
    }
    return RecordedSuite.ofTests(tests);
  }
}
