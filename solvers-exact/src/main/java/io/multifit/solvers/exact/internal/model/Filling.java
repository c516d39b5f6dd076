package io.multifit.solvers.exact.internal.model;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The jobs of one machine: its kind, and the groups of its jobs in ascending order, with repeats.
 */
public final class Filling {
  public final int kind;
  public final int[] groups;

  public Filling(int kind, int[] groups) {
    this.kind = kind;
    this.groups = groups;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Filling that && kind == that.kind && Arrays.equals(groups, that.groups);
  }

  @Override
  public int hashCode() {
    return 31 * Arrays.hashCode(groups) + kind;
  }
}
