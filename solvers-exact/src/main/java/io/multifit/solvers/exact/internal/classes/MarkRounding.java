package io.multifit.solvers.exact.internal.classes;

import io.multifit.internal.Arithmetic;
import io.multifit.solvers.exact.internal.model.Model;
import io.multifit.solvers.exact.internal.model.Target;
import java.util.Arrays;

/**
 * The classes are {@link Marks}, as many as the LP can afford. This LP is a relaxation, so its
 * prices are a certificate. Where the density of sizes is smooth, its solution is nearly right too.
 */
final class MarkRounding extends Rounding {
  private static final int MOST_RANGES = 1 << 12;

  /**
   * Above this, limits are taken as proportional to the speeds: their rounding errors are too small
   * for a row of their own.
   */
  private static final int LARGE_LIMIT = 1 << 16;

  /** With a multiple of this, the halves, thirds and quarters of a machine are marks. */
  private static final int PARTS = 12;

  private final int ranges;

  MarkRounding(Model model, Target target, int rows) {
    super(model, model.firstAtMost(target.limits[0] / SMALL));
    ranges = mostRanges(target, rows);
  }

  /**
   * Returns the most ranges that keep the LP within these rows. Where it can, it takes a number at
   * which each machine's limit is a mark, and so are 1/2, 1/3 and 1/4 of it, where the duals jump.
   */
  private int mostRanges(Target target, int rows) {
    long top = target.limits[0];
    long speedSteps =
        model.kindSpeeds[0] / Arrays.stream(model.kindSpeeds).reduce(0, Arithmetic::gcd);
    int step = speedSteps > rows ? PARTS : (int) speedSteps * (speedSteps > 8 ? 1 : PARTS);
    int most = model.covering && large < model.jobs ? LONGEST_FILLING : MOST_RANGES;
    for (int tried = (int) Math.min(top, most); ; tried -= Math.max(1, tried / 12)) {
      tried -= tried < top && tried > step ? tried % step : 0;
      if (jobs(target, tried).length() + machines(target, tried).length() <= rows) {
        return tried;
      }
    }
  }

  @Override
  Classes jobs(Target target) {
    return jobs(target, ranges);
  }

  private Classes jobs(Target target, int count) {
    Marks marks = new Marks(count, target.limits[0]);
    return Classes.ofMarks(marks.shareJobs(model, model.covering ? model.jobs : large));
  }

  @Override
  Classes machines(Target target) {
    return machines(target, ranges);
  }

  private Classes machines(Target target, int count) {
    long[] limits = target.limits[0] > LARGE_LIMIT ? model.kindSpeeds : target.limits;
    return Classes.ofMarks(new Marks(count, limits[0]).shareMachines(limits, model.kindCounts));
  }

  @Override
  int ranges(Target target) {
    return ranges;
  }
}
