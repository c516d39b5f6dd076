package io.multifit.solvers.exact.internal;

import io.multifit.Fraction;
import io.multifit.Instance;
import io.multifit.Result;
import io.multifit.Run;
import io.multifit.Schedule;
import io.multifit.StopReason;
import io.multifit.internal.Limits;
import io.multifit.solvers.exact.internal.engine.Meter;
import io.multifit.solvers.exact.internal.model.Incumbent;
import io.multifit.solvers.exact.internal.model.Model;
import io.multifit.solvers.exact.internal.model.SearchControl;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Supplier;

/** What the stages of one {@link ScheduleSearch} share: the best result, the work and the clock. */
final class RunState implements SearchControl {
  /** The search is not worth starting with less work than this for each job. */
  static final long LEAST_WORK_FOR_A_JOB = 1000;

  /** What tidying does even when the run has been told to stop: a few milliseconds. */
  private static final long LEAST_TIDYING = 2_000_000;

  /** Beyond this, a bound that can be rechecked is worth more than a slightly stronger one. */
  private static final int CHECKED_JOBS = 2500;

  final Model model;
  private final Run run;
  private final Limits clock;
  private final AtomicLong workLeft;
  private volatile Result best;
  private volatile boolean abandoned;

  /** Starts the clock, and then gets the first result. */
  RunState(Instance instance, Run run, long work, Supplier<Result> start) {
    this.run = run;
    clock = new Limits(run.options());
    model = new Model(instance, run.options().objective());
    workLeft = new AtomicLong(work);
    best = start.get();
  }

  Result best() {
    return best;
  }

  /** Takes a guarantee on the makespan, if it is stronger. */
  void guarantee(Fraction ratio) {
    if (best.guarantee().isEmpty() || ratio.compareTo(best.guarantee().get()) < 0) {
      best = best.withGuarantee(ratio);
    }
  }

  /** Runs the stages, and returns the best result when they end or the run is due. */
  Result promptly(Runnable stages) {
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

  /** Runs a stage that limits its own work, which is taken off that of the search. */
  void stage(BiConsumer<Incumbent, Meter> stage) {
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

  /** Runs the portfolio, if enough work is left. */
  void search(Consumer<Portfolio> how) {
    boolean affordable = workLeft.get() >= LEAST_WORK_FOR_A_JOB * model.jobs;
    if (affordable) {
      how.accept(new Portfolio(model, new Incumbent(model, this, best, null), this));
    }
    if (!affordable || workLeft.get() <= 0) {
      best = best.withStopReason(StopReason.WORK_LIMIT);
    }
  }

  /** With many jobs, even the least tidying takes too long for a run that is due. */
  boolean hasTimeToTidy() {
    return model.jobs < PromptStop.MANY_JOBS || !isDue();
  }

  Meter tidyingMeter() {
    AtomicLong done = new AtomicLong();
    return new Meter(
        work -> {
          if (done.addAndGet(work) > LEAST_TIDYING && isDue()) {
            throw new Meter.Stop();
          }
        });
  }

  /** An earlier schedule wins a tie. LPT's comes first, whose machines are the most even. */
  void consider(Schedule other) {
    if (model.objective.prefers(other.value(model.objective), best.value())) {
      replace(other);
    }
  }

  /** Takes a schedule that is no worse. */
  void replace(Schedule schedule) {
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
    boolean keepsBound =
        model.jobs > CHECKED_JOBS && !found.isOptimal() && !found.bound().proof().isCheckable();
    Result result = keepsBound ? Result.of(found.schedule(), best.bound()) : found;
    take(result);
    run.explain(finder + " reached value {} and bound {}", result.value(), result.bound().value());
    run.report(result);
  }
}
