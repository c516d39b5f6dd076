package io.multifit.solvers.exact.internal.vectors;

import io.multifit.internal.Arithmetic;
import io.multifit.solvers.exact.internal.engine.Meter;
import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;

/**
 * Lists the contents of one bin that reach some weight, by branch and bound. Each level keeps only
 * the types that still fit, and is bounded by the fractional knapsack on their bulk.
 */
final class BinLister {
  /** Takes a bin's types and weight, and returns the least weight that is still of interest. */
  interface Visitor {
    long found(int[] bin, long weight);
  }

  /** A visitor's answer that ends the listing. */
  static final long ENOUGH = Long.MAX_VALUE;

  private final ItemTypes types;
  private final long[] weights;
  private final int[] left;
  private final Meter meter;

  /** The room left, with every refund counted in advance, so that it only shrinks. */
  private final long[] room;

  private int[] bin = new int[8];
  private long least;
  private long end;

  /** The copies left are those outside the bin, also while a visitor looks at it. */
  BinLister(ItemTypes types, long[] weights, int[] left, Meter meter) {
    this.types = types;
    this.weights = weights;
    this.left = left;
    this.meter = meter;
    room = new long[types.room.length];
    Arrays.setAll(room, r -> Arithmetic.saturatedSum(types.room[r], types.refund[r]));
  }

  /** Returns the types by falling weight for their bulk, as {@link #list} needs them. */
  static int[] byDensity(ItemTypes types, long[] weights) {
    return IntStream.range(0, types.count)
        .boxed()
        .sorted(
            Comparator.comparingDouble(
                type -> weights[type] == 0 ? 0 : -weights[type] / types.bulk[type]))
        .mapToInt(type -> type)
        .toArray();
  }

  /**
   * Lists the bins of the first type and any of the others from a place on, and returns whether
   * this much work sufficed.
   */
  boolean list(int first, int[] others, int from, long least, long work, Visitor visitor) {
    this.least = least;
    end = meter.after(work);
    add(first, 0, 0, types.bulkRoom, others, from, others.length, visitor);
    return meter.used() < end;
  }

  private void add(
      int type,
      int held,
      long before,
      double bulkBefore,
      int[] others,
      int from,
      int to,
      Visitor visitor) {
    bin = held < bin.length ? bin : Arrays.copyOf(bin, 2 * held);
    bin[held] = type;
    load(type, 1);
    long weight = before + weights[type];
    double bulkLeft = bulkBefore - types.bulk[type];
    int[] fitting = new int[to - from];
    int count = 0;
    for (int i = from; i < to; i++) {
      if (left[others[i]] > 0 && types.fits(others[i], room, bin, held + 1)) {
        fitting[count++] = others[i];
      }
    }
    meter.spend(30 + 8L * (to - from));
    for (int i = 0;
        i < count && meter.used() < end && mayReach(weight, bulkLeft, fitting, i, count);
        i++) {
      add(fitting[i], held + 1, weight, bulkLeft, fitting, i, count, visitor);
    }
    if (weight >= least) {
      int[] contents = Arrays.copyOf(bin, held + 1);
      least = types.holds(contents) ? visitor.found(contents, weight) : least;
    }
    load(type, -1);
  }

  private void load(int type, int copies) {
    left[type] -= copies;
    for (int r = 0; r < room.length; r++) {
      room[r] -= copies * Math.max(0, types.use[type][r]);
    }
  }

  /** Dantzig's bound: the densest types fill the bulk left, the last of them in part. */
  private boolean mayReach(long weight, double bulkLeft, int[] others, int from, int to) {
    double most = (double) weight + 0.5;
    for (int i = from; i < to && most < (double) least && bulkLeft > 0; i++) {
      int type = others[i];
      double copies = Math.min(left[type], bulkLeft / types.bulk[type]);
      most += copies * (double) weights[type];
      bulkLeft -= copies * types.bulk[type];
    }
    return most >= (double) least;
  }
}
