package io.multifit.chores;

import io.multifit.internal.Arithmetic;
import java.util.Arrays;
import java.util.List;

/**
 * Looks for the smallest ratio of threshold to share at which HFFD leaves nothing over. No
 * threshold ever exceeds the agent's ceiling. Like first-fit decreasing, HFFD can fail above a
 * ratio at which it succeeds, so the search also tries 1, and probes below the place where
 * bisection ends.
 */
final class RatioSearch {
  /** Ratios are counted in units of 1/ONE, fine enough to tell any two thresholds apart. */
  private static final long ONE = 1L << 62;

  private static final long PROBE_STEP = ONE / 256;
  private static final int PROBES = 24;

  private final Costs costs;
  private final List<MaximinShare> shares;
  private long ratio = ONE + ONE / 4;
  private long[] thresholds;
  private int[] agentOfRank;
  private long[] failed = {};

  private RatioSearch(Costs costs, List<MaximinShare> shares) {
    this.costs = costs;
    this.shares = shares;
    thresholds = thresholdsAt(ratio);
    agentOfRank = Hffd.allocateRanks(costs, thresholds);
    if (!Owners.isComplete(agentOfRank)) {
      throw new IllegalStateException(
          "chores are left over at the safe thresholds " + Arrays.toString(thresholds));
    }
  }

  /** Returns each rank's agent. */
  static int[] allocateRanks(Costs costs, List<MaximinShare> shares) {
    RatioSearch search = new RatioSearch(costs, shares);
    search.bisectAbove(search.lowerTo(ONE) ? -1 : ONE);
    long bisected = search.ratio;
    for (int probe = PROBES; probe > 0; probe--) {
      long lower = bisected - probe * PROBE_STEP;
      if (lower >= 0 && search.lowerTo(lower)) {
        search.bisectAbove(Math.max(-1, lower - PROBE_STEP));
        break;
      }
    }
    return search.agentOfRank;
  }

  private void bisectAbove(long fails) {
    while (ratio - fails > 1) {
      long middle = fails + (ratio - fails) / 2;
      if (!lowerTo(middle)) {
        fails = middle;
      }
    }
  }

  /** Keeps the allocation at this ratio if it is complete. */
  private boolean lowerTo(long candidate) {
    long[] tried = thresholdsAt(candidate);
    if (Arrays.equals(tried, failed)) {
      return false;
    }
    int[] owners =
        Arrays.equals(tried, thresholds) ? agentOfRank : Hffd.allocateRanks(costs, tried);
    if (!Owners.isComplete(owners)) {
      failed = tried;
      return false;
    }
    ratio = candidate;
    thresholds = tried;
    agentOfRank = owners;
    return true;
  }

  private long[] thresholdsAt(long candidate) {
    return shares.stream()
        .mapToLong(
            share ->
                Math.min(share.ceiling(), Arithmetic.multiplyDivide(share.lower(), candidate, ONE)))
        .toArray();
  }
}
