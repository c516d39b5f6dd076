package io.multifit.cli.command;

import io.multifit.Options;
import io.multifit.Packing;
import io.multifit.cli.flags.CommonFlags;
import io.multifit.cli.flags.Output;
import io.multifit.cli.flags.OutputFlags;
import io.multifit.cli.flags.ReadFlags;
import io.multifit.cli.flags.SearchFlags;
import io.multifit.cli.flags.Values;
import io.multifit.cli.process.Failure;
import io.multifit.cli.process.Interruption;
import io.multifit.cli.process.Progress;
import io.multifit.cli.process.Streams;
import io.multifit.formats.PackingProblem;
import io.multifit.formats.Report;
import io.multifit.formats.Workload;
import io.multifit.solvers.exact.BinPacking;
import io.multifit.solvers.multifit.FirstFitDecreasing;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "pack",
    customSynopsis = "multifit pack FILE... --capacity C [OPTION...]",
    description =
        "Find the fewest bins of a capacity, or the fewest machines that meet a deadline.",
    footer = {"", "Example:", "  multifit pack examples/jobs.csv --capacity 30m"})
public final class PackCommand implements Action {
  private final Streams streams;
  private final Interruption interruption;

  @Parameters(paramLabel = "FILE", arity = "1..*", description = ReadFlags.FILES)
  List<Path> files = new ArrayList<>();

  @Option(
      names = "--capacity",
      paramLabel = "C",
      required = true,
      description = "What a bin holds, written like a size: 60, 1h30m or 4.7GB.")
  String capacity = "";

  @Option(
      names = "--solver",
      paramLabel = "NAME",
      description =
          "auto (the default): a fixed amount of search. exact: until proven. ffd: first-fit"
              + " decreasing.")
  String solver = Packer.AUTO.toString();

  @Mixin SearchFlags search = new SearchFlags();
  @Mixin OutputFlags writing = new OutputFlags();
  @Mixin ReadFlags reading = new ReadFlags();
  @Mixin CommonFlags common = new CommonFlags();

  private enum Packer {
    AUTO,
    EXACT,
    FFD;

    Packing pack(long[] sizes, long capacity, Options options) {
      return switch (this) {
        case AUTO -> BinPacking.auto(sizes, capacity, options);
        case EXACT -> BinPacking.exact(sizes, capacity, options);
        case FFD -> FirstFitDecreasing.pack(sizes, capacity);
      };
    }

    @Override
    public String toString() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  public PackCommand(Streams streams, Interruption interruption) {
    this.streams = streams;
    this.interruption = interruption;
  }

  @Override
  public int run() {
    Output output = writing.open(streams);
    Packer packer = Values.choice("--solver", solver, Packer.values());
    Options options = search.options(interruption);
    long started = System.nanoTime();
    Workload workload = Workload.read(files, streams.in(), reading.options());
    output.protect(workload.files());
    PackingProblem problem = PackingProblem.of(workload, capacity);
    Packed packed;
    try (Progress progress = Progress.start(streams, started)) {
      progress.update(() -> "packing");
      packed = interruption.during(solver, () -> pack(packer, problem, options, started));
    }
    output.write(
        Report.of(problem, packed.packing, packed.relaxed, packer.toString()),
        output.select("bin", packed.packing.bins(), bin -> Optional.empty()));
    return Failure.NONE;
  }

  private record Packed(Packing packing, Packing relaxed) {}

  /** Sizes rounded up give bins that truly fit, and sizes rounded down a bound that truly holds. */
  private static Packed pack(Packer packer, PackingProblem problem, Options options, long started) {
    long room = problem.wholeCapacity();
    Packing packing =
        packer.pack(problem.sizes(), room, SearchFlags.remaining(options, started).build());
    if (!problem.isRounded()) {
      return new Packed(packing, packing);
    }
    Options rest = SearchFlags.remaining(options, started).build();
    return new Packed(packing, packer.pack(problem.sizesRoundedDown(), room, rest));
  }
}
