package io.multifit.solvers.exact.internal.lp;

import io.multifit.solvers.exact.internal.model.Filling;
import io.multifit.solvers.exact.internal.model.FitQuestion;
import java.util.Arrays;
import java.util.List;

/**
 * What a tree search adds to the LP. A <em>conflict</em> is two groups, or one twice, whose jobs
 * may not share a machine. A <em>cut</em> is a set of groups (Jepsen, Petersen, Spoorendonk and
 * Pisinger, 2008): the machines hold no more disjoint pairs of its jobs than half their number,
 * rounded down. That is true of any solution, so a cut needs no justification.
 */
public final class Restrictions {
  public static final Restrictions NONE = new Restrictions(0, List.of(), List.of());
  private static final int[] EMPTY = {};

  public final List<int[]> conflicts;

  /** Each has distinct groups. */
  public final List<int[]> cuts;

  private final int[][] rivalsOf;
  private final int[][] cutsOf;

  public Restrictions(int groups, List<int[]> conflicts, List<int[]> cuts) {
    this.conflicts = conflicts;
    this.cuts = cuts;
    rivalsOf = new int[conflicts.isEmpty() ? 0 : groups][0];
    cutsOf = new int[cuts.isEmpty() ? 0 : groups][0];
    for (int[] pair : conflicts) {
      append(rivalsOf, pair[0], pair[1]);
      append(rivalsOf, pair[1], pair[0]);
    }
    for (int cut = 0; cut < cuts.size(); cut++) {
      for (int group : cuts.get(cut)) {
        append(cutsOf, group, cut);
      }
    }
  }

  private static void append(int[][] lists, int list, int value) {
    lists[list] = Arrays.copyOf(lists[list], lists[list].length + 1);
    lists[list][lists[list].length - 1] = value;
  }

  int[] rivalsOf(int group) {
    return rivalsOf.length == 0 ? EMPTY : rivalsOf[group];
  }

  int[] cutsOf(int group) {
    return cutsOf.length == 0 ? EMPTY : cutsOf[group];
  }

  boolean conflict(int group, int other) {
    for (int rival : rivalsOf(group)) {
      if (rival == other) {
        return true;
      }
    }
    return false;
  }

  /** Whether no two jobs of this filling are in conflict. */
  public boolean allows(Filling filling) {
    int[] groups = filling.groups;
    for (int i = 0; i < groups.length; i++) {
      for (int rival : rivalsOf(groups[i])) {
        if (Arrays.binarySearch(groups, i + 1, groups.length, rival) >= 0) {
          return false;
        }
      }
    }
    return true;
  }

  /** Returns how many pairs a cut allows. */
  long pairs(int cut, FitQuestion question) {
    long jobs = 0;
    for (int group : cuts.get(cut)) {
      jobs += question.counts[group];
    }
    return jobs / 2;
  }
}
