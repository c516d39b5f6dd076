package io.multifit.solvers.exact.internal.rules;

import io.multifit.Result;
import io.multifit.Run;
import io.multifit.StopReason;
import io.multifit.solvers.exact.internal.model.SearchControl;

/** A run's limits and listeners, and the work that the solver allows itself. */
final class Budget implements SearchControl {
  private final Run run;
  private long workLeft;

  Budget(Run run, long work) {
    this.run = run;
    workLeft = work;
  }

  /** The run puts in its own reason where this is {@link StopReason#FINISHED}. */
  StopReason reason() {
    return workLeft <= 0 ? StopReason.WORK_LIMIT : StopReason.FINISHED;
  }

  @Override
  public boolean spend(long work) {
    run.spend(work);
    workLeft -= work;
    return workLeft <= 0 || run.shouldStop();
  }

  @Override
  public void improved(Result result, String finder) {
    run.explain(finder + " reached value {} and bound {}", result.value(), result.bound().value());
    run.report(result);
  }
}
