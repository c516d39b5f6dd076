package io.multifit.solvers.exact.internal.rules.complete;

/** What a complete search has found out about its goal so far. */
public enum Outcome {
  REACHED,
  IMPOSSIBLE,
  UNKNOWN
}
