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
 * smallest. A transfer is one unit, or one in exchange for a smaller, which is free if that one
 * goes home.
 */
final class Shedding {
  private static final int NONE = Placement.NONE;

  /** How many machines, or units of fitting size, are tried before giving up on them. */
  private static final int MAX_TRIES = 32;

  private final Placement placement;
  private final RuleModel model;
  private final Homes homes;
  private final Meter meter;
  private final NavigableSet<Margin> margins =
      new TreeSet<>(Comparator.comparingLong(Margin::room).thenComparingInt(Margin::machine));

  /** The units of each home that were away from it at the start. */
  private final int[][] away;

  /** No machine can spare a unit before this one, and they can only spare less as time goes on. */
  private int firstSpare;

  /** By how much the machine in hand misses. */
  private long wanted;

  private Transfer best = Transfer.NOTHING;

  /** What a machine has to spare, or if negative by how much it misses. */
  private record Margin(long room, int machine) {}

  private record Transfer(int unit, int to, int back, long load, double gainPerMove) {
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
    Arrays.setAll(homeIfAway, unit -> isAway(unit) ? new int[] {homes.home[unit]} : none);
    away = IntSets.invert(homeIfAway, model.machines);
    meter.spend(150L * model.machines + 10L * model.sizes.length);
  }

  /** Moves units while that helps, and stays within the goal's moves. */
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
    if (best.unit() != NONE) {
      int from = placement.machineOf[best.unit()];
      margins.remove(margin(model.covering ? from : best.to()));
      placement.exchange(best.unit(), best.to(), best.back());
      margins.add(margin(from));
      margins.add(margin(best.to()));
    }
    meter.spend(600);
  }

  private void findToShed(int machine) {
    Margin roomiest = margins.last();
    for (int unit : unitsOf(machine)) {
      if (model.sizes[unit] <= roomiest.room()
          && placement.jobs[machine] - model.units.jobs[unit] >= model.counts.fewest()
          && beatsBest(model.sizes[unit], isAway(unit) ? 0 : homes.leaving[unit])) {
        // Best fit, or else the roomiest machines.
        NavigableSet<Margin> roomy = margins.tailSet(new Margin(model.sizes[unit], NONE), true);
        if (!tryMachines(unit, roomy.iterator())) {
          tryMachines(unit, roomy.descendingIterator());
        }
      }
    }
    for (int i = 0; i < Math.min(MAX_TRIES, away[machine].length); i++) {
      trySwaps(machine, away[machine][i]);
    }
    if (best.unit() == NONE && placement.held[roomiest.machine()] > 0) {
      trySwaps(machine, smallestOn(roomiest.machine()));
    }
  }

  private boolean tryMachines(int unit, Iterator<Margin> some) {
    meter.spend(150);
    for (int tries = 0; tries < MAX_TRIES && some.hasNext(); tries++) {
      if (consider(unit, some.next().machine(), NONE)) {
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
      int unit = step < 0 ? near - 1 : near;
      for (int tries = 0;
          tries < MAX_TRIES && unit >= firstSpare && unit < model.sizes.length;
          unit += step) {
        tries += canBeSpared(unit) ? 1 : 0;
        consider(unit, machine, NONE);
      }
    }
    int tries = 0;
    for (int unit : unitsOf(machine)) {
      if (isAway(unit) && room(homes.home[unit]) > 0 && tries++ < MAX_TRIES) {
        trySwaps(homes.home[unit], unit);
      }
    }
    if (best.unit() == NONE && placement.held[machine] > 0) {
      trySwaps(margins.last().machine(), smallestOn(machine));
    }
  }

  private void trySwaps(int giver, int back) {
    int to = placement.machineOf[back];
    if (to != giver) {
      for (int unit : unitsOf(giver)) {
        consider(unit, to, back);
      }
    }
  }

  /**
   * Keeps a transfer if it is the best so far, leaves the other machine in its limit, and may be.
   */
  private boolean consider(int unit, int to, int back) {
    meter.spend(model.touch);
    int from = placement.machineOf[unit];
    long load = model.sizes[unit] - (back == NONE ? 0 : model.sizes[back]);
    if (load <= 0 || load > room(model.covering ? from : to)) {
      return false;
    }
    int moves = movesFor(unit, to) + (back == NONE ? 0 : movesFor(back, from));
    if (!beatsBest(load, moves)
        || moves > placement.goal().moves - placement.moves()
        || !model.units.allows(unit, to)
        || (back != NONE && !model.units.allows(back, from))) {
      return false;
    }
    placement.exchange(unit, to, back);
    boolean valid = placement.faults() == 0;
    placement.exchange(unit, from, back);
    meter.spend(8L * model.touch);
    best = valid ? new Transfer(unit, to, back, load, gainPerMove(load, moves)) : best;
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

  private int movesFor(int unit, int to) {
    return homes.moves(unit, to) - homes.moves(unit, placement.machineOf[unit]);
  }

  /** Returns a copy, since trying a transfer reorders them. */
  private int[] unitsOf(int machine) {
    meter.spend(4L * placement.held[machine]);
    return Arrays.copyOf(placement.units[machine], placement.held[machine]);
  }

  private int smallestOn(int machine) {
    return Arrays.stream(unitsOf(machine)).max().orElseThrow();
  }

  private boolean isAway(int unit) {
    return homes.home[unit] >= 0 && homes.home[unit] != placement.machineOf[unit];
  }

  private boolean canBeSpared(int unit) {
    return model.sizes[unit] <= room(placement.machineOf[unit]);
  }

  private long room(int machine) {
    long room = placement.goal().limits[machine] - placement.loads[machine];
    return model.covering ? -room : room;
  }

  private Margin margin(int machine) {
    return new Margin(room(machine), machine);
  }
}
