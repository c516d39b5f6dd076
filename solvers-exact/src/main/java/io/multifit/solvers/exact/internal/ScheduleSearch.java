package io.multifit.solvers.exact.internal;

import io.multifit.Instance;
import io.multifit.Options;
import io.multifit.Result;
import io.multifit.Run;
import io.multifit.Schedule;
import io.multifit.StopReason;
import io.multifit.internal.Limits;
import io.multifit.solvers.exact.internal.classes.ClassScheduling;
import io.multifit.solvers.exact.internal.local.JobCounts;
import io.multifit.solvers.exact.internal.local.Levelling;
import io.multifit.solvers.exact.internal.local.LocalSearch;
import io.multifit.solvers.exact.internal.local.ScheduleTidier;
import io.multifit.solvers.exact.internal.model.Incumbent;
import io.multifit.solvers.exact.internal.model.Meter;
import io.multifit.solvers.exact.internal.model.Model;
import io.multifit.solvers.exact.internal.model.SearchControl;
import io.multifit.solvers.exact.internal.model.Target;
import io.multifit.solvers.lpt.Lpt;
import io.multifit.solvers.multifit.MultiFit;
import io.multifit.uniform.UniformMultiFit;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Supplier;

/** One run of a solver of this module: LPT, and then the stages that the solver is made of. */
public final class ScheduleSearch implements SearchControl {
  /** About a second, on a JVM that has just started. */
  private static final long DEFAULT_WORK = 700_000_000;

  /** The search is not worth starting with less work than this for each job. */
  static final long LEAST_WORK_FOR_A_JOB = 1000;

  /** What tidying does even when the run has been told to stop: a few milliseconds. */
  private static final long LEAST_TIDYING = 2_000_000;

  /** With fewer machines, the LP's fractions are too large a part of its solution. */
  private static final int CLASS_MACHINES = 100;

  /**
   * Up to here local search comes before the size classes, and the last two units are the search's.
   */
  private static final int FEW_JOBS = 20_000;

  private static final int CHECKED_JOBS = 2500;

  private static final long HEAD_START = 15_000_000;

  private final Run run;
  private final Limits clock;
  private final Model model;
  private final AtomicLong workLeft;
  private final Schedule first;
  private volatile Result best;
  private volatile boolean abandoned;

  private ScheduleSearch(Instance instance, Run run, long work, Supplier<Result> start) {
    this.run = run;
    clock = new Limits(run.options());
    model = new Model(instance, run.options().objective());
    workLeft = new AtomicLong(work);
    best = start.get();
    first = best.schedule();
  }

  private static ScheduleSearch fromLpt(Instance instance, Run run, long work) {
    ScheduleSearch search = new ScheduleSearch(instance, run, work, () -> run.call(new Lpt()));
    run.explain("lpt gave {} with bound {}", search.best.value(), search.best.bound().value());
    run.options().start().ifPresent(search::consider);
    return search;
  }

  /** Returns the work that {@code auto} allows itself: unlimited where the options set a limit. */
  public static long defaultWork(Options options) {
    return options.timeLimit().isPresent() || options.workLimit().isPresent()
        ? Long.MAX_VALUE
        : DEFAULT_WORK;
  }

  static int threads(Options options) {
    return options.timeLimit().isPresent() ? options.threads() : 1;
  }

  /** Runs {@code exact}. */
  public static Result exact(Instance instance, Run run) {
    ScheduleSearch search = fromLpt(instance, run, Long.MAX_VALUE);
    return search.promptly(
        () -> {
          search.approach();
          search.prove();
        });
  }

  /** Runs {@code auto}. */
  public static Result auto(Instance instance, Run run) {
    ScheduleSearch search = fromLpt(instance, run, defaultWork(run.options()));
    return search.promptly(
        () -> {
          search.approach();
          JobCounts counts = new JobCounts(search.model, search.first);
          search.keepingCounts(counts, search::prove);
          search.tidy(counts);
        });
  }

  /** Runs {@code improve}. */
  public static Result improve(Instance instance, Run run) {
    Options options = run.options();
    Supplier<Result> start =
        () -> options.start().map(run::result).orElseGet(() -> run.call(new Lpt()));
    ScheduleSearch search = new ScheduleSearch(instance, run, defaultWork(options), start);
    long patience = Math.min(DEFAULT_WORK / 4, 10_000L * instance.jobs() * instance.jobs());
    return search.promptly(
        () -> {
          run.report(search.best);
          if (search.model.machines >= CLASS_MACHINES || Levelling.suits(search.model)) {
            search.level(search.best.schedule());
          }
          Options plain = Options.builder().objective(options.objective()).build();
          Schedule lpt =
              options.start().isEmpty()
                  ? search.first
                  : new Lpt().solve(instance, plain).schedule();
          search.keepingCounts(
              new JobCounts(search.model, lpt),
              () -> search.search(portfolio -> portfolio.improve(patience)));
        });
  }

  /** Runs {@code size-classes}. */
  public static Result sizeClasses(Instance instance, Run run) {
    ScheduleSearch search = fromLpt(instance, run, Long.MAX_VALUE);
    return search.promptly(
        () -> {
          run.report(search.best);
          search.byClasses();
          if (Levelling.suits(search.model)) {
            search.level(search.best.schedule());
          }
        });
  }

  private Result promptly(Runnable stages) {
    return PromptStop.run(
        model.jobs,
        () -> {
          stages.run();
          return best;
        },
        this::isDue,
        () -> {
          abandoned = true;
          // This makes the run note why it stops.
          run.shouldStop();
          return best;
        });
  }

  /** The run's own signal also fires at the optimum and by counted work, which need no haste. */
  private boolean isDue() {
    return abandoned
        || clock.reached() != null
        || (run.options().timeLimit().isPresent()
            && best.gap() > run.options().gap()
            && run.shouldStop());
  }

  /** The stages whose work follows from the size of the instance. */
  private void approach() {
    if (!model.covering && !run.shouldStop()) {
      multiFit();
    }
    run.report(best);
    if (Levelling.suits(model)) {
      level(first);
    }
    if (model.machines >= CLASS_MACHINES) {
      if (model.jobs <= FEW_JOBS) {
        stage(this::headStart);
      }
      if (model.jobs > FEW_JOBS || Target.distance(model, best.value(), best.bound().value()) > 2) {
        byClasses();
      }
    }
  }

  private void multiFit() {
    Result packed =
        run.call(model.instance.hasSpeeds() ? new UniformMultiFit() : new MultiFit(), first);
    run.explain("multifit gave {}", packed.value());
    consider(packed.schedule());
    if (packed.guarantee().isPresent()
        && packed.guarantee().get().compareTo(best.guarantee().orElseThrow()) < 0) {
      best = best.withGuarantee(packed.guarantee().get());
    }
  }

  private void level(Schedule from) {
    stage(
        (incumbent, meter) -> {
          int[] machineOfRank = model.ranksOf(from);
          Levelling.towards(model, incumbent.hope(), machineOfRank, meter);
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
    stage(
        (incumbent, meter) -> {
          CountingBound.apply(model, incumbent, meter);
          ClassScheduling.improve(model, incumbent, meter);
        });
  }

  /** Runs a stage that limits its own work, which is taken off that of the search. */
  private void stage(BiConsumer<Incumbent, Meter> stage) {
    Meter meter =
        new Meter(
            work -> {
              spend(work);
              if (run.shouldStop()) {
                throw new Meter.Stop();
              }
            });
    try {
      meter.flush();
      stage.accept(new Incumbent(model, this, best, null), meter);
    } catch (Meter.Stop stop) {
      // The best result is up to date.
    }
  }

  private void prove() {
    search(portfolio -> portfolio.prove(threads(run.options())));
  }

  private void search(Consumer<Portfolio> how) {
    boolean affordable = workLeft.get() >= LEAST_WORK_FOR_A_JOB * model.jobs;
    if (affordable) {
      how.accept(new Portfolio(model, new Incumbent(model, this, best, null), this));
    }
    if (!affordable || workLeft.get() <= 0) {
      best = best.withStopReason(StopReason.WORK_LIMIT);
    }
  }

  /** Mends the job counts before a search too, since a time limit leaves no time after it. */
  private void keepingCounts(JobCounts counts, Runnable search) {
    repair(counts);
    Schedule repaired = best.schedule();
    search.run();
    if (!best.schedule().equals(repaired)) {
      repair(counts);
    }
  }

  private void repair(JobCounts counts) {
    try {
      if (hasTimeToTidy()) {
        replace(counts.repair(best.schedule(), tidyingMeter()));
      }
    } catch (Meter.Stop stop) {
      // The counts stay as they are.
    }
  }

  private void tidy(JobCounts counts) {
    if (hasTimeToTidy()) {
      replace(ScheduleTidier.tidy(model, best.schedule(), counts, tidyingMeter()));
    }
  }

  /** With many jobs, even the least tidying takes too long for a run that is due. */
  private boolean hasTimeToTidy() {
    return model.jobs < PromptStop.MANY_JOBS || !isDue();
  }

  private Meter tidyingMeter() {
    AtomicLong done = new AtomicLong();
    return new Meter(
        work -> {
          if (done.addAndGet(work) > LEAST_TIDYING && isDue()) {
            throw new Meter.Stop();
          }
        });
  }

  /** An earlier schedule wins a tie. LPT's comes first, whose machines are the most even. */
  private void consider(Schedule other) {
    if (model.objective.prefers(other.value(model.objective), best.value())) {
      replace(other);
    }
  }

  private void replace(Schedule schedule) {
    take(Result.of(schedule, best.bound()));
  }

  /** Takes a result that is no worse, with the guarantee and stop reason so far. */
  private void take(Result result) {
    Result stamped = result.withStopReason(best.stopReason());
    best = best.guarantee().map(stamped::withGuarantee).orElse(stamped);
  }

  @Override
  public boolean spend(long work) {
    run.spend(work);
    return workLeft.addAndGet(-work) <= 0 || run.shouldStop();
  }

  @Override
  public void improved(Result found, String finder) {
    // On a large instance a bound that can be rechecked is worth more than a slightly stronger one.
    boolean keepsBound =
        model.jobs > CHECKED_JOBS && !found.isOptimal() && !found.bound().proof().isCheckable();
    Result result = keepsBound ? Result.of(found.schedule(), best.bound()) : found;
    take(result);
    run.explain(finder + " reached value {} and bound {}", result.value(), result.bound().value());
    run.report(result);
  }
}
