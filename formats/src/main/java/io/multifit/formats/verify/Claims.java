package io.multifit.formats.verify;

import io.multifit.Bound;
import io.multifit.Fraction;
import io.multifit.Instance;
import io.multifit.Objective;
import io.multifit.Proof;
import io.multifit.StopReason;
import io.multifit.formats.Rational;
import io.multifit.formats.show.Figures;
import java.math.BigDecimal;
import java.util.HashMap;
import java.util.Map;
import java.util.OptionalLong;
import java.util.function.Function;
import java.util.function.Predicate;

/** The checks of value, bound and proof that schedules and packings share. */
final class Claims {
  private final Node result;
  private final Findings findings;

  Claims(Node result, Findings findings) {
    this.result = result;
    this.findings = findings;
  }

  /** Checks what follows from the true value and the stated bound. */
  void checkDistance(Rational value, Rational bound) {
    boolean optimal = value.equals(bound);
    String because = ", but the value " + (optimal ? "meets" : "does not meet") + " the bound";
    if (result.bool("optimal") != optimal) {
      findings.fault(result.name("optimal") + " is " + !optimal + because);
    } else if (result.has("stop_reason")
        && result.string("stop_reason").equals(StopReason.OPTIMAL.toString()) != optimal) {
      findings.fault(result.name("stop_reason") + " is " + result.string("stop_reason") + because);
    } else if (result.has("gap")) {
      Rational gap =
          Figures.gap(value, bound).orElseThrow(() -> new Fault("a bound of 0 has no gap"));
      result.expect("gap", Figures.gapDecimal(gap), findings);
    }
  }

  /** Checks the scale to which the result says that its sizes were rounded. */
  void checkRounding(BigDecimal step) {
    if (result.has("rounded_to")) {
      result.expect("rounded_to", step, findings);
    }
  }

  /** Rebuilds the proof on the solver's scale. */
  Proof proof(Function<BigDecimal, OptionalLong> toWhole) {
    Node proof = result.object("proof");
    return switch (proof.constant("kind", Proof.Kind.values())) {
      case AVERAGE -> Proof.average();
      case LARGEST -> Proof.largest(proof.count("jobs"));
      case COUNTING -> Proof.counting(proof.count("jobs"), proof.count("machines"));
      case WEIGHTS -> Proof.weights(weights(proof, toWhole));
      case RANGES -> Proof.ranges(proof.count("ranges"), marks(proof));
      case SEARCH -> Proof.search();
      case CLAIMED -> Proof.claimed();
    };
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
              + (result.bool("optimal") ? ": the result is optimal" : ""));
    } else if (proof.isCheckable()) {
      findings.fault("the " + proof + " proof does not establish the bound " + bound);
    } else {
      findings.confirm(
          "The bound "
              + bound
              + (result.bool("optimal") ? ", and so optimality," : "")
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

  private static Map<Long, Long> marks(Node proof) {
    Map<Long, Long> weights = new HashMap<>();
    for (Node entry : proof.objects("weights")) {
      long mark = entry.count("mark");
      if (weights.put(mark, entry.whole("weight", Long.MAX_VALUE)) != null) {
        throw new Fault("the proof weighs the mark " + mark + " twice");
      }
    }
    return weights;
  }

  private static Map<Long, Long> weights(Node proof, Function<BigDecimal, OptionalLong> toWhole) {
    Map<Long, Long> weights = new HashMap<>();
    for (Node entry : proof.objects("weights")) {
      BigDecimal size = entry.number("size");
      OptionalLong whole = toWhole.apply(size);
      if (whole.isEmpty()) {
        throw new Fault("the proof weighs the size " + size + ", which no job has");
      }
      if (weights.put(whole.getAsLong(), entry.whole("weight", Long.MAX_VALUE)) != null) {
        throw new Fault("the proof weighs the size " + size + " twice");
      }
    }
    return weights;
  }
}
