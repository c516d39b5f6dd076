package io.multifit.solvers.exact.internal.lp;

import io.multifit.internal.Arithmetic;
import io.multifit.solvers.exact.internal.model.FitQuestion;
import io.multifit.solvers.exact.internal.model.Meter;
import java.util.Arrays;

/**
 * The heaviest filling of every limit under given integer weights, by dynamic programming. For
 * covering the weights are negated, so that "heaviest" serves both objectives.
 *
 * <p>The jobs are taken from smallest to largest in bundles of 1, 2, 4, … copies. Row r holds, for
 * each room, the best that the first r bundles can do. Any later bundle uses up at least its own
 * job's size, so a row is needed only for rooms that much below the largest limit.
 */
public final class Knapsack {
  /** Below the weight of every real filling, yet safe to add to. */
  static final int NONE = -(1 << 30);

  /** At most 96 MB of rows. */
  private static final long MAX_CELLS = 24L << 20;

  private static final long MAX_LIMIT = 1 << 21;

  private final Meter meter;
  private int[][] rows = new int[0][];
  private int[] shifted = new int[0];
  private long allocated;
  private int[] bundleGroup = new int[0];
  private int[] bundleCopies = new int[0];
  private int[] bundleSize = new int[0];
  private int[] rowLength = new int[0];

  /** For each group, the row that has all smaller sizes and this one. */
  private int[] rowThrough = new int[0];

  private int[] weights = new int[0];
  private int bundles;
  private boolean covering;

  public Knapsack(Meter meter) {
    this.meter = meter;
  }

  /** Whether the table for this question is small enough. */
  static boolean suits(FitQuestion question) {
    long top = question.limits[0];
    long cells = 0;
    for (int group = 0; group < question.sizes.length && top <= MAX_LIMIT; group++) {
      int rowCount = Long.SIZE - Long.numberOfLeadingZeros(usable(question, group));
      cells += rowCount * Math.max(0, top - question.size(group) + 1);
    }
    return top > 0 && top <= MAX_LIMIT && cells <= MAX_CELLS;
  }

  private static long usable(FitQuestion question, int group) {
    long top = question.limits[0];
    long size = Math.max(1, question.size(group));
    return Math.min(
        question.counts[group], question.covering ? Arithmetic.ceilDivide(top, size) : top / size);
  }

  /** Lays out the table for a question. */
  public void prepare(FitQuestion question) {
    covering = question.covering;
    int top = (int) question.limits[0];
    int most = 0;
    for (int count : question.counts) {
      most += Integer.SIZE - Integer.numberOfLeadingZeros(count);
    }
    bundleGroup = new int[most];
    bundleCopies = new int[most];
    bundleSize = new int[most];
    rowLength = new int[most + 1];
    rowThrough = new int[question.sizes.length];
    bundles = 0;
    for (int group = question.sizes.length - 1; group >= 0; group--) {
      for (int left = (int) usable(question, group), copies = 1;
          left > 0;
          left -= copies, copies *= 2) {
        bundleGroup[bundles] = group;
        bundleCopies[bundles] = Math.min(copies, left);
        bundleSize[bundles] = (int) question.size(group) * bundleCopies[bundles];
        rowLength[bundles++] = top - (int) question.size(group) + 1;
      }
      rowThrough[group] = bundles;
    }
    allocate(top);
  }

  private void allocate(int top) {
    if (allocated > MAX_CELLS + MAX_CELLS / 4) {
      rows = new int[0][];
      allocated = 0;
    }
    rows = Arrays.copyOf(rows, Math.max(rows.length, bundles + 1));
    for (int row = 0; row <= bundles; row++) {
      if (rows[row] == null || rows[row].length < rowLength[row]) {
        allocated -= rows[row] == null ? 0 : rows[row].length;
        rows[row] = new int[rowLength[row] + rowLength[row] / 32];
        allocated += rows[row].length;
        meter.spend(rowLength[row]);
      }
    }
    if (shifted.length <= top) {
      shifted = new int[top + 1];
    }
    meter.spend(10L * rowThrough.length);
  }

  /** Fills the table. No filling may weigh more than 2^30, and no job less than −2^28. */
  public void solve(int[] weightOfGroup) {
    weights = weightOfGroup;
    Arrays.fill(rows[0], 0, rowLength[0], covering ? NONE : 0);
    if (rowLength[0] > 0) {
      rows[0][0] = 0;
    }
    for (int bundle = 0; bundle + 1 < bundles; bundle++) {
      int length = rowLength[bundle + 1];
      int size = Math.min(bundleSize[bundle], length);
      // Copying first lines the two operands up, which lets the JIT compiler use vector
      // instructions.
      Arrays.fill(shifted, 0, size, covering ? 0 : NONE);
      System.arraycopy(rows[bundle], 0, shifted, size, length - size);
      combine(rows[bundle], shifted, weight(bundle), rows[bundle + 1], length);
      meter.spend(30 + length / 3);
    }
  }

  private static void combine(int[] without, int[] with, int weight, int[] best, int length) {
    for (int room = 0; room < length; room++) {
      int gain = with[room] + weight - without[room];
      best[room] = without[room] + (gain & ~(gain >> 31));
    }
  }

  private int weight(int bundle) {
    return (int) Math.max(NONE + 1, (long) weights[bundleGroup[bundle]] * bundleCopies[bundle]);
  }

  int bundles() {
    return bundles;
  }

  /** Returns the weight of the heaviest filling whose last bundle is this one, or {@link #NONE}. */
  int bestEndingWith(int bundle, long limit) {
    int room = (int) limit - bundleSize[bundle];
    return room < 0 && !covering
        ? NONE
        : Math.max(NONE, rows[bundle][Math.max(0, room)] + weight(bundle));
  }

  /** Returns the weight of the heaviest filling. For covering, {@link #NONE} may stand for less. */
  int best(long limit) {
    int best = covering && limit > 0 ? NONE : 0;
    for (int bundle = 0; bundle < bundles; bundle++) {
      best = Math.max(best, bestEndingWith(bundle, limit));
    }
    meter.spend(4L * bundles);
    return best;
  }

  /** Returns at least the most weight that this group and the smaller ones add in this room. */
  public int bestFrom(int group, long room) {
    int row = group < rowThrough.length ? rowThrough[group] : 0;
    if (room <= 0) {
      return 0;
    }
    if (room >= rowLength[row]) {
      return covering ? 0 : -NONE;
    }
    return rows[row][(int) room];
  }

  /** Returns the groups of the filling that {@link #bestEndingWith} weighs. */
  int[] fillingEndingWith(int last, long limit) {
    int[] groups = new int[8];
    int count = 0;
    int room = (int) limit;
    int bundle = last;
    while (bundle >= 0) {
      if (count + bundleCopies[bundle] > groups.length) {
        groups = Arrays.copyOf(groups, 2 * (count + bundleCopies[bundle]));
      }
      Arrays.fill(groups, count, count + bundleCopies[bundle], bundleGroup[bundle]);
      count += bundleCopies[bundle];
      room -= bundleSize[bundle];
      bundle = room <= 0 ? -1 : firstRowAsGood(bundle, room) - 1;
    }
    meter.spend(50 + 60L * count);
    return Arrays.copyOf(groups, count);
  }

  /**
   * Values only grow from row to row, so the bundle that brought this one is found by bisection.
   */
  private int firstRowAsGood(int row, int room) {
    int value = rows[row][room];
    int low = 0;
    while (low < row) {
      int middle = (low + row) >>> 1;
      if (rows[middle][room] < value) {
        low = middle + 1;
      } else {
        row = middle;
      }
    }
    return low;
  }
}
