package io.multifit.cli.command;

import io.multifit.cli.flags.CommonFlags;
import io.multifit.cli.flags.ReadFlags;
import io.multifit.cli.process.Failure;
import io.multifit.cli.process.Streams;
import io.multifit.formats.ReadOptions;
import io.multifit.formats.Verification;
import io.multifit.formats.Workload;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(
    name = "verify",
    customSynopsis = "multifit verify FILE... RESULT.json [OPTION...]",
    description = "Check a saved result of solve or pack against its input, with no solver.",
    footer = {
      "",
      "The machines, objective, capacity and rules come from the result. Repeat the options with which",
      "the input was read. The exit status is 1 if the result has a fault.",
      "",
      "Example:",
      "  multifit solve examples/jobs.csv -m 4 -o result.json",
      "  multifit verify examples/jobs.csv result.json"
    })
public final class VerifyCommand implements Action {
  private static final Path STANDARD_INPUT = Path.of("-");

  private final Streams streams;

  @Parameters(
      paramLabel = "FILE",
      arity = "1..*",
      description = "The input files, then the result. One may be -, for standard input.")
  List<Path> files = new ArrayList<>();

  @Mixin ReadFlags reading = new ReadFlags();
  @Mixin CommonFlags common = new CommonFlags();

  public VerifyCommand(Streams streams) {
    this.streams = streams;
  }

  @Override
  public int run() {
    if (files.size() < 2) {
      throw Failure.usage("verify needs the input and then the result: verify FILE RESULT.json");
    }
    List<Path> inputs = files.subList(0, files.size() - 1);
    Path result = files.get(files.size() - 1);
    if (result.equals(STANDARD_INPUT)
        && (inputs.contains(STANDARD_INPUT) || STANDARD_INPUT.equals(reading.jobList))) {
      throw Failure.usage("standard input cannot hold both input and result: put one in a file");
    }
    ReadOptions options = reading.options();
    Verification verification = verify(columns -> read(inputs, options, columns), result);
    StringBuilder text = new StringBuilder(verdict(verification)).append('\n');
    for (String line : verification.isValid() ? verification.findings() : verification.faults()) {
      text.append("  ").append(line).append('\n');
    }
    streams.print(text.toString());
    return verification.isValid() ? Failure.NONE : Failure.INVALID_RESULT;
  }

  private Workload read(List<Path> inputs, ReadOptions options, List<String> ruleColumns) {
    ReadOptions.Builder keeping = options.toBuilder();
    ruleColumns.forEach(keeping::textColumn);
    Workload workload = WorkloadReading.read(inputs, keeping.build(), streams, System.nanoTime());
    common.heed(streams, workload.warnings());
    return workload;
  }

  private Verification verify(Function<List<String>, Workload> input, Path result) {
    try {
      if (result.equals(STANDARD_INPUT)) {
        return Verification.ofReading(input, streams.in(), "standard input");
      }
      try (InputStream json = Files.newInputStream(result)) {
        return Verification.ofReading(input, json, result.toString());
      }
    } catch (IOException e) {
      throw Failure.io("read " + result, e);
    }
  }

  private static String verdict(Verification verification) {
    if (!verification.isValid()) {
      return "INVALID";
    }
    return verification.isBoundChecked() ? "Valid" : "Valid, but the bound cannot be rechecked";
  }
}
