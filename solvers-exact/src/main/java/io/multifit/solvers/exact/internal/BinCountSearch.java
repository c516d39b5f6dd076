package io.multifit.solvers.exact.internal;

import io.multifit.Fraction;
import io.multifit.Instance;
import io.multifit.Objective;
import io.multifit.Options;
import io.multifit.Packing;
import io.multifit.Proof;
import io.multifit.Result;
import io.multifit.Schedule;
import io.multifit.StopReason;
import io.multifit.internal.Arithmetic;
import io.multifit.internal.Limits;
import io.multifit.solvers.exact.internal.local.BinElimination;
import io.multifit.solvers.exact.internal.model.Incumbent;
import io.multifit.solvers.exact.internal.model.Model;
import io.multifit.solvers.exact.internal.model.SearchControl;
import io.multifit.solvers.lpt.Lpt;
import io.multifit.solvers.multifit.internal.FirstFit;
import java.util.Arrays;
import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;

/**
 * Bin packing as a series of questions "do k machines finish by the capacity?". Each round bisects
 * on k with three times the last round's work for each question, and counts no answer as a no.
 */
public final class BinCountSearch implements SearchControl {
  private static final long FIRST_WORK = 20_000_000;

  private final Instance jobs;
  private final long capacity;
  private final Options options;
  private final Limits limits;
  private final AtomicLong workLeft;
  private final AtomicLong questionWork = new AtomicLong();
  private Schedule best;
  private int bound;
  private Proof proof;

  private BinCountSearch(Instance jobs, Packing first, Options options, Limits limits, long work) {
    this.jobs = jobs;
    this.options = options;
    this.limits = limits;
    capacity = first.capacity();
    workLeft = new AtomicLong(work);
    bound = first.bound();
    proof = first.proof();
    int[] assignment = new int[jobs.jobs()];
    Arrays.setAll(assignment, first::binOf);
    best = Schedule.of(jobs.withMachines(first.bins()), assignment);
  }

  /** Packs with at most this much work. */
  public static Packing pack(long[] sizes, long capacity, Options options, long work) {
    if (options.objective() != Objective.MAKESPAN || options.start().isPresent()) {
      throw new IllegalArgumentException(
          "bin packing takes neither the max-min objective nor a starting schedule");
    }
    Limits limits = new Limits(options);
    Instance jobs = Instance.identical(sizes, 1);
    Packing first = FirstFit.pack(jobs, capacity);
    return first.isOptimal()
        ? first
        : new BinCountSearch(jobs, first, options, limits, work).improve();
  }

  private int bins() {
    return best.instance().machines();
  }

  private Packing improve() {
    StopReason reason = stopReason();
    for (long work = FIRST_WORK + 500L * jobs.jobs();
        reason == null;
        work = Arithmetic.saturatedProduct(work, 3)) {
      for (int low = bound, count = bound;
          low < bins() && reason == null;
          count = (low + bins()) >>> 1) {
        ask(count, work);
        low = bins() <= count ? low : Math.max(bound, count + 1);
        reason = stopReason();
      }
    }
    return Packing.of(best, capacity, bound, proof, reason);
  }

  private void ask(int count, long work) {
    Instance instance = jobs.withMachines(count);
    Model model = new Model(instance, Objective.MAKESPAN);
    questionWork.set(work);
    Incumbent incumbent = new Incumbent(model, this, start(instance), Fraction.of(capacity));
    workLeft.addAndGet(-100L * jobs.jobs());
    new Portfolio(model, incumbent, this).prove(ScheduleSearch.threads(options));
    Result result = incumbent.result();
    if (result.value().longValueExact() <= capacity) {
      best = result.schedule();
    } else if (result.bound().value().longValueExact() > capacity) {
      bound = count + 1;
      proof = result.bound().proof();
    }
  }

  /** Returns LPT's schedule or the best packing squeezed, whichever overflows less. */
  private Result start(Instance instance) {
    Result even = new Lpt().solve(instance);
    Schedule squeezed = BinElimination.into(instance, best);
    return overflow(squeezed) < overflow(even.schedule())
        ? Result.of(squeezed, even.bound())
        : even;
  }

  private long overflow(Schedule schedule) {
    long overflow = 0;
    for (int bin = 0; bin < schedule.instance().machines(); bin++) {
      overflow += Math.max(0, schedule.load(bin) - capacity);
    }
    return overflow;
  }

  private @Nullable StopReason stopReason() {
    if (bins() == bound) {
      return StopReason.OPTIMAL;
    }
    if (bins() - bound <= options.gap() * bound) {
      return StopReason.GAP;
    }
    return workLeft.get() <= 0 ? StopReason.WORK_LIMIT : limits.reached();
  }

  @Override
  public boolean spend(long work) {
    limits.spend(work);
    long left = Math.min(workLeft.addAndGet(-work), questionWork.addAndGet(-work));
    return left <= 0 || limits.reached() != null;
  }
}
