package io.multifit.solvers.exact.internal.local;

import java.util.Arrays;

/**
 * The indices of some keys in ascending order of the keys, by a radix sort that reuses its arrays.
 */
final class KeyOrder {
  final long[] keys;
  private int[] order;
  private int[] spare;
  private final int[] starts;
  private final int digitBits;

  KeyOrder(int most) {
    keys = new long[most];
    order = new int[most];
    spare = new int[most];
    digitBits = Math.max(4, Math.min(11, Integer.SIZE - Integer.numberOfLeadingZeros(most)));
    starts = new int[1 << digitBits];
  }

  /** Returns the order of the first keys, which holds until the next call. */
  int[] sort(int count) {
    long least = Long.MAX_VALUE;
    long most = Long.MIN_VALUE;
    for (int i = 0; i < count; i++) {
      least = Math.min(least, keys[i]);
      most = Math.max(most, keys[i]);
      order[i] = i;
    }
    int bits = Long.SIZE - Long.numberOfLeadingZeros(most - least);
    for (int shift = 0; shift < bits; shift += digitBits) {
      sortByDigit(count, least, shift);
    }
    return order;
  }

  private void sortByDigit(int count, long least, int shift) {
    int mask = starts.length - 1;
    Arrays.fill(starts, 0);
    for (int i = 0; i < count; i++) {
      starts[(int) ((keys[i] - least) >>> shift) & mask]++;
    }
    for (int digit = 0, sum = 0; digit <= mask; digit++) {
      sum += starts[digit];
      starts[digit] = sum - starts[digit];
    }
    int[] from = order;
    for (int i = 0; i < count; i++) {
      spare[starts[(int) ((keys[from[i]] - least) >>> shift) & mask]++] = from[i];
    }
    order = spare;
    spare = from;
  }
}
