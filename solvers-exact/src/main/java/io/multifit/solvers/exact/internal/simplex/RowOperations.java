package io.multifit.solvers.exact.internal.simplex;

import java.util.Arrays;

/** A triangular factor, as one flat list of steps "subtract a multiple of one row from another". */
final class RowOperations {
  private int[] targets = new int[256];
  private int[] sources = new int[256];
  private double[] factors = new double[256];
  private int count;

  void clear() {
    count = 0;
  }

  int count() {
    return count;
  }

  void add(int target, int source, double factor) {
    if (count == targets.length) {
      targets = Arrays.copyOf(targets, 2 * count);
      sources = Arrays.copyOf(sources, 2 * count);
      factors = Arrays.copyOf(factors, 2 * count);
    }
    targets[count] = target;
    sources[count] = source;
    factors[count++] = factor;
  }

  /**
   * Takes another's steps in reverse, with the sources renamed. Those renamed to −1 are left out.
   */
  void reverseOf(RowOperations other, int[] newSource) {
    clear();
    for (int i = other.count - 1; i >= 0; i--) {
      if (newSource[other.sources[i]] >= 0) {
        add(other.targets[i], newSource[other.sources[i]], other.factors[i]);
      }
    }
  }

  void apply(double[] x) {
    for (int i = 0; i < count; i++) {
      x[targets[i]] -= factors[i] * x[sources[i]];
    }
  }

  /** Applies the transpose to two vectors, which costs little more than to one. */
  void applyTransposed(double[] y, double[] z) {
    for (int i = count - 1; i >= 0; i--) {
      int source = sources[i];
      int target = targets[i];
      double factor = factors[i];
      y[source] -= factor * y[target];
      z[source] -= factor * z[target];
    }
  }
}
