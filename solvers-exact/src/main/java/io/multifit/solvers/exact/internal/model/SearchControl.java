package io.multifit.solvers.exact.internal.model;

import io.multifit.Result;

/** Whoever a search answers to: it sets the limits and hears the news. */
public interface SearchControl {
  /** Counts work and returns whether to stop. */
  boolean spend(long work);

  /** Hears of a better schedule or bound, and what found it. */
  default void improved(Result result, String finder) {}
}
