package io.multifit.cli.command;

import io.multifit.ImpossibleRulesException;
import io.multifit.Instance;
import io.multifit.Options;
import io.multifit.Result;
import io.multifit.Solver;
import io.multifit.Solvers;
import io.multifit.Step;
import io.multifit.cli.flags.SearchFlags;
import io.multifit.cli.flags.SolveFlags;
import io.multifit.cli.flags.SolveFlags.Request;
import io.multifit.cli.plugins.Wiring;
import io.multifit.cli.process.Failure;
import io.multifit.cli.process.Interruption;
import io.multifit.cli.process.Logging;
import io.multifit.cli.process.Progress;
import io.multifit.cli.process.Streams;
import io.multifit.formats.Machines;
import io.multifit.formats.Problem;
import io.multifit.formats.Report;
import io.multifit.formats.RuleOptions;
import io.multifit.formats.Workload;
import io.multifit.solvers.exact.Rebalancing;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;

/** Runs the requested solver on workloads, with progress and Ctrl-C. */
final class Scheduler {
  private final Solvers solvers;
  private final Solver solver;
  private final Request request;
  private final RuleOptions rules;
  private final Streams streams;
  private final Interruption interruption;

  /** Checks the flags and finds the solver. */
  Scheduler(SolveFlags flags, RuleOptions rules, Streams streams, Interruption interruption) {
    request = flags.request(interruption);
    Wiring wiring = flags.plugins.wire(streams);
    solvers = wiring.solvers();
    solver = wiring.solver(request.expression());
    this.rules = rules;
    this.streams = streams;
    this.interruption = interruption;
  }

  Problem problem(Workload workload) {
    return Problem.of(workload, machines(workload), request.options().objective(), rules);
  }

  /** Solves within what is left of the time limit since {@code started}. */
  Report solve(Problem problem, long started) {
    solvers.requireSupport(solver, problem.instance(), request.options());
    Logging.done("read " + problem.workload().jobs() + " jobs", started);
    List<Step> steps = new ArrayList<>();
    Options.Builder options = SearchFlags.remaining(request.options(), started);
    if (request.explain()) {
      options.explain(steps::add);
    }
    Report report;
    try (Progress progress = Progress.start(streams, started)) {
      if (streams.errIsTerminal()) {
        String stage = rules.tolerance().isPresent() ? "fresh schedule: " : "";
        options.progress(
            best ->
                progress.update(
                    () -> stage + Report.of(problem, best, name(), List.of()).summary()));
      }
      report = run(problem, options.build(), steps);
    } catch (ImpossibleRulesException e) {
      throw new Failure(
          Failure.USAGE, "no schedule meets the rules: " + problem.describe(e.conflict()), e);
    }
    Logging.done("solved", started);
    return report;
  }

  private Report run(Problem problem, Options options, List<Step> steps) {
    Optional<int[]> current = problem.currentMachines();
    if (current.isEmpty()) {
      Result result = interruption.during(name(), () -> solver.solve(problem.instance(), options));
      return Report.of(problem, result, name(), steps);
    }
    Rebalancing done =
        interruption.during(name(), () -> rebalance(problem.instance(), current.get(), options));
    return Report.ofRebalancing(
        problem, done.result(), done.movesBound(), done.fresh(), name(), steps);
  }

  private Rebalancing rebalance(Instance instance, int[] current, Options options) {
    OptionalInt most = instance.rules().maxMoves();
    return most.isPresent()
        ? Rebalancing.withMaxMoves(instance, current, most.getAsInt(), solver, options)
        : Rebalancing.withTolerance(
            instance, current, rules.tolerance().orElseThrow().doubleValue(), solver, options);
  }

  private String name() {
    return request.expression().replace(" ", "");
  }

  private Machines machines(Workload workload) {
    if (request.machines().isPresent()) {
      return request.machines().get();
    }
    if (workload.machines().isPresent()) {
      return Machines.identical(workload.machines().getAsInt());
    }
    return rules
        .planMachines()
        .orElseThrow(
            () ->
                Failure.usage(
                    workload.source()
                        + " does not say how many machines there are: add -m N or --speeds"
                        + (rules.files().isEmpty()
                            ? ""
                            : " (of earlier plans, only JSON gives them)")));
  }
}
