package io.multifit.solvers.exact.internal.local;

import io.multifit.solvers.exact.internal.engine.Meter;
import io.multifit.solvers.exact.internal.engine.Rng;

/** The move of the local search: pool some jobs of two machines, and split the pool again. */
final class PairSplit {
  private final Layout layout;
  private final Rng rng;
  private final Meter meter;
  private final SubsetSum subsetSum;
  private final int[] ranks = new int[SubsetSum.MAX_ITEMS];
  private final long[] sizes = new long[SubsetSum.MAX_ITEMS];
  private int count;
  private int first;
  private int second;
  private int fromFirst;
  private long keptByFirst;

  PairSplit(Layout layout, Rng rng, Meter meter) {
    this.layout = layout;
    this.rng = rng;
    this.meter = meter;
    subsetSum = new SubsetSum(rng, meter);
  }

  /**
   * Finds a split that gives the first machine the most it can get up to a load, and returns that
   * load. It is higher only if the jobs outside the pool already are.
   */
  long propose(int firstMachine, int secondMachine, long load) {
    first = firstMachine;
    second = secondMachine;
    int each = poolShare();
    count = 0;
    keptByFirst = layout.loads[first] - draw(first, each);
    fromFirst = count;
    long pooled = layout.loads[first] - keptByFirst + draw(second, each);
    meter.spend((5L + count) * layout.model.touch);
    return keptByFirst
        + subsetSum.largestWithin(sizes, count, Math.min(pooled, load - keptByFirst));
  }

  /** Whether the last proposal adds to a machine's jobs beyond {@link Layout#mostJobs}. */
  boolean crowds() {
    int gain = Integer.bitCount(subsetSum.chosen()) - fromFirst;
    return gain != 0 && layout.counts[gain > 0 ? first : second] + Math.abs(gain) > layout.mostJobs;
  }

  /** Carries out the last proposal. */
  void apply() {
    int chosen = subsetSum.chosen();
    if (chosen == (1 << fromFirst) - 1) {
      return;
    }
    for (int i = 0; i < count; i++) {
      layout.removeLast(i < fromFirst ? first : second);
    }
    for (int i = 0; i < count; i++) {
      layout.add((chosen >>> i & 1) != 0 ? first : second, ranks[i]);
    }
  }

  /**
   * Returns how many jobs each machine pools. Beyond small sizes the work is exponential in that,
   * so large pools are rare.
   */
  private int poolShare() {
    if (layout.model.size(0) < 1000 || rng.oneIn(64)) {
      return SubsetSum.MAX_ITEMS / 2;
    }
    return rng.oneIn(8) ? 10 : 7;
  }

  /**
   * Moves random jobs to the end of the machine's list, pools them, and returns their total size.
   */
  private long draw(int machine, int most) {
    long sum = 0;
    for (int drawn = 0; drawn < Math.min(most, layout.counts[machine]); drawn++) {
      ranks[count] = layout.draw(machine, drawn, rng);
      sizes[count] = layout.model.size(ranks[count]);
      sum += sizes[count++];
    }
    return sum;
  }
}
