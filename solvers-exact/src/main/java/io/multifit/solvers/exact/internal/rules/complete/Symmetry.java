package io.multifit.solvers.exact.internal.rules.complete;

import io.multifit.internal.Units;
import io.multifit.solvers.exact.internal.rules.model.RuleModel;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;

/** The units, and the machines, that the rules do not tell apart. */
final class Symmetry {
  /** For each unit, the first that can trade places with it in any schedule: its first twin. */
  final int[] firstTwin;

  /** Machines of one kind can trade their units in any schedule, if their limits are equal. */
  final int[] kinds;

  Symmetry(RuleModel model) {
    Units units = model.units;
    firstTwin = new int[units.count];
    Map<Long, Integer> byHash = new HashMap<>();
    for (int unit = 0; unit < units.count; unit++) {
      if (unit > 0 && model.sizes[unit] != model.sizes[unit - 1] && !byHash.isEmpty()) {
        byHash = new HashMap<>();
      }
      long hash = Arrays.hashCode(units.groups[unit]) * 31L + Arrays.hashCode(units.allowed(unit));
      hash = (hash * 31 + units.jobs[unit]) * 1_000_003 + model.homes.home[unit];
      Integer first = byHash.putIfAbsent(hash, unit);
      firstTwin[unit] = first != null && areTwins(model, first, unit) ? first : unit;
    }
    kinds = new int[units.machines];
    int next = 1;
    for (int unit = 0; unit < units.count; unit++) {
      int[] allowed = units.allowed(unit);
      if (allowed != null && firstTwin[unit] == unit) {
        // Each kind splits into the machines on this list and the others.
        Map<Integer, Integer> split = new HashMap<>();
        for (int machine : allowed) {
          split.putIfAbsent(kinds[machine], next + split.size());
          kinds[machine] = split.getOrDefault(kinds[machine], 0);
        }
        next += split.size();
      }
    }
    for (int machine = 0; machine < kinds.length; machine++) {
      kinds[machine] = model.homes.inhabited[machine] ? next++ : kinds[machine];
    }
  }

  private static boolean areTwins(RuleModel model, int a, int b) {
    Units units = model.units;
    return units.jobs[a] == units.jobs[b]
        && Arrays.equals(units.groups[a], units.groups[b])
        && Arrays.equals(units.allowed(a), units.allowed(b))
        && model.homes.alike(a, b);
  }
}
