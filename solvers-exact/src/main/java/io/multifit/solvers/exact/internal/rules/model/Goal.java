package io.multifit.solvers.exact.internal.rules.model;

/** A yes-or-no question: can every machine keep its limit, under the rules, with so few moves? */
public final class Goal {
  /** The number of moves that stands for no limit. */
  public static final int ANY_MOVES = Integer.MAX_VALUE;

  /** Each machine's capacity or demand, beyond its initial load. */
  public final long[] limits;

  public final int moves;

  public Goal(long[] limits, int moves) {
    this.limits = limits;
    this.moves = moves;
  }
}
