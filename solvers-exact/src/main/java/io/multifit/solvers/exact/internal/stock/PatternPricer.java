package io.multifit.solvers.exact.internal.stock;

import io.multifit.Stock;
import io.multifit.internal.Arithmetic;
import io.multifit.internal.Pieces;
import io.multifit.solvers.exact.internal.model.Filling;
import io.multifit.solvers.exact.internal.model.Meter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Finds patterns that are worth more than their bin, by a multiple-choice knapsack. A pattern takes
 * one choice at most from each <em>stage</em>: a bundle of 1, 2, 4, … copies of a length, or one
 * piece of a group to keep apart. Where the limit on jobs binds, each row of the table has a layer
 * for each number of jobs. It only steers: no bound rests on it.
 */
final class PatternPricer {
  /** At most 24 MB of rows. */
  private static final long MAX_CELLS = 6_000_000;

  private static final long MAX_WIDTH = 1 << 17;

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
  private int[] shifted = {};

  private record Choice(int length, int copies, int size, int jobs, int weight) {}

  private record Start(int stage, Choice choice, int kind, double gain) {}

  PatternPricer(Pieces pieces, Stock stock, Meter meter) {
    this.pieces = pieces;
    this.stock = stock;
    this.meter = meter;
    bin = new OpenBin(pieces);
    top = Math.min(stock.room(0), pieces.totalSize());
    layers = pieces.bindingJobLimit(top) + 1;
    long stages = 1;
    for (int length = 0; length < pieces.lengths(); length++) {
      stages += Integer.SIZE - Integer.numberOfLeadingZeros(copies(length, pieces.count(length)));
    }
    long widest = Math.max(1, Math.min(MAX_WIDTH, MAX_CELLS / stages / layers));
    step = Math.max(1, Arithmetic.ceilDivide(top / pieces.divisor(), widest)) * pieces.divisor();
    width = (int) (top / step) + 1;
  }

  /** Whether no size is rounded. */
  boolean isExact() {
    return step == pieces.divisor();
  }

  boolean isUseful() {
    return (long) layers * width <= MAX_CELLS && (isExact() || width > MIN_WIDTH);
  }

  /** The work of one pass over a row of the table. */
  long rowWork() {
    return (long) layers * width;
  }

  /**
   * Returns, for each choice and for each kind, the best pattern that has it if that gains.
   *
   * @param prices what a pattern must be worth on each kind, infinite for one that is used up
   */
  List<Filling> price(int[] demand, double[] worth, double[] prices) {
    double scale = HEAVIEST / heaviestPattern(demand, worth);
    List<List<Choice>> stages = stages(demand, worth, scale);
    fill(stages);
    List<Start> starts = new ArrayList<>();
    Start[] bestOfKind = new Start[prices.length];
    for (int stage = 0; stage < stages.size(); stage++) {
      for (Choice choice : stages.get(stage)) {
        Start best = null;
        for (int kind = 0; kind < prices.length && choice.size <= room(kind); kind++) {
          int weight = rows.get(stage)[lastCell(kind) - offset(choice)] + choice.weight;
          Start start = new Start(stage, choice, kind, weight / scale - prices[kind]);
          if (start.gain > 0) {
            best = best == null || start.gain > best.gain ? start : best;
            Start rival = bestOfKind[kind];
            bestOfKind[kind] = rival == null || start.gain > rival.gain ? start : rival;
          }
        }
        if (best != null) {
          starts.add(best);
        }
        meter.spend(10L * prices.length);
      }
    }
    Arrays.stream(bestOfKind).filter(s -> s != null && !starts.contains(s)).forEach(starts::add);
    return starts.stream().map(start -> trace(stages, start, demand)).toList();
  }

  private int copies(int length, int demand) {
    long most = pieces.apart(length).length > 0 ? 1 : pieces.jobLimit() / pieces.jobs(length);
    long fit = top / Math.max(1, pieces.size(length));
    return (int)
        Math.min(
            Math.min(demand, MAX_COPIES), pieces.size(length) == 0 ? most : Math.min(most, fit));
  }

  /** No pattern is worth more than all pieces, or than a bin full of the densest. */
  private double heaviestPattern(int[] demand, double[] worth) {
    double sum = Double.MIN_NORMAL * HEAVIEST;
    double dense = sum;
    for (int length = 0; length < demand.length; length++) {
      if (worth[length] > 0) {
        sum += worth[length] * copies(length, demand[length]);
        dense = Math.max(dense, worth[length] * ((double) top + 1) / (double) pieces.size(length));
      }
    }
    return Math.min(sum, dense);
  }

  /** The smallest lengths come first, so a stage's row holds the best company for its choices. */
  private List<List<Choice>> stages(int[] demand, double[] worth, double scale) {
    List<List<Choice>> stages = new ArrayList<>();
    Map<Integer, List<Choice>> ofGroup = new HashMap<>();
    for (int length = demand.length - 1; length >= 0; length--) {
      int weight = (int) (worth[length] * scale);
      long size = Math.min(width - 1, Arithmetic.ceilDivide(pieces.size(length), step));
      int left = weight > 0 ? copies(length, demand[length]) : 0;
      for (int bundle = 1; left > 0; left -= bundle, bundle *= 2) {
        int copies = Math.min(bundle, left);
        int[] groups = pieces.apart(length);
        List<Choice> stage =
            groups.length == 0
                ? new ArrayList<>()
                : ofGroup.computeIfAbsent(groups[0], group -> new ArrayList<>());
        if (stage.isEmpty()) {
          stages.add(stage);
        }
        int jobs = layers == 1 ? 0 : copies * pieces.jobs(length);
        stage.add(new Choice(length, copies, (int) size * copies, jobs, weight * copies));
      }
    }
    return stages;
  }

  /** Row r holds the most that the first r stages are worth, by number of jobs and room. */
  private void fill(List<List<Choice>> stages) {
    int cells = layers * width;
    shifted = shifted.length == 0 ? new int[cells] : shifted;
    while (rows.size() < stages.size()) {
      rows.add(new int[cells]);
    }
    for (int stage = 0; stage + 1 < stages.size(); stage++) {
      int[] before = rows.get(stage);
      int[] after = rows.get(stage + 1);
      System.arraycopy(before, 0, after, 0, cells);
      for (Choice choice : stages.get(stage)) {
        for (int layer = choice.jobs; layer < layers && choice.size < width; layer++) {
          int from = layer * width + choice.size;
          // Copying lines the operands up, which lets the JIT compiler use vector instructions.
          System.arraycopy(before, from - offset(choice), shifted, from, width - choice.size);
          raise(after, shifted, choice.weight, from, (layer + 1) * width);
        }
        meter.spend(50 + cells / 3);
      }
    }
  }

  private static void raise(int[] best, int[] with, int weight, int from, int to) {
    for (int cell = from; cell < to; cell++) {
      best[cell] = Math.max(best[cell], with[cell] + weight);
    }
  }

  /** The open bin drops what only the table's simplifications let in. */
  private Filling trace(List<List<Choice>> stages, Start start, int[] demand) {
    long room = stock.room(start.kind);
    int cell = take(start.choice, lastCell(start.kind), demand, room);
    for (int stage = start.stage - 1; stage >= 0; stage--) {
      int[] before = rows.get(stage);
      int weight = rows.get(stage + 1)[cell];
      for (int i = 0; weight > before[cell] && i < stages.get(stage).size(); i++) {
        Choice choice = stages.get(stage).get(i);
        if (choice.size <= cell % width
            && choice.jobs <= cell / width
            && before[cell - offset(choice)] + choice.weight == weight) {
          cell = take(choice, cell, demand, room);
          break;
        }
      }
    }
    meter.spend(200 + 4L * start.stage);
    return bin.close(start.kind);
  }

  private int take(Choice choice, int cell, int[] demand, long room) {
    for (int copy = 0; copy < choice.copies; copy++) {
      bin.offer(choice.length, demand, room);
    }
    return cell - offset(choice);
  }

  private int room(int kind) {
    return (int) (Math.min(top, stock.room(kind)) / step);
  }

  private int lastCell(int kind) {
    return (layers - 1) * width + room(kind);
  }

  private int offset(Choice choice) {
    return choice.jobs * width + choice.size;
  }
}
