package io.multifit.solvers.exact.internal.rules.model;

import io.multifit.Rules;
import io.multifit.internal.Parcels;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Where the parcels are today, and how many moves it takes to put one on a machine. */
public final class Homes {
  /** The allowed machine that has the most of each parcel's jobs, or {@link Rules#UNPLACED}. */
  public final int[] home;

  /** The moves that each parcel takes wherever it goes. */
  public final int[] least;

  /** The further moves that each parcel takes at least if it is not at home. */
  public final int[] leaving;

  /** Whether any job is on each machine today. */
  public final boolean[] inhabited;

  /** How many jobs of each parcel have a machine today. */
  private final int[] placed;

  /** The machines of a parcel's jobs, if it has several jobs that have one. */
  private final int[] @Nullable [] spread;

  Homes(Parcels parcels, int[] current) {
    home = new int[parcels.count];
    least = new int[parcels.count];
    leaving = new int[parcels.count];
    placed = new int[parcels.count];
    spread = new int[parcels.count][];
    inhabited = new boolean[parcels.machines];
    Arrays.fill(home, Rules.UNPLACED);
    for (int job = 0; job < current.length; job++) {
      int parcel = parcels.parcelOf[job];
      if (current[job] != Rules.UNPLACED) {
        inhabited[current[job]] = true;
        int[] machines = spread[parcel];
        if (machines == null) {
          machines = new int[parcels.jobs[parcel]];
          spread[parcel] = machines;
        }
        machines[placed[parcel]++] = current[job];
      }
    }
    int[] tally = new int[parcels.machines];
    for (int parcel = 0; parcel < parcels.count; parcel++) {
      int[] machines = spread[parcel];
      if (machines != null) {
        settle(parcels, parcel, Arrays.copyOf(machines, placed[parcel]), tally);
      }
    }
  }

  /** Returns the moves that it takes to have a parcel on an allowed machine. */
  public int moves(int parcel, int machine) {
    int[] machines = spread[parcel];
    if (machines == null) {
      return machine == home[parcel] ? least[parcel] : placed[parcel];
    }
    int moves = 0;
    for (int today : machines) {
      moves += today == machine ? 0 : 1;
    }
    return moves;
  }

  /** Returns whether two parcels take the same moves on every machine. */
  public boolean alike(int a, int b) {
    return home[a] == home[b]
        && placed[a] == placed[b]
        && least[a] == least[b]
        && Arrays.equals(spread[a], spread[b]);
  }

  private void settle(Parcels parcels, int parcel, int[] machines, int[] tally) {
    for (int machine : machines) {
      tally[machine]++;
    }
    int most = 0;
    int second = 0;
    for (int machine : machines) {
      int here = parcels.allows(parcel, machine) ? tally[machine] : 0;
      tally[machine] = 0;
      second = Math.max(second, Math.min(most, here));
      home[parcel] = here > most ? machine : home[parcel];
      most = Math.max(most, here);
    }
    least[parcel] = machines.length - most;
    leaving[parcel] = most - second;
    spread[parcel] = second == 0 ? null : machines;
  }
}
