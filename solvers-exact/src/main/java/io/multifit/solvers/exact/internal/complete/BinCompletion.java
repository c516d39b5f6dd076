package io.multifit.solvers.exact.internal.complete;

import io.multifit.solvers.exact.internal.engine.Meter;
import io.multifit.solvers.exact.internal.model.Filling;
import io.multifit.solvers.exact.internal.model.FitQuestion;
import io.multifit.solvers.exact.internal.model.Verdict;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * The complete search that needs no table, so that it takes any sizes in linear memory. It fills
 * one machine at a time, always around the largest job left (Korf, 2003). Equal jobs and machines
 * are counted, not told apart, and the stack is an array, however deep it grows.
 */
public final class BinCompletion {
  private final FitQuestion question;
  private final Meter meter;
  private final FailedStates failed;
  private final int groups;
  private final int[] counts;

  /** The total size of each group and the smaller ones, when the current machine was opened. */
  private final long[] tail;

  /** The group of each job placed. */
  private final int[] placed;

  private final int[] firstPlaced;
  private final int[] kinds;
  private final long[] slackBefore;
  private int depth;
  private int level = -1;
  private int machinesLeft;

  /** The current machine's limit less its load. */
  private long room;

  private BinCompletion(FitQuestion original, Meter meter) {
    this.question = original.copy();
    this.meter = meter;
    groups = question.sizes.length;
    counts = question.counts;
    tail = new long[groups + 1];
    placed = new int[question.jobCount()];
    machinesLeft = question.machineCount();
    int levels = Math.min(machinesLeft, placed.length) + 1;
    firstPlaced = new int[levels];
    kinds = new int[levels];
    slackBefore = new long[levels];
    failed = new FailedStates(question);
  }

  public static Verdict search(FitQuestion question, long work, Meter meter) {
    return new BinCompletion(question, meter).run(meter.after(work));
  }

  private Verdict run(long end) {
    if (question.covering) {
      for (int kind = 0; kind < question.limits.length; kind++) {
        if (question.limits[kind] == 0) {
          machinesLeft -= question.machines[kind];
          question.machines[kind] = 0;
        }
      }
    }
    if (isSolved()) {
      return Verdict.solved(List.of());
    }
    long slack = question.slack();
    boolean alive = slack >= 0 && open(slack);
    int from = alive ? placed[0] : 0;
    while (alive) {
      if (meter.used() >= end) {
        return Verdict.UNKNOWN;
      }
      int group = nextCandidate(from);
      if (group < groups) {
        push(group);
        from = group;
        continue;
      }
      // A filling is judged when nothing more can join it, not when the search comes back to it.
      if (from == placed[depth - 1] && isWorthClosing()) {
        if (isSolved()) {
          return Verdict.solved(solution());
        }
        long before = slackBefore[level];
        if (open(before == Long.MAX_VALUE ? before : before - Math.abs(room))) {
          from = placed[depth - 1];
          continue;
        }
      }
      from = retreat();
      alive = from >= 0;
    }
    return Verdict.IMPOSSIBLE;
  }

  private boolean isSolved() {
    return question.covering ? machinesLeft == 0 : depth == placed.length;
  }

  /** Returns the first group from this one on that may join the current machine, or none. */
  private int nextCandidate(int from) {
    if (room <= 0 || from >= groups) {
      return groups;
    }
    int group = question.firstAtMost(from, groups, room);
    int start = group;
    if (question.covering) {
      // Of the jobs that meet the demand at once, the smallest is as good as any.
      int smallest =
          group < groups && question.size(group) == room && counts[group] > 0 ? group : group - 1;
      while (smallest >= from && counts[smallest] == 0) {
        smallest--;
      }
      if (smallest >= from && question.size(smallest) - room <= slackBefore[level]) {
        meter.spend(20 + group - smallest);
        return smallest;
      }
    }
    while (group < groups && counts[group] == 0) {
      group++;
    }
    meter.spend(20 + group - start);
    long needed = question.covering ? room : room - slackBefore[level];
    return group < groups && counts[group] * question.size(group) + tail[group + 1] >= needed
        ? group
        : groups;
  }

  private boolean isWorthClosing() {
    if (question.covering) {
      return room <= 0 && -room <= slackBefore[level];
    }
    return room <= slackBefore[level] && !isDominated();
  }

  /**
   * Whether a job left over fits beside these, or in place of one smaller or two together no
   * larger. Swapping it in turns any solution with this filling into one with a fuller or shorter
   * filling.
   */
  private boolean isDominated() {
    int first = firstPlaced[level] + 1;
    if (hasJobBetween(1, room)) {
      return true;
    }
    for (int i = Math.max(first, depth - 6); i < depth; i++) {
      long size = question.size(placed[i]);
      if (room > 0 && hasJobBetween(size + 1, size + room)) {
        return true;
      }
      for (int j = i + 1; j < depth; j++) {
        long pair = size + question.size(placed[j]);
        if (hasJobBetween(pair, pair + room)) {
          return true;
        }
      }
    }
    return false;
  }

  private boolean hasJobBetween(long least, long most) {
    int start = question.firstAtMost(0, groups, most);
    int group = start;
    while (group < groups && counts[group] == 0 && question.size(group) >= least) {
      group++;
    }
    meter.spend(15 + group - start);
    return group < groups && question.size(group) >= least;
  }

  /** Starts the next machine with the largest job left, unless the rest is known to fail. */
  private boolean open(long slack) {
    if (machinesLeft == 0 || depth == placed.length || failed.contains()) {
      return false;
    }
    int largest = 0;
    while (counts[largest] == 0) {
      largest++;
    }
    meter.spend(40 + largest + failed.cost());
    level++;
    firstPlaced[level] = depth;
    slackBefore[level] = slack;
    if (start(largest, question.limits.length - 1)) {
      sumTails();
      return true;
    }
    level--;
    return false;
  }

  /** Puts the largest job on a machine of this kind or the next faster one that can take it. */
  private boolean start(int largest, int kind) {
    meter.spend(kind);
    while (kind >= 0
        && (question.machines[kind] == 0
            || (!question.covering && question.limits[kind] < question.size(largest)))) {
      kind--;
    }
    if (kind < 0) {
      return false;
    }
    kinds[level] = kind;
    question.machines[kind]--;
    machinesLeft--;
    room = question.limits[kind];
    push(largest);
    return true;
  }

  /** Undoes the last choice, and returns the group to go on from, or −1 when none is left. */
  private int retreat() {
    while (true) {
      int group = pop();
      if (depth > firstPlaced[level]) {
        return group + 1;
      }
      question.machines[kinds[level]]++;
      machinesLeft++;
      if (start(group, kinds[level] - 1)) {
        return group;
      }
      failed.add();
      if (--level < 0) {
        return -1;
      }
      room = question.limits[kinds[level]];
      for (int i = firstPlaced[level]; i < depth; i++) {
        room -= question.size(placed[i]);
      }
      sumTails();
    }
  }

  /** The current machine's own jobs count, since they come back as the search retreats. */
  private void sumTails() {
    Arrays.fill(tail, 0);
    for (int i = firstPlaced[level]; i < depth; i++) {
      tail[placed[i]] += question.size(placed[i]);
    }
    for (int group = groups - 1; group >= 0; group--) {
      tail[group] += tail[group + 1] + counts[group] * question.size(group);
    }
    meter.spend(2L * groups + depth - firstPlaced[level]);
  }

  private void push(int group) {
    placed[depth++] = group;
    counts[group]--;
    room -= question.size(group);
  }

  private int pop() {
    int group = placed[--depth];
    counts[group]++;
    room += question.size(group);
    return group;
  }

  private List<Filling> solution() {
    List<Filling> fillings = new ArrayList<>();
    for (int machine = 0; machine <= level; machine++) {
      int to = machine == level ? depth : firstPlaced[machine + 1];
      fillings.add(
          new Filling(kinds[machine], Arrays.copyOfRange(placed, firstPlaced[machine], to)));
    }
    return fillings;
  }
}
