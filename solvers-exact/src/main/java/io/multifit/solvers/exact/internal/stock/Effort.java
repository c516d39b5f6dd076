package io.multifit.solvers.exact.internal.stock;

import io.multifit.Options;
import io.multifit.StopReason;
import io.multifit.internal.Limits;
import io.multifit.solvers.exact.internal.engine.Meter;
import java.time.Duration;
import org.jspecify.annotations.Nullable;

/** The limits of one call, and an amount of work within them, shared out among its questions. */
public final class Effort {
  /** No question to another solver gets more than this part of the time or work. */
  private static final int QUESTIONS = 4;

  public final Options options;
  public final Limits limits;
  private final long started;
  private long workLeft;

  /** Starts the clock. */
  public Effort(Options options, long work) {
    this(options, new Limits(options), System.nanoTime(), work);
  }

  private Effort(Options options, Limits limits, long started, long work) {
    this.options = options;
    this.limits = limits;
    this.started = started;
    workLeft = work;
  }

  /** Returns another amount of work within the same limits, for a search that stops at this gap. */
  public Effort with(long work, double gap) {
    return new Effort(options.toBuilder().gap(gap).build(), limits, started, work);
  }

  public long workLeft() {
    return workLeft;
  }

  /** Returns the limit that is reached, if any. */
  public @Nullable StopReason reached() {
    return workLeft <= 0 ? StopReason.WORK_LIMIT : limits.reached();
  }

  /** Returns the limit that is reached, or else that the algorithm ran to its end. */
  public StopReason stopReason() {
    StopReason reason = reached();
    return reason == null ? StopReason.FINISHED : reason;
  }

  public void spend(long work) {
    limits.spend(work);
    workLeft -= work;
  }

  /** Takes off work that has already been counted towards the limits. */
  public void charge(long work) {
    workLeft -= work;
  }

  /** Returns a meter that spends this, and stops at a limit. */
  Meter meter() {
    return new Meter(
        work -> {
          spend(work);
          if (reached() != null) {
            throw new Meter.Stop();
          }
        });
  }

  /** Returns the options for one question to a solver that is left to its own pace. */
  public Options.Builder question() {
    Options.Builder share = Options.builder().threads(options.threads());
    if (options.timeLimit().isPresent()) {
      Duration left = options.timeLimit().get().minusNanos(System.nanoTime() - started);
      share.timeLimit(left.isNegative() ? Duration.ZERO : left.dividedBy(QUESTIONS));
    }
    options.workLimit().ifPresent(work -> share.workLimit(work / QUESTIONS));
    return share;
  }
}
