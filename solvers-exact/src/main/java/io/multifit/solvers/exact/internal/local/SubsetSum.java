package io.multifit.solvers.exact.internal.local;

import io.multifit.solvers.exact.internal.engine.Meter;
import io.multifit.solvers.exact.internal.engine.Rng;
import java.util.Arrays;

/** Finds, among a few sizes, a subset with the largest sum within a limit, with ties at random. */
final class SubsetSum {
  static final int MAX_ITEMS = 28;
  private static final int MAX_WORDS = 1 << 11;

  private final Rng rng;
  private final Meter meter;
  private final Half low = new Half();
  private final Half high = new Half();
  private long[] reachable = new long[0];
  private int chosen;

  SubsetSum(Rng rng, Meter meter) {
    this.rng = rng;
    this.meter = meter;
  }

  /** Returns the largest sum of at most {@code limit}, or 0 if that is negative. */
  long largestWithin(long[] sizes, int count, long limit) {
    chosen = 0;
    if (limit <= 0) {
      return 0;
    }
    long words = (limit >>> 6) + 1;
    boolean byBits = words <= MAX_WORDS && words * count < 12L << (count / 2);
    return byBits ? byBitSet(sizes, count, (int) limit) : byHalves(sizes, count, limit);
  }

  /** Returns the subset of the last call, a bit for each size. */
  int chosen() {
    return chosen;
  }

  private long byBitSet(long[] sizes, int count, int limit) {
    int words = (limit >>> 6) + 1;
    if (reachable.length < words * (count + 1)) {
      reachable = new long[2 * words * (count + 1)];
    }
    Arrays.fill(reachable, 0, words, 0);
    reachable[0] = 1;
    for (int item = 0; item < count; item++) {
      shiftIn(item * words, words, (int) Math.min(sizes[item], 64L * words));
    }
    int word = words - 1;
    long bits = reachable[count * words + word] & (-1L >>> (63 - (limit & 63)));
    while (bits == 0) {
      bits = reachable[count * words + --word];
    }
    int best = 64 * word + 63 - Long.numberOfLeadingZeros(bits);
    long coins = rng.next();
    for (int item = count - 1, rest = best; item >= 0; item--) {
      boolean canTake = sizes[item] <= rest && isSet(item * words, rest - (int) sizes[item]);
      if (canTake && ((coins >>> item & 1) != 0 || !isSet(item * words, rest))) {
        chosen |= 1 << item;
        rest -= (int) sizes[item];
      }
    }
    meter.spend((long) count * (words + 20));
    return best;
  }

  private void shiftIn(int row, int words, int size) {
    int whole = size >>> 6;
    int next = row + words;
    System.arraycopy(reachable, row, reachable, next, whole);
    long carry = 0;
    for (int word = whole; word < words; word++) {
      long source = reachable[row + word - whole];
      reachable[next + word] = reachable[row + word] | (source << size) | carry;
      carry = source >>> 1 >>> ~size;
    }
  }

  private boolean isSet(int row, int sum) {
    return (reachable[row + (sum >>> 6)] >>> sum & 1) != 0;
  }

  /** Meets in the middle (Horowitz and Sahni, 1974). */
  private long byHalves(long[] sizes, int count, long limit) {
    low.list(sizes, 0, count / 2, limit);
    high.list(sizes, count / 2, count, limit);
    long best = -1;
    int ties = 0;
    for (int i = 0, j = high.length - 1; i < low.length; i++) {
      while (high.sums[j] > limit - low.sums[i]) {
        j--;
      }
      long sum = low.sums[i] + high.sums[j];
      if (sum >= best) {
        ties = sum > best ? 1 : ties + 1;
        best = sum;
        if (ties == 1 || rng.oneIn(ties)) {
          chosen = low.subsets[i] | high.subsets[j];
        }
      }
    }
    meter.spend(40 + 10L * (low.length + high.length));
    return best;
  }

  /** The subsets of some of the sizes, in ascending order of their sums. */
  private static final class Half {
    long[] sums = new long[1];
    int[] subsets = new int[1];
    int length;

    void list(long[] sizes, int from, int to, long limit) {
      if (sums.length < 1 << (to - from)) {
        sums = new long[1 << (to - from)];
        subsets = new int[sums.length];
      }
      length = 1;
      for (int item = from; item < to; item++) {
        mergeWith(sizes[item], 1 << item, limit);
      }
    }

    /** Merges in place from the top, where nothing is overwritten before it is read. */
    private void mergeWith(long size, int bit, long limit) {
      int without = length - 1;
      int with = without;
      while (with >= 0 && sums[with] > limit - size) {
        with--;
      }
      length += with + 1;
      for (int at = length - 1; with >= 0; at--) {
        if (sums[without] > sums[with] + size) {
          sums[at] = sums[without];
          subsets[at] = subsets[without--];
        } else {
          sums[at] = sums[with] + size;
          subsets[at] = subsets[with--] | bit;
        }
      }
    }
  }
}
