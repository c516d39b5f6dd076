package io.multifit.solvers.exact.internal;

import io.multifit.Instance;
import io.multifit.Objective;
import io.multifit.Options;
import io.multifit.Result;
import io.multifit.Run;
import io.multifit.Schedule;
import io.multifit.SearchEffort;
import io.multifit.Solver;
import io.multifit.internal.Arithmetic;
import io.multifit.solvers.exact.internal.classes.ClassScheduling;
import io.multifit.solvers.exact.internal.engine.Meter;
import io.multifit.solvers.exact.internal.local.JobCounts;
import io.multifit.solvers.exact.internal.local.Levelling;
import io.multifit.solvers.exact.internal.local.LocalSearch;
import io.multifit.solvers.exact.internal.local.ScheduleTidier;
import io.multifit.solvers.exact.internal.model.Incumbent;
import io.multifit.solvers.exact.internal.model.Model;
import io.multifit.solvers.exact.internal.model.Target;
import io.multifit.solvers.lpt.Lpt;
import io.multifit.solvers.multifit.MultiFit;
import io.multifit.uniform.UniformMultiFit;
import java.util.function.Supplier;

/** The stages that each solver of this module is made of, in their order. */
public final class ScheduleSearch {
  /** About a second, on a JVM that has just started. */
  private static final long DEFAULT_WORK = 700_000_000;

  /** With fewer machines, the LP's fractions are too large a part of its solution. */
  private static final int CLASS_MACHINES = 100;

  /** Up to here local search often needs just a moment, and the portfolio closes a small gap. */
  private static final int FEW_JOBS = 20_000;

  private static final long HEAD_START = 15_000_000;

  /** Finish times that differ by at most this share need no tidying. */
  private static final double EVEN_ENOUGH = 1e-3;

  private final Run run;
  private final RunState state;
  private final Model model;

  /** LPT's schedule, unless {@code improve} is handed another. */
  private final Schedule first;

  private ScheduleSearch(Instance instance, Run run, long work, Supplier<Result> start) {
    this.run = run;
    state = new RunState(instance, run, work, start);
    model = state.model;
    first = state.best().schedule();
  }

  private static ScheduleSearch fromLpt(Instance instance, Run run, long work) {
    ScheduleSearch search = new ScheduleSearch(instance, run, work, () -> run.call(new Lpt()));
    Result lpt = search.state.best();
    run.explain("lpt gave {} with bound {}", lpt.value(), lpt.bound().value());
    run.options().start().ifPresent(search.state::consider);
    return search;
  }

  /** Returns the work that {@code auto} allows itself: unlimited where the options set a limit. */
  public static long defaultWork(Options options) {
    return options.timeLimit().isPresent() || options.workLimit().isPresent()
        ? Long.MAX_VALUE
        : DEFAULT_WORK;
  }

  /** Returns the work of a search in this solver's name. */
  public static long workFor(Solver solver, Options options) {
    return solver.searchEffort() == SearchEffort.UNTIL_PROVEN
        ? Long.MAX_VALUE
        : defaultWork(options);
  }

  static int threads(Options options) {
    return options.timeLimit().isPresent() ? options.threads() : 1;
  }

  /** Runs {@code exact}. */
  public static Result exact(Instance instance, Run run) {
    ScheduleSearch search = fromLpt(instance, run, Long.MAX_VALUE);
    return search.state.promptly(search::exactStages);
  }

  /** Runs {@code auto}. */
  public static Result auto(Instance instance, Run run) {
    ScheduleSearch search = fromLpt(instance, run, defaultWork(run.options()));
    return search.state.promptly(search::autoStages);
  }

  /** Runs {@code improve}. */
  public static Result improve(Instance instance, Run run) {
    Supplier<Result> start =
        () -> run.options().start().map(run::result).orElseGet(() -> run.call(new Lpt()));
    ScheduleSearch search = new ScheduleSearch(instance, run, defaultWork(run.options()), start);
    return search.state.promptly(search::improveStages);
  }

  /** Runs {@code size-classes}. */
  public static Result sizeClasses(Instance instance, Run run) {
    ScheduleSearch search = fromLpt(instance, run, Long.MAX_VALUE);
    return search.state.promptly(search::classStages);
  }

  private void exactStages() {
    if (isSettledBySample()) {
      return;
    }
    approach();
    prove();
  }

  private void autoStages() {
    if (isSettledBySample()) {
      return;
    }
    approach();
    JobCounts counts = new JobCounts(model, first);
    keepingCounts(counts, this::prove);
    if (state.hasTimeToTidy()) {
      state.replace(
          ScheduleTidier.tidy(model, state.best().schedule(), counts, state.tidyingMeter()));
    }
  }

  private void improveStages() {
    run.report(state.best());
    if (model.machines >= CLASS_MACHINES || Levelling.suits(model)) {
      level(first);
    }
    Options plain = Options.builder().objective(model.objective).build();
    Schedule lpt =
        run.options().start().isEmpty() ? first : new Lpt().solve(model.instance, plain).schedule();
    long patience =
        Math.min(DEFAULT_WORK / 4, Arithmetic.saturatedProduct(10_000L * model.jobs, model.jobs));
    keepingCounts(
        new JobCounts(model, lpt), () -> state.search(portfolio -> portfolio.improve(patience)));
  }

  private void classStages() {
    run.report(state.best());
    byClasses();
    if (Levelling.suits(model)) {
      level(state.best().schedule());
    }
  }

  /**
   * With thousands of jobs for each machine, LPT's schedule with a few swaps is nearly always
   * optimal, and as even as tidying would make it. Each further stage would be several passes over
   * all jobs.
   */
  private boolean isSettledBySample() {
    if (!Levelling.suitsSample(model)) {
      return false;
    }
    run.report(state.best());
    state.stage(
        (incumbent, meter) ->
            incumbent.offer(
                Levelling.onSample(model, incumbent.bestPossible(), first, meter), "levelling"));
    Schedule best = state.best().schedule();
    // LPT puts all jobs of size zero on one machine.
    int zeros = model.instance.jobs() - model.jobs;
    return state.best().isOptimal()
        && zeros <= model.jobs / model.machines / 10
        && best.value(Objective.MAX_MIN).doubleValue()
            >= (1 - EVEN_ENOUGH) * best.makespan().doubleValue();
  }

  /** The stages whose work follows from the size of the instance. */
  private void approach() {
    if (!model.covering && !run.shouldStop()) {
      multiFit();
    }
    run.report(state.best());
    if (Levelling.suits(model)) {
      level(first);
    }
    if (model.machines >= CLASS_MACHINES) {
      if (model.jobs <= FEW_JOBS) {
        state.stage(this::headStart);
      }
      Result best = state.best();
      if (model.jobs > FEW_JOBS || Target.distance(model, best.value(), best.bound().value()) > 2) {
        byClasses();
      }
    }
  }

  private void multiFit() {
    Result packed =
        run.call(model.instance.hasSpeeds() ? new UniformMultiFit() : new MultiFit(), first);
    run.explain("multifit gave {}", packed.value());
    state.consider(packed.schedule());
    packed.guarantee().ifPresent(state::guarantee);
  }

  private void level(Schedule from) {
    state.stage(
        (incumbent, meter) -> {
          int[] machineOfRank = model.ranksOf(from);
          Levelling.towards(model, incumbent.bestPossible(), machineOfRank, meter);
          incumbent.offer(machineOfRank, "levelling");
        });
  }

  private void headStart(Incumbent incumbent, Meter meter) {
    CountingBound.apply(model, incumbent, meter);
    LocalSearch local = new LocalSearch(model, incumbent, 0, meter);
    while (meter.used() < HEAD_START) {
      local.advance();
    }
  }

  private void byClasses() {
    state.stage(
        (incumbent, meter) -> {
          CountingBound.apply(model, incumbent, meter);
          ClassScheduling.improve(model, incumbent, meter);
        });
  }

  private void prove() {
    state.search(portfolio -> portfolio.prove(threads(run.options())));
  }

  /** Mends the job counts before a search too, since a time limit leaves no time after it. */
  private void keepingCounts(JobCounts counts, Runnable search) {
    repair(counts);
    Schedule repaired = state.best().schedule();
    search.run();
    if (!state.best().schedule().equals(repaired)) {
      repair(counts);
    }
  }

  private void repair(JobCounts counts) {
    if (state.hasTimeToTidy()) {
      Meter.untilStopped(
          () -> state.replace(counts.repair(state.best().schedule(), state.tidyingMeter())));
    }
  }
}
