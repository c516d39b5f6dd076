package io.multifit.solvers.exact.internal.rules.complete;

import io.multifit.solvers.exact.internal.rules.model.Goal;

/** A search that settles a goal, given enough work. */
public interface Decider {
  /** Searches from the start for about this much work. */
  Outcome decide(Goal goal, long work);

  /** Returns each parcel's machine, once the goal is reached. */
  int[] solution();
}
