package io.multifit.formats.read.report;

import io.multifit.formats.read.source.Source;
import io.multifit.formats.read.source.Text;
import io.multifit.formats.read.timings.RecordedSuite;
import io.multifit.formats.read.timings.RecordedTest;
import java.io.BufferedReader;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/** Reads the {@code path:seconds} log of parallel_tests. Each line is a run of a whole file. */
final class RuntimeLogReader {
  /** Other paths need decimals, since {@code main.c:12} is more likely a count or a line. */
  private static final Pattern END_OF_LINE =
      Pattern.compile("(?:\\.(?:rb|feature):[-\\d]|/[^/:]*\\.[a-z]+:\\d+\\.\\d)[-+.e\\d]*$");

  private RuntimeLogReader() {}

  /** Returns whether these first lines are such a log's. A last one may be cut or damaged. */
  static boolean recognises(List<String> lines) {
    long fitting =
        lines.stream().filter(line -> END_OF_LINE.matcher(Text.trim(line)).find()).count();
    return 2 * fitting > lines.size();
  }

  static RecordedSuite read(Source source) throws IOException {
    List<RecordedTest> files = new ArrayList<>();
    BufferedReader lines = new BufferedReader(source.lines());
    long number = 0;
    for (String line = lines.readLine(); line != null; line = lines.readLine()) {
      number++;
      String text = Text.trim(line);
      int colon = text.lastIndexOf(':');
      if (colon > 0) {
        String time = Text.trim(text.substring(colon + 1));
        files.add(
            RecordedTest.whole(
                Text.trim(text.substring(0, colon)), Seconds.parse(time, source.origin(), number)));
      } else if (!text.isEmpty()) {
        throw source
            .origin()
            .error(number, Text.quote(text) + " has no time: write it like spec/a_spec.rb:12.5");
      }
    }
    return RecordedSuite.ofTests(files);
  }
}
