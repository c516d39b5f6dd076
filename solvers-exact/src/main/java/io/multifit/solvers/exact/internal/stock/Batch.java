package io.multifit.solvers.exact.internal.stock;

import io.multifit.solvers.exact.internal.model.Filling;

/** So many bins with one pattern. */
public record Batch(Filling pattern, int times) {
  /** Returns how often a demand allows a pattern. */
  static int repeats(int[] lengths, int[] demand) {
    int times = Integer.MAX_VALUE;
    for (int i = 0, copies = 0; i < lengths.length; i++) {
      copies = i > 0 && lengths[i] == lengths[i - 1] ? copies + 1 : 1;
      times = Math.min(times, demand[lengths[i]] / copies);
    }
    return times;
  }

  /** Takes these bins' pieces from a demand. */
  void takeFrom(int[] demand) {
    for (int length : pattern.groups) {
      demand[length] -= times;
    }
  }
}
