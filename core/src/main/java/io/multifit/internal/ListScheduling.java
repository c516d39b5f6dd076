package io.multifit.internal;

import io.multifit.Instance;
import io.multifit.Objective;
import io.multifit.Rules;
import java.util.Arrays;

/**
 * LPT under rules: each parcel, from largest to smallest, goes to the machine where it finishes
 * earliest (for max-min: that is free earliest) of those that may still take it. A parcel that no
 * machine may take is placed all the same, so the outcome may break a rule.
 */
public final class ListScheduling {
  private static final int NONE = -1;

  private final Parcels parcels;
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

  private ListScheduling(Parcels parcels, Objective objective) {
    this.parcels = parcels;
    instance = parcels.instance;
    makespan = objective == Objective.MAKESPAN;
    int m = parcels.machines;
    loads = new long[m];
    Arrays.setAll(loads, instance.rules()::initialLoad);
    counts = new int[m];
    machineOf = new int[parcels.count];
    Arrays.fill(machineOf, NONE);
    spare = instance.jobs() - m * parcels.counts.fewest();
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

  /** Returns the machine of each parcel. Under a limit on moves, parcels stay where they can. */
  public static int[] place(Parcels parcels, Objective objective) {
    int[] current = new int[parcels.parcelOf.length];
    Arrays.setAll(current, parcels.instance.rules()::currentMachine);
    return place(parcels, objective, parcels.placement(current));
  }

  /**
   * Returns the machine of each parcel, after those that can have been put on their preferred one.
   *
   * @param preferred a machine or {@link Rules#UNPLACED} for each parcel
   */
  public static int[] place(Parcels parcels, Objective objective, int[] preferred) {
    ListScheduling list = new ListScheduling(parcels, objective);
    for (int parcel = 0; parcel < parcels.count; parcel++) {
      if (parcels.choices(parcel) == 1) {
        list.put(parcel, parcels.choice(parcel, 0));
      }
    }
    for (int parcel = 0; parcel < parcels.count; parcel++) {
      int machine = preferred[parcel];
      if (list.machineOf[parcel] == NONE
          && machine != Rules.UNPLACED
          && parcels.allows(parcel, machine)
          && list.accepts(parcel, machine)) {
        list.put(parcel, machine);
      }
    }
    for (int parcel = 0; parcel < parcels.count; parcel++) {
      if (list.machineOf[parcel] == NONE) {
        list.put(parcel, list.choose(parcel));
      }
    }
    return list.machineOf;
  }

  private int choose(int parcel) {
    best = NONE;
    int[] allowed = parcels.allowed(parcel);
    if (allowed == null) {
      descend(parcel, 1);
    } else {
      for (int machine : allowed) {
        consider(parcel, machine);
      }
    }
    return best != NONE ? best : parcels.choice(parcel, parcel % parcels.choices(parcel));
  }

  /** No machine of a subtree beats its earliest start with its top speed, which prunes. */
  private void descend(int parcel, int node) {
    int first = earliest[node];
    if (first == NONE || (best != NONE && cannotBeatBest(parcel, first, topSpeed[node]))) {
      return;
    }
    if (node >= loads.length) {
      consider(parcel, first);
    } else {
      int child = earliest[2 * node] == first ? 2 * node : 2 * node + 1;
      descend(parcel, child);
      descend(parcel, child ^ 1);
    }
  }

  private boolean cannotBeatBest(int parcel, int first, long speed) {
    if (!makespan || !instance.hasSpeeds()) {
      return !sooner(first, best, 0);
    }
    double size = (double) parcels.sizes[parcel];
    return (double) loads[first] / (double) instance.speed(first) + size / (double) speed
        >= ((double) loads[best] + size) / (double) instance.speed(best);
  }

  private void consider(int parcel, int machine) {
    if ((best == NONE || sooner(machine, best, makespan ? parcels.sizes[parcel] : 0))
        && accepts(parcel, machine)) {
      best = machine;
    }
  }

  private boolean accepts(int parcel, int machine) {
    return hasPlaces(machine, parcels.jobs[parcel])
        && occupancy.count(parcels.groups[parcel], machine) == 0;
  }

  private boolean hasPlaces(int machine, int jobs) {
    return counts[machine] + jobs <= parcels.counts.most() && beyondFewest(machine, jobs) <= spare;
  }

  private int beyondFewest(int machine, int jobs) {
    return Math.max(0, Math.min(jobs, counts[machine] + jobs - parcels.counts.fewest()));
  }

  private void put(int parcel, int machine) {
    boolean hadSpare = spare > 0;
    spare = Math.max(0, spare - beyondFewest(machine, parcels.jobs[parcel]));
    machineOf[parcel] = machine;
    loads[machine] += parcels.sizes[parcel];
    counts[machine] += parcels.jobs[parcel];
    occupancy.add(parcels.groups[parcel], machine, 1);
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
