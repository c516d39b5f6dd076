package io.multifit.solvers.exact.internal.rules.model;

import io.multifit.Rules;
import io.multifit.internal.Units;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Where the units are today, and how many moves it takes to put one on a machine. */
public final class Homes {
  /** The allowed machine that has the most of each unit's jobs, or {@link Rules#UNPLACED}. */
  public final int[] home;

  /** The moves that each unit takes wherever it goes. */
  public final int[] least;

  /** The further moves that each unit takes at least if it is not at home. */
  public final int[] leaving;

  /** Whether any job is on each machine today. */
  public final boolean[] inhabited;

  /** How many jobs of each unit have a machine today. */
  private final int[] placed;

  /** The machines of a unit's jobs, if it has several jobs that have one. */
  private final int[] @Nullable [] spread;

  Homes(Units units, int[] current) {
    home = new int[units.count];
    least = new int[units.count];
    leaving = new int[units.count];
    placed = new int[units.count];
    spread = new int[units.count][];
    inhabited = new boolean[units.machines];
    Arrays.fill(home, Rules.UNPLACED);
    for (int job = 0; job < current.length; job++) {
      int unit = units.unitOf[job];
      if (current[job] != Rules.UNPLACED) {
        inhabited[current[job]] = true;
        int[] machines = spread[unit];
        if (machines == null) {
          machines = new int[units.jobs[unit]];
          spread[unit] = machines;
        }
        machines[placed[unit]++] = current[job];
      }
    }
    int[] tally = new int[units.machines];
    for (int unit = 0; unit < units.count; unit++) {
      int[] machines = spread[unit];
      if (machines != null) {
        settle(units, unit, Arrays.copyOf(machines, placed[unit]), tally);
      }
    }
  }

  /** Returns the moves that it takes to have a unit on an allowed machine. */
  public int moves(int unit, int machine) {
    int[] machines = spread[unit];
    if (machines == null) {
      return machine == home[unit] ? least[unit] : placed[unit];
    }
    int moves = 0;
    for (int today : machines) {
      moves += today == machine ? 0 : 1;
    }
    return moves;
  }

  /** Returns whether two units take the same moves on every machine. */
  public boolean alike(int a, int b) {
    return home[a] == home[b]
        && placed[a] == placed[b]
        && least[a] == least[b]
        && Arrays.equals(spread[a], spread[b]);
  }

  private void settle(Units units, int unit, int[] machines, int[] tally) {
    for (int machine : machines) {
      tally[machine]++;
    }
    int most = 0;
    int second = 0;
    for (int machine : machines) {
      int here = units.allows(unit, machine) ? tally[machine] : 0;
      tally[machine] = 0;
      second = Math.max(second, Math.min(most, here));
      home[unit] = here > most ? machine : home[unit];
      most = Math.max(most, here);
    }
    least[unit] = machines.length - most;
    leaving[unit] = most - second;
    spread[unit] = second == 0 ? null : machines;
  }
}
