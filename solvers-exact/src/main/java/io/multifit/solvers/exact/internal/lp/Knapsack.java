package io.multifit.solvers.exact.internal.lp;

import io.multifit.internal.Arithmetic;
import io.multifit.solvers.exact.internal.engine.Meter;
import io.multifit.solvers.exact.internal.model.FitQuestion;
import java.util.Arrays;

/**
 * A table of how much weight each group and the smaller ones can add in each room, by dynamic
 * programming. For covering the weights are negated, so that "heaviest" serves both objectives.
 *
 * <p>Its cost does not grow with the limits: sizes are measured in cells of 2^k units, and rounded
 * the way that lets more fit. The table is then an upper bound, which a search makes exact. A row
 * is read only once a job at least as large as its own is placed, so it is that much shorter than
 * the largest limit.
 */
public final class Knapsack {
  /** Below the weight of every real filling, yet safe to add to. */
  static final int NONE = -(1 << 30);

  /** At most 96 MB of rows. */
  private static final long MAX_CELLS = 24L << 20;

  /** The limit is at first cut into fewer than 2^13 cells. */
  private static final int FIRST_BITS = 13;

  public final Meter meter;
  private FitQuestion question =
      new FitQuestion(false, new long[0], new int[0], new long[1], new int[1]);
  private int[][] storage = new int[0][];
  private int[][] rows = new int[0][];
  private int[] rowLength = new int[0];
  private int[] shifted = new int[0];
  private long allocated;
  private long cells;

  /** A cell is 2^shift units. */
  private int shift;

  private int neededShift;

  /** Added before the shift, to round up for covering. */
  private long rounding;

  public Knapsack(Meter meter) {
    this.meter = meter;
  }

  /** Lays out the table for a question: as fine as that limit has needed so far, or else coarse. */
  public void prepare(FitQuestion newQuestion) {
    if (newQuestion.limits[0] != question.limits[0]) {
      int bits = Long.SIZE - Long.numberOfLeadingZeros(newQuestion.limits[0]);
      neededShift = Math.max(0, bits - FIRST_BITS);
    }
    question = newQuestion;
    int coarse = neededShift;
    while (cellsAt(coarse) > MAX_CELLS) {
      coarse++;
    }
    layOut(coarse);
  }

  /** Halves the cells from the next table on, and returns whether there is room for that. */
  boolean sharpen() {
    boolean possible = shift > 0 && cellsAt(shift - 1) <= MAX_CELLS;
    neededShift = possible ? shift - 1 : neededShift;
    return possible;
  }

  /** Returns the work of filling the table. */
  long cost() {
    return cells / 4;
  }

  private long cellsAt(int bits) {
    long sum = (question.limits[0] >> bits) + 2;
    for (int group = 0; group < question.sizes.length; group++) {
      sum += question.counts[group] == 0 ? 0 : length(group, bits);
    }
    return sum;
  }

  private long length(int group, int bits) {
    return (Math.max(0, question.limits[0] - question.size(group)) >> bits) + 2;
  }

  private void layOut(int bits) {
    int groups = question.sizes.length;
    shift = bits;
    rounding = question.covering ? (1L << shift) - 1 : 0;
    cells = cellsAt(shift);
    if (allocated > MAX_CELLS + MAX_CELLS / 4) {
      storage = new int[0][];
      allocated = 0;
    }
    storage = Arrays.copyOf(storage, Math.max(storage.length, groups + 1));
    rows = new int[groups + 1][];
    rowLength = new int[groups + 1];
    Arrays.setAll(
        rowLength, g -> (int) (g < groups ? length(g, shift) : (question.limits[0] >> shift) + 2));
    if (shifted.length < rowLength[groups]) {
      shifted = new int[rowLength[groups]];
    }
  }

  /** Rows are stored from the longest on, so that the next question can use the same arrays. */
  private int[] stored(int index, int length) {
    if (storage[index] == null || storage[index].length < length) {
      allocated -= storage[index] == null ? 0 : storage[index].length;
      storage[index] = new int[length + length / 8];
      allocated += storage[index].length;
      meter.spend(length / 2);
    }
    return storage[index];
  }

  /**
   * Fills the table, more finely than pricing has needed if that takes no more than the spare work.
   * No filling may weigh 2^30 or more, and no job less than −2^28.
   */
  public void solve(FitQuestion newQuestion, int[] weights, long spareWork) {
    prepare(newQuestion);
    while (shift > 0 && 2 * cost() <= spareWork && cellsAt(shift - 1) <= MAX_CELLS) {
      layOut(shift - 1);
    }
    int groups = question.sizes.length;
    int used = 0;
    rows[groups] = stored(used++, rowLength[groups]);
    Arrays.fill(rows[groups], 1, rowLength[groups], question.covering ? NONE : 0);
    rows[groups][0] = 0;
    for (int group = groups - 1; group >= 0; group--) {
      rows[group] = rows[group + 1];
      int left = question.covering || weights[group] > 0 ? usable(group, question.limits[0]) : 0;
      int[] row = left > 0 ? stored(used++, rowLength[group]) : rows[group];
      // Bundles of 1, 2, 4, … copies make every number of copies.
      for (int bundle = 1; left > 0; left -= bundle, bundle *= 2) {
        int copies = Math.min(bundle, left);
        long size = cell(question.size(group) * copies);
        int weight = (int) Math.max(NONE + 1, Math.min(-NONE - 1, (long) weights[group] * copies));
        add(rows[group], (int) Math.min(size, rowLength[group]), weight, row, rowLength[group]);
        rows[group] = row;
      }
    }
  }

  /** Returns how many jobs of a group can be of use in this room. */
  int usable(int group, long room) {
    long size = question.size(group);
    int count = question.counts[group];
    if (count == 1 || room - size < size) {
      return Math.min(count, question.covering ? (room > size ? 2 : 1) : size <= room ? 1 : 0);
    }
    return (int)
        Math.min(count, question.covering ? Arithmetic.ceilDivide(room, size) : room / size);
  }

  private long cell(long size) {
    return (size + rounding) >>> shift;
  }

  private void add(int[] without, int size, int weight, int[] best, int length) {
    if (size == length && !question.covering) {
      if (without != best) {
        System.arraycopy(without, 0, best, 0, length);
      }
      meter.spend(20 + length / 10);
      return;
    }
    // Copying first lines the two operands up, which lets the JIT compiler use vector instructions.
    Arrays.fill(shifted, 0, size, question.covering ? 0 : -weight);
    System.arraycopy(without, 0, shifted, size, length - size);
    combine(without, shifted, weight, best, length);
    meter.spend(40 + length / 4);
    // Jobs that round down to nothing could pile up more than any real filling weighs.
    for (int room = length - 1; room >= 0 && best[room] > -NONE; room--) {
      best[room] = -NONE;
    }
  }

  private static void combine(int[] without, int[] with, int weight, int[] best, int length) {
    for (int room = 0; room < length; room++) {
      int gain = with[room] + weight - without[room];
      best[room] = without[room] + (gain & ~(gain >> 31));
    }
  }

  /**
   * Returns at least the most weight that this group and the smaller ones add in this room. For
   * covering, {@link #NONE} may stand for less.
   */
  public int bestFrom(int group, long room) {
    if (room <= 0) {
      return 0;
    }
    long cell = cell(room);
    if (cell >= rowLength[group]) {
      return question.covering ? 0 : -NONE;
    }
    return rows[group][(int) cell];
  }
}
