package io.multifit.solvers.exact.internal.stock;

import io.multifit.internal.MixLimits;
import io.multifit.solvers.exact.internal.engine.Meter;
import java.util.Comparator;
import java.util.PriorityQueue;
import org.jspecify.annotations.Nullable;

/**
 * Gives out the mixes that the limits allow, from the cheapest up, by halving boxes of mixes best
 * first. The limits may grow meanwhile. It halves as a certificate's check does, so that the check
 * needs no more halvings than this did.
 */
final class MixQueue {
  /** About 100 MB of boxes, and within what a check allows. */
  private static final int MAX_SPLITS = 1_000_000;

  private final MixLimits limits;
  private final Meter meter;
  private final int[] most;
  private final int[] low;
  private final int[] high;

  /** Of equally cheap boxes the newest comes first, which soon leads down to one mix. */
  private final PriorityQueue<Box> boxes =
      new PriorityQueue<>(
          Comparator.<Box>comparingLong(box -> box.leastCost).thenComparingInt(box -> -box.number));

  private double[] favourite;
  private int made;

  /** Its parent, with the bins of one kind narrowed to a range. */
  private static final class Box {
    final @Nullable Box parent;
    final int kind;
    final int from;
    final int to;
    final int number;
    long leastCost;

    /** How many requirements {@link #leastCost} takes into account. */
    int seen;

    Box(@Nullable Box parent, int kind, int from, int to, int number) {
      this.parent = parent;
      this.kind = kind;
      this.from = from;
      this.to = to;
      this.number = number;
      leastCost = parent == null ? 0 : parent.leastCost;
    }
  }

  MixQueue(MixLimits limits, Meter meter) {
    this.limits = limits;
    this.meter = meter;
    most = limits.most();
    low = new int[most.length];
    high = new int[most.length];
    favourite = new double[most.length];
    Box all = new Box(null, 0, 0, most[0], made++);
    load(all);
    update(all);
    boxes.add(all);
  }

  /** Of equally cheap mixes, gives out those near this one first. */
  void favour(double[] mix) {
    favourite = mix;
  }

  /** Gives out no more mixes. */
  void clear() {
    boxes.clear();
  }

  /** Returns a cost that no mix still to come is below. */
  long floor() {
    return boxes.isEmpty() ? MixLimits.IMPOSSIBLE : boxes.element().leastCost;
  }

  /** Whether a step could raise the floor towards this cost, or give out a mix below it. */
  boolean isOpenBelow(long cutoff) {
    return floor() < cutoff && made < 2 * MAX_SPLITS;
  }

  /** Takes one step, and returns the cheapest mix if that step finds it. */
  int @Nullable [] step() {
    // Spending may end the search, so it comes while every box is still in the queue.
    meter.spend(600 + (20 + 6L * most.length) * limits.count());
    Box box = boxes.remove();
    load(box);
    if (box.seen < limits.count()) {
      keep(box);
      return null;
    }
    int kind = limits.widest(low, high);
    if (kind < 0) {
      return high.clone();
    }
    int from = low[kind];
    int to = high[kind];
    int middle = (from + to) >>> 1;
    boolean upperLast = favourite[kind] > middle + 0.5;
    for (boolean upper : new boolean[] {!upperLast, upperLast}) {
      low[kind] = upper ? middle + 1 : from;
      high[kind] = upper ? to : middle;
      keep(new Box(box, kind, low[kind], high[kind], made++));
    }
    return null;
  }

  private void keep(Box loaded) {
    update(loaded);
    if (loaded.leastCost != MixLimits.IMPOSSIBLE) {
      boxes.add(loaded);
    }
  }

  private void update(Box loaded) {
    loaded.leastCost = Math.max(loaded.leastCost, limits.leastCost(low, high, loaded.seen));
    loaded.seen = limits.count();
  }

  private void load(Box box) {
    for (int kind = 0; kind < most.length; kind++) {
      low[kind] = 0;
      high[kind] = most[kind];
    }
    for (Box part = box; part != null; part = part.parent) {
      low[part.kind] = Math.max(low[part.kind], part.from);
      high[part.kind] = Math.min(high[part.kind], part.to);
    }
  }
}
