package io.multifit.solvers.exact.internal.complete;

import io.multifit.solvers.exact.internal.engine.Meter;
import io.multifit.solvers.exact.internal.lp.Knapsack;
import io.multifit.solvers.exact.internal.lp.Prices;
import io.multifit.solvers.exact.internal.model.Filling;
import io.multifit.solvers.exact.internal.model.FitQuestion;
import io.multifit.solvers.exact.internal.model.Verdict;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The complete search over a list of all usable fillings, as an exact cover: every job and every
 * machine is used once. It branches on the group or kind with the fewest fillings left, and each
 * level keeps only the fillings that the jobs, the slack and the margin still allow.
 */
public final class CoverSearch {
  /** Bounds the recursion. */
  private static final int MAX_MACHINES = 400;

  /** Bounds the lists of all levels together to 32 MB. */
  private static final int MAX_STACK = 1 << 23;

  private static final int ALL_MET = -1;
  private static final int DEAD_END = -2;

  private final long wholeSlack;
  private final long wholeMargin;
  private final Filling[] fillings;

  /** The groups and the kind of each filling, as <em>needs</em> numbered in one range. */
  private final int[][] needs;

  private final long[] waste;
  private final long[] shortfall;
  private final int[] needed;
  private final int[] left;

  /** Bit {@code firstBit[need] + c} stands for "more than c of these". */
  private final int[] firstBit;

  private final int words;
  private final long[] masks;
  private final long[] gone;
  private final int[] options;
  private final List<Filling> path = new ArrayList<>();

  /** The place, in each level's list, of the branch that the search is in; 0 below the last. */
  private final int[] trail = new int[MAX_MACHINES + 1];

  private Meter meter;
  private long end;
  private int[] stack;
  private boolean gaveUp;

  private CoverSearch(
      FitQuestion question, @Nullable Prices prices, List<Filling> listed, Meter meter) {
    this.meter = meter;
    wholeSlack = question.slack();
    wholeMargin = prices == null ? wholeSlack : prices.margin;
    int groups = question.sizes.length;
    left = Arrays.copyOf(question.counts, groups + question.machines.length);
    System.arraycopy(question.machines, 0, left, groups, question.machines.length);
    needed = left.clone();
    fillings = sorted(question, prices, listed);
    needs = new int[fillings.length][];
    waste = new long[fillings.length];
    shortfall = new long[fillings.length];
    firstBit = new int[left.length + 1];
    for (int f = 0; f < fillings.length; f++) {
      needs[f] = Arrays.copyOf(fillings[f].groups, fillings[f].groups.length + 1);
      needs[f][needs[f].length - 1] = groups + fillings[f].kind;
      waste[f] = waste(question, fillings[f]);
      shortfall[f] = shortfall(question, prices, fillings[f]);
      for (int i = 0, copies = 0; i < needs[f].length; i++) {
        copies = i > 0 && needs[f][i] == needs[f][i - 1] ? copies + 1 : 1;
        firstBit[needs[f][i] + 1] = Math.max(firstBit[needs[f][i] + 1], copies);
      }
      meter.spend(150);
    }
    Arrays.parallelPrefix(firstBit, Integer::sum);
    words = (firstBit[left.length] >>> 6) + 1;
    masks = new long[words * fillings.length];
    for (int f = 0; f < fillings.length; f++) {
      for (int i = 0, bit = 0; i < needs[f].length; i++) {
        bit = i > 0 && needs[f][i] == needs[f][i - 1] ? bit + 1 : firstBit[needs[f][i]];
        masks[f * words + (bit >>> 6)] |= 1L << bit;
      }
    }
    gone = new long[words];
    options = new int[left.length];
    stack = new int[2 * fillings.length];
    Arrays.setAll(stack, f -> f);
  }

  /** Lists and searches within some work. */
  public static Verdict search(
      FitQuestion question, @Nullable Prices prices, Knapsack knapsack, long work) {
    if (question.slack() < 0 || (prices != null && prices.margin < 0)) {
      return Verdict.IMPOSSIBLE;
    }
    long end = knapsack.meter.after(work);
    CoverSearch search = of(question, prices, knapsack, work);
    return search == null
        ? Verdict.UNKNOWN
        : search.advance(Math.max(0, end - knapsack.meter.used()), knapsack.meter);
  }

  /**
   * Returns the search of a question that neither its slack nor the prices refute, or null if its
   * fillings cannot be listed within this work. The prices must be those of an LP without
   * restrictions.
   */
  public static @Nullable CoverSearch of(
      FitQuestion question, @Nullable Prices prices, Knapsack knapsack, long work) {
    if (question.machineCount() > MAX_MACHINES || question.slack() == Long.MAX_VALUE) {
      return null;
    }
    List<Filling> listed = FillingLister.list(question, prices, knapsack, work);
    return listed == null ? null : new CoverSearch(question, prices, listed, knapsack.meter);
  }

  /** Searches on for some work from where it stopped, even if a meter stopped it. */
  public Verdict advance(long work, Meter newMeter) {
    meter = newMeter;
    end = meter.after(work);
    gaveUp = false;
    path.clear();
    System.arraycopy(needed, 0, left, 0, left.length);
    Arrays.fill(gone, 0);
    if (cover(0, fillings.length, wholeSlack, wholeMargin)) {
      return Verdict.solved(List.copyOf(path));
    }
    return gaveUp ? Verdict.UNKNOWN : Verdict.IMPOSSIBLE;
  }

  private Filling[] sorted(FitQuestion question, @Nullable Prices prices, List<Filling> listed) {
    record Keyed(Filling filling, long key) {}
    Keyed[] keyed = new Keyed[listed.size()];
    Arrays.setAll(keyed, f -> new Keyed(listed.get(f), shortfall(question, prices, listed.get(f))));
    Arrays.sort(
        keyed,
        Comparator.comparingLong(
            entry -> {
              meter.spend(6);
              return entry.key();
            }));
    return Arrays.stream(keyed).map(Keyed::filling).toArray(Filling[]::new);
  }

  private static long waste(FitQuestion question, Filling filling) {
    return Math.abs(question.limits[filling.kind] - question.load(filling.groups));
  }

  /** Without prices, the sizes serve as weights. */
  private static long shortfall(FitQuestion question, @Nullable Prices prices, Filling filling) {
    if (prices == null) {
      return waste(question, filling);
    }
    long shortfall = prices.heaviest[filling.kind];
    for (int group : filling.groups) {
      shortfall -= prices.weights[group];
    }
    return shortfall;
  }

  /** Searches with the fillings in this part of the stack, which ascend by shortfall. */
  private boolean cover(int from, int to, long slack, long margin) {
    int need = scarcestNeed(from, to);
    if (need < 0) {
      return need == ALL_MET;
    }
    if (2L * to - from > stack.length) {
      gaveUp |= 2L * to - from > MAX_STACK;
      stack = Arrays.copyOf(stack, Math.min(MAX_STACK, 2 * (2 * to - from)));
    }
    int word = firstBit[need] >>> 6;
    int level = path.size();
    for (int at = from + trail[level]; at < to; at++) {
      trail[level] = at - from;
      int f = stack[at];
      if ((masks[f * words + word] >>> firstBit[need] & 1) == 0) {
        continue;
      }
      gaveUp |= meter.used() >= end;
      if (gaveUp) {
        return false;
      }
      take(f, -1);
      path.add(fillings[f]);
      int kept = filter(from, to, at, need, slack - waste[f], margin - shortfall[f]);
      if (cover(to, kept, slack - waste[f], margin - shortfall[f])) {
        return true;
      }
      if (gaveUp) {
        return false;
      }
      path.remove(level);
      take(f, 1);
    }
    trail[level] = 0;
    return false;
  }

  private int scarcestNeed(int from, int to) {
    Arrays.fill(options, 0);
    long entries = 0;
    for (int at = to - 1; at >= from; at--) {
      int[] own = needs[stack[at]];
      for (int need : own) {
        options[need]++;
      }
      entries += own.length + 3;
    }
    meter.spend(30 + entries + left.length);
    int scarcest = ALL_MET;
    for (int need = 0; need < left.length; need++) {
      if (left[need] > 0 && (scarcest < 0 || options[need] < options[scarcest])) {
        scarcest = need;
      }
    }
    return scarcest >= 0 && options[scarcest] == 0 ? DEAD_END : scarcest;
  }

  /**
   * Copies the fillings that still suit to the top of the stack. Those that meet the branching need
   * and come before {@code chosen} are dropped: their branches have covered every solution with
   * them.
   */
  private int filter(int from, int to, int chosen, int need, long slack, long margin) {
    int kept = to;
    int at = from;
    for (; at < to && shortfall[stack[at]] <= margin; at++) {
      int f = stack[at];
      long clash =
          at < chosen ? masks[f * words + (firstBit[need] >>> 6)] & (1L << firstBit[need]) : 0;
      for (int word = 0; word < words; word++) {
        clash |= masks[f * words + word] & gone[word];
      }
      stack[kept] = f;
      kept += (clash | ((slack - waste[f]) >> 63)) == 0 ? 1 : 0;
    }
    meter.spend((long) (at - from) * (2 + words));
    return kept;
  }

  private void take(int filling, int change) {
    for (int need : needs[filling]) {
      int bit = firstBit[need] + Math.min(left[need], left[need] + change);
      left[need] += change;
      if (bit < firstBit[need + 1]) {
        gone[bit >>> 6] ^= 1L << bit;
      }
    }
  }
}
