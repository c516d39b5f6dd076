package io.multifit.cli.command;

import io.multifit.cli.flags.CommonFlags;
import io.multifit.cli.flags.Output;
import io.multifit.cli.flags.OutputFlags;
import io.multifit.cli.flags.SearchFlags;
import io.multifit.cli.flags.TableFlags;
import io.multifit.cli.process.Failure;
import io.multifit.cli.process.Interruption;
import io.multifit.cli.process.Streams;
import io.multifit.formats.ChoreTable;
import io.multifit.planner.Plan;
import io.multifit.planner.Planner;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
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
    Searcher searcher = new Searcher(search, streams, interruption);
    long started = System.nanoTime();
    ChoreTable table = ChoreTable.read(file, streams.in(), reading.options().build());
    output.protect(List.of(file));
    common.heed(streams, table.warnings());
    List<String> agents = table.agents();
    OptionalInt only =
        output.select("agent", agents.size(), agent -> Optional.of(agents.get(agent)));
    Plan<?> plan = searcher.solve(Planner.chores(table), "finding the shares", "", started);
    output.write(plan.report(), only);
    return Failure.NONE;
  }
}
