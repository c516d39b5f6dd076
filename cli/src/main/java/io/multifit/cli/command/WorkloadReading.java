package io.multifit.cli.command;

import io.multifit.cli.process.Progress;
import io.multifit.cli.process.Streams;
import io.multifit.formats.ReadOptions;
import io.multifit.formats.Workload;
import java.nio.file.Path;
import java.util.List;

/** Reads a command's input, with progress. */
final class WorkloadReading {
  private static final Path STANDARD_INPUT = Path.of("-");

  private WorkloadReading() {}

  /** Standard input gets no progress, since someone may be typing it on the same terminal. */
  static Workload read(List<Path> files, ReadOptions options, Streams streams, long started) {
    if (files.contains(STANDARD_INPUT) || STANDARD_INPUT.equals(options.jobList().orElse(null))) {
      return Workload.read(files, streams.in(), options);
    }
    return Progress.during(
        streams, started, "reading", () -> Workload.read(files, streams.in(), options));
  }
}
