package io.multifit.solvers.exact.internal.rules.model;

import io.multifit.Fraction;
import io.multifit.internal.Occupancy;
import io.multifit.solvers.exact.internal.engine.IndexSet;
import io.multifit.solvers.exact.internal.engine.Meter;
import io.multifit.solvers.exact.internal.engine.Rng;
import java.util.Arrays;

/**
 * Every unit on an allowed machine, changed one move at a time. It keeps count of what it breaks of
 * the other rules, and of how it stands to a goal. Others only read its fields.
 */
public final class Placement {
  /** Stands for no unit. */
  public static final int NONE = -1;

  public final RuleModel model;
  public final int[] machineOf;
  public final long[] loads;

  /** The number of jobs on each machine. */
  public final int[] jobs;

  /** The units on each machine: the first {@link #held} of its array. */
  public final int[][] units;

  public final int[] held;

  /** The machines that miss their limits, and those that keep them with something to spare. */
  public final IndexSet missing;

  public final IndexSet spare;

  /** The machines that break a rule. */
  public final IndexSet troubled;

  /** The units that would take fewer moves at home. */
  public final IndexSet displaced;

  public final Occupancy occupancy = new Occupancy();
  private final int[] slotOf;
  private final int[] clashes;
  private Goal goal;
  private long faults;
  private int moves;

  public Placement(RuleModel model, int[] machineOfUnit, Meter meter) {
    this.model = model;
    int m = model.machines;
    machineOf = new int[machineOfUnit.length];
    slotOf = new int[machineOf.length];
    loads = new long[m];
    jobs = new int[m];
    held = new int[m];
    clashes = new int[m];
    units = new int[m][Math.min(machineOf.length, machineOf.length / m + 2)];
    missing = new IndexSet(m);
    spare = new IndexSet(m);
    troubled = new IndexSet(m);
    displaced = new IndexSet(model.countsMoves ? machineOf.length : 0);
    faults = (long) m * model.counts.fewest();
    for (int unit = 0; unit < machineOf.length; unit++) {
      add(unit, machineOfUnit[unit]);
    }
    goal = model.anyLoads(Goal.ANY_MOVES);
    aimAt(goal);
    meter.spend(2L * model.touch * machineOf.length + 30L * m + 300);
  }

  public Goal goal() {
    return goal;
  }

  public void aimAt(Goal other) {
    goal = other;
    for (int machine = 0; machine < loads.length; machine++) {
      classify(machine);
    }
  }

  /** Returns the jobs too many or too few on machines, plus the pairs that should be apart. */
  public long faults() {
    return faults;
  }

  public int moves() {
    return moves;
  }

  public boolean reachesGoal() {
    return missing.isEmpty() && moves <= goal.moves;
  }

  /** Returns by how much a machine with this load misses its limit. */
  public long miss(int machine, long load) {
    return Math.max(0, model.covering ? goal.limits[machine] - load : load - goal.limits[machine]);
  }

  /** Returns a unit of a machine that holds some. */
  public int anyOn(int machine, Rng rng) {
    return units[machine][rng.below(held[machine])];
  }

  /** Returns one of a machine's first units, which it puts last of those, so that none repeats. */
  public int draw(int machine, int first, Rng rng) {
    int[] own = units[machine];
    int unit = own[rng.below(first)];
    int last = own[first - 1];
    own[slotOf[unit]] = last;
    slotOf[last] = slotOf[unit];
    own[first - 1] = unit;
    slotOf[unit] = first - 1;
    return unit;
  }

  public Fraction value() {
    int worst = 0;
    for (int machine = 1; machine < loads.length; machine++) {
      int order = model.compare(machine, loads[machine], worst, loads[worst]);
      worst = (model.covering ? order < 0 : order > 0) ? machine : worst;
    }
    return model.time(worst, loads[worst]);
  }

  public void move(int unit, int to) {
    int from = machineOf[unit];
    int last = units[from][--held[from]];
    units[from][slotOf[unit]] = last;
    slotOf[last] = slotOf[unit];
    account(unit, from, -1);
    add(unit, to);
    classify(from);
    classify(to);
  }

  /** Moves a unit, and another unit, unless that is {@link #NONE}, to where the first was. */
  public void exchange(int unit, int to, int back) {
    if (back != NONE) {
      move(back, machineOf[unit]);
    }
    move(unit, to);
  }

  private void add(int unit, int machine) {
    if (held[machine] == units[machine].length) {
      units[machine] = Arrays.copyOf(units[machine], 2 * held[machine]);
    }
    slotOf[unit] = held[machine];
    units[machine][held[machine]++] = unit;
    machineOf[unit] = machine;
    account(unit, machine, 1);
    if (model.countsMoves) {
      displaced.put(unit, model.homes.moves(unit, machine) > model.homes.least[unit]);
    }
  }

  private void account(int unit, int machine, int sign) {
    faults -= countFault(machine) + clashes[machine];
    loads[machine] += sign * model.sizes[unit];
    jobs[machine] += sign * model.units.jobs[unit];
    for (int group : model.units.groups[unit]) {
      int now = occupancy.add(group, machine, sign, unit);
      clashes[machine] += sign > 0 ? now - 1 : -now;
    }
    faults += countFault(machine) + clashes[machine];
    if (model.countsMoves) {
      moves += sign * model.homes.moves(unit, machine);
    }
  }

  private int countFault(int machine) {
    int count = jobs[machine];
    return Math.max(0, Math.max(count - model.counts.most(), model.counts.fewest() - count));
  }

  private void classify(int machine) {
    boolean misses = miss(machine, loads[machine]) > 0;
    missing.put(machine, misses);
    spare.put(machine, !misses && loads[machine] != goal.limits[machine]);
    troubled.put(machine, clashes[machine] > 0 || countFault(machine) > 0);
  }
}
