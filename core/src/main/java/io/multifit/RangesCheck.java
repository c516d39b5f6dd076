package io.multifit;

import static java.math.BigInteger.ZERO;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.NavigableMap;
import java.util.SortedMap;
import java.util.function.LongUnaryOperator;

/**
 * Checks a proof of kind {@link Proof.Kind#RANGES} with one integer knapsack over the marks, at a
 * cost that depends on neither the number of jobs nor the capacity.
 *
 * <p>Why the marks suffice: lay one machine's jobs end to end from a random point in the first
 * range, and round each job to the number of marks that it covers. Every job, and their total too,
 * becomes one of its two neighbouring marks, and keeps its size on average. So on average the jobs
 * keep their weight, which the knapsack bounds for either total.
 */
final class RangesCheck {
  /** With {@link #MAX_WEIGHT}, this keeps every entry of the table within a {@code long}. */
  private static final int MAX_RANGES = 1 << 20;

  private static final long MAX_WEIGHT = 1L << 40;
  private static final long MAX_STEPS = 1L << 30;

  private final SortedJobs jobs;
  private final int ranges;
  private final SortedMap<Long, Long> weights;

  RangesCheck(SortedJobs jobs, Proof proof) {
    this.jobs = jobs;
    this.ranges = proof.ranges();
    this.weights = proof.weights();
  }

  /**
   * Whether the weights rule out these capacities (makespan) or demands, given with their counts.
   */
  boolean refutes(NavigableMap<BigInteger, Integer> limits, boolean makespan) {
    BigInteger top = limits.lastKey();
    if (top.signum() <= 0 || !isWellFormed()) {
      return false;
    }
    requireCheckable();
    BigInteger ofJobs = ZERO;
    for (int from = 0, to; from < jobs.count(); from = to) {
      BigInteger size = BigInteger.valueOf(jobs.size(from));
      long mark = markBelow(size, top);
      to = firstBelow(mark, top, from);
      boolean between = mark < ranges && !position(size).equals(times(top, mark));
      if ((mark > 0 && !weights.containsKey(mark)) || (between && !weights.containsKey(mark + 1))) {
        return false;
      }
      BigInteger sum = BigInteger.valueOf(jobs.sum(from, to));
      ofJobs = ofJobs.add(weigh(at -> weights.getOrDefault(at, 0L), mark, to - from, sum, top));
    }
    long[] table = makespan ? heaviestWithin() : lightestReaching();
    BigInteger ofMachines = ZERO;
    for (var entry : limits.entrySet()) {
      BigInteger limit = entry.getKey().max(ZERO);
      BigInteger each = weigh(at -> table[(int) at], markBelow(limit, top), 1, limit, top);
      ofMachines = ofMachines.add(times(each, entry.getValue()));
    }
    return makespan ? ofJobs.compareTo(ofMachines) > 0 : ofJobs.compareTo(ofMachines) < 0;
  }

  private boolean isWellFormed() {
    return !weights.isEmpty()
        && weights.firstKey() >= 1
        && weights.lastKey() <= ranges
        && weights.values().stream().allMatch(weight -> weight >= 0);
  }

  private void requireCheckable() {
    if (ranges > MAX_RANGES
        || (long) ranges * weights.size() > MAX_STEPS
        || weights.values().stream().anyMatch(weight -> weight > MAX_WEIGHT)) {
      throw new IllegalArgumentException(
          "ranges can be checked up to 2^20 of them, 2^30 ranges times marks and weights of 2^40");
    }
  }

  /** Returns {@code top} times the weight of some sizes with this sum that lie in one range. */
  private BigInteger weigh(
      LongUnaryOperator weightAt, long mark, int count, BigInteger sum, BigInteger top) {
    long low = weightAt.applyAsLong(mark);
    long rise = mark < ranges ? weightAt.applyAsLong(mark + 1) - low : 0;
    BigInteger whole = times(top, count);
    return times(whole, low).add(times(position(sum).subtract(times(whole, mark)), rise));
  }

  /** Returns {@code top} times the place of a size among the marks. */
  private BigInteger position(BigInteger size) {
    return times(size, ranges);
  }

  private long markBelow(BigInteger size, BigInteger top) {
    return position(size.min(top)).divide(top).longValue();
  }

  private int firstBelow(long mark, BigInteger top, int low) {
    BigInteger least = times(top, mark);
    for (int high = jobs.count(); low < high; ) {
      int middle = (low + high) >>> 1;
      if (position(BigInteger.valueOf(jobs.size(middle))).compareTo(least) >= 0) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low;
  }

  private long[] heaviestWithin() {
    long[] table = new long[ranges + 1];
    for (var entry : weights.entrySet()) {
      int mark = entry.getKey().intValue();
      long weight = entry.getValue();
      for (int load = mark; load <= ranges; load++) {
        table[load] = Math.max(table[load], table[load - mark] + weight);
      }
    }
    return table;
  }

  private long[] lightestReaching() {
    long[] table = new long[ranges + 1];
    Arrays.fill(table, 1, table.length, Long.MAX_VALUE);
    for (var entry : weights.entrySet()) {
      int mark = entry.getKey().intValue();
      long weight = entry.getValue();
      for (int load = 1; load <= ranges; load++) {
        table[load] = Math.min(table[load], table[Math.max(0, load - mark)] + weight);
      }
    }
    return table;
  }

  private static BigInteger times(BigInteger a, long b) {
    return a.multiply(BigInteger.valueOf(b));
  }
}
