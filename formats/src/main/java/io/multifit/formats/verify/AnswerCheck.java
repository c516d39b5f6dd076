package io.multifit.formats.verify;

import io.multifit.Bound;
import io.multifit.Fraction;
import io.multifit.Instance;
import io.multifit.Objective;
import io.multifit.Proof;
import io.multifit.formats.InputException;
import io.multifit.formats.Machines;
import io.multifit.formats.Rational;
import io.multifit.formats.Workload;
import io.multifit.formats.result.Fault;
import io.multifit.formats.result.Fields;
import io.multifit.formats.result.Key;
import io.multifit.formats.result.ProofJson;
import io.multifit.formats.result.RulesJson;
import io.multifit.formats.rules.RuleSet;
import io.multifit.formats.show.Amounts;
import io.multifit.formats.show.Words;
import java.math.BigDecimal;
import java.util.function.Supplier;

/** What the checks of schedules and packings share. */
abstract class AnswerCheck {
  final Workload workload;
  final Fields result;
  final ResultPlacement placement;
  final Findings findings;
  final Amounts amounts;
  private final Claims claims;

  AnswerCheck(Workload workload, Fields result, ResultPlacement placement, Findings findings) {
    this.workload = workload;
    this.result = result;
    this.placement = placement;
    this.findings = findings;
    amounts = Amounts.of(workload);
    claims = new Claims(result, findings);
  }

  /** Checks every figure and the proof. */
  abstract void run();

  /** Confirms the placement, given a phrase such as {@code in 3 bins}. */
  final void confirmPlaced(String where) {
    findings.confirm(
        "Each job is placed once: " + Words.count(workload.jobs(), "job") + " " + where);
  }

  /** Returns the rules that the result records, for so many machines or bins. */
  final RuleSet readRules(int lanes) {
    return RulesJson.read(result, workload.jobs(), lanes);
  }

  /** Checks every rule but the loads, on lanes that are called "machine" or "bin". */
  final void checkRules(RuleSet rules, Machines lanes, String noun) {
    if (!rules.isEmpty()) {
      new RulesCheck(placement, findings, rules, lanes, noun).run();
    }
  }

  /** Checks what follows from the true value and the stated bound. */
  final void checkDistance(Rational value, Rational bound) {
    claims.checkDistance(value, bound);
  }

  /** Rebuilds the proof on the solver's scale, on which a size of 1 is {@code step}. */
  final Proof readProof(BigDecimal step) {
    claims.checkRounding(step);
    return ProofJson.read(result, step);
  }

  /**
   * Checks that a proof shows a bound on an instance, or says plainly that it cannot be checked.
   *
   * @param shown the bound in words
   * @param limit the capacity or demand that a certificate has to state, in the input's units
   */
  final void checkBound(
      Proof proof,
      String shown,
      Instance instance,
      Objective objective,
      Fraction bound,
      BigDecimal limit) {
    if (proof.kind() == Proof.Kind.WEIGHTS || proof.kind() == Proof.Kind.RANGES) {
      findings.expect(result.object(Key.PROOF), ProofJson.limitKey(objective), limit);
    }
    claims.checkProof(
        proof,
        shown,
        tried -> Words.source(tried, objective == Objective.MAKESPAN, instance.hasRules()),
        tried -> Claims.establishes(instance, objective, bound, tried),
        Bound.simple(instance, objective).proof());
  }

  /**
   * Writes an amount of the result as a user would. A bare length or mass would be read in the unit
   * that the sizes are written in, which need not be the result's.
   */
  final String written(BigDecimal amount) {
    return amount.toPlainString()
        + switch (workload.unit()) {
          case MILLIMETRES -> "mm";
          case KILOGRAMS -> "kg";
          default -> "";
        };
  }

  /** Makes something of the result's own figures, so that bad input is a fault of the result. */
  static <T> T stated(Supplier<T> making) {
    try {
      return making.get();
    } catch (InputException e) {
      throw new Fault(String.valueOf(e.getMessage()));
    }
  }
}
