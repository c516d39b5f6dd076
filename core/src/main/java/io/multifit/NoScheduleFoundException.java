package io.multifit;

/**
 * A solver stopped before it found a schedule that meets the rules. One may still exist: contrast
 * {@link ImpossibleRulesException}.
 */
public final class NoScheduleFoundException extends RuntimeException {
  private static final long serialVersionUID = 1;

  /** Why the solver stopped. */
  private final StopReason stopReason;

  /**
   * Makes the exception, which a solver may throw from {@link Solver#compute}. If it gives {@link
   * StopReason#FINISHED} after {@link Run#shouldStop()} told it to stop, the caller gets the run's
   * reason.
   */
  public NoScheduleFoundException(StopReason stopReason) {
    super(
        "no schedule that meets the rules was found"
            + switch (stopReason) {
              case TIME_LIMIT -> " within the time limit";
              case WORK_LIMIT -> " within the work limit";
              case CANCELLED -> " before the run was cancelled";
              default -> " by this solver";
            }
            + ", though one may exist");
    this.stopReason = stopReason;
  }

  /** Returns the limit that was reached, or {@link StopReason#FINISHED} if a heuristic gave up. */
  public StopReason stopReason() {
    return stopReason;
  }
}
