package io.multifit.solvers.exact.internal.lp;

import io.multifit.solvers.exact.internal.model.FitQuestion;

/**
 * Integer weights for a question's groups, with the most that a machine of each kind can weigh. In
 * any solution the machines' shortfalls from those maxima add up to exactly the {@link #margin}, so
 * a negative margin proves that there is none, and a small one rules out most fillings.
 */
public final class Prices {
  /** Negated for covering. */
  public final int[] weights;

  public final int[] heaviest;
  public final long margin;

  /** Leaves the knapsack's table filled for these weights. */
  public Prices(FitQuestion question, int[] weights, Knapsack knapsack) {
    this.weights = weights;
    knapsack.solve(weights);
    heaviest = new int[question.limits.length];
    long sum = 0;
    for (int kind = 0; kind < heaviest.length; kind++) {
      heaviest[kind] = knapsack.best(question.limits[kind]);
      sum += (long) heaviest[kind] * question.machines[kind];
    }
    for (int group = 0; group < weights.length; group++) {
      sum -= (long) weights[group] * question.counts[group];
    }
    margin = sum;
  }

  /** Returns the margin in machines of the first kind. */
  double relativeMargin() {
    return heaviest[0] == 0 ? Double.POSITIVE_INFINITY : (double) margin / Math.abs(heaviest[0]);
  }
}
