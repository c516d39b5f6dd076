package io.multifit.solvers.exact.internal.complete;

import io.multifit.internal.Arithmetic;
import io.multifit.solvers.exact.internal.engine.Meter;
import io.multifit.solvers.exact.internal.lp.Knapsack;
import io.multifit.solvers.exact.internal.lp.Prices;
import io.multifit.solvers.exact.internal.model.Filling;
import io.multifit.solvers.exact.internal.model.FitQuestion;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Lists every filling that some solution could use: its distance from the limit is within the
 * question's slack and, where there are prices, its shortfall is within their margin. With prices
 * the knapsack's table prunes the listing. Without, the smallest jobs' subsets are sorted in
 * advance and looked up, which is meeting in the middle and takes sizes of any magnitude.
 */
final class FillingLister {
  private static final int MAX_FILLINGS = 120_000;

  /** The search keeps up to a bit for each job and filling: at most 16 MB. */
  private static final long MAX_BITS = 1 << 27;

  /** Bounds the recursion. Questions with longer fillings have far too many to list. */
  private static final int MAX_LENGTH = 64;

  private final FitQuestion question;
  private final @Nullable Prices prices;
  private final Knapsack knapsack;
  private final Meter meter;
  private final long end;
  private final long slack;
  private final int[] open;
  private final long[] tail;
  private final SmallSubsets small;
  private final int[] chosen = new int[2 * MAX_LENGTH];
  private final List<Filling> found = new ArrayList<>();
  private final long most;
  private int kind;

  /** The least and the most load that a machine of the current kind may have. */
  private long low;

  private long high;
  private long leastWeight;

  private FillingLister(
      FitQuestion question, @Nullable Prices prices, Knapsack knapsack, long work) {
    this.question = question;
    this.prices = prices;
    this.knapsack = knapsack;
    meter = knapsack.meter;
    end = meter.after(work);
    most = Math.min(Math.min(MAX_FILLINGS, work / 500), MAX_BITS / (question.jobCount() + 64L));
    slack = question.slack();
    open = question.openGroups();
    tail = new long[open.length + 1];
    for (int i = open.length - 1; i >= 0; i--) {
      tail[i] = tail[i + 1] + question.size(open[i]) * question.counts[open[i]];
    }
    long top =
        question.covering ? Arithmetic.saturatedSum(question.limits[0], slack) : question.limits[0];
    small = new SmallSubsets(question, open, top, prices == null ? work / 100 : 0, meter);
  }

  /** Returns the fillings, or null if they are too many. */
  static @Nullable List<Filling> list(
      FitQuestion question, @Nullable Prices prices, Knapsack knapsack, long work) {
    if (prices != null) {
      knapsack.solve(question, prices.weights, work / 8);
    }
    FillingLister lister = new FillingLister(question, prices, knapsack, work);
    for (int kind = 0; kind < question.limits.length; kind++) {
      if (question.machines[kind] > 0 && !lister.listKind(kind)) {
        return null;
      }
    }
    return lister.found;
  }

  private boolean listKind(int newKind) {
    kind = newKind;
    long limit = question.limits[kind];
    low = question.covering ? limit : limit - slack;
    high = question.covering ? Arithmetic.saturatedSum(limit, slack) : limit;
    leastWeight = prices == null ? 0 : prices.heaviest[kind] - prices.margin;
    return extend(0, 0, 0, 0, 0);
  }

  /**
   * Lists the fillings that go on from this one, which has {@code copies} jobs of group {@code
   * from}.
   */
  private boolean extend(int length, int from, int copies, long load, long weight) {
    if (length == MAX_LENGTH
        || meter.used() >= end
        || (weight >= leastWeight && !complete(length, load))) {
      return false;
    }
    int i = firstFitting(from, high - load);
    int start = i;
    for (;
        i < small.firstGroup
            && load + tail[i] - (i == from ? copies * question.size(open[i]) : 0) >= low;
        i++) {
      int group = open[i];
      int used = i == from ? copies : 0;
      long more = load + question.size(group);
      long heavier = prices == null ? 0 : weight + prices.weights[group];
      if (used == question.counts[group]
          || (prices != null && heavier + mostToAdd(group, used + 1, more) < leastWeight)) {
        continue;
      }
      chosen[length] = group;
      if (!extend(length + 1, i, used + 1, more, heavier)) {
        return false;
      }
    }
    meter.spend(40 + 8L * (i - start));
    return true;
  }

  private int mostToAdd(int group, int used, long load) {
    return knapsack.bestFrom(
        used == question.counts[group] ? group + 1 : group, question.limits[kind] - load);
  }

  private int firstFitting(int from, long room) {
    for (int to = small.firstGroup; from < to; ) {
      int middle = (from + to) >>> 1;
      if (question.size(open[middle]) > room) {
        from = middle + 1;
      } else {
        to = middle;
      }
    }
    return from;
  }

  /** Completes the chosen jobs with each subset of the smallest that brings the load into range. */
  private boolean complete(int length, long load) {
    int subset = small.firstAtLeast(Math.max(low, load) - load);
    for (; subset < small.count() && small.sum(subset) <= high - load; subset++) {
      if (found.size() >= most) {
        return false;
      }
      found.add(new Filling(kind, Arrays.copyOf(chosen, small.append(subset, chosen, length))));
      meter.spend(80);
    }
    return true;
  }
}
