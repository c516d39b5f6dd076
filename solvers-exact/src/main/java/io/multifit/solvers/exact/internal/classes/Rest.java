package io.multifit.solvers.exact.internal.classes;

import io.multifit.Fraction;
import io.multifit.Instance;
import io.multifit.Schedule;

/** Solves the small problem that is left when the LP's whole machines are filled. */
public interface Rest {
  /** Returns a schedule that reaches the value if a short search finds one, or else its best. */
  Schedule schedule(Instance rest, Fraction value);
}
