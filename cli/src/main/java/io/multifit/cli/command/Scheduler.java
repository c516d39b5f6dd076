package io.multifit.cli.command;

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
import io.multifit.formats.Workload;
import java.util.ArrayList;
import java.util.List;

/** Runs the requested solver on workloads, with progress and Ctrl-C. */
final class Scheduler {
  private final Solvers solvers;
  private final Solver solver;
  private final Request request;
  private final Streams streams;
  private final Interruption interruption;

  /** Checks the flags and finds the solver. */
  Scheduler(SolveFlags flags, Streams streams, Interruption interruption) {
    request = flags.request(interruption);
    Wiring wiring = flags.plugins.wire(streams);
    solvers = wiring.solvers();
    solver = wiring.solver(request.expression());
    this.streams = streams;
    this.interruption = interruption;
  }

  Machines machines(Workload workload) {
    if (request.machines().isPresent()) {
      return request.machines().get();
    }
    if (workload.machines().isEmpty()) {
      throw Failure.usage(
          workload.source() + " does not say how many machines there are: add -m N or --speeds");
    }
    return Machines.identical(workload.machines().getAsInt());
  }

  /** Solves within what is left of the time limit since {@code started}. */
  Report solve(Workload workload, long started) {
    Problem problem = Problem.of(workload, machines(workload), request.options().objective());
    solvers.requireSupport(solver, problem.instance(), request.options());
    Logging.done("read " + workload.jobs() + " jobs", started);
    String name = request.expression().replace(" ", "");
    List<Step> steps = new ArrayList<>();
    Options.Builder options = SearchFlags.remaining(request.options(), started);
    if (request.explain()) {
      options.explain(steps::add);
    }
    Result result;
    try (Progress progress = Progress.start(streams, started)) {
      if (streams.errIsTerminal()) {
        options.progress(
            best -> progress.update(() -> Report.of(problem, best, name, List.of()).summary()));
      }
      result = interruption.during(name, () -> solver.solve(problem.instance(), options.build()));
    }
    Logging.done("solved", started);
    return Report.of(problem, result, name, steps);
  }
}
