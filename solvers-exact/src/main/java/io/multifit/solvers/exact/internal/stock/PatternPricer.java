package io.multifit.solvers.exact.internal.stock;

import io.multifit.Stock;
import io.multifit.internal.Arithmetic;
import io.multifit.internal.Kinds;
import io.multifit.internal.Pieces;
import io.multifit.solvers.exact.internal.engine.Meter;
import io.multifit.solvers.exact.internal.model.Filling;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Finds the patterns whose duals add up to most, by a multiple-choice knapsack. The first row of
 * its table is for the <em>plentiful</em> lengths, of which a bin may take any number. Each further
 * row adds a <em>stage</em>, of which a pattern takes one choice at most: a bundle of 1, 2, 4, …
 * copies of a length, or one piece of a group to keep apart. Where the limit on jobs binds, a row
 * has a layer for each number of jobs. It only steers: no bound rests on it.
 */
final class PatternPricer {
  /** At most 48 MB of rows. */
  private static final long MAX_CELLS = 12_000_000;

  private static final long MAX_WIDTH = 1 << 16;

  /** With fewer steps to a bin, rounding would waste more than patterns can gain. */
  private static final long MIN_WIDTH = 100;

  private static final int MAX_COPIES = 255;
  private static final int HEAVIEST = 1 << 30;

  /** Sizes are rounded up to multiples of this. */
  final long step;

  private final Pieces pieces;
  private final Stock stock;
  private final Meter meter;
  private final OpenBin bin;
  private final long top;
  private final int layers;
  private final int width;
  private final List<int[]> rows = new ArrayList<>();
  private final List<Choice> plentiful = new ArrayList<>();
  private final List<List<Choice>> stages = new ArrayList<>();
  private int[] shifted = {};
  private double scale = 1;

  private record Choice(int length, int copies, int size, int jobs, int weight) {}

  /** A choice on a kind of bin, completed by the best pattern in one row of the table. */
  private record Start(int row, Choice choice, int kind, double gain) {}

  PatternPricer(Pieces pieces, Stock stock, Meter meter) {
    this.pieces = pieces;
    this.stock = stock;
    this.meter = meter;
    bin = new OpenBin(pieces);
    top = Math.min(Kinds.room(stock, 0), pieces.totalSize());
    layers = pieces.bindingJobLimit(top) + 1;
    long most = 1;
    for (int length = 0; length < pieces.lengths(); length++) {
      // Any part of the demand that is not plentiful takes at most this many stages.
      long copies = Math.min(Math.min(pieces.count(length), MAX_COPIES), fitting(length) - 1);
      most += Math.max(1, Long.SIZE - Long.numberOfLeadingZeros(copies));
    }
    long widest = Math.max(1, Math.min(MAX_WIDTH, MAX_CELLS / most / layers));
    step = Math.max(1, Arithmetic.ceilDivide(top / pieces.divisor(), widest)) * pieces.divisor();
    width = (int) (top / step) + 1;
  }

  /** Whether no size is rounded. */
  boolean isExact() {
    return step == pieces.divisor();
  }

  boolean isUseful() {
    return rowWork() <= MAX_CELLS / 2 && (isExact() || width > MIN_WIDTH);
  }

  /** The work of one pass over a row of the table. */
  long rowWork() {
    return (long) layers * width;
  }

  /** Fills the table for a demand and the dual of each length. */
  void solve(int[] demand, double[] duals) {
    scale = HEAVIEST / heaviestPattern(demand, duals);
    layOut(demand, duals);
    shifted = shifted.length == 0 ? new int[layers * width] : shifted;
    while (rows.size() <= stages.size()) {
      rows.add(new int[shifted.length]);
    }
    int[] first = rows.get(0);
    Arrays.fill(first, 0);
    for (Choice choice : plentiful) {
      // A length is dominated if smaller pieces weigh as much within its size.
      if (first[offset(choice)] < choice.weight) {
        add(choice, first, first);
      }
    }
    for (int stage = 0; stage < stages.size(); stage++) {
      System.arraycopy(rows.get(stage), 0, rows.get(stage + 1), 0, shifted.length);
      for (Choice choice : stages.get(stage)) {
        add(choice, rows.get(stage), rows.get(stage + 1));
      }
    }
  }

  /** Returns the largest sum of duals in a pattern of this kind. */
  double best(int kind) {
    return rows.get(stages.size())[lastCell(kind)] / scale;
  }

  /**
   * Returns the best pattern of each kind, and for each choice the one that gains most with it.
   *
   * @param prices what the duals of a pattern must exceed on each kind, infinite for one that is
   *     used up
   * @param least the least gain that is of interest
   */
  List<Filling> patterns(int[] demand, double[] prices, double least) {
    List<Filling> patterns = new ArrayList<>();
    for (int kind = 0; kind < prices.length; kind++) {
      if (best(kind) - prices[kind] > least) {
        patterns.add(trace(stages.size(), lastCell(kind), kind, demand));
      }
    }
    for (int row = -1; row < stages.size(); row++) {
      for (Choice choice : row < 0 ? plentiful : stages.get(row)) {
        Start start = bestKind(Math.max(0, row), choice, prices);
        if (start.gain > least) {
          int cell = take(choice, lastCell(start.kind), start.kind, demand);
          patterns.add(trace(start.row, cell, start.kind, demand));
        }
      }
    }
    return patterns;
  }

  private Start bestKind(int row, Choice choice, double[] prices) {
    Start best = new Start(row, choice, 0, Double.NEGATIVE_INFINITY);
    for (int kind = 0; kind < prices.length && choice.size <= room(kind); kind++) {
      int weight = rows.get(row)[lastCell(kind) - offset(choice)] + choice.weight;
      double gain = weight / scale - prices[kind];
      best = gain > best.gain ? new Start(row, choice, kind, gain) : best;
    }
    meter.spend(10L * prices.length);
    return best;
  }

  /** How many pieces of a length the largest bin and the rules allow. */
  private long fitting(int length) {
    long most = pieces.apart(length).length > 0 ? 1 : pieces.jobLimit() / pieces.jobs(length);
    return pieces.size(length) == 0 ? most : Math.min(most, top / pieces.size(length));
  }

  /** No pattern outweighs all pieces together, or a bin full of the highest dual for its size. */
  private double heaviestPattern(int[] demand, double[] duals) {
    double sum = Double.MIN_NORMAL * HEAVIEST;
    double dense = sum;
    for (int length = 0; length < demand.length; length++) {
      if (duals[length] > 0) {
        sum += duals[length] * (double) Math.min(demand[length], fitting(length));
        dense = Math.max(dense, duals[length] * ((double) top + 1) / (double) pieces.size(length));
      }
    }
    return Math.min(sum, dense);
  }

  /**
   * The smallest lengths come first, so a stage's row completes its choices with smaller pieces.
   */
  private void layOut(int[] demand, double[] duals) {
    plentiful.clear();
    stages.clear();
    Map<Integer, List<Choice>> ofGroup = new HashMap<>();
    for (int length = demand.length - 1; length >= 0; length--) {
      int weight = (int) (duals[length] * scale);
      int size = (int) Math.min(width - 1, Arithmetic.ceilDivide(pieces.size(length), step));
      int jobs = layers == 1 ? 0 : pieces.jobs(length);
      int[] groups = pieces.apart(length);
      int left = (int) Math.min(Math.min(demand[length], MAX_COPIES), fitting(length));
      if (weight > 0 && groups.length == 0 && size > 0 && left == fitting(length)) {
        plentiful.add(new Choice(length, 1, size, jobs, weight));
        continue;
      }
      for (int bundle = 1; left > 0 && weight > 0; left -= bundle, bundle *= 2) {
        List<Choice> stage =
            groups.length == 0
                ? new ArrayList<>()
                : ofGroup.computeIfAbsent(groups[0], group -> new ArrayList<>());
        if (stage.isEmpty()) {
          stages.add(stage);
        }
        int copies = Math.min(bundle, left);
        stage.add(new Choice(length, copies, size * copies, jobs * copies, weight * copies));
      }
    }
  }

  /**
   * Adds a choice to a row. If both rows are the same array, each stride of the choice's size reads
   * what the stride before wrote, which allows any number of copies.
   */
  private void add(Choice choice, int[] without, int[] with) {
    int stride = without == with && layers == 1 ? choice.size : width;
    for (int layer = choice.jobs; layer < layers; layer++) {
      int end = (layer + 1) * width;
      for (int from = layer * width + choice.size; from < end; from += stride) {
        int to = Math.min(end, from + stride);
        // Copying lines the operands up, which lets the JIT compiler use vector instructions.
        System.arraycopy(without, from - offset(choice), shifted, from, to - from);
        raise(with, shifted, choice.weight, from, to);
      }
    }
    meter.spend(50 + rowWork() / 3);
  }

  private static void raise(int[] best, int[] other, int weight, int from, int to) {
    for (int cell = from; cell < to; cell++) {
      best[cell] = Math.max(best[cell], other[cell] + weight);
    }
  }

  /** Fills the open bin from a cell. It drops what only the table's simplifications let in. */
  private Filling trace(int row, int cell, int kind, int[] demand) {
    for (int stage = row - 1; stage >= 0; stage--) {
      int weight = rows.get(stage + 1)[cell];
      for (int i = 0; weight > rows.get(stage)[cell] && i < stages.get(stage).size(); i++) {
        if (leadsTo(stages.get(stage).get(i), rows.get(stage), cell, weight)) {
          cell = take(stages.get(stage).get(i), cell, kind, demand);
          break;
        }
      }
    }
    int[] first = rows.get(0);
    for (int i = plentiful.size() - 1; i >= 0 && first[cell] > 0; i--) {
      while (leadsTo(plentiful.get(i), first, cell, first[cell])) {
        cell = take(plentiful.get(i), cell, kind, demand);
      }
    }
    meter.spend(200 + 4L * (row + plentiful.size()));
    return bin.close(kind);
  }

  private boolean leadsTo(Choice choice, int[] row, int cell, int weight) {
    return choice.size <= cell % width
        && choice.jobs <= cell / width
        && row[cell - offset(choice)] + choice.weight == weight;
  }

  private int take(Choice choice, int cell, int kind, int[] demand) {
    for (int copy = 0; copy < choice.copies; copy++) {
      bin.offer(choice.length, demand, Kinds.room(stock, kind));
    }
    return cell - offset(choice);
  }

  private int room(int kind) {
    return (int) (Math.min(top, Kinds.room(stock, kind)) / step);
  }

  private int lastCell(int kind) {
    return (layers - 1) * width + room(kind);
  }

  private int offset(Choice choice) {
    return choice.jobs * width + choice.size;
  }
}
