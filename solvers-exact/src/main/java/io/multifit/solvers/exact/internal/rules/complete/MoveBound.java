package io.multifit.solvers.exact.internal.rules.complete;

import io.multifit.Rules;
import io.multifit.internal.Arithmetic;
import io.multifit.solvers.exact.internal.rules.model.Homes;
import io.multifit.solvers.exact.internal.rules.model.RuleModel;
import java.util.Arrays;

/**
 * The further moves that a partial placement takes at least. Suppose that every open unit stays at
 * home. A machine beyond its windows must then send units away and one short of them must get some,
 * at best those with the most size for each move. A move has one start and one end, so either sum
 * over the machines is a bound.
 */
final class MoveBound {
  /** The moves that must start at each machine, beyond those of units that cannot stay. */
  final long[] departures;

  /** What each machine lacks if it keeps all that is at home on it. */
  final long[] shortfall;

  private final PartialPlacement state;
  private final Windows windows;
  private final RuleModel model;
  private final Homes homes;

  /** The units that it costs a move to send away, by descending size for each move. */
  private final int[] byYield;

  /** The open ones that can stay, in the same order. */
  private final int[] staying;

  /** What each machine has too much if it keeps all that is at home on it. */
  private final long[] excess;

  private final int[] homeJobs;
  private final int[] clashes;
  private final int[] seenIn;
  private final int[] seenBy;
  private int stamp;
  private int count;

  /** Whether each job of a unit costs a move, so that moves and jobs are counted alike. */
  private final boolean wholeUnits;

  MoveBound(PartialPlacement state, Windows windows) {
    this.state = state;
    this.windows = windows;
    model = state.model;
    homes = model.homes;
    byYield = Windows.descending(model.sizes, homes.leaving);
    staying = new int[byYield.length];
    departures = new long[model.machines];
    shortfall = new long[model.machines];
    excess = new long[model.machines];
    homeJobs = new int[model.machines];
    clashes = new int[model.machines];
    seenIn = new int[model.units.members.length];
    seenBy = new int[seenIn.length];
    wholeUnits = Arrays.stream(byYield).allMatch(u -> homes.leaving[u] == model.units.jobs[u]);
  }

  /** Returns the bound, for windows that are up to date. */
  long further() {
    Arrays.fill(excess, 0);
    Arrays.fill(homeJobs, 0);
    Arrays.fill(clashes, 0);
    Arrays.fill(departures, 0);
    stamp++;
    count = 0;
    long evicted = 0;
    long looseLoad = state.openLoad;
    int looseJobs = state.openJobs;
    for (int unit : byYield) {
      int home = homes.home[unit];
      if (state.machineOf[unit] != PartialPlacement.OPEN) {
        continue;
      }
      if (windows.fits(unit, home) && state.admits(unit, home)) {
        staying[count++] = unit;
        excess[home] += model.sizes[unit];
        homeJobs[home] += model.units.jobs[unit];
        looseLoad -= model.sizes[unit];
        looseJobs -= model.units.jobs[unit];
        noteClash(unit, home);
      } else {
        evicted += homes.leaving[unit];
      }
    }
    for (int machine = 0; machine < excess.length; machine++) {
      shortfall[machine] = Math.max(0, windows.leastLoad[machine] - excess[machine]);
      excess[machine] -= windows.mostLoad[machine];
    }
    return evicted + Math.max(departures(), arrivals(looseLoad, looseJobs));
  }

  /** Counts a unit that has the same first group and home as the last such unit. */
  private void noteClash(int unit, int home) {
    int[] groups = model.units.groups[unit];
    if (groups.length > 0) {
      clashes[home] += seenIn[groups[0]] == stamp && seenBy[groups[0]] == home ? 1 : 0;
      seenIn[groups[0]] = stamp;
      seenBy[groups[0]] = home;
    }
  }

  private long departures() {
    for (int i = 0; i < count; i++) {
      int unit = staying[i];
      int home = homes.home[unit];
      if (excess[home] > 0) {
        departures[home] += movesFor(unit, excess[home]);
        excess[home] -= model.sizes[unit];
      }
    }
    long sum = 0;
    for (int machine = 0; machine < excess.length; machine++) {
      int surplus = homeJobs[machine] - windows.mostJobs[machine];
      int forCounts = wholeUnits ? surplus : Math.min(1, surplus);
      departures[machine] = Math.max(departures[machine], Math.max(forCounts, clashes[machine]));
      sum += departures[machine];
    }
    return sum;
  }

  /** Units that cost no further move are loose, and may serve any machine. */
  private long arrivals(long looseLoad, int looseJobs) {
    long each = 0;
    long load = -looseLoad;
    long jobs = -looseJobs;
    for (int machine = 0; machine < shortfall.length; machine++) {
      int lacking = Math.max(0, windows.fewestJobs[machine] - homeJobs[machine]);
      each +=
          Math.max(
              toBring(shortfall[machine] - looseLoad, machine),
              wholeUnits ? lacking - looseJobs : 0);
      load += shortfall[machine];
      jobs += lacking;
    }
    return Math.max(Math.max(each, wholeUnits ? jobs : 0), toBring(load, Rules.UNPLACED));
  }

  private long toBring(long load, int machine) {
    long moves = 0;
    for (int i = 0; i < count && load > 0; i++) {
      int unit = staying[i];
      if (homes.home[unit] != machine) {
        moves += movesFor(unit, load);
        load -= model.sizes[unit];
      }
    }
    return moves;
  }

  /** Returns the moves of a unit, or of the part of it that makes up this load, rounded up. */
  private long movesFor(int unit, long load) {
    int moves = homes.leaving[unit];
    long size = model.sizes[unit];
    return moves == 1 || load >= size
        ? moves
        : moves - Arithmetic.multiplyDivide(size - load, moves, size);
  }
}
