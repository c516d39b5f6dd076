package io.multifit.solvers.exact.internal.classes;

import io.multifit.internal.Arithmetic;
import io.multifit.solvers.exact.internal.lp.ConfigurationLp;
import io.multifit.solvers.exact.internal.model.FitQuestion;
import io.multifit.solvers.exact.internal.model.Model;
import io.multifit.solvers.exact.internal.model.Target;
import java.util.Arrays;

/**
 * How jobs and machines become classes. Few sizes are each a class of their own. Otherwise the
 * classes are {@link Marks}, as many as the LP can afford.
 *
 * <p>Under a capacity the LP leaves the small jobs out: they either fit in the gaps, or fill every
 * machine, and then the average is the bound. Under a demand they count.
 */
final class Rounding {
  private static final int EXACT_ROWS = 400;

  /**
   * A job is small if so many of it fit a machine, where sizes are rounded and where they are not.
   */
  private static final int SMALL = 50;

  private static final int EXACTLY_SMALL = 512;

  private static final int MOST_RANGES = 1 << 12;

  /** The ranges of a certificate for sizes that are not rounded. */
  private static final int FINE_RANGES = 1 << 16;

  final Model model;
  final int[] kindCounts;
  final long top;

  /** The first ranks, which the LP's solution places. */
  final int large;

  /** The number of ranges, or 0 where each size is a class. */
  private final int ranges;

  /** Chooses the classes for targets near this one. */
  Rounding(Model model, Target target, int rows) {
    this.model = model;
    kindCounts = new int[model.kindSpeeds.length];
    for (int kind : model.kindOf) {
      kindCounts[kind]++;
    }
    top = target.limits[0];
    int notTiny = model.firstAtMost(top / EXACTLY_SMALL);
    if ((notTiny == model.jobs || !model.covering) && hasFewSizes(notTiny, target)) {
      large = notTiny;
      ranges = 0;
    } else {
      large = model.firstAtMost(top / SMALL);
      ranges = chooseRanges(target, rows);
    }
  }

  boolean isExact() {
    return ranges == 0;
  }

  /** Returns the marks of the LP or, where that has none, of the certificate. */
  Marks marks(Target target) {
    long top = target.limits[0];
    return new Marks(isExact() ? (int) Math.min(top, FINE_RANGES) : ranges, top);
  }

  Classes jobs(Target target) {
    return isExact() ? distinctSizes(large) : jobs(marks(target));
  }

  Classes machines(Target target) {
    return isExact()
        ? new Classes(target.limits, Arrays.stream(kindCounts).asDoubleStream().toArray())
        : machines(marks(target), target);
  }

  private Classes jobs(Marks marks) {
    return Classes.ofMarks(marks.shareJobs(model, model.covering ? model.jobs : large));
  }

  private Classes machines(Marks marks, Target target) {
    // Large limits are in proportion to the speeds but for a trifle, which is not worth a row.
    return Classes.ofMarks(
        top > FINE_RANGES
            ? new Marks(marks.ranges(), model.kindSpeeds[0])
                .shareMachines(model.kindSpeeds, kindCounts)
            : marks.shareMachines(target.limits, kindCounts));
  }

  private boolean hasFewSizes(int jobs, Target target) {
    Classes classes = distinctSizes(jobs);
    int[] counts = Arrays.stream(classes.counts()).mapToInt(count -> EXACTLY_SMALL).toArray();
    return classes.length() > 0
        && classes.length() + kindCounts.length <= EXACT_ROWS
        && ConfigurationLp.suits(
            new FitQuestion(model.covering, classes.sizes(), counts, target.limits, kindCounts));
  }

  /** Lists no more sizes than show that they are too many. */
  private Classes distinctSizes(int jobs) {
    long[] sizes = new long[EXACT_ROWS];
    double[] counts = new double[EXACT_ROWS];
    int found = 0;
    for (int from = 0, to; from < jobs && found < EXACT_ROWS; from = to) {
      sizes[found] = model.size(from);
      to = model.firstAtMost(sizes[found] - 1);
      counts[found++] = to - from;
    }
    return new Classes(Arrays.copyOf(sizes, found), Arrays.copyOf(counts, found));
  }

  /**
   * Takes the most ranges that give few enough rows. If it can, it puts every speed on a mark, and
   * also the halves, thirds and quarters of a machine, at which the weights jump.
   */
  private int chooseRanges(Target target, int rows) {
    long common = Arrays.stream(model.kindSpeeds).reduce(0, Arithmetic::gcd);
    long speedSteps = model.kindSpeeds[0] / common;
    int step = speedSteps > rows ? 12 : (int) (speedSteps * (speedSteps > 8 ? 1 : 12));
    long most = Math.min(top, model.covering && large < model.jobs ? EXACTLY_SMALL : MOST_RANGES);
    for (int tried = (int) most; ; tried -= Math.max(1, tried / 12)) {
      tried -= tried < top && tried > step ? tried % step : 0;
      Marks marks = new Marks(tried, top);
      if (jobs(marks).length() + machines(marks, target).length() <= rows) {
        return tried;
      }
    }
  }
}
