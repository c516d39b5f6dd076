package io.multifit.solvers.exact.internal.rules.complete;

import io.multifit.internal.Occupancy;
import io.multifit.solvers.exact.internal.rules.model.RuleModel;
import java.util.Arrays;

/** Some units placed and some places ruled out, with a trail by which to take those steps back. */
final class PartialPlacement {
  static final int OPEN = -1;

  final RuleModel model;
  final Symmetry symmetry;
  final int[] machineOf;
  final long[] loads;
  final int[] jobs;
  long openLoad;
  int openJobs;

  /** The moves so far, and the least that the open units take. */
  int moves;

  private final Occupancy occupancy = new Occupancy();

  /** By first twin and machine: a ban holds for all open twins. */
  private final Occupancy bans = new Occupancy();

  private final int[] banCounts;

  /** Pairs of a unit and a machine; the complement of a first twin stands for a ban. */
  private int[] trail = new int[64];

  private int length;

  PartialPlacement(RuleModel model, Symmetry symmetry) {
    this.model = model;
    this.symmetry = symmetry;
    machineOf = new int[model.sizes.length];
    Arrays.fill(machineOf, OPEN);
    loads = new long[model.machines];
    jobs = new int[model.machines];
    banCounts = new int[machineOf.length];
    openLoad = model.total;
    openJobs = model.instance.jobs();
    moves = Arrays.stream(model.homes.least).sum();
  }

  /** Whether neither a unit to keep apart nor a ban keeps an open unit off an allowed machine. */
  boolean admits(int unit, int machine) {
    int twin = symmetry.firstTwin[unit];
    return (banCounts[twin] == 0 || bans.count(twin, machine) == 0)
        && occupancy.count(model.units.groups[unit], machine) == 0;
  }

  /** Returns what putting a unit on a machine adds to {@link #moves}. */
  int furtherMoves(int unit, int machine) {
    return model.countsMoves ? model.homes.moves(unit, machine) - model.homes.least[unit] : 0;
  }

  void place(int unit, int machine) {
    record(unit, machine);
    account(unit, machine, 1);
  }

  void ban(int unit, int machine) {
    record(~symmetry.firstTwin[unit], machine);
    accountBan(symmetry.firstTwin[unit], machine, 1);
  }

  int mark() {
    return length;
  }

  void undoTo(int mark) {
    while (length > mark) {
      int machine = trail[--length];
      int unit = trail[--length];
      if (unit >= 0) {
        account(unit, machine, -1);
      } else {
        accountBan(~unit, machine, -1);
      }
    }
  }

  private void record(int entry, int machine) {
    if (length == trail.length) {
      trail = Arrays.copyOf(trail, 2 * length);
    }
    trail[length++] = entry;
    trail[length++] = machine;
  }

  private void account(int unit, int machine, int sign) {
    machineOf[unit] = sign > 0 ? machine : OPEN;
    loads[machine] += sign * model.sizes[unit];
    openLoad -= sign * model.sizes[unit];
    jobs[machine] += sign * model.units.jobs[unit];
    openJobs -= sign * model.units.jobs[unit];
    moves += sign * furtherMoves(unit, machine);
    occupancy.add(model.units.groups[unit], machine, sign);
  }

  private void accountBan(int twin, int machine, int sign) {
    bans.add(twin, machine, sign, twin);
    banCounts[twin] += sign;
  }
}
