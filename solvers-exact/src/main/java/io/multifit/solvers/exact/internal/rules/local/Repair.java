package io.multifit.solvers.exact.internal.rules.local;

import io.multifit.solvers.exact.internal.engine.Meter;
import io.multifit.solvers.exact.internal.engine.Rng;
import io.multifit.solvers.exact.internal.rules.model.Placement;
import io.multifit.solvers.exact.internal.rules.model.RuleModel;

/**
 * Mends a placement that breaks rules, by min-conflicts search (Minton and others, 1992) with a
 * tabu list. Each step takes the best of some moves and swaps around one troubled machine.
 */
public final class Repair {
  private static final int NONE = Placement.NONE;
  private static final int SAMPLES = 24;

  private final Placement placement;
  private final RuleModel model;
  private final Rng rng = new Rng(2);
  private final Meter meter;

  /** The step from which on each parcel may move again. */
  private final long[] tabuUntil;

  private long steps;

  public Repair(Placement placement, Meter meter) {
    this.placement = placement;
    this.meter = meter;
    model = placement.model;
    tabuUntil = new long[model.sizes.length];
  }

  /** Searches for some work, and returns whether every rule is met. */
  public boolean advance(long work) {
    for (long end = meter.after(work); placement.faults() > 0 && meter.used() < end; steps++) {
      step(placement.troubled.any(rng));
    }
    return placement.faults() == 0;
  }

  private void step(int machine) {
    boolean starved = placement.jobs[machine] < model.counts.fewest();
    int clashing = clashing(machine);
    double bestScore = Double.POSITIVE_INFINITY;
    int bestParcel = NONE;
    int bestTo = NONE;
    int bestRival = NONE;
    for (int i = 0; i < SAMPLES; i++) {
      boolean pull = starved && clashing == NONE;
      int parcel =
          pull
              ? rng.below(model.sizes.length)
              : clashing != NONE ? clashing : placement.anyOn(machine, rng);
      int to = pull ? machine : destination(parcel);
      int rival = placement.held[to] > 0 && rng.oneIn(2) ? placement.anyOn(to, rng) : NONE;
      double score = score(parcel, to, rival);
      if (score < bestScore) {
        bestScore = score;
        bestParcel = parcel;
        bestTo = to;
        bestRival = rival;
      }
    }
    meter.spend(12L * model.touch * SAMPLES + 5L * placement.held[machine]);
    if (bestParcel != NONE && (bestScore < (double) placement.faults() + 1 || rng.oneIn(20))) {
      placement.exchange(bestParcel, bestTo, bestRival);
      tabuUntil[bestParcel] = steps + 2 + rng.below(6);
    }
  }

  /** Returns a random parcel of the machine that meets one that it should not, if there is any. */
  private int clashing(int machine) {
    int held = placement.held[machine];
    for (int i = 0, offset = held == 0 ? 0 : rng.below(held); i < held; i++) {
      int parcel = placement.parcels[machine][(offset + i) % held];
      int[] groups = model.parcels.groups[parcel];
      if (placement.occupancy.count(groups, machine) > groups.length) {
        return parcel;
      }
    }
    return NONE;
  }

  private int destination(int parcel) {
    int other = placement.troubled.any(rng);
    return rng.oneIn(4) && model.parcels.allows(parcel, other)
        ? other
        : model.parcels.choice(parcel, rng.below(model.parcels.choices(parcel)));
  }

  /**
   * Returns the faults after an exchange, plus a fraction that favours few moves and even loads.
   */
  private double score(int parcel, int to, int rival) {
    int from = placement.machineOf[parcel];
    if (from == to
        || !model.parcels.allows(parcel, to)
        || (rival != NONE && !model.parcels.allows(rival, from))) {
      return Double.POSITIVE_INFINITY;
    }
    long faults = placement.faults();
    int moves = placement.moves();
    placement.exchange(parcel, to, rival);
    long after = placement.faults();
    boolean dearer = placement.moves() > moves;
    placement.exchange(parcel, from, rival);
    if (after >= faults && tabuUntil[parcel] > steps) {
      return Double.POSITIVE_INFINITY;
    }
    double shift =
        (double) Math.abs(model.sizes[parcel] - (rival == NONE ? 0 : model.sizes[rival]));
    return (double) after
        + (after < faults
            ? (dearer ? 0.5 : 0) + 0.4 * shift / ((double) model.sizes[0] + 1)
            : 0.9 * rng.fraction());
  }
}
