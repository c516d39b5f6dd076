package io.multifit.solvers.exact.internal.local;

import io.multifit.internal.Arithmetic;
import io.multifit.solvers.exact.internal.model.Meter;
import io.multifit.solvers.exact.internal.model.Model;
import io.multifit.solvers.exact.internal.model.Rng;
import java.util.Iterator;
import java.util.NavigableSet;
import java.util.TreeSet;

/** Brings finish times closer together. No move makes the latest later or the earliest earlier. */
final class Leveller {
  /** How many partners a machine tries before it is left as it is. */
  private static final int PARTNERS = 12;

  private final Layout layout;
  private final Model model;
  private final Meter meter;
  private final PairSplit split;

  Leveller(Layout layout, Rng rng, Meter meter) {
    this.layout = layout;
    this.model = layout.model;
    this.meter = meter;
    split = new PairSplit(layout, rng, meter);
  }

  /** Levels the worst machine with the best ones, and so on inwards, until a pass gains nothing. */
  void level(long work) {
    long end = meter.after(work);
    for (boolean gained = true; gained && meter.used() < end; ) {
      gained = false;
      NavigableSet<Integer> open = new TreeSet<>(this::worstFirst);
      for (int machine = 0; machine < model.machines && meter.used() < end; machine++) {
        open.add(machine);
        meter.spend(20L * model.touch);
      }
      while (open.size() > 1 && meter.used() < end) {
        gained |= levelWorst(open);
      }
    }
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
      boolean gains = model.covering ? narrows(partner, worst) : narrows(worst, partner);
      if (gains) {
        partners.remove();
        split.apply();
        open.add(partner);
        open.add(worst);
        meter.spend(40L * model.touch);
        return true;
      }
    }
    return false;
  }

  /** Proposes a split after which both machines finish strictly between their old times. */
  private boolean narrows(int late, int early) {
    long lateSpeed = model.speed(late);
    long earlySpeed = model.speed(early);
    if (!isBetween(late, early, layout.loads[late] - 1)) {
      return false;
    }
    long both = layout.loads[late] + layout.loads[early];
    long fair = Arithmetic.multiplyDivide(both, lateSpeed, lateSpeed + earlySpeed);
    return isBetween(late, early, split.propose(late, early, fair))
        || isBetween(late, early, both - split.propose(early, late, both - fair));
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
