package io.multifit.cli.command;

import io.multifit.Options;
import io.multifit.chores.Allocation;
import io.multifit.chores.Chores;
import io.multifit.cli.flags.CommonFlags;
import io.multifit.cli.flags.Output;
import io.multifit.cli.flags.OutputFlags;
import io.multifit.cli.flags.SearchFlags;
import io.multifit.cli.flags.TableFlags;
import io.multifit.cli.process.Failure;
import io.multifit.cli.process.Interruption;
import io.multifit.cli.process.Progress;
import io.multifit.cli.process.Streams;
import io.multifit.formats.ChoreTable;
import io.multifit.formats.Report;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(
    name = "chores",
    customSynopsis = "multifit chores FILE [OPTION...]",
    description = "Divide chores so that nobody pays much more than their maximin share.",
    footer = {"", "Example:", "  multifit chores examples/chores.csv"})
public final class ChoresCommand implements Action {
  private final Streams streams;
  private final Interruption interruption;

  @Parameters(
      paramLabel = "FILE",
      description =
          "A table: a row for each chore, its name first, a column of costs for each agent.")
  Path file = Path.of("-");

  @Mixin SearchFlags search = new SearchFlags();
  @Mixin OutputFlags writing = new OutputFlags();
  @Mixin TableFlags reading = new TableFlags();
  @Mixin CommonFlags common = new CommonFlags();

  public ChoresCommand(Streams streams, Interruption interruption) {
    this.streams = streams;
    this.interruption = interruption;
  }

  @Override
  public int run() {
    Output output = writing.open(streams);
    Options options = search.options(interruption);
    long started = System.nanoTime();
    ChoreTable table = ChoreTable.read(file, streams.in(), reading.options().build());
    output.protect(List.of(file));
    common.heed(streams, table.warnings());
    List<String> agents = table.agents();
    OptionalInt only =
        output.select("agent", agents.size(), agent -> Optional.of(agents.get(agent)));
    long[][] costs = table.costs();
    Options rest = SearchFlags.remaining(options, started).build();
    Allocation allocation;
    try (Progress progress = Progress.start(streams, started)) {
      progress.update(() -> "finding the shares");
      allocation = interruption.during("chores", () -> Chores.allocate(costs, rest));
    }
    output.write(report(table, allocation), only);
    return Failure.NONE;
  }

  private static Report report(ChoreTable table, Allocation allocation) {
    int agents = allocation.agents();
    return Report.of(
        table,
        IntStream.range(0, allocation.chores()).map(allocation::agentOf).toArray(),
        IntStream.range(0, agents).mapToLong(allocation::shareLower).toArray(),
        IntStream.range(0, agents).mapToLong(allocation::shareUpper).toArray(),
        IntStream.range(0, agents).mapToObj(allocation::guarantee).toList(),
        allocation.stopReason());
  }
}
