package io.multifit.formats.read.report;

import io.multifit.formats.InputFormat;
import io.multifit.formats.Note;
import io.multifit.formats.ReadOptions;
import io.multifit.formats.read.size.Jobs;
import io.multifit.formats.read.source.Origin;
import io.multifit.formats.read.source.Source;
import io.multifit.formats.read.source.Text;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The test reports among the inputs, which are read together because they share tests. */
public final class TestReports {
  private final ReadOptions options;
  private final List<String> skipped = new ArrayList<>();
  private @Nullable JUnitReader reader;
  private boolean anyRead;

  public TestReports(ReadOptions options) {
    this.options = options;
  }

  /** Reads a file that the user named, or returns false and leaves it unread if it is no report. */
  public boolean read(Source source) throws IOException {
    String head = Text.trim(source.head());
    boolean xml =
        head.startsWith("<")
            && (head.startsWith("<?")
                || head.startsWith("<!")
                || head.startsWith("<test")
                || head.endsWith(">"));
    if (options.inputFormat().isPresent()
        ? options.inputFormat().get() != InputFormat.JUNIT
        : !xml) {
      return false;
    }
    readFound(source);
    return true;
  }

  /** Returns the files of a folder, each of which is to be given to {@link #readFound}. */
  public List<Path> filesIn(Path folder) throws IOException {
    reader();
    return ReportFolder.list(folder);
  }

  /** Reads a file that was found in a folder. */
  public void readFound(Source source) throws IOException {
    if (reader().read(source)) {
      anyRead = true;
    } else {
      skipped.add(source.origin().name());
    }
  }

  /** Returns the jobs of all reports, or nothing if there was neither a report nor a folder. */
  public Optional<Jobs> finish(Origin all) {
    if (reader == null) {
      return Optional.empty();
    }
    if (!anyRead && options.jobList().isEmpty()) {
      throw all.error(
          skipped.isEmpty()
              ? "the folder holds no JUnit XML report: name the files to read"
              : "this XML is no JUnit report: it must start with <testsuites> or <testsuite>");
    }
    if (!skipped.isEmpty()) {
      all.note(
          Note.Kind.SKIPPED,
          skipped.size(),
          "skipped XML that is no JUnit report: " + Text.list(skipped, 3));
    }
    return Optional.of(reader.finish(all));
  }

  /** Returns the jobs that a list names, with the sizes that all inputs have for them. */
  public Jobs select(Source list, Jobs recorded, Origin all) throws IOException {
    return new JobList(list).select(recorded, all, reader != null);
  }

  private JUnitReader reader() {
    if (reader == null) {
      reader = new JUnitReader(options);
    }
    return reader;
  }
}
