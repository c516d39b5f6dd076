package io.multifit.solvers.exact.internal.rules.model;

import io.multifit.solvers.exact.internal.engine.Meter;

/**
 * The best placement and the strongest bound so far, of the value or of the moves. Between them
 * lies a ladder of goals. The call that closes the gap throws {@link Meter.Stop}.
 */
public interface Standing {
  /** Returns the machine of each parcel in the best placement. */
  int[] best();

  /** Returns the number of the last step, whose goal is to beat the best placement at all. */
  long lastStep();

  /** Returns the goal some steps short of the bound, or that of the last step. */
  Goal goal(long step);

  /** Takes a placement that meets the rules, apart from any limit on moves, if it is better. */
  void offer(Placement placement, String finder);

  /** Raises the bound past a goal that no schedule reaches. */
  void refute(Goal goal, String finder);

  /** Returns the goal of beating the best placement at all. */
  default Goal better() {
    return goal(Long.MAX_VALUE);
  }
}
