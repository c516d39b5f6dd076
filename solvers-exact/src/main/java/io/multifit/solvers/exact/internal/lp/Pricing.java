package io.multifit.solvers.exact.internal.lp;

import io.multifit.internal.Arithmetic;
import io.multifit.solvers.exact.internal.model.Filling;
import io.multifit.solvers.exact.internal.model.FitQuestion;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Finds heavy fillings by branch and bound, in integers. A filling weighs its jobs' weights less a
 * cut's penalty for each pair of that cut's jobs in it. Penalties and conflicts only take weight
 * away, so the {@link Knapsack}, which knows of neither, bounds every branch.
 */
final class Pricing {
  /** The work of weighing one branch. */
  private static final int STEP = 5;

  /** In how many fillings of one harvest a group may be. */
  private static final int MAX_USES = 4;

  /** Bounds the recursion. */
  private static final int MAX_DEPTH = 2000;

  final FitQuestion question;
  final Restrictions restrictions;
  final int[] weights;
  final int[] penalties;

  /** The fillings that the searches have found. */
  final List<Filling> found = new ArrayList<>();

  private final Knapsack knapsack;

  /** A group is out of the search while its entry is positive. */
  private final int[] barred;

  private final int[] jobsInCut;
  private final int[] chosenGroups;
  private final int[] chosenCopies;
  private int[] best = new int[0];

  /** The weight to beat. */
  private long floor;

  /** No filling weighs more. */
  private final long ceiling;

  // The heaviest filling found so far for the kind last asked about.
  private long record;
  private int recordKind = -1;

  private long stepsProving;
  private long stepsLeft;
  private long stepsReported;
  private boolean exhaustive = true;

  /** Fills the knapsack's table, which must then be left alone. */
  Pricing(
      FitQuestion question,
      Restrictions restrictions,
      int[] weights,
      int[] penalties,
      Knapsack knapsack) {
    this.question = question;
    this.restrictions = restrictions;
    this.weights = weights;
    this.penalties = penalties;
    this.knapsack = knapsack;
    knapsack.solve(question, weights, 0);
    barred = new int[weights.length];
    Arrays.setAll(
        barred, g -> question.counts[g] == 0 || (!question.covering && weights[g] <= 0) ? 1 : 0);
    ceiling = question.covering ? 0 : fullOfTheDensest();
    jobsInCut = new int[penalties.length];
    chosenGroups = new int[weights.length];
    chosenCopies = new int[weights.length];
  }

  private long fullOfTheDensest() {
    long most = 0;
    for (int group = 0; group < weights.length; group++) {
      if (barred[group] == 0) {
        most =
            Math.max(
                most,
                Arithmetic.multiplyDivide(
                    weights[group], question.limits[0], question.sizes[group]));
      }
    }
    return most;
  }

  /**
   * Returns at least the most weight that can share a machine with a job of over half the limit.
   */
  int beside(int group, long effort) {
    if (barred[group] > 0) {
      return (int)
          Math.min(
              ceiling, knapsack.bestFrom(group + 1, question.limits[0] - question.size(group)));
    }
    return heaviest(0, group, group + 1, effort) - weights[group];
  }

  /** Whether every answer of {@link #heaviest} so far was exact. */
  boolean wasExhaustive() {
    return exhaustive;
  }

  /**
   * Returns the weight of a kind's heaviest filling whose largest job is in this range of groups
   * or, if the searches have taken {@code effort} times their share of work, an upper bound. The
   * heaviest of all calls so far is among the {@link #found}. For covering, {@link Knapsack#NONE}
   * may stand for less.
   */
  int heaviest(int kind, int from, int to, long effort) {
    long limit = question.limits[kind];
    long allowed =
        effort * (knapsack.cost() / (3 * STEP) + 20L * weights.length + 1000) - stepsProving;
    long steps = 100 + Math.max(0, allowed) / (to - from > 1 ? 2 : 4);
    boolean any = search(from, to, limit, Knapsack.NONE, steps);
    stepsProving += steps - stepsLeft;
    if (any && (floor > record || kind != recordKind)) {
      found.add(new Filling(kind, best));
      record = floor;
      recordKind = kind;
    }
    if (stepsLeft < 0) {
      exhaustive = false;
      for (int group = from; group < to; group++) {
        for (int copies = copies(group, limit); copies > 0; copies--) {
          floor = Math.max(floor, Math.min(ceiling, bound(group, copies, limit)));
        }
      }
    }
    return (int) Math.min(floor, -Knapsack.NONE);
  }

  /**
   * Looks for a filling above this weight around each largest job in turn, from the given group in
   * the given strides. A group is barred once it is in {@link #MAX_USES} of them. Otherwise all
   * would hold the few groups whose duals are too high, and the LP would gain from just one.
   */
  void harvest(int kind, long above, int first, int stride) {
    int[] uses = new int[weights.length];
    long steps = 4L * weights.length + 200;
    for (int group = first; group < weights.length; group += stride) {
      if (barred[group] == 0 && search(group, group + 1, question.limits[kind], above, steps)) {
        found.add(new Filling(kind, best));
        for (int i = 0; i < best.length; i++) {
          if ((i == 0 || best[i] != best[i - 1]) && ++uses[best[i]] == MAX_USES) {
            barred[best[i]]++;
          }
        }
      }
    }
    for (int group = 0; group < weights.length; group++) {
      barred[group] -= uses[group] == MAX_USES ? 1 : 0;
    }
  }

  /** Returns whether a filling whose largest job is in this range of groups beat the weight. */
  private boolean search(int from, int to, long limit, long above, long steps) {
    floor = above;
    stepsLeft = steps;
    stepsReported = steps;
    extend(0, from, to, limit, 0);
    report();
    return floor > above;
  }

  private void report() {
    long steps = stepsReported - stepsLeft;
    stepsReported = stepsLeft;
    knapsack.meter.spend(STEP * steps);
  }

  /** Tries the most promising next group first, since a high floor cuts most of the others off. */
  private void extend(int depth, int from, int to, long room, long weight) {
    if (weight > floor && (room <= 0 || !question.covering)) {
      keep(depth, weight);
    }
    if (room <= 0 || weight + knapsack.bestFrom(from, room) <= floor) {
      return;
    }
    if (depth == MAX_DEPTH) {
      stepsLeft = Math.min(stepsLeft, -1);
      stepsReported = stepsLeft;
      return;
    }
    if (stepsReported - stepsLeft > 20_000) {
      report();
    }
    int start = question.covering ? from : question.firstAtMost(from, to, room);
    int bestGroup = -1;
    int bestCopies = 0;
    long promise = floor;
    int group = start;
    for (; group < to && weight + knapsack.bestFrom(group, room) > promise; group++) {
      for (int copies = copies(group, room); copies > 0; copies--, stepsLeft--) {
        long bound = weight + bound(group, copies, room);
        bound -= bound > promise ? penalty(group, copies) : 0;
        if (bound > promise) {
          promise = bound;
          bestGroup = group;
          bestCopies = copies;
        }
      }
    }
    stepsLeft -= 10 + (group - start) / 2;
    if (bestGroup < 0) {
      return;
    }
    descend(depth, bestGroup, bestCopies, room, weight);
    for (group = start;
        group < to
            && promise > floor
            && floor < ceiling
            && weight + knapsack.bestFrom(group, room) > floor;
        group++) {
      for (int copies = copies(group, room); copies > 0 && --stepsLeft >= 0; copies--) {
        if (weight + bound(group, copies, room) > floor
            && (group != bestGroup || copies != bestCopies)) {
          descend(depth, group, copies, room, weight);
        }
      }
      if (stepsLeft < 0) {
        return;
      }
    }
  }

  private int copies(int group, long room) {
    if (barred[group] > 0) {
      return 0;
    }
    int usable = knapsack.usable(group, room);
    return usable > 1 && restrictions.conflict(group, group) ? 1 : usable;
  }

  private long bound(int group, int copies, long room) {
    return (long) copies * weights[group]
        + knapsack.bestFrom(group + 1, room - copies * question.size(group));
  }

  private long penalty(int group, int copies) {
    long sum = 0;
    for (int cut : restrictions.cutsOf(group)) {
      sum += (long) penalties[cut] * (((jobsInCut[cut] & 1) + copies) >> 1);
    }
    return sum;
  }

  private void descend(int depth, int group, int copies, long room, long weight) {
    long heavier = weight + (long) copies * weights[group] - penalty(group, copies);
    chosenGroups[depth] = group;
    chosenCopies[depth] = copies;
    place(group, copies);
    extend(depth + 1, group + 1, weights.length, room - copies * question.size(group), heavier);
    place(group, -copies);
  }

  private void place(int group, int copies) {
    for (int cut : restrictions.cutsOf(group)) {
      jobsInCut[cut] += copies;
    }
    for (int rival : restrictions.rivalsOf(group)) {
      barred[rival] += copies;
    }
  }

  private void keep(int depth, long weight) {
    floor = weight;
    int length = 0;
    for (int i = 0; i < depth; i++) {
      length += chosenCopies[i];
    }
    best = new int[length];
    for (int i = 0, at = 0; i < depth; at += chosenCopies[i++]) {
      Arrays.fill(best, at, at + chosenCopies[i], chosenGroups[i]);
    }
    stepsLeft -= 5 + length / 8;
  }
}
