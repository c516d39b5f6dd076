package io.multifit.solvers.exact.internal;

import io.multifit.Instance;
import io.multifit.Options;
import io.multifit.Result;
import io.multifit.Run;
import io.multifit.Schedule;
import io.multifit.StopReason;
import io.multifit.internal.Limits;
import io.multifit.solvers.exact.internal.local.ScheduleTidier;
import io.multifit.solvers.exact.internal.model.Incumbent;
import io.multifit.solvers.exact.internal.model.Model;
import io.multifit.solvers.exact.internal.model.SearchControl;
import io.multifit.solvers.lpt.Lpt;
import io.multifit.solvers.multifit.MultiFit;
import io.multifit.uniform.UniformMultiFit;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;

/** One run of {@code exact}, {@code auto} or {@code improve}: heuristics, then the search. */
public final class ScheduleSearch implements SearchControl {
  /** About a second, on a JVM that has just started. */
  private static final long DEFAULT_WORK = 700_000_000;

  private final Run run;
  private final Model model;
  private final AtomicLong workLeft;

  private ScheduleSearch(Instance instance, Run run, long work) {
    this.run = run;
    model = new Model(instance, run.options().objective());
    workLeft = new AtomicLong(work);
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
    return new ScheduleSearch(instance, run, Long.MAX_VALUE).prove();
  }

  /** Runs {@code auto}. */
  public static Result auto(Instance instance, Run run) {
    ScheduleSearch optimizer = new ScheduleSearch(instance, run, defaultWork(run.options()));
    // The run's own signal also fires at the optimum, which is no reason to hurry the finish.
    Limits clock = new Limits(run.options());
    Result result = optimizer.prove();
    boolean late = !result.isOptimal() && run.options().timeLimit().isPresent();
    Schedule tidy =
        ScheduleTidier.tidy(
            optimizer.model, result.schedule(), () -> late || clock.reached() != null);
    return like(result, Result.of(tidy, result.bound()));
  }

  /** Runs {@code improve}. */
  public static Result improve(Instance instance, Run run) {
    ScheduleSearch optimizer = new ScheduleSearch(instance, run, defaultWork(run.options()));
    Result start = run.options().start().map(run::result).orElseGet(() -> run.call(new Lpt()));
    long patience = Math.min(DEFAULT_WORK / 4, 10_000L * instance.jobs() * instance.jobs());
    return optimizer.search(start, search -> search.improve(patience));
  }

  private Result prove() {
    return search(heuristics(), search -> search.prove(threads(run.options())));
  }

  /** LPT comes first, so that it wins a tie: its machines are the more even. */
  private Result heuristics() {
    Result start = run.call(new Lpt());
    run.explain("lpt gave {} with bound {}", start.value(), start.bound().value());
    if (!model.covering && !run.shouldStop()) {
      Result packed = run.call(model.instance.hasSpeeds() ? new UniformMultiFit() : new MultiFit());
      run.explain("multifit gave {}", packed.value());
      start = better(start, packed.schedule());
      if (packed.guarantee().isPresent()
          && packed.guarantee().get().compareTo(start.guarantee().orElseThrow()) < 0) {
        start = start.withGuarantee(packed.guarantee().get());
      }
    }
    return run.options().start().isPresent() ? better(start, run.options().start().get()) : start;
  }

  private Result better(Result result, Schedule other) {
    boolean gains = model.objective.prefers(other.value(model.objective), result.value());
    return gains ? like(result, Result.of(other, result.bound())) : result;
  }

  private Result search(Result start, Consumer<Portfolio> how) {
    run.report(start);
    Incumbent incumbent = new Incumbent(model, this, start, null);
    how.accept(new Portfolio(model, incumbent, this));
    StopReason reason = workLeft.get() <= 0 ? StopReason.WORK_LIMIT : StopReason.FINISHED;
    return like(start, incumbent.result()).withStopReason(reason);
  }

  /** Gives a result that is no worse the guarantee and stop reason of an earlier one. */
  private static Result like(Result earlier, Result later) {
    Result result = later.withStopReason(earlier.stopReason());
    return earlier.guarantee().map(result::withGuarantee).orElse(result);
  }

  @Override
  public boolean spend(long work) {
    run.spend(work);
    return workLeft.addAndGet(-work) <= 0 || run.shouldStop();
  }

  @Override
  public void improved(Result result, String finder) {
    run.explain(finder + " reached value {} and bound {}", result.value(), result.bound().value());
    run.report(result);
  }
}
