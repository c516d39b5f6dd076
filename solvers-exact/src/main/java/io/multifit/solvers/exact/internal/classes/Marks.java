package io.multifit.solvers.exact.internal.classes;

import io.multifit.internal.Arithmetic;
import io.multifit.solvers.exact.internal.model.Model;

/**
 * The ends of equal ranges of sizes, from mark 0 to mark {@code ranges} at the {@code top} size.
 * Whatever lies between two marks is shared between them in the proportions that keep its size.
 * Unlike rounding, that errs only where the density of sizes changes within a range.
 */
record Marks(int ranges, long top) {
  /** Returns how many of the first ranks each mark gets. */
  double[] shareJobs(Model model, int jobs) {
    double[] shares = new double[ranges + 1];
    for (int from = 0, to; from < jobs; from = to) {
      long largest = model.size(from);
      int mark = below(largest);
      to = mark == 0 ? jobs : Math.min(jobs, model.firstAtMost(leastSizeAt(mark) - 1));
      long sum = model.instance.sorted().sum(from, to) / model.divisor;
      share(shares, largest, (double) sum / (to - from), to - from);
    }
    return shares;
  }

  /** Returns how many machines each mark gets, given the limit and the number of each kind. */
  double[] shareMachines(long[] limits, int[] machines) {
    double[] shares = new double[ranges + 1];
    for (int kind = 0; kind < limits.length; kind++) {
      share(shares, limits[kind], (double) limits[kind], machines[kind]);
    }
    return shares;
  }

  /** Returns the last mark at or below a size. */
  int below(long size) {
    return (int) Arithmetic.multiplyDivide(Math.min(size, top), ranges, top);
  }

  /** Returns the first mark at or above a size, or else the last mark. */
  int above(long size) {
    return ranges - below(top - Math.min(size, top));
  }

  private long leastSizeAt(int mark) {
    return top - Arithmetic.multiplyDivide(ranges - mark, top, ranges);
  }

  /** Every mark that some size lies next to gets a share above 0, as a certificate must list it. */
  private void share(double[] shares, long largest, double mean, int count) {
    int mark = below(largest);
    if (mark == above(largest)) {
      shares[mark] += count;
    } else {
      double part = Math.max(1e-14, Math.min(1 - 1e-14, mean / (double) top * ranges - mark));
      shares[mark] += (1 - part) * count;
      shares[mark + 1] += part * count;
    }
  }
}
