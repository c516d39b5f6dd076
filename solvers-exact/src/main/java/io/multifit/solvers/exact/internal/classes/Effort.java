package io.multifit.solvers.exact.internal.classes;

import io.multifit.solvers.exact.internal.engine.Meter;
import java.util.List;

/** How much the method does, in counted work: up to a second's, and a few times that of a sort. */
final class Effort {
  /** The rows of the first LP, which takes a few dozen milliseconds and mostly suffices. */
  static final int COARSE_ROWS = 160;

  static final List<Integer> FINER_ROWS = List.of(400, 1000);

  /** No further attempt is made at this gap. */
  private static final double CLOSE_ENOUGH = 3e-4;

  /** A gap beyond this is worth the extra work. */
  private static final double WIDE = 2e-3;

  private final Meter meter;
  private final long lpWork;
  private final long start;
  private final long work;
  private final long extra;
  private long end;

  Effort(int jobs, Meter meter) {
    this.meter = meter;
    lpWork = Math.min(100_000L * jobs, 400_000_000) + 1000L * Math.min(jobs, 1_000_000);
    work = lpWork + Math.min(15_000L * jobs, 400_000_000) + 400L * jobs;
    extra = work / 2 + 1500L * jobs;
    start = meter.used();
    end = start + work;
  }

  /** Returns the reading of the meter at which the LPs of an attempt that starts now end. */
  long endOfLps() {
    return Math.min(meter.after(lpWork), end + lpWork / 4);
  }

  /** Whether another attempt is worth its work. */
  boolean goesOn(double gap) {
    end = start + (gap > WIDE ? work + extra : work);
    return gap > CLOSE_ENOUGH && meter.used() < end;
  }
}
