package io.multifit.solvers.exact.internal.rules.local;

import io.multifit.internal.Occupancy;
import io.multifit.solvers.exact.internal.engine.Meter;
import io.multifit.solvers.exact.internal.engine.Rng;
import io.multifit.solvers.exact.internal.rules.model.Placement;
import io.multifit.solvers.exact.internal.rules.model.RuleModel;

/**
 * Splits the parcels of two machines again, keeping every rule. Parcels that must stay apart can
 * only change sides all at once, as a Kempe chain, and any other parcel is a chain of its own. Of a
 * random pool of chains, meeting in the middle (Horowitz and Sahni, 1974) picks those to flip.
 */
final class PairExchange {
  /** What {@link #propose} returns if it finds no change. */
  static final long NONE = Long.MIN_VALUE;

  private static final int MAX_HALF = 12;
  private static final int MAX_CHAIN = 24;
  private static final int MAX_TRIES = 200;

  /** How far down from the aim to look for a partner that keeps the counts and moves. */
  private static final int MAX_SCAN = 24;

  private final Placement placement;
  private final RuleModel model;
  private final Rng rng;
  private final Meter meter;
  private final int largestHalf;
  private final Subsets left = new Subsets();
  private final Subsets right = new Subsets();

  /** Chain c is the parcels from {@code starts[c]} up to {@code starts[c + 1]}. */
  private final int[] pooled = new int[2 * MAX_HALF * MAX_CHAIN];

  private final int[] starts = new int[2 * MAX_HALF + 1];

  /** What flipping each chain adds to the first machine's load and jobs, and to the moves. */
  private final long[] loads = new long[2 * MAX_HALF];

  private final int[] jobs = new int[2 * MAX_HALF];
  private final int[] moves = new int[2 * MAX_HALF];

  /** The proposal in which each parcel was last met, and whether its chain is known to be stuck. */
  private final long[] seen;

  private long stamp;
  private int chains;
  private int a;
  private int b;
  private int chosen;

  /** The subsets of some chains: their loads in ascending order, and their other totals by mask. */
  private final class Subsets {
    long[] sums = new long[0];
    int[] masks = new int[0];
    int[] jobsOf = new int[0];
    int[] movesOf = new int[0];
    int size;

    void list(int from, int to) {
      if (sums.length < 1 << (to - from)) {
        sums = new long[1 << (to - from)];
        masks = new int[sums.length];
        jobsOf = new int[sums.length];
        movesOf = new int[sums.length];
      }
      sums[0] = 0;
      masks[0] = 0;
      size = 1;
      for (int chain = from; chain < to; chain++, size *= 2) {
        mergeWithShifted(loads[chain]);
        for (int mask = 0; mask < size; mask++) {
          jobsOf[size + mask] = jobsOf[mask] + jobs[chain];
          movesOf[size + mask] = movesOf[mask] + moves[chain];
        }
      }
    }

    /** Merges in place from the top, where a slot is written only after both lists have read it. */
    private void mergeWithShifted(long shift) {
      int plain = size - 1;
      int shifted = size - 1;
      for (int at = 2 * size - 1; at >= 0; at--) {
        if (shifted < 0 || (plain >= 0 && sums[plain] > sums[shifted] + shift)) {
          sums[at] = sums[plain];
          masks[at] = masks[plain--];
        } else {
          sums[at] = sums[shifted] + shift;
          masks[at] = masks[shifted--] | size;
        }
      }
    }
  }

  PairExchange(Placement placement, Rng rng, Meter meter) {
    this.placement = placement;
    this.rng = rng;
    this.meter = meter;
    model = placement.model;
    seen = new long[model.sizes.length];
    // Beyond a few subsets for each possible load, a larger pool finds nothing new.
    long mean = model.total / Math.max(1, model.sizes.length);
    largestHalf = Math.min(MAX_HALF, (Long.SIZE - Long.numberOfLeadingZeros(mean)) / 2 + 3);
  }

  /**
   * Finds the change that adds most to the first machine's load, up to the aim, and returns that.
   */
  long propose(int first, int second, long aim) {
    a = first;
    b = second;
    int half = 3;
    while (half < largestHalf && rng.below(5) < 3) {
      half++;
    }
    pool(2 * half);
    left.list(0, chains / 2);
    right.list(chains / 2, chains);
    int fewest = model.counts.fewest();
    int most = model.counts.most();
    int fewestJobs = Math.max(fewest - placement.jobs[a], placement.jobs[b] - most);
    int mostJobs = Math.min(most - placement.jobs[a], placement.jobs[b] - fewest);
    int mostMoves = Math.max(0, placement.goal().moves - placement.moves());
    long best = NONE;
    long scanned = 0;
    for (int i = 0, top = right.size - 1; i < left.size && best != aim; i++) {
      while (top >= 0 && left.sums[i] + right.sums[top] > aim) {
        top--;
      }
      int end = Math.max(0, top - MAX_SCAN);
      for (int j = top; j >= end && left.sums[i] + right.sums[j] > best; j--, scanned++) {
        int flips = left.masks[i] | (right.masks[j] << (chains / 2));
        int gained = left.jobsOf[left.masks[i]] + right.jobsOf[right.masks[j]];
        if (flips != 0
            && gained >= fewestJobs
            && gained <= mostJobs
            && left.movesOf[left.masks[i]] + right.movesOf[right.masks[j]] <= mostMoves) {
          best = left.sums[i] + right.sums[j];
          chosen = flips;
        }
      }
    }
    meter.spend(60 + 10L * (left.size + right.size) + 3 * scanned);
    return best;
  }

  /** Makes the change last proposed. */
  void apply() {
    int moved = 0;
    for (int flips = chosen; flips != 0; flips &= flips - 1) {
      int chain = Integer.numberOfTrailingZeros(flips);
      for (int i = starts[chain]; i < starts[chain + 1]; i++, moved++) {
        placement.move(pooled[i], other(pooled[i]));
      }
    }
    meter.spend(3L * model.touch * moved);
  }

  private void pool(int wanted) {
    stamp += 2;
    chains = 0;
    int onA = placement.held[a];
    int onB = placement.held[b];
    int tries = 0;
    for (; onA + onB > 0 && chains < wanted && tries < MAX_TRIES; tries++) {
      boolean fromA = onB == 0 || (onA > 0 && rng.oneIn(2));
      addChain(fromA ? placement.draw(a, onA--, rng) : placement.draw(b, onB--, rng));
    }
    meter.spend(2L * model.touch * tries);
  }

  private void addChain(int seed) {
    if (seen[seed] >= stamp) {
      return;
    }
    int start = starts[chains];
    int end = start;
    pooled[end++] = seed;
    seen[seed] = stamp;
    loads[chains] = 0;
    jobs[chains] = 0;
    moves[chains] = 0;
    for (int i = start; i < end; i++) {
      int parcel = pooled[i];
      int to = other(parcel);
      boolean stuck = !model.parcels.allows(parcel, to);
      for (int group : model.parcels.groups[parcel]) {
        int rival = placement.occupancy.member(group, to);
        if (rival != Occupancy.NOBODY && seen[rival] != stamp) {
          stuck |= seen[rival] > stamp || end - start == MAX_CHAIN;
          if (!stuck) {
            seen[rival] = stamp;
            pooled[end++] = rival;
          }
        }
      }
      if (stuck) {
        for (int j = start; j < end; j++) {
          seen[pooled[j]] = stamp + 1;
        }
        return;
      }
      int sign = to == a ? 1 : -1;
      loads[chains] += sign * model.sizes[parcel];
      jobs[chains] += sign * model.parcels.jobs[parcel];
      if (model.countsMoves) {
        moves[chains] += model.homes.moves(parcel, to) - model.homes.moves(parcel, a + b - to);
      }
    }
    starts[++chains] = end;
  }

  private int other(int parcel) {
    return a + b - placement.machineOf[parcel];
  }
}
