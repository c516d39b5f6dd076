package io.multifit.solvers.exact.internal.local;

import io.multifit.solvers.exact.internal.engine.IndexSet;
import io.multifit.solvers.exact.internal.engine.Meter;
import io.multifit.solvers.exact.internal.engine.Rng;
import io.multifit.solvers.exact.internal.model.Model;
import io.multifit.solvers.exact.internal.model.Target;

/**
 * Local search for a schedule that reaches a target, by lowering the total by which machines miss
 * their limits. Moves that keep this total are taken too: they gather the spare room on a few
 * machines, which is what makes the next real gain possible.
 */
final class OverflowWalk {
  private final Model model;
  private final Layout layout;
  private final Rng rng;
  private final Meter meter;
  private final PairSplit split;
  private final IndexSet missing;
  private final IndexSet spare;

  /** Whether even a move that gains must not crowd a machine. */
  private final boolean keepsCounts;

  private Target target;

  OverflowWalk(Layout layout, Target target, boolean keepsCounts, Rng rng, Meter meter) {
    this.keepsCounts = keepsCounts;
    this.model = layout.model;
    this.layout = layout;
    this.rng = rng;
    this.meter = meter;
    this.target = target;
    split = new PairSplit(layout, rng, meter);
    missing = new IndexSet(model.machines);
    spare = new IndexSet(model.machines);
    aimAt(target);
  }

  Layout layout() {
    return layout;
  }

  void aimAt(Target newTarget) {
    target = newTarget;
    for (int machine = 0; machine < model.machines; machine++) {
      classify(machine);
    }
    meter.spend(5L * model.machines);
  }

  /** Walks for some work, and returns whether the target is reached. */
  boolean advance(long work) {
    for (long end = meter.after(work); missing.size() > 0 && meter.used() < end; ) {
      step();
    }
    return missing.size() == 0;
  }

  private void step() {
    int a =
        rng.oneIn(2) || spare.size() == 0
            ? missing.any(rng)
            : rng.oneIn(2) ? spare.any(rng) : rng.below(model.machines);
    int b = partner(a);
    if (a == b) {
      meter.spend(20);
      return;
    }
    if (rng.oneIn(2)) {
      resplit(a, b);
    } else {
      resplit(b, a);
    }
  }

  private int partner(int machine) {
    int choice = rng.below(4);
    if (choice == 0 && spare.size() > 0) {
      return spare.any(rng);
    }
    if (choice == 1 && layout.counts[machine] > 0) {
      // The holder of a job that, swapped for one of ours, would put this machine on its limit.
      long size = model.size(layout.anyRank(machine, rng));
      long wanted = size - (layout.loads[machine] - limit(machine));
      if (wanted > 0) {
        int from = model.firstAtMost(wanted);
        int rank = from + rng.below(model.firstAtMost(wanted - 1) - from + 1);
        meter.spend(8L * model.touch);
        return layout.machineOf[Math.min(rank, model.jobs - 1)];
      }
    }
    return rng.below(model.machines);
  }

  /**
   * Brings one machine as near to its limit as it gets without missing it; the other takes the
   * rest.
   */
  private void resplit(int a, int b) {
    long both = layout.loads[a] + layout.loads[b];
    long aim = model.covering ? both - limit(b) : limit(a);
    long before = miss(a, layout.loads[a]) + miss(b, layout.loads[b]);
    if (rng.oneIn(16)) {
      long room = model.covering ? aim - limit(a) : limit(b) - (both - aim);
      aim -= room > 0 ? (long) (rng.fraction() * (double) room) : 1;
    }
    long load = split.propose(a, b, aim);
    long loss = miss(a, load) + miss(b, both - load) - before;
    if ((keepsCounts || loss >= 0) && split.crowds()) {
      return;
    }
    if (loss <= 0 || (loss == 1 && missing.size() <= 3 && rng.oneIn(200))) {
      split.apply();
      classify(a);
      classify(b);
    }
  }

  private long limit(int machine) {
    return target.limits[model.kindOf[machine]];
  }

  private long miss(int machine, long load) {
    return Math.max(0, model.covering ? limit(machine) - load : load - limit(machine));
  }

  private void classify(int machine) {
    boolean misses = miss(machine, layout.loads[machine]) > 0;
    missing.put(machine, misses);
    spare.put(machine, !misses && layout.loads[machine] != limit(machine));
  }
}
