package io.multifit;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.Map;
import java.util.NavigableMap;

/** Checks a proof of kind {@link Proof.Kind#WEIGHTS} with one integer knapsack. */
final class WeightsCheck {
  /** The largest table, in multiples of the sizes' common divisor, that a check may fill. */
  private static final int MAX_LOAD = 1 << 24;

  private static final long UNREACHABLE = Long.MAX_VALUE;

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
    BigInteger divisor = BigInteger.valueOf(jobs.divisor());
    BigInteger top = limits.lastKey().divide(divisor);
    if (top.compareTo(BigInteger.valueOf(MAX_LOAD)) > 0) {
      throw new IllegalArgumentException(
          "weights can be checked for loads up to "
              + MAX_LOAD
              + " times the sizes' common divisor, not "
              + top);
    }
    if (weights.values().stream().anyMatch(weight -> weight < 0)) {
      return false;
    }
    long[] table = new long[top.intValue() + 1];
    if (!makespan) {
      Arrays.fill(table, 1, table.length, UNREACHABLE);
    }
    int[] asked =
        limits.descendingKeySet().stream()
            .mapToInt(limit -> limit.divide(divisor).intValue())
            .distinct()
            .toArray();
    long total = 0;
    for (int to = jobs.count(), from = to - 1; from >= 0; from--) {
      if (from == 0 || jobs.size(from - 1) != jobs.size(from)) {
        long weight = weights.getOrDefault(jobs.size(from), 0L);
        if (weight > (UNREACHABLE - 1 - total) / (to - from)) {
          throw new IllegalArgumentException("the weights add up to more than a long holds");
        }
        total += weight * (to - from);
        addCopies(table, asked, jobs.size(from) / jobs.divisor(), weight, to - from, makespan);
        to = from;
      }
    }
    BigInteger machines = BigInteger.ZERO;
    for (var limit : limits.entrySet()) {
      long each = table[limit.getKey().divide(divisor).intValue()];
      machines =
          machines.add(BigInteger.valueOf(each).multiply(BigInteger.valueOf(limit.getValue())));
    }
    int comparison = BigInteger.valueOf(total).compareTo(machines);
    return makespan ? comparison > 0 : comparison < 0;
  }

  /**
   * Adds bundles of 1, 2, 4, … copies, whose subsets make every number up to {@code copies}. Sizes
   * come in ascending order, so a load within this size of the largest is never read again, and of
   * those only the {@code asked} ones, which descend, are kept up to date.
   */
  private static void addCopies(
      long[] table, int[] asked, long size, long weight, int copies, boolean makespan) {
    long left = size == 0 ? copies : Math.min(copies, table.length / size + 1);
    int read = (int) Math.max(0, table.length - 1 - size);
    for (long bundle = 1; left > 0; bundle *= 2) {
      long taken = Math.min(bundle, left);
      int span = (int) Math.min(size * taken, table.length);
      for (int i = 0; i < asked.length && asked[i] > read; i++) {
        add(table, asked[i], asked[i], span, weight * taken, makespan);
      }
      add(table, 0, read, span, weight * taken, makespan);
      left -= taken;
    }
  }

  /** Adds one job to the heaviest sets within, or the lightest that reach, these loads. */
  private static void add(long[] table, int low, int high, int size, long weight, boolean within) {
    if (within) {
      for (int load = high, last = Math.max(low, size); weight > 0 && load >= last; load--) {
        // A maximum without a branch, which the processor would often guess wrong.
        long gain = table[load - size] + weight - table[load];
        table[load] += gain & ~(gain >> 63);
      }
    } else {
      for (int load = high; load >= low; load--) {
        long rest = table[Math.max(0, load - size)];
        if (rest != UNREACHABLE) {
          table[load] = Math.min(table[load], rest + weight);
        }
      }
    }
  }
}
