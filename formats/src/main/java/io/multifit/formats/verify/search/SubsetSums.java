package io.multifit.formats.verify.search;

import java.util.Arrays;

/** What the subsets of some weights of 0 or more can add up to. */
final class SubsetSums {
  /** The most sums that are listed for all the suffixes of one array together. */
  static final int MOST_LISTED = 1 << 18;

  /** Entry k is the sum of the k smallest weights. */
  private final long[] smallest;

  /** Every sum in ascending order, or none if they are too many. */
  private final long[] sums;

  private SubsetSums(long[] weights, long[] sums) {
    Arrays.sort(weights);
    smallest = new long[weights.length + 1];
    for (int k = 0; k < weights.length; k++) {
      smallest[k + 1] = smallest[k] + weights[k];
    }
    this.sums = sums;
  }

  /** Returns, for each position up to the array's length, the sums of the weights from there on. */
  static SubsetSums[] ofSuffixes(long[] weights) {
    SubsetSums[] suffixes = new SubsetSums[weights.length + 1];
    long[] sums = {0};
    int listed = 0;
    for (int from = weights.length; from >= 0; from--) {
      suffixes[from] = new SubsetSums(Arrays.copyOfRange(weights, from, weights.length), sums);
      listed += sums.length;
      sums = from > 0 && listed < MOST_LISTED ? with(sums, weights[from - 1]) : new long[0];
    }
    return suffixes;
  }

  /** Merges the sums without a weight and those with it. */
  private static long[] with(long[] sums, long weight) {
    long[] merged = new long[2 * sums.length];
    int count = 0;
    for (int without = 0, with = 0; with < sums.length; ) {
      boolean lower = without < sums.length && sums[without] <= sums[with] + weight;
      long next = lower ? sums[without++] : sums[with++] + weight;
      if (count == 0 || merged[count - 1] != next) {
        merged[count++] = next;
      }
    }
    return Arrays.copyOf(merged, count);
  }

  long total() {
    return smallest[smallest.length - 1];
  }

  long ofSmallest(int count) {
    return smallest[count];
  }

  long ofLargest(int count) {
    return total() - smallest[smallest.length - 1 - count];
  }

  /** The most weights that stay within a room, or -1 if the room is negative. */
  int mostWithin(long room) {
    return lastAtMost(smallest, room);
  }

  /** The fewest weights that reach a need, or one more than there are if all fall short. */
  int fewestReaching(long need) {
    return need <= 0 ? 0 : smallest.length - 1 - mostWithin(total() - need);
  }

  /** A number that no sum within a room of 0 or more exceeds. */
  long roundDown(long room) {
    return sums.length == 0 ? room : sums[lastAtMost(sums, room)];
  }

  /** A number that every sum that reaches a need also reaches. The total must reach the need. */
  long roundUp(long need) {
    // The weights that a subset leaves out are a subset too.
    return need == 0 ? 0 : total() - roundDown(total() - need);
  }

  private static int lastAtMost(long[] ascending, long limit) {
    if (limit >= ascending[ascending.length - 1]) {
      return ascending.length - 1;
    }
    int low = -1;
    for (int high = ascending.length; high - low > 1; ) {
      int middle = (low + high) >> 1;
      if (ascending[middle] <= limit) {
        low = middle;
      } else {
        high = middle;
      }
    }
    return low;
  }
}
