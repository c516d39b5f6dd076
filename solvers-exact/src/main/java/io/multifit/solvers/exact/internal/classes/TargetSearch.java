package io.multifit.solvers.exact.internal.classes;

import io.multifit.Fraction;
import io.multifit.solvers.exact.internal.engine.Meter;
import io.multifit.solvers.exact.internal.model.Incumbent;
import io.multifit.solvers.exact.internal.model.Model;
import io.multifit.solvers.exact.internal.model.Target;
import org.jspecify.annotations.Nullable;

/**
 * Finds the best target that the LP on the classes reaches, and raises the bound with each one that
 * it refutes. Targets are counted in the steps of {@link Target#between}, from the first bound.
 */
final class TargetSearch {
  /** The search ends at this share of the value. */
  private static final double PRECISION = 3e-5;

  private static final int MOST_TARGETS = 30;

  /** The largest limit at the first bound. */
  final long top;

  private final Rounding rounding;
  private final boolean proves;
  private final Model model;
  private final Incumbent incumbent;
  private final Meter meter;
  private final Fraction firstBound;
  private final Fraction firstValue;
  private final long tolerance;
  private @Nullable ClassLp last;

  /** The first step that is not known to be out of the LP's reach. */
  private long low;

  /** The first step that is known to be within it. */
  private long high;

  TargetSearch(Rounding rounding, Incumbent incumbent, Meter meter) {
    this.rounding = rounding;
    this.model = rounding.model;
    this.incumbent = incumbent;
    this.meter = meter;
    firstBound = incumbent.bestPossible();
    firstValue = incumbent.toBeat();
    high = stepsTo(firstValue) + 1;
    top = target(0).limits[0];
    proves = rounding.ranges(target(0)) > 0;
    tolerance = (long) ((proves ? 1 : 3) * PRECISION * (double) top);
  }

  long stepsTo(Fraction value) {
    return Target.distance(model, firstBound, value);
  }

  /** Returns the step of the LP that {@link #run} gave. */
  long reached() {
    return high;
  }

  /** Sets up the LP of a target, starting from what the last one found. */
  ClassLp lpAt(long steps) {
    ClassLp lp = new ClassLp(rounding, target(steps), last, meter);
    last = lp;
    return lp;
  }

  /**
   * Returns the best LP that it finds by this reading of the meter, or null if the incumbent is as
   * good. A certificate mostly refutes up to near the LP's optimum, so that a few tries just past
   * the bound will do. Otherwise it doubles its steps until the LP reaches a target, and then
   * bisects.
   */
  @Nullable ClassLp run(long end) {
    ClassLp best = null;
    long steps = 0;
    for (int tried = 0;
        tried == 0 || (high - low > 2 * tolerance && tried < MOST_TARGETS);
        tried++) {
      ClassLp lp = lpAt(steps);
      lp.decide(end);
      if (lp.shortage() <= 0) {
        best = lp;
        high = steps;
      } else {
        low = proves ? Math.max(steps + 1, raiseBound(lp.certificate())) : steps + 1;
      }
      if (meter.used() >= end) {
        high = best == null ? steps : high;
        return best == null ? lp : best;
      }
      long middle = (low + high) >>> 1;
      if (best == null) {
        double gallop =
            (double) steps
                + Math.scalb(lp.relativeShortage(), proves ? tried - 2 : tried) * (double) top;
        steps = Math.min(middle, Math.max(low + tolerance, (long) gallop));
      } else {
        steps = lp == best && proves ? low + tolerance : middle;
      }
    }
    return best;
  }

  private Target target(long steps) {
    return Target.between(model, firstBound, firstValue, steps);
  }

  /** Raises the bound as far as a certificate goes, and returns the first step that it leaves. */
  private long raiseBound(Certificate certificate) {
    Target refuted = null;
    long from = low;
    for (long steps = low, to = high;
        steps == low || to - from > tolerance / 8;
        steps = (from + to) >>> 1) {
      Target target = target(steps);
      if (target.limits[0] > 0 && certificate.refutes(target)) {
        refuted = target;
        from = steps + 1;
      } else if (steps == low) {
        break;
      } else {
        to = steps;
      }
    }
    if (refuted != null) {
      incumbent.raise(
          refuted.boundIfImpossible(), certificate.proof(refuted), ClassScheduling.NAME);
    }
    return from;
  }
}
