package io.multifit.solvers.exact.internal.rules.model;

import io.multifit.Fraction;
import io.multifit.Instance;
import io.multifit.Objective;
import io.multifit.internal.Arithmetic;
import io.multifit.internal.CountRange;
import io.multifit.internal.Parcels;
import io.multifit.internal.Times;
import java.util.Arrays;

/** An instance with rules as the searches see it: parcels, with sizes divided by their divisor. */
public final class RuleModel {
  public final Instance instance;
  public final Objective objective;

  /** Whether machines must reach a demand (max-min) rather than stay within a capacity. */
  public final boolean covering;

  public final Parcels parcels;
  public final CountRange counts;
  public final Homes homes;

  /** Whether any job has a machine today, so that moves are counted. */
  public final boolean countsMoves;

  public final int machines;
  public final long[] sizes;
  public final long total;
  public final long divisor;

  /** The work of touching one parcel at random, which grows once they outgrow the caches. */
  public final int touch;

  /**
   * Makes the model.
   *
   * @param current each job's machine today, or nothing if moves do not count
   */
  public RuleModel(Parcels parcels, Objective objective, int[] current) {
    this.parcels = parcels;
    this.objective = objective;
    instance = parcels.instance;
    covering = objective == Objective.MAX_MIN;
    counts = parcels.counts;
    machines = parcels.machines;
    homes = new Homes(parcels, current);
    countsMoves = Arrays.stream(current).anyMatch(machine -> machine >= 0);
    long common = 0;
    for (int parcel = 0; parcel < parcels.count && common != 1; parcel++) {
      common = Arithmetic.gcd(parcels.sizes[parcel], common);
    }
    divisor = Math.max(1, common);
    sizes =
        divisor == 1 ? parcels.sizes : Arrays.stream(parcels.sizes).map(s -> s / divisor).toArray();
    total = instance.totalSize() / divisor;
    touch = parcels.count < 30_000 ? 12 : parcels.count < 300_000 ? 25 : 50;
  }

  /** Returns the work of a machine with this load, its initial load included, unscaled. */
  public long work(int machine, long load) {
    return instance.rules().initialLoad(machine) + load * divisor;
  }

  /** Returns when a machine finishes with a load of at most the total. */
  public Fraction time(int machine, long load) {
    return Fraction.of(work(machine, load), instance.speed(machine));
  }

  /** Compares the finish times of two machines with these loads. */
  public int compare(int a, long loadOfA, int b, long loadOfB) {
    return Arithmetic.compareProducts(
        work(a, loadOfA), instance.speed(b), work(b, loadOfB), instance.speed(a));
  }

  /** Returns the goal of a value at least as good as a time, or strictly better. */
  public Goal goal(Fraction time, boolean strictly, int moves) {
    long[] limits = new long[machines];
    for (int machine = 0; machine < machines; machine++) {
      // A demand is one step more than the most that falls short.
      long most = Times.mostLoad(time, instance.speed(machine), strictly != covering);
      long load = most - instance.rules().initialLoad(machine);
      long steps = load < 0 ? -1 : Math.min(total, load / divisor);
      limits[machine] = !covering ? steps : steps < 0 ? 0 : Arithmetic.saturatedSum(steps, 1);
    }
    return new Goal(limits, moves);
  }

  /** Returns the goal that asks nothing of the loads. */
  public Goal anyLoads(int moves) {
    long[] limits = new long[machines];
    Arrays.fill(limits, covering ? 0 : total);
    return new Goal(limits, moves);
  }

  /** Returns the first parcel whose size is at most this, or the number of parcels. */
  public int firstAtMost(long size) {
    return Arithmetic.firstAtMost(sizes, size);
  }
}
