package io.multifit.internal;

import io.multifit.Instance;
import io.multifit.Objective;
import io.multifit.Rules;
import java.util.Arrays;

/**
 * LPT under rules: each unit, from largest to smallest, goes to the machine where it finishes
 * earliest (for max-min: that is free earliest) of those that may still take it. A unit that no
 * machine may take is placed all the same, so the outcome may break a rule.
 */
public final class ListScheduling {
  private static final int NONE = -1;

  private final Units units;
  private final Instance instance;
  private final boolean makespan;
  private final long[] loads;
  private final int[] counts;
  private final Occupancy occupancy = new Occupancy();
  private final int[] machineOf;

  /** A tournament over the machines by speed: the one in each subtree that is free earliest. */
  private final int[] earliest;

  private final long[] topSpeed;
  private final int[] leafOf;

  /** How many more jobs may go to machines that have their fewest already. */
  private int spare;

  private int best;

  private ListScheduling(Units units, Objective objective) {
    this.units = units;
    instance = units.instance;
    makespan = objective == Objective.MAKESPAN;
    int m = units.machines;
    loads = new long[m];
    Arrays.setAll(loads, instance.rules()::initialLoad);
    counts = new int[m];
    machineOf = new int[units.count];
    Arrays.fill(machineOf, NONE);
    spare = instance.jobs() - m * units.counts.fewest();
    earliest = new int[2 * m];
    topSpeed = new long[2 * m];
    leafOf = new int[m];
    int[] bySpeed = Times.slowestFirst(instance);
    for (int i = 0; i < m; i++) {
      leafOf[bySpeed[i]] = m + i;
      topSpeed[m + i] = instance.speed(bySpeed[i]);
    }
    for (int node = m - 1; node > 0; node--) {
      topSpeed[node] = Math.max(topSpeed[2 * node], topSpeed[2 * node + 1]);
    }
    replayAll();
  }

  /** Returns the machine of each unit. Under a limit on moves, units stay where they can. */
  public static int[] place(Units units, Objective objective) {
    int[] current = new int[units.unitOf.length];
    Arrays.setAll(current, units.instance.rules()::currentMachine);
    return place(units, objective, units.placement(current));
  }

  /**
   * Returns the machine of each unit, after those that can have been put on their preferred one.
   *
   * @param preferred a machine or {@link Rules#UNPLACED} for each unit
   */
  public static int[] place(Units units, Objective objective, int[] preferred) {
    ListScheduling list = new ListScheduling(units, objective);
    for (int unit = 0; unit < units.count; unit++) {
      if (units.choices(unit) == 1) {
        list.put(unit, units.choice(unit, 0));
      }
    }
    for (int unit = 0; unit < units.count; unit++) {
      int machine = preferred[unit];
      if (list.machineOf[unit] == NONE
          && machine != Rules.UNPLACED
          && units.allows(unit, machine)
          && list.accepts(unit, machine)) {
        list.put(unit, machine);
      }
    }
    for (int unit = 0; unit < units.count; unit++) {
      if (list.machineOf[unit] == NONE) {
        list.put(unit, list.choose(unit));
      }
    }
    return list.machineOf;
  }

  private int choose(int unit) {
    best = NONE;
    int[] allowed = units.allowed(unit);
    if (allowed == null) {
      descend(unit, 1);
    } else {
      for (int machine : allowed) {
        consider(unit, machine);
      }
    }
    return best != NONE ? best : units.choice(unit, unit % units.choices(unit));
  }

  /** No machine of a subtree beats its earliest start with its top speed, which prunes. */
  private void descend(int unit, int node) {
    int first = earliest[node];
    if (first == NONE || (best != NONE && cannotBeatBest(unit, first, topSpeed[node]))) {
      return;
    }
    if (node >= loads.length) {
      consider(unit, first);
    } else {
      int child = earliest[2 * node] == first ? 2 * node : 2 * node + 1;
      descend(unit, child);
      descend(unit, child ^ 1);
    }
  }

  private boolean cannotBeatBest(int unit, int first, long speed) {
    if (!makespan || !instance.hasSpeeds()) {
      return !sooner(first, best, 0);
    }
    double size = (double) units.sizes[unit];
    return (double) loads[first] / (double) instance.speed(first) + size / (double) speed
        >= ((double) loads[best] + size) / (double) instance.speed(best);
  }

  private void consider(int unit, int machine) {
    if ((best == NONE || sooner(machine, best, makespan ? units.sizes[unit] : 0))
        && accepts(unit, machine)) {
      best = machine;
    }
  }

  private boolean accepts(int unit, int machine) {
    return hasPlaces(machine, units.jobs[unit])
        && occupancy.count(units.groups[unit], machine) == 0;
  }

  private boolean hasPlaces(int machine, int jobs) {
    return counts[machine] + jobs <= units.counts.most() && beyondFewest(machine, jobs) <= spare;
  }

  private int beyondFewest(int machine, int jobs) {
    return Math.max(0, Math.min(jobs, counts[machine] + jobs - units.counts.fewest()));
  }

  private void put(int unit, int machine) {
    boolean hadSpare = spare > 0;
    spare = Math.max(0, spare - beyondFewest(machine, units.jobs[unit]));
    machineOf[unit] = machine;
    loads[machine] += units.sizes[unit];
    counts[machine] += units.jobs[unit];
    occupancy.add(units.groups[unit], machine, 1);
    if (hadSpare && spare == 0) {
      replayAll();
      return;
    }
    earliest[leafOf[machine]] = hasPlaces(machine, 1) ? machine : NONE;
    for (int node = leafOf[machine] >> 1; node > 0; node >>= 1) {
      play(node);
    }
  }

  private void replayAll() {
    for (int machine = 0; machine < loads.length; machine++) {
      earliest[leafOf[machine]] = hasPlaces(machine, 1) ? machine : NONE;
    }
    for (int node = loads.length - 1; node > 0; node--) {
      play(node);
    }
  }

  private void play(int node) {
    int left = earliest[2 * node];
    int right = earliest[2 * node + 1];
    earliest[node] = left == NONE || (right != NONE && sooner(right, left, 0)) ? right : left;
  }

  /** Whether machine a would finish this much more work before b. Ties go to the first machine. */
  private boolean sooner(int a, int b, long extra) {
    int order =
        instance.hasSpeeds()
            ? Arithmetic.compareProducts(
                loads[a] + extra, instance.speed(b), loads[b] + extra, instance.speed(a))
            : Long.compare(loads[a], loads[b]);
    return order != 0 ? order < 0 : a < b;
  }
}
