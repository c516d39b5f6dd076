package io.multifit.cli.command;

import io.multifit.Capability;
import io.multifit.Solver;
import io.multifit.SolverException;
import io.multifit.Solvers;
import io.multifit.cli.flags.CommonFlags;
import io.multifit.cli.flags.PluginFlags;
import io.multifit.cli.process.Failure;
import io.multifit.cli.process.Streams;
import java.util.List;
import java.util.stream.Collectors;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(
    name = "solvers",
    customSynopsis = "multifit solvers [OPTION...]",
    description = "List the installed solvers, plug-ins included, and what each handles.")
public final class SolversCommand implements Action {
  private static final int CAPABILITIES_WIDTH = 17;

  private final Streams streams;

  @Mixin PluginFlags plugins = new PluginFlags();
  @Mixin CommonFlags common = new CommonFlags();

  public SolversCommand(Streams streams) {
    this.streams = streams;
  }

  @Override
  public int run() {
    Solvers solvers = plugins.wire(streams).solvers();
    int width = solvers.names().stream().mapToInt(String::length).max().orElse(0) + 2;
    StringBuilder text = new StringBuilder(row(width, "name", "also handles", "description"));
    for (String name : solvers.names()) {
      try {
        Solver solver = solvers.get(name);
        text.append(row(width, name, handled(solver, false), solver.description()));
        String rules = handled(solver, true);
        if (!rules.isEmpty()) {
          text.append(pad("", width)).append("rules: ").append(rules).append('\n');
        }
      } catch (SolverException | IllegalArgumentException e) {
        streams.warn(name + " cannot be used as it stands: " + e.getMessage());
      }
    }
    common.heed(streams, List.of());
    streams.print(text + "\nCombine them with best(a,b) or then(a,b).\n");
    return Failure.NONE;
  }

  /** Lists the rules that a solver declares, or else its other capabilities. */
  private static String handled(Solver solver, boolean rules) {
    return solver.declaredCapabilities().stream()
        .filter(each -> rules == (each != Capability.SPEEDS && each != Capability.MAX_MIN))
        .sorted()
        .map(Capability::toString)
        .collect(Collectors.joining(", "));
  }

  private static String row(int width, String name, String handles, String description) {
    return pad(name, width)
        + pad(handles, CAPABILITIES_WIDTH)
        + Streams.oneLine(description)
        + "\n";
  }

  private static String pad(String text, int width) {
    return text + " ".repeat(Math.max(2, width - text.length()));
  }
}
