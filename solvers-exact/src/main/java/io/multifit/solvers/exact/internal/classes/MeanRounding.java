package io.multifit.solvers.exact.internal.classes;

import io.multifit.internal.Arithmetic;
import io.multifit.solvers.exact.internal.model.Model;
import io.multifit.solvers.exact.internal.model.Target;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.NavigableSet;
import java.util.PriorityQueue;
import java.util.TreeSet;

/**
 * A class is a run of ranks, with their mean size on a fine scale. Runs are narrow where jobs
 * crowd, and a common size gets one to itself. This LP proves nothing, but where the density of
 * sizes jumps, its fillings suit the real jobs better than those of {@link MarkRounding}.
 */
final class MeanRounding extends Rounding {
  /** The steps of the scale in the largest limit. Every number up to 10 divides it. */
  private static final int STEPS = 10_080;

  private static final int MOST_CLASSES = 200;
  private static final int MOST_KINDS = 60;

  private final long top;
  private final int steps;
  private final Classes jobs;

  /**
   * Ranks from {@code from} up to {@code to}, of which those before {@code cut} pass their mean.
   */
  private record Span(int from, int cut, int to, double mean, double error) {}

  MeanRounding(Model model, Target target) {
    super(model, model.firstAtMost(target.limits[0] / SMALL));
    top = target.limits[0];
    steps = (int) Math.min(top, STEPS);
    Classes.Builder classes = new Classes.Builder();
    for (Span run : runs(target)) {
      boolean oneSize = run.cut == run.from;
      long size =
          oneSize ? toScale(model.size(run.from), false) : Math.round(run.mean / top * steps);
      classes.add(size, run.to - run.from);
    }
    if (model.covering && large < model.jobs) {
      // The small jobs become as many pieces as the longest filling can hold.
      long piece = Math.max(1, steps / LONGEST_FILLING);
      classes.add(piece, sum(large, model.jobs) / top * steps / (double) piece);
    }
    jobs = classes.build();
  }

  /**
   * Splits the worst run at its mean, again and again. It also cuts at the size that just fills a
   * machine, alone or beside a common size: in such a machine, no smaller member of another class
   * can offset a job above its mean.
   */
  private List<Span> runs(Target target) {
    PriorityQueue<Span> worst =
        new PriorityQueue<>(
            Comparator.<Span>comparingDouble(run -> -run.error).thenComparingInt(Span::from));
    worst.add(run(0, large));
    while (worst.size() < MOST_CLASSES && worst.element().error > 0) {
      Span run = worst.remove();
      worst.add(run(run.from, run.cut));
      worst.add(run(run.cut, run.to));
    }
    NavigableSet<Integer> cuts = new TreeSet<>(List.of(large));
    for (Span run : worst) {
      cuts.add(run.from);
      long size = model.size(run.from);
      if (run.error == 0 && size > top / 2 && run.to - run.from > large / MOST_CLASSES) {
        cuts.add(firstShortOf(top - size));
      }
    }
    for (int kind = 0; target.limits.length <= MOST_KINDS && kind < target.limits.length; kind++) {
      cuts.add(firstShortOf(target.limits[kind]));
    }
    List<Span> runs = new ArrayList<>();
    for (int from = cuts.first(); from < large; from = runs.get(runs.size() - 1).to) {
      runs.add(run(from, cuts.tailSet(from, false).first()));
    }
    return runs;
  }

  /** Returns the first rank that fits this room or, for covering, fails to fill it. */
  private int firstShortOf(long room) {
    return Math.min(large, model.firstAtMost(Math.max(0, model.covering ? room - 1 : room)));
  }

  private Span run(int from, int to) {
    long total = model.instance.sorted().sum(from, to) / model.divisor;
    int cut = Math.max(from, model.firstAtMost(total / (to - from)));
    double mean = (double) total / (to - from);
    double deviation = Math.max(1, sum(from, cut) - mean * (cut - from));
    return new Span(
        from, cut, to, mean, deviation * (double) (model.size(from) - model.size(to - 1)));
  }

  private double sum(int from, int to) {
    return (double) model.instance.sorted().sum(from, to) / (double) model.divisor;
  }

  /** Rounds a size or a limit to the scale, in the direction that keeps a filling within it. */
  private long toScale(long value, boolean limit) {
    long down = Arithmetic.multiplyDivide(value, steps, top);
    boolean up =
        limit == model.covering && Arithmetic.compareProducts(down, top, value, steps) != 0;
    return up ? down + 1 : down;
  }

  /** A job that a stricter target has no room for still gets a machine, to itself. */
  @Override
  Classes jobs(Target target) {
    long most = model.covering ? Long.MAX_VALUE : toScale(target.limits[0], true);
    Classes.Builder classes = new Classes.Builder();
    for (int i = 0; i < jobs.length(); i++) {
      classes.add(Math.min(most, jobs.sizes()[i]), jobs.counts()[i]);
    }
    return classes.build();
  }

  /** Kinds of about one speed share a class, with the limit that is the hardest to keep. */
  @Override
  Classes machines(Target target) {
    long[] speeds = model.kindSpeeds;
    long width =
        speeds.length <= MOST_KINDS ? 0 : (speeds[0] - speeds[speeds.length - 1]) / MOST_KINDS;
    Classes.Builder classes = new Classes.Builder();
    for (int from = 0, to = 0; from < speeds.length; from = to) {
      int count = 0;
      for (; to < speeds.length && speeds[from] - speeds[to] <= width; to++) {
        count += model.kindCounts[to];
      }
      classes.add(toScale(target.limits[model.covering ? from : to - 1], true), count);
    }
    return classes.build();
  }

  @Override
  int ranges(Target target) {
    return 0;
  }
}
