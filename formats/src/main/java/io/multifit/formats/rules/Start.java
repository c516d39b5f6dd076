package io.multifit.formats.rules;

import io.multifit.Rules;
import java.math.BigDecimal;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.IntUnaryOperator;

/** Where the jobs are today, and how far a rebalancing may go from there. */
public final class Start {
  private final int[] machineOfIndex;
  private final OptionalInt maxMoves;
  private final Optional<BigDecimal> tolerance;

  /** Takes over the array. */
  public Start(int[] machineOfIndex, OptionalInt maxMoves, Optional<BigDecimal> tolerance) {
    this.machineOfIndex = machineOfIndex;
    this.maxMoves = maxMoves;
    this.tolerance = tolerance;
  }

  /** Returns a job's machine today, or {@link Rules#UNPLACED}. */
  public int machineOf(int index) {
    return machineOfIndex[index];
  }

  /** Returns each job's machine today, in the solver's order. */
  public int[] byJob(IntUnaryOperator jobOfIndex) {
    int[] machines = new int[machineOfIndex.length];
    for (int index = 0; index < machines.length; index++) {
      machines[jobOfIndex.applyAsInt(index)] = machineOfIndex[index];
    }
    return machines;
  }

  public OptionalInt maxMoves() {
    return maxMoves;
  }

  public Optional<BigDecimal> tolerance() {
    return tolerance;
  }
}
