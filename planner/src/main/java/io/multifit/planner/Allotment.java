package io.multifit.planner;

import io.multifit.Options;
import java.time.Duration;

/** Deals one time limit and one work limit out to searches that run one after the other. */
final class Allotment {
  private final Options whole;
  private final int searches;
  private final long started = System.nanoTime();
  private int dealt;

  /** Starts the clock. */
  Allotment(Options whole, int searches) {
    this.whole = whole;
    this.searches = searches;
  }

  /** Returns the next search's equal share of the work, and of the time that is left. */
  Options next() {
    Options.Builder share = whole.toBuilder();
    whole.workLimit().ifPresent(work -> share.workLimit(work / searches));
    if (whole.timeLimit().isPresent()) {
      Duration left = whole.timeLimit().get().minusNanos(System.nanoTime() - started);
      share.timeLimit(left.isNegative() ? Duration.ZERO : left.dividedBy(searches - dealt));
    }
    dealt++;
    return share.build();
  }
}
