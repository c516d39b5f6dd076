package io.multifit.solvers.exact.internal.engine;

import io.multifit.internal.Arithmetic;
import java.util.function.LongConsumer;

/**
 * Counts one thread's work. Every so often it runs a hook, which may give another part of the
 * search its turn, or end the search by throwing {@link Stop}. Long computations thus need no code
 * of their own to pause or to stop.
 */
public final class Meter {
  /** About a tenth of a millisecond. */
  private static final long INTERVAL = 100_000;

  /** Unwinds a search that is settled or out of time. */
  public static final class Stop extends RuntimeException {
    private static final long serialVersionUID = 1;

    public Stop() {
      super(null, null, false, false);
    }
  }

  private final LongConsumer hook;
  private long used;
  private long reported;

  /** The hook gets the work done since its last call. */
  public Meter(LongConsumer hook) {
    this.hook = hook;
  }

  public void spend(long work) {
    used += work;
    if (used - reported >= INTERVAL) {
      flush();
    }
  }

  public void flush() {
    long work = used - reported;
    reported = used;
    hook.accept(work);
  }

  public long used() {
    return used;
  }

  /** Returns the reading of {@link #used()} after this much more work. */
  public long after(long work) {
    return Arithmetic.saturatedSum(used, work);
  }
}
