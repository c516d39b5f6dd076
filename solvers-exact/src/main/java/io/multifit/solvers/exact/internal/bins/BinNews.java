package io.multifit.solvers.exact.internal.bins;

import io.multifit.Instance;
import io.multifit.Options;
import io.multifit.Result;
import io.multifit.Run;
import io.multifit.Schedule;
import io.multifit.Solver;
import java.util.function.Supplier;

/**
 * Tells the listeners of a packing or covering about each better answer. Listeners hear from runs,
 * and a run has one number of machines. So each piece of news is a run of its own, of a solver that
 * only hands over the bins.
 */
final class BinNews {
  private final String solver;
  private final Options options;
  private long lastValue = -1;
  private long lastBound;
  private boolean over;

  BinNews(Solver solver, Options options) {
    this.solver = solver.name();
    this.options = options;
  }

  /** Tells of bins, unless nobody listens or the last news had the same value and bound. */
  synchronized void tell(long value, long bound, Supplier<Schedule> bins) {
    if (over || !options.hasListeners() || (value == lastValue && bound == lastBound)) {
      return;
    }
    lastValue = value;
    lastBound = bound;
    Schedule ruled = bins.get();
    Schedule schedule = Schedule.of(ruled.instance().withoutRules(), ruled.assignment());
    new Solver(solver, "Hands over bins") {
      @Override
      protected Result compute(Instance instance, Run run) {
        run.explain("value " + value + ", bound " + bound);
        return run.result(schedule);
      }
    }.solve(schedule.instance(), options);
  }

  /** Tells of the answer. Nothing is heard after it, even of a thread that outlasts the call. */
  synchronized void conclude(long value, long bound, Supplier<Schedule> bins) {
    tell(value, bound, bins);
    over = true;
  }
}
