package io.multifit.formats.verify;

import io.multifit.Bound;
import io.multifit.Fraction;
import io.multifit.Instance;
import io.multifit.Objective;
import io.multifit.Proof;
import io.multifit.StopReason;
import io.multifit.formats.Rational;
import io.multifit.formats.result.Fault;
import io.multifit.formats.result.Fields;
import io.multifit.formats.result.Key;
import io.multifit.formats.show.Figures;
import java.math.BigDecimal;
import java.util.function.Function;
import java.util.function.Predicate;

/** The checks of value, bound and proof that schedules and packings share. */
final class Claims {
  private final Fields result;
  private final Findings findings;

  Claims(Fields result, Findings findings) {
    this.result = result;
    this.findings = findings;
  }

  /** Checks what follows from the true value and the stated bound. */
  void checkDistance(Rational value, Rational bound) {
    boolean optimal = value.equals(bound);
    String because = ", but the value " + (optimal ? "meets" : "does not meet") + " the bound";
    if (result.bool(Key.OPTIMAL) != optimal) {
      findings.fault(result.name(Key.OPTIMAL) + " is " + !optimal + because);
    } else if (result.has(Key.STOP_REASON)
        && result.string(Key.STOP_REASON).equals(StopReason.OPTIMAL.toString()) != optimal) {
      findings.fault(
          result.name(Key.STOP_REASON) + " is " + result.string(Key.STOP_REASON) + because);
    } else if (result.has(Key.GAP)) {
      Rational gap =
          Figures.gap(value, bound).orElseThrow(() -> new Fault("a bound of 0 has no gap"));
      findings.expect(result, Key.GAP, Figures.gapDecimal(gap));
    }
  }

  /** Checks the scale to which the result says that its sizes were rounded. */
  void checkRounding(BigDecimal step) {
    if (result.has(Key.ROUNDED_TO)) {
      findings.expect(result, Key.ROUNDED_TO, step);
    }
  }

  /**
   * Checks a proof, or says plainly that it cannot be.
   *
   * @param bound the bound in words
   * @param source where a proof's bound comes from, in words
   * @param establishes whether a checkable proof shows the bound
   * @param simple a checkable proof to try in place of one that is not
   */
  void checkProof(
      Proof proof,
      String bound,
      Function<Proof, String> source,
      Predicate<Proof> establishes,
      Proof simple) {
    Proof tried = proof.isCheckable() ? proof : simple;
    if (establishes.test(tried)) {
      findings.confirmBound(
          "The bound "
              + bound
              + " holds, "
              + source.apply(tried)
              + (result.bool(Key.OPTIMAL) ? ": the result is optimal" : ""));
    } else if (proof.isCheckable()) {
      findings.fault("the " + proof + " proof does not establish the bound " + bound);
    } else {
      findings.confirm(
          "The bound "
              + bound
              + (result.bool(Key.OPTIMAL) ? ", and so optimality," : "")
              + " is NOT checked: it rests on "
              + (proof.kind() == Proof.Kind.SEARCH ? "exhaustive search" : "the solver's claim")
              + ", which cannot be rechecked without solving again");
    }
  }

  static boolean establishes(Instance instance, Objective objective, Fraction bound, Proof proof) {
    try {
      return Bound.of(instance, objective, bound, proof).proof().isCheckable();
    } catch (IllegalArgumentException e) {
      return false;
    }
  }
}
