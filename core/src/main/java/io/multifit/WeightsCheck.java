package io.multifit;

import java.math.BigInteger;
import java.util.Map;
import java.util.NavigableMap;

/** Checks a proof of kind {@link Proof.Kind#WEIGHTS} with one integer knapsack. */
final class WeightsCheck {
  /** Up to this limit, in multiples of the sizes' common divisor, every proof is checked. */
  private static final int MODEST_LIMIT = 1 << 24;

  /** Beyond it, the most sets of jobs that a check may list at once, and in all. */
  private static final int MAX_LISTED = 1 << 20;

  private static final long MAX_STEPS = 1 << 28;

  private final SortedJobs jobs;
  private final Map<Long, Long> weights;

  WeightsCheck(SortedJobs jobs, Map<Long, Long> weights) {
    this.jobs = jobs;
    this.weights = weights;
  }

  /**
   * Whether the weights rule out these capacities (makespan) or demands, given with their counts.
   */
  boolean refutes(NavigableMap<BigInteger, Integer> limits, boolean makespan) {
    if (weights.values().stream().anyMatch(weight -> weight < 0)) {
      return false;
    }
    BigInteger all = BigInteger.valueOf(jobs.sum(0, jobs.count()));
    if (!makespan && limits.lastKey().compareTo(all) > 0) {
      return true;
    }
    long[] loads =
        limits.descendingKeySet().stream()
            .mapToLong(limit -> limit.max(BigInteger.ZERO).min(all).longValue())
            .toArray();
    BestSets sets = new BestSets(loads, makespan);
    long total = 0;
    for (int to = jobs.count(), from; to > 0; to = from) {
      from = firstOfSize(to - 1);
      long weight = weights.getOrDefault(jobs.size(from), 0L);
      if (weight > (Long.MAX_VALUE - 1 - total) / (to - from)) {
        throw new IllegalArgumentException("the weights add up to more than a long holds");
      }
      total += weight * (to - from);
      addCopies(sets, jobs.size(from), weight, to - from, loads[0]);
    }
    BigInteger machines = BigInteger.ZERO;
    int kind = 0;
    for (int count : limits.descendingMap().values()) {
      machines =
          machines.add(BigInteger.valueOf(sets.best(kind++)).multiply(BigInteger.valueOf(count)));
    }
    int comparison = BigInteger.valueOf(total).compareTo(machines);
    return makespan ? comparison > 0 : comparison < 0;
  }

  private int firstOfSize(int rank) {
    int low = 0;
    for (int high = rank; low < high; ) {
      int middle = (low + high) >>> 1;
      if (jobs.size(middle) > jobs.size(rank)) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low;
  }

  /** Adds bundles of 1, 2, 4, … copies, whose subsets make every number that can matter. */
  private void addCopies(BestSets sets, long size, long weight, int copies, long top) {
    long left = size == 0 ? copies : Math.min(copies - 1, top / size) + 1;
    for (long bundle = 1; left > 0; bundle *= 2) {
      long taken = Math.min(bundle, left);
      sets.add(size * taken, weight * taken, size);
      left -= taken;
      if (top / jobs.divisor() > MODEST_LIMIT
          && (sets.listed() > MAX_LISTED || sets.steps() > MAX_STEPS)) {
        throw new IllegalArgumentException(
            "too many sets of jobs to check weights for a load of " + top);
      }
    }
  }
}
