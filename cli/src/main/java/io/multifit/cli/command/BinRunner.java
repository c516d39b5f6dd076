package io.multifit.cli.command;

import io.multifit.Conflict;
import io.multifit.Covering;
import io.multifit.ImpossibleRulesException;
import io.multifit.Instance;
import io.multifit.NotEnoughStockException;
import io.multifit.Objective;
import io.multifit.Options;
import io.multifit.Packing;
import io.multifit.Solver;
import io.multifit.Solvers;
import io.multifit.Stock;
import io.multifit.UnknownSolverException;
import io.multifit.cli.flags.PluginFlags;
import io.multifit.cli.flags.SearchFlags;
import io.multifit.cli.plugins.Wiring;
import io.multifit.cli.process.Failure;
import io.multifit.cli.process.Interruption;
import io.multifit.cli.process.Logging;
import io.multifit.cli.process.Progress;
import io.multifit.cli.process.Streams;
import io.multifit.formats.CoveringProblem;
import io.multifit.formats.PackingProblem;
import io.multifit.formats.Report;
import io.multifit.solvers.exact.Auto;
import io.multifit.solvers.exact.BinCovering;
import io.multifit.solvers.exact.BinPacking;
import io.multifit.solvers.exact.Exact;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.function.Supplier;

/** Packs or covers bins with the requested solver, with progress and Ctrl-C. */
final class BinRunner {
  private static final String FIRST_FIT = "ffd";
  private static final String AUTO = "auto";
  private static final String EXACT = "exact";

  private final String name;
  private final Solvers solvers;

  /** Beside first fit, this is the solver that levels the bins. */
  private final Solver solver;

  private final Options options;
  private final Streams streams;
  private final Interruption interruption;

  /** Checks the flags and finds the solver. */
  BinRunner(
      String expression,
      PluginFlags plugins,
      SearchFlags search,
      Streams streams,
      Interruption interruption) {
    String lower = expression.toLowerCase(Locale.ROOT);
    boolean own = List.of(FIRST_FIT, AUTO, EXACT).contains(lower);
    name = own ? lower : expression.replace(" ", "");
    options = search.options(interruption);
    if (own && plugins.paths.isEmpty()) {
      // These names cannot be a plug-in's, so starting the registry would only cost time.
      solver = name.equals(EXACT) ? new Exact() : new Auto();
      solvers = Solvers.of(solver);
    } else {
      Wiring wiring = plugins.wire(streams);
      solvers = wiring.solvers();
      solver = find(wiring, name.equals(FIRST_FIT) ? AUTO : own ? name : expression);
    }
    this.streams = streams;
    this.interruption = interruption;
  }

  private static Solver find(Wiring wiring, String expression) {
    try {
      return wiring.solver(expression);
    } catch (Failure failure) {
      throw failure.getCause() instanceof UnknownSolverException
          ? new Failure(failure.status(), failure.text() + "; pack also takes ffd, alone", failure)
          : failure;
    }
  }

  /** An answer, and its number of bins. */
  record Answer(Report report, int bins) {}

  /** Sizes rounded up give bins that truly fit, and sizes rounded down a bound that truly holds. */
  Answer pack(PackingProblem problem, boolean even, long started) {
    Instance jobs = problem.instance();
    solvers.requireSupport(solver, jobs, options);
    Supplier<Answer> work =
        () -> {
          int parts = 1 + (even ? 1 : 0) + (problem.isRounded() ? 1 : 0);
          Packing packing = pack(jobs, problem.stock(), part(parts--, started));
          Packing relaxed =
              problem.isRounded()
                  ? pack(problem.relaxedInstance(), problem.relaxedStock(), part(parts--, started))
                  : packing;
          if (!even) {
            return new Answer(Report.of(problem, packing, relaxed, name), packing.bins());
          }
          Packing level = BinPacking.even(packing, solver, part(parts, started));
          return new Answer(Report.ofEven(problem, level, relaxed, name), level.bins());
        };
    try {
      return during("packing", work, problem::describe, started);
    } catch (NotEnoughStockException e) {
      String remedy =
          e.atLeast() > 0 ? "add to --capacity" : "add to --capacity, or try --solver exact";
      throw new Failure(Failure.USAGE, problem.describe(e) + ": " + remedy, e);
    }
  }

  /** The same turned round: the bins are of sizes rounded down, the bound of sizes rounded up. */
  Answer cover(CoveringProblem problem, long started) {
    if (name.equals(FIRST_FIT)) {
      throw Failure.usage("ffd packs, but does not cover: use auto, exact or lpt");
    }
    Instance jobs = problem.instance();
    solvers.requireSupport(solver, jobs, options.toBuilder().objective(Objective.MAX_MIN).build());
    long demand = problem.wholeDemand();
    Supplier<Answer> work =
        () -> {
          int parts = problem.isRounded() ? 2 : 1;
          Covering covering = BinCovering.cover(jobs, demand, solver, part(parts, started));
          Covering relaxed =
              problem.isRounded()
                  ? BinCovering.cover(problem.relaxedInstance(), demand, solver, part(1, started))
                  : covering;
          return new Answer(Report.of(problem, covering, relaxed, name), covering.bins());
        };
    return during("covering", work, problem::describe, started);
  }

  private Packing pack(Instance jobs, Stock stock, Options limits) {
    return name.equals(FIRST_FIT)
        ? BinPacking.firstFit(jobs, stock)
        : BinPacking.pack(jobs, stock, solver, limits);
  }

  /** Returns the options with an equal share of the time that is left for so many steps. */
  private Options part(int steps, long started) {
    Options rest = SearchFlags.remaining(options, started).build();
    Duration left = rest.timeLimit().orElse(null);
    return left == null ? rest : rest.toBuilder().timeLimit(left.dividedBy(steps)).build();
  }

  private Answer during(
      String doing, Supplier<Answer> work, Function<Conflict, String> cause, long started) {
    Logging.done("read the jobs", started);
    try (Progress progress = Progress.start(streams, started)) {
      progress.update(() -> doing);
      Answer answer = interruption.during(name, work);
      Logging.done("solved", started);
      return answer;
    } catch (ImpossibleRulesException e) {
      throw new Failure(
          Failure.USAGE, "the rules contradict each other: " + cause.apply(e.conflict()), e);
    }
  }
}
