package io.multifit.solvers.exact.internal.local;

import io.multifit.internal.Arithmetic;
import io.multifit.solvers.exact.internal.engine.Meter;
import io.multifit.solvers.exact.internal.engine.Rng;
import io.multifit.solvers.exact.internal.model.Model;
import java.util.Iterator;
import java.util.NavigableSet;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** Brings finish times closer together. No move makes the latest later or the earliest earlier. */
final class Leveller {
  /** How many partners a machine tries before it is left as it is. */
  private static final int PARTNERS = 12;

  private static final int MEAN_PASSES = 8;

  private final Layout layout;
  private final Model model;
  private final Meter meter;
  private final PairSplit split;
  private final PairDifferencing differencing;

  /** The total load and speed of the machines that are being levelled. */
  private long load;

  private long speed;

  Leveller(Layout layout, Rng rng, Meter meter) {
    this.layout = layout;
    this.model = layout.model;
    this.meter = meter;
    split = new PairSplit(layout, rng, meter);
    differencing = new PairDifferencing(layout, rng, meter);
  }

  /** Levels the worst machine with the best ones, and so on inwards, until a pass gains nothing. */
  void level(long work) {
    long end = meter.after(work);
    for (boolean gained = true; gained && meter.used() < end; ) {
      gained = false;
      NavigableSet<Integer> open = new TreeSet<>(this::worstFirst);
      findMean();
      for (int machine = 0; machine < model.machines && meter.used() < end; machine++) {
        if (!standsOut(machine)) {
          open.add(machine);
        }
        meter.spend(20L * model.touch);
      }
      while (open.size() > 1 && meter.used() < end) {
        gained |= levelWorst(open);
      }
    }
  }

  /** Leaves out the machines that stand out, which may make others do so. */
  private void findMean() {
    load = 1;
    speed = 0;
    for (int pass = 0; pass < MEAN_PASSES; pass++) {
      long loads = 0;
      long speeds = 0;
      for (int machine = 0; machine < model.machines; machine++) {
        if (!standsOut(machine)) {
          loads += layout.loads[machine];
          speeds += model.speed(machine);
        }
      }
      meter.spend(4L * model.machines);
      if (speeds == speed) {
        return;
      }
      load = loads;
      speed = speeds;
    }
  }

  /** Whether one job alone keeps a fastest machine past the mean, so that no move can help it. */
  private boolean standsOut(int machine) {
    return layout.counts[machine] == 1
        && model.kindOf[machine] == 0
        && Arithmetic.compareProducts(layout.loads[machine], speed, load, model.speed(machine)) > 0;
  }

  private int worstFirst(int a, int b) {
    int order = model.covering ? layout.compare(a, b) : layout.compare(b, a);
    return order != 0 ? order : Integer.compare(a, b);
  }

  private boolean levelWorst(NavigableSet<Integer> open) {
    int worst = open.first();
    open.remove(worst);
    meter.spend(20L * model.touch);
    Iterator<Integer> partners = open.descendingIterator();
    for (int tried = 0; tried < PARTNERS && partners.hasNext(); tried++) {
      int partner = partners.next();
      Runnable move = model.covering ? narrowing(partner, worst) : narrowing(worst, partner);
      if (move != null) {
        partners.remove();
        move.run();
        open.add(partner);
        open.add(worst);
        meter.spend(40L * model.touch);
        return true;
      }
    }
    return false;
  }

  /**
   * Returns a move, if it finds one, after which both machines finish strictly between their old
   * times.
   */
  private @Nullable Runnable narrowing(int late, int early) {
    long lateSpeed = model.speed(late);
    long earlySpeed = model.speed(early);
    if (!isBetween(late, early, layout.loads[late] - 1)) {
      return null;
    }
    long both = layout.loads[late] + layout.loads[early];
    long fair = Arithmetic.multiplyDivide(both, lateSpeed, lateSpeed + earlySpeed);
    if (Math.min(layout.counts[late], layout.counts[early]) >= PairDifferencing.LEAST_JOBS) {
      long shift = differencing.propose(late, early, shiftFor(late, early, fair));
      if (isBetween(late, early, layout.loads[late] - shift)) {
        return differencing::apply;
      }
    }
    boolean found =
        (isBetween(late, early, split.propose(late, early, fair)) && !split.crowds())
            || (isBetween(late, early, both - split.propose(early, late, both - fair))
                && !split.crowds());
    return found ? split::apply : null;
  }

  /** An exact move that puts one of the two on the mean settles that machine for good. */
  private long shiftFor(int late, int early, long fair) {
    long surplus =
        layout.loads[late] - Arithmetic.multiplyDivide(load, model.speed(late), speed) - 1;
    long deficit = Arithmetic.multiplyDivide(load, model.speed(early), speed) - layout.loads[early];
    return surplus > 0 && deficit > 0
        ? Math.min(surplus, deficit)
        : Math.max(1, layout.loads[late] - fair - 1);
  }

  private boolean isBetween(int late, int early, long lateLoad) {
    long[] loads = layout.loads;
    long earlyLoad = loads[late] + loads[early] - lateLoad;
    return lateLoad >= 0
        && lateLoad < loads[late]
        && Arithmetic.compareProducts(earlyLoad, model.speed(late), loads[late], model.speed(early))
            < 0
        && Arithmetic.compareProducts(lateLoad, model.speed(early), loads[early], model.speed(late))
            > 0;
  }
}
