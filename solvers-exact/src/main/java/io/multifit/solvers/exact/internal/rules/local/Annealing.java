package io.multifit.solvers.exact.internal.rules.local;

import io.multifit.solvers.exact.internal.engine.Meter;
import io.multifit.solvers.exact.internal.engine.Rng;
import io.multifit.solvers.exact.internal.rules.model.Homes;
import io.multifit.solvers.exact.internal.rules.model.Placement;
import io.multifit.solvers.exact.internal.rules.model.RuleModel;
import java.util.Arrays;

/**
 * Simulated annealing over chains of up to three parcels, which get past rules that no two machines
 * can. The energy is the total miss plus a price for each move. The price falls with the
 * temperature, so the moves that gain most are made first.
 */
final class Annealing {
  private static final int LONGEST = 3;
  private static final int STAGES = 48;

  /** Quantiles of the exponential distribution, so that a step needs no logarithm. */
  private static final double[] NOISE = new double[256];

  static {
    Arrays.setAll(NOISE, i -> -StrictMath.log((i + 0.5) / NOISE.length));
  }

  private final Placement placement;
  private final RuleModel model;
  private final Homes homes;
  private final Rng rng;
  private final Meter meter;
  private final int[] parcels = new int[LONGEST];
  private final int[] sources = new int[LONGEST];
  private final int[] targets = new int[LONGEST];

  /** What the chain adds to each machine's load. */
  private final long[] shifts;

  private int length;
  private double missChange;
  private int moveChange;

  Annealing(Placement placement, Rng rng, Meter meter) {
    this.placement = placement;
    this.rng = rng;
    this.meter = meter;
    model = placement.model;
    homes = model.homes;
    shifts = new long[model.machines];
  }

  /**
   * Cools from a price and a temperature until both are a fraction of one unit of load. Whenever
   * the goal is reached it runs the action, which may set another.
   */
  void cool(double price, double temperature, long work, Runnable reached) {
    double factor = StrictMath.pow(4 * Math.max(1, Math.max(price, temperature)), -1.0 / STAGES);
    for (int stage = 0; stage < STAGES; stage++, price *= factor, temperature *= factor) {
      for (long end = meter.after(work / STAGES); meter.used() < end; ) {
        if (step(price, temperature) && placement.reachesGoal()) {
          reached.run();
        }
      }
    }
  }

  /** Returns a positive number of mean 1. */
  static double noise(Rng rng) {
    return NOISE[rng.below(NOISE.length)];
  }

  private boolean step(double price, double temperature) {
    length = 0;
    missChange = 0;
    moveChange = 0;
    propose();
    for (int i = 0; i < length; i++) {
      shifts[sources[i]] = 0;
      shifts[targets[i]] = 0;
    }
    meter.spend(20 + 3L * model.touch * length);
    return length > 0
        && (moveChange <= 0 || moveChange <= placement.goal().moves - placement.moves())
        && missChange + price * moveChange <= temperature * noise(rng)
        && tryChain();
  }

  private void propose() {
    if (!placement.displaced.isEmpty() && rng.oneIn(2)) {
      int parcel = placement.displaced.any(rng);
      boolean home = rng.below(3) > 0;
      append(parcel, home ? homes.home[parcel] : destination(parcel));
      if (home && rng.oneIn(4)) {
        // The move that is saved is spent elsewhere.
        relieve();
        return;
      }
    } else {
      relieve();
    }
    // Each further parcel leaves the machine that the last one entered; the chain may close.
    while (length > 0 && length < LONGEST && rng.below(2 + length) < 2) {
      int crowded = targets[length - 1];
      if (placement.held[crowded] == 0) {
        return;
      }
      boolean close = length == LONGEST - 1 || rng.oneIn(2);
      int parcel = parcelNear(crowded, excess(rng.oneIn(2) ? crowded : sources[0]));
      if (!append(parcel, close ? sources[0] : destination(parcel)) || close) {
        return;
      }
    }
  }

  /** Moves a parcel off a machine that has too much, or onto one that has too little. */
  private void relieve() {
    if (placement.missing.isEmpty() || rng.oneIn(4)) {
      int parcel = rng.below(model.sizes.length);
      append(parcel, destination(parcel));
      return;
    }
    int missing = placement.missing.any(rng);
    int from = model.covering ? spareOrAny() : missing;
    if (placement.held[from] > 0) {
      int parcel = parcelNear(from, excess(missing));
      append(parcel, model.covering ? missing : destination(parcel));
    }
  }

  private long excess(int machine) {
    return Math.abs(placement.loads[machine] + shifts[machine] - placement.goal().limits[machine]);
  }

  /** Returns, of a few of a machine's parcels, the one nearest to a size. */
  private int parcelNear(int machine, long size) {
    int best = placement.anyOn(machine, rng);
    int draws = rng.oneIn(2) ? 0 : rng.below(Math.min(16, placement.held[machine]));
    for (int i = 0; i < draws; i++) {
      int parcel = placement.anyOn(machine, rng);
      best =
          Math.abs(model.sizes[parcel] - size) < Math.abs(model.sizes[best] - size) ? parcel : best;
    }
    meter.spend((long) draws * model.touch / 2);
    return best;
  }

  private int destination(int parcel) {
    if (model.parcels.allowed(parcel) != null) {
      return model.parcels.choice(parcel, rng.below(model.parcels.choices(parcel)));
    }
    if (model.covering) {
      boolean needy = !placement.missing.isEmpty() && rng.oneIn(2);
      return needy ? placement.missing.any(rng) : rng.below(model.machines);
    }
    return spareOrAny();
  }

  private int spareOrAny() {
    if (placement.spare.isEmpty() || rng.oneIn(4)) {
      return rng.below(model.machines);
    }
    int best = placement.spare.any(rng);
    for (int draws = rng.below(4); draws > 0; draws--) {
      int other = placement.spare.any(rng);
      best = excess(other) > excess(best) ? other : best;
    }
    return best;
  }

  private boolean append(int parcel, int to) {
    int from = placement.machineOf[parcel];
    for (int i = 0; i < length; i++) {
      if (parcels[i] == parcel) {
        return false;
      }
    }
    if (from == to || !model.parcels.allows(parcel, to)) {
      return false;
    }
    parcels[length] = parcel;
    sources[length] = from;
    targets[length++] = to;
    shift(from, -model.sizes[parcel]);
    shift(to, model.sizes[parcel]);
    moveChange += placement.movesFor(parcel, to);
    return true;
  }

  private void shift(int machine, long size) {
    long load = placement.loads[machine] + shifts[machine];
    missChange += (double) (placement.miss(machine, load + size) - placement.miss(machine, load));
    shifts[machine] += size;
  }

  /** Makes the chain's moves, and takes them back if they break a rule. */
  private boolean tryChain() {
    for (int i = 0; i < length; i++) {
      placement.move(parcels[i], targets[i]);
    }
    boolean valid = placement.faults() == 0;
    for (int i = 0; !valid && i < length; i++) {
      placement.move(parcels[i], sources[i]);
    }
    meter.spend((valid ? 3L : 6L) * model.touch * length);
    return valid;
  }
}
