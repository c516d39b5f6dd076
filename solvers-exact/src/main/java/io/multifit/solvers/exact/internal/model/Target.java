package io.multifit.solvers.exact.internal.model;

import io.multifit.Fraction;
import io.multifit.internal.Arithmetic;
import io.multifit.internal.Times;

/** A value to reach, as the capacity or demand (the <em>limit</em>) of each kind of machine. */
public final class Target {
  public final long[] limits;
  private final Model model;

  private Target(Model model, Fraction time, boolean strictly) {
    this.model = model;
    limits = new long[model.kindSpeeds.length];
    for (int kind = 0; kind < limits.length; kind++) {
      long speed = model.kindSpeeds[kind];
      long load = Math.min(model.total, Times.loadBy(time, speed) / model.divisor);
      boolean onTime = model.time(load, speed).equals(time);
      if (model.covering) {
        limits[kind] = onTime && !strictly ? load : Arithmetic.saturatedSum(load, 1);
      } else {
        limits[kind] = onTime && strictly ? load - 1 : load;
      }
    }
  }

  /** The target of a value at least as good as this time. */
  public static Target reaching(Model model, Fraction time) {
    return new Target(model, time, false);
  }

  /** The target of a value better than this time. */
  public static Target beating(Model model, Fraction time) {
    return new Target(model, time, true);
  }

  /**
   * The target some steps worse than {@code bound} but still better than {@code toBeat}, a step
   * being one unit of load on the fastest machine.
   */
  public static Target between(Model model, Fraction bound, Fraction toBeat, long steps) {
    if (steps == 0) {
      return reaching(model, bound);
    }
    if (steps >= distance(model, bound, toBeat)) {
      return beating(model, toBeat);
    }
    long load = fastestLoad(model, bound) + (model.covering ? -steps : steps);
    return reaching(model, model.time(load, model.kindSpeeds[0]));
  }

  /** Returns how many steps lie between two times. */
  public static long distance(Model model, Fraction from, Fraction to) {
    return Math.abs(fastestLoad(model, from) - fastestLoad(model, to));
  }

  private static long fastestLoad(Model model, Fraction time) {
    return Math.min(model.total, Times.loadBy(time, model.kindSpeeds[0]) / model.divisor);
  }

  /** Returns the bound that holds if no schedule reaches this target: some machine must miss it. */
  public Fraction boundIfImpossible() {
    Fraction bound = null;
    for (int kind = 0; kind < limits.length; kind++) {
      long missed = model.covering ? limits[kind] - 1 : limits[kind] + 1;
      if (missed >= 0 && missed <= model.total) {
        Fraction time = model.time(missed, model.kindSpeeds[kind]);
        bound = bound == null || model.objective.prefers(time, bound) ? time : bound;
      }
    }
    if (bound == null) {
      throw new IllegalStateException("every schedule reaches the target");
    }
    return bound;
  }
}
