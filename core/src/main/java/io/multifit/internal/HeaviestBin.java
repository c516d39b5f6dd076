package io.multifit.internal;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;

/**
 * Finds the most that a bin can weigh when it has room in several resources: the multidimensional
 * knapsack, by branch and bound in integers. It checks certificates, so no solver searches with it.
 *
 * <p>The bound is the fractional knapsack on each piece's <em>shares</em> of the rooms, rounded
 * down and added up. A negative use counts as 0, and is added to the room instead. Both only let
 * more into a bin, so the weight found is never too low.
 */
public final class HeaviestBin {
  /** The shares in a whole room. A weight times the shares of a bin then fits a long. */
  private static final long SHARES = 1 << 30;

  /** Beyond this many trials of a piece, or pieces in a bin, the fractional bound must do. */
  private static final long MAX_TRIALS = 200_000_000;

  private static final int MAX_DEPTH = 1000;

  private final long[][] use;
  private final int[][] apart;
  private final long[] weights;
  private final int[] left;
  private final long[] room;
  private final long[] shares;
  private long heaviest;
  private long trials;

  private HeaviestBin(long[][] use, int[] copies, int[][] apart, long[] room, long[] weights) {
    this.use = use;
    this.apart = apart;
    this.weights = weights;
    this.room = room.clone();
    left = copies.clone();
    shares = new long[use.length];
    for (int r = 0; r < room.length; r++) {
      for (int length = 0; length < use.length; length++) {
        long refund = Arithmetic.saturatedProduct(Math.max(0, -use[length][r]), copies[length]);
        this.room[r] = Arithmetic.saturatedSum(this.room[r], refund);
      }
      BigInteger whole = BigInteger.valueOf(Math.max(1, this.room[r]));
      for (int length = 0; length < use.length; length++) {
        BigInteger part = BigInteger.valueOf(Math.max(0, use[length][r])).min(whole);
        shares[length] +=
            part.multiply(BigInteger.valueOf(SHARES / room.length)).divide(whole).longValue();
      }
    }
  }

  /**
   * Returns a weight that no bin exceeds. It is the least such weight, unless a use is negative or
   * the search is too long. It does not depend on the order of the lengths.
   *
   * @param use by length and resource
   * @param apart for each length, the groups of which a bin holds one piece at most
   * @param weights for each length, from 0 to 2^31 − 1
   */
  public static long weight(
      long[][] use, int[] copies, int[][] apart, long[] room, long[] weights) {
    HeaviestBin search = new HeaviestBin(use, copies, apart, room, weights);
    long[] shares = search.shares;
    Comparator<Integer> denser =
        (a, b) -> Long.compare(weights[b] * shares[a], weights[a] * shares[b]);
    int[] order =
        IntStream.range(0, use.length)
            .filter(length -> weights[length] > 0 && copies[length] > 0 && search.fits(length))
            .boxed()
            .sorted(
                denser
                    .thenComparing(length -> use[length], Arrays::compare)
                    .thenComparing(length -> apart[length], Arrays::compare))
            .mapToInt(length -> length)
            .toArray();
    long fractional = search.fractional(order, 0, order.length, SHARES);
    return search.extend(order, order.length, 0, SHARES, 0) ? search.heaviest : fractional;
  }

  /** Tries each of some lengths that fit as the next in the bin. Returns false if it gives up. */
  private boolean extend(int[] fitting, int count, long weight, long sharesLeft, int depth) {
    heaviest = Math.max(heaviest, weight);
    for (int i = 0;
        i < count && weight + fractional(fitting, i, count, sharesLeft) > heaviest;
        i++) {
      trials += 10 + count - i;
      if (trials > MAX_TRIALS || depth > MAX_DEPTH) {
        return false;
      }
      int length = fitting[i];
      take(length, 1);
      int[] next = new int[count - i];
      int kept = 0;
      for (int j = i; j < count; j++) {
        if (left[fitting[j]] > 0 && fits(fitting[j]) && !areRivals(length, fitting[j])) {
          next[kept++] = fitting[j];
        }
      }
      if (!extend(next, kept, weight + weights[length], sharesLeft - shares[length], depth + 1)) {
        return false;
      }
      take(length, -1);
    }
    return true;
  }

  /** Fills the shares with the densest lengths, the last of them in part. */
  private long fractional(int[] lengths, int from, int to, long sharesLeft) {
    long weight = 0;
    for (int i = from; i < to; i++) {
      int length = lengths[i];
      trials++;
      if (shares[length] * left[length] > sharesLeft) {
        return weight + weights[length] * sharesLeft / shares[length];
      }
      weight += weights[length] * left[length];
      sharesLeft -= shares[length] * left[length];
    }
    return weight;
  }

  private void take(int length, int copies) {
    left[length] -= copies;
    for (int r = 0; r < room.length; r++) {
      room[r] -= copies * Math.max(0, use[length][r]);
    }
  }

  private boolean fits(int length) {
    for (int r = 0; r < room.length; r++) {
      if (use[length][r] > room[r]) {
        return false;
      }
    }
    return true;
  }

  private boolean areRivals(int length, int other) {
    for (int group : apart[length]) {
      for (int same : apart[other]) {
        if (group == same) {
          return true;
        }
      }
    }
    return false;
  }
}
