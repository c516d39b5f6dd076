package io.multifit.cli.command;

import io.multifit.cli.flags.CommonFlags;
import io.multifit.cli.flags.PackFlags;
import io.multifit.cli.flags.ReadFlags;
import io.multifit.cli.flags.RuleFlags;
import io.multifit.cli.flags.SolveFlags;
import io.multifit.cli.process.Failure;
import io.multifit.cli.process.Interruption;
import io.multifit.cli.process.Logging;
import io.multifit.cli.process.Streams;
import io.multifit.formats.BinOptions;
import io.multifit.formats.InputFormat;
import io.multifit.formats.ReadOptions;
import io.multifit.formats.Report;
import io.multifit.formats.RuleOptions;
import io.multifit.formats.Workload;
import io.multifit.planner.Planner;
import io.multifit.planner.Request;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(
    name = "batch",
    customSynopsis = "multifit batch FILE... [OPTION...]",
    description = "Solve each file on its own, and print one line of JSON for each, in order.",
    footer = {
      "",
      "A file that fails gets a line with its error, and the run goes on. The time limit is for each.",
      "With --capacity, or with --input-format bpp or csp, each file is packed.",
      "",
      "Examples:",
      "  multifit batch instances/*.txt --solver exact --time-limit 10s",
      "  multifit batch falkenauer/*.txt --input-format bpp"
    })
public final class BatchCommand implements Action {
  private final Streams streams;
  private final Interruption interruption;
  private int status = Failure.NONE;

  @Parameters(paramLabel = "FILE", arity = "1..*", description = ReadFlags.FILES)
  List<String> files = new ArrayList<>();

  @Mixin SolveFlags solving = new SolveFlags();
  @Mixin PackFlags bins = new PackFlags();
  @Mixin RuleFlags ruling = new RuleFlags();
  @Mixin ReadFlags reading = new ReadFlags();
  @Mixin CommonFlags common = new CommonFlags();

  public BatchCommand(Streams streams, Interruption interruption) {
    this.streams = streams;
    this.interruption = interruption;
  }

  @Override
  public int run() {
    ReadOptions options = reading.options();
    if (files.size() > 1 && options.jobList().equals(Optional.of(Path.of("-")))) {
      throw Failure.usage("--jobs - can be read only once: for a batch, put the list in a file");
    }
    List<Path> piped = files.contains("-") ? List.of(Path.of("-")) : List.of();
    BinOptions stock = bins.read(streams, piped, options);
    RuleOptions rules =
        ruling.read(
            streams, Stream.concat(piped.stream(), bins.files().stream()).toList(), options);
    BiFunction<Workload, Long, Report> solver =
        packs(options) ? packer(stock, rules) : scheduler(rules);
    common.heed(streams, List.of());
    for (String file : files) {
      if (interruption.isRequested()) {
        return Failure.INTERRUPTED;
      }
      if (!streams.write(line(file, stock.keepColumns(rules.keepColumns(options)), solver))) {
        break;
      }
    }
    return status;
  }

  /** A format that gives a capacity asks for a packing, unless the flags are about machines. */
  private boolean packs(ReadOptions options) {
    if (bins.isGiven() && solving.isForMachines()) {
      throw Failure.usage(
          "--capacity, --stock, --per, --kerf and --even pack bins: leave out -m, --speeds, --objective and"
              + " --explain");
    }
    InputFormat format = options.inputFormat().orElse(null);
    return bins.isGiven()
        || ((format == InputFormat.BPP || format == InputFormat.CSP) && !solving.isForMachines());
  }

  private BiFunction<Workload, Long, Report> packer(BinOptions stock, RuleOptions rules) {
    Searcher searcher =
        new Searcher(solving.search, streams, interruption)
            .packing(solving.solver, solving.plugins);
    return (workload, started) -> {
      Request<?> request = Planner.of(workload).rules(rules).pack(stock);
      common.heed(streams, request.warnings());
      Report report = searcher.solve(request, "packing", "", started).report();
      common.heed(streams, report.warnings());
      return report;
    };
  }

  private BiFunction<Workload, Long, Report> scheduler(RuleOptions rules) {
    Scheduler scheduler = new Scheduler(solving, rules, streams, interruption);
    return (workload, started) -> {
      Request<?> request = scheduler.request(workload);
      common.heed(streams, request.warnings());
      return scheduler.solve(request, started);
    };
  }

  private Streams.Content line(
      String file, ReadOptions options, BiFunction<Workload, Long, Report> solver) {
    long started = System.nanoTime();
    try {
      Workload workload = WorkloadReading.read(List.of(Path.of(file)), options, streams, started);
      Report report = solver.apply(workload, started);
      Duration elapsed = Duration.ofNanos(System.nanoTime() - started);
      return stream -> report.writeBatchLine(file, elapsed, stream);
    } catch (RuntimeException | OutOfMemoryError thrown) {
      Failure failure = Failure.of(thrown);
      status = Math.max(status, failure.status());
      streams.error(failure.text());
      Logging.trace(thrown);
      return stream -> Report.writeBatchError(file, failure.text(), stream);
    }
  }
}
