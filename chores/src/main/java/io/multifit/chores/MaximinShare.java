package io.multifit.chores;

import io.multifit.Fraction;
import io.multifit.Schedule;
import io.multifit.SortedJobs;
import io.multifit.internal.Arithmetic;
import io.multifit.solvers.multifit.MultiFit;
import org.jspecify.annotations.Nullable;

/**
 * What is known of one agent's maximin share.
 *
 * <p>A threshold is <em>safe</em> if HFFD leaves nothing over whenever this agent is served last.
 * That depends on their own threshold alone: having waited through every round, they saw each
 * bundle take at least what first-fit decreasing would have at that threshold, whatever the others
 * were. So proven and unproven shares can be mixed, and each agent keeps the guarantee of their
 * own.
 *
 * @param ceiling a safe threshold that is at most {@code guarantee} times {@code lower}
 * @param split a split of the ranks whose dearest bundle costs {@code upper}, if one was needed
 */
record MaximinShare(
    long lower, long upper, long ceiling, Fraction guarantee, @Nullable Schedule split) {
  private static final Fraction FIVE_FOURTHS = Fraction.of(5, 4);

  /** Takes bounds on the share, the lower being at least the dearest chore and the average. */
  static MaximinShare between(
      long bound, long upper, SortedJobs ranked, int agents, @Nullable Schedule split) {
    Fraction ratio = MultiFit.guarantee(agents);
    long lower = FiveFourths.passingValue(ranked, agents, bound, upper);
    long safe = times(ratio, upper);
    return lower == upper
        ? new MaximinShare(lower, upper, safe, ratio, split)
        : new MaximinShare(
            lower, upper, Math.min(safe, times(FIVE_FOURTHS, lower)), FIVE_FOURTHS, split);
  }

  boolean isProven() {
    return lower == upper;
  }

  /** Returns the denominator of the agent's ratio. With a share of 0 every cost is 0 as well. */
  long unit() {
    return Math.max(lower, 1);
  }

  /** Costs are whole, so a threshold that is rounded down admits the same bundles. */
  private static long times(Fraction ratio, long value) {
    return Arithmetic.multiplyDivide(value, ratio.numerator(), ratio.denominator());
  }
}
