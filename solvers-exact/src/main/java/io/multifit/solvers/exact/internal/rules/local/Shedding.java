package io.multifit.solvers.exact.internal.rules.local;

import io.multifit.internal.IntSets;
import io.multifit.solvers.exact.internal.engine.Meter;
import io.multifit.solvers.exact.internal.rules.model.Homes;
import io.multifit.solvers.exact.internal.rules.model.Placement;
import io.multifit.solvers.exact.internal.rules.model.RuleModel;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Iterator;
import java.util.NavigableSet;
import java.util.TreeSet;

/**
 * A greedy way to a goal with few moves. The machine that misses by most sheds load, or for
 * covering takes some, by the transfer that gains most for each move, and of equal ones the
 * smallest. A transfer is one parcel, or one in exchange for a smaller, which is free if that one
 * goes home.
 */
final class Shedding {
  private static final int NONE = Placement.NONE;

  /** How many machines, or parcels of fitting size, are tried before giving up on them. */
  private static final int MAX_TRIES = 32;

  private final Placement placement;
  private final RuleModel model;
  private final Homes homes;
  private final Meter meter;
  private final NavigableSet<Margin> margins =
      new TreeSet<>(Comparator.comparingLong(Margin::room).thenComparingInt(Margin::machine));

  /** The parcels of each home that were away from it at the start. */
  private final int[][] away;

  /**
   * No machine can spare a parcel before this one, and they can only spare less as time goes on.
   */
  private int firstSpare;

  /** By how much the machine in hand misses. */
  private long wanted;

  private Transfer best = Transfer.NOTHING;

  /** What a machine has to spare, or if negative by how much it misses. */
  private record Margin(long room, int machine) {}

  private record Transfer(int parcel, int to, int back, long load, double gainPerMove) {
    static final Transfer NOTHING = new Transfer(NONE, NONE, NONE, 0, 0);
  }

  private Shedding(Placement placement, Meter meter) {
    this.placement = placement;
    this.meter = meter;
    model = placement.model;
    homes = model.homes;
    for (int machine = 0; machine < model.machines; machine++) {
      margins.add(margin(machine));
    }
    int[] none = {};
    int[][] homeIfAway = new int[model.sizes.length][];
    Arrays.setAll(homeIfAway, parcel -> isAway(parcel) ? new int[] {homes.home[parcel]} : none);
    away = IntSets.invert(homeIfAway, model.machines);
    meter.spend(150L * model.machines + 10L * model.sizes.length);
  }

  /** Moves parcels while that helps, and stays within the goal's moves. */
  static void run(Placement placement, Meter meter) {
    Shedding shedding = new Shedding(placement, meter);
    while (!shedding.margins.isEmpty() && shedding.margins.first().room() < 0) {
      shedding.serve(shedding.margins.first());
    }
  }

  private void serve(Margin worst) {
    wanted = -worst.room();
    best = Transfer.NOTHING;
    if (model.covering) {
      findToTake(worst.machine());
    } else {
      findToShed(worst.machine());
    }
    margins.remove(worst);
    if (best.parcel() != NONE) {
      int from = placement.machineOf[best.parcel()];
      margins.remove(margin(model.covering ? from : best.to()));
      placement.exchange(best.parcel(), best.to(), best.back());
      margins.add(margin(from));
      margins.add(margin(best.to()));
    }
    meter.spend(600);
  }

  private void findToShed(int machine) {
    Margin roomiest = margins.last();
    for (int parcel : parcelsOf(machine)) {
      if (model.sizes[parcel] <= roomiest.room()
          && placement.jobs[machine] - model.parcels.jobs[parcel] >= model.counts.fewest()
          && beatsBest(model.sizes[parcel], isAway(parcel) ? 0 : homes.leaving[parcel])) {
        // Best fit, or else the roomiest machines.
        NavigableSet<Margin> roomy = margins.tailSet(new Margin(model.sizes[parcel], NONE), true);
        if (!tryMachines(parcel, roomy.iterator())) {
          tryMachines(parcel, roomy.descendingIterator());
        }
      }
    }
    for (int i = 0; i < Math.min(MAX_TRIES, away[machine].length); i++) {
      trySwaps(machine, away[machine][i]);
    }
    if (best.parcel() == NONE && placement.held[roomiest.machine()] > 0) {
      trySwaps(machine, smallestOn(roomiest.machine()));
    }
  }

  private boolean tryMachines(int parcel, Iterator<Margin> some) {
    meter.spend(150);
    for (int tries = 0; tries < MAX_TRIES && some.hasNext(); tries++) {
      if (consider(parcel, some.next().machine(), NONE)) {
        return true;
      }
    }
    return false;
  }

  private void findToTake(int machine) {
    while (firstSpare < model.sizes.length && !canBeSpared(firstSpare)) {
      firstSpare++;
    }
    // Outwards from the size that is wanted.
    int near = Math.max(firstSpare, model.firstAtMost(wanted - 1));
    for (int step = -1; step <= 1 && placement.jobs[machine] < model.counts.most(); step += 2) {
      int parcel = step < 0 ? near - 1 : near;
      for (int tries = 0;
          tries < MAX_TRIES && parcel >= firstSpare && parcel < model.sizes.length;
          parcel += step) {
        tries += canBeSpared(parcel) ? 1 : 0;
        consider(parcel, machine, NONE);
      }
    }
    int tries = 0;
    for (int parcel : parcelsOf(machine)) {
      if (isAway(parcel) && room(homes.home[parcel]) > 0 && tries++ < MAX_TRIES) {
        trySwaps(homes.home[parcel], parcel);
      }
    }
    if (best.parcel() == NONE && placement.held[machine] > 0) {
      trySwaps(margins.last().machine(), smallestOn(machine));
    }
  }

  private void trySwaps(int giver, int back) {
    int to = placement.machineOf[back];
    if (to != giver) {
      for (int parcel : parcelsOf(giver)) {
        consider(parcel, to, back);
      }
    }
  }

  /**
   * Keeps a transfer if it is the best so far, leaves the other machine in its limit, and may be.
   */
  private boolean consider(int parcel, int to, int back) {
    meter.spend(model.touch);
    int from = placement.machineOf[parcel];
    long load = model.sizes[parcel] - (back == NONE ? 0 : model.sizes[back]);
    if (load <= 0 || load > room(model.covering ? from : to)) {
      return false;
    }
    int moves =
        placement.movesFor(parcel, to) + (back == NONE ? 0 : placement.movesFor(back, from));
    if (!beatsBest(load, moves)
        || moves > placement.goal().moves - placement.moves()
        || !model.parcels.allows(parcel, to)
        || (back != NONE && !model.parcels.allows(back, from))) {
      return false;
    }
    placement.exchange(parcel, to, back);
    boolean valid = placement.faults() == 0;
    placement.exchange(parcel, from, back);
    meter.spend(8L * model.touch);
    best = valid ? new Transfer(parcel, to, back, load, gainPerMove(load, moves)) : best;
    return valid;
  }

  private boolean beatsBest(long load, int moves) {
    double own = gainPerMove(load, moves);
    return own > best.gainPerMove() || (own == best.gainPerMove() && load < best.load());
  }

  /** A transfer that adds no move counts as a small part of one. */
  private double gainPerMove(long load, int moves) {
    return (double) Math.min(load, wanted) / Math.max(0.01, moves);
  }

  /** Returns a copy, since trying a transfer reorders them. */
  private int[] parcelsOf(int machine) {
    meter.spend(4L * placement.held[machine]);
    return Arrays.copyOf(placement.parcels[machine], placement.held[machine]);
  }

  private int smallestOn(int machine) {
    return Arrays.stream(parcelsOf(machine)).max().orElseThrow();
  }

  private boolean isAway(int parcel) {
    return homes.home[parcel] >= 0 && homes.home[parcel] != placement.machineOf[parcel];
  }

  private boolean canBeSpared(int parcel) {
    return model.sizes[parcel] <= room(placement.machineOf[parcel]);
  }

  private long room(int machine) {
    long room = placement.goal().limits[machine] - placement.loads[machine];
    return model.covering ? -room : room;
  }

  private Margin margin(int machine) {
    return new Margin(room(machine), machine);
  }
}
