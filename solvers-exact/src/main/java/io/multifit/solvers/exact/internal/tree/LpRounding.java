package io.multifit.solvers.exact.internal.tree;

import io.multifit.solvers.exact.internal.lp.Master.Share;
import io.multifit.solvers.exact.internal.model.Filling;
import io.multifit.solvers.exact.internal.model.FitQuestion;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Turns fillings of an LP's solution into machines, as far as the jobs and machines last. */
final class LpRounding {
  final FitQuestion rest;
  final List<Filling> filled = new ArrayList<>();

  LpRounding(FitQuestion question) {
    rest = question.copy();
  }

  static int wholeMachines(Share share) {
    return (int) (share.machines() + 1e-4);
  }

  /**
   * Fills machines like this one. The place of a job that is gone goes to the next smaller job
   * left, or for covering to the next larger, which keeps the limit.
   */
  void takeWhole(Filling places, int machines) {
    int step = rest.covering ? -1 : 1;
    for (int copy = 0; copy < machines; copy++) {
      if (!take(places)) {
        int[] groups = new int[places.groups.length];
        int length = 0;
        for (int group : places.groups) {
          while (group >= 0 && group < rest.counts.length && rest.counts[group] == 0) {
            group += step;
          }
          if (group >= 0 && group < rest.counts.length) {
            rest.counts[group]--;
            groups[length++] = group;
          }
        }
        groups = Arrays.copyOf(groups, length);
        Arrays.sort(groups);
        Arrays.stream(groups).forEach(group -> rest.counts[group]++);
        places = new Filling(places.kind, groups);
        if (!take(places)) {
          return;
        }
      }
    }
  }

  /** Fills a machine with just these jobs, and returns whether that was possible. */
  boolean take(Filling filling) {
    // What covers one kind of machine covers those after it.
    while (rest.covering
        && rest.machines[filling.kind] == 0
        && filling.kind + 1 < rest.machines.length) {
      filling = new Filling(filling.kind + 1, filling.groups);
    }
    boolean wastesMachine = !rest.covering && filling.groups.length == 0;
    boolean possible = rest.machines[filling.kind] > 0 && !wastesMachine && rest.allows(filling);
    if (possible) {
      rest.remove(filling);
      filled.add(filling);
    }
    return possible;
  }
}
