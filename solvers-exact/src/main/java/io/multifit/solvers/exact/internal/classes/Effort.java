package io.multifit.solvers.exact.internal.classes;

import io.multifit.solvers.exact.internal.model.Meter;

/** How much the method does, in counted work: about a second's, and a few times that of a sort. */
final class Effort {
  /** The rows of the first LP, which take a few dozen milliseconds and mostly suffice. */
  static final int COARSE_ROWS = 160;

  static final int FINE_ROWS = 400;

  /** No further attempt is made at this gap. */
  private static final double CLOSE_ENOUGH = 3e-4;

  private final Meter meter;
  private final long end;
  private final long lpWork;

  Effort(int jobs, Meter meter) {
    this.meter = meter;
    lpWork = Math.min(100_000L * jobs, 400_000_000) + 1000L * Math.min(jobs, 1_000_000);
    end = meter.after(lpWork + Math.min(15_000L * jobs, 400_000_000) + 1500L * jobs);
  }

  static int[] rows() {
    return new int[] {COARSE_ROWS, FINE_ROWS};
  }

  /** Returns the reading of the meter at which the LPs of an attempt that starts now end. */
  long endOfLps() {
    return meter.after(lpWork);
  }

  /** Whether another attempt is worth its work. */
  boolean goesOn(double gap) {
    return gap > CLOSE_ENOUGH && meter.used() < end;
  }
}
