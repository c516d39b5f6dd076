package io.multifit.formats.verify;

import io.multifit.Bound;
import io.multifit.Fraction;
import io.multifit.Instance;
import io.multifit.Objective;
import io.multifit.Proof;
import io.multifit.formats.InputException;
import io.multifit.formats.PackingProblem;
import io.multifit.formats.Rational;
import io.multifit.formats.Workload;
import io.multifit.formats.show.Amounts;
import io.multifit.formats.show.Figures;
import io.multifit.formats.show.Words;
import java.math.BigDecimal;
import java.util.List;

/** Checks the figures and the proof of a result of {@code pack}. */
final class PackingCheck {
  private final Workload workload;
  private final Node result;
  private final Placement placement;
  private final Findings findings;
  private final Claims claims;

  PackingCheck(Workload workload, Node result, Placement placement, Findings findings) {
    this.workload = workload;
    this.result = result;
    this.placement = placement;
    this.findings = findings;
    claims = new Claims(result, findings);
  }

  void run() {
    List<Node> bins = result.objects("bins");
    BigDecimal capacity = result.number("capacity");
    for (int bin = 0; bin < bins.size(); bin++) {
      BigDecimal load = placement.load(bin);
      bins.get(bin).expect("speed", BigDecimal.ONE, findings);
      bins.get(bin).expect("load", load, findings);
      bins.get(bin).expect("time", load, findings);
      if (load.compareTo(capacity) > 0) {
        findings.fault(
            "bin " + (bin + 1) + " holds " + load.toPlainString() + ", more than the capacity");
      }
    }
    result.expect("value", BigDecimal.valueOf(bins.size()), findings);
    findings.confirm(
        "Each job is placed once: "
            + Words.count(workload.jobs(), "job")
            + " in "
            + Words.count(bins.size(), "bin"));
    findings.confirm(
        "The loads are right, and within the capacity "
            + Amounts.of(workload).exact(Rational.of(capacity)));
    int bound = result.count("bound");
    if (bound > Math.min(bins.size(), workload.jobs())) {
      throw new Fault("the packing itself disproves the bound of " + Words.count(bound, "bin"));
    }
    claims.checkDistance(Figures.whole(bins.size()), Figures.whole(bound));
    checkProof(problem(capacity), bound);
  }

  /** The proof says that one machine fewer than the bound has a makespan above the capacity. */
  private void checkProof(PackingProblem problem, int bound) {
    claims.checkRounding(problem.toInputSize(1));
    Proof proof = claims.proof(problem::toInstanceSize);
    String shown = "of " + Words.count(bound, "bin");
    if (bound <= 1) {
      findings.confirmBound("The bound " + shown + " needs no proof");
      return;
    }
    long capacity = problem.wholeCapacity();
    if (proof.kind() == Proof.Kind.WEIGHTS || proof.kind() == Proof.Kind.RANGES) {
      result.object("proof").expect("capacity", problem.toInputSize(capacity), findings);
    }
    Instance fewer = Instance.identical(problem.sizesRoundedDown(), bound - 1);
    if (capacity >= fewer.totalSize()) {
      throw new Fault("the bound " + shown + " is false or unproven: one bin has room for all");
    }
    claims.checkProof(
        proof,
        shown,
        true,
        tried -> Claims.establishes(fewer, Objective.MAKESPAN, Fraction.of(capacity + 1), tried),
        Bound.simple(fewer, Objective.MAKESPAN).proof());
  }

  private PackingProblem problem(BigDecimal capacity) {
    try {
      return PackingProblem.of(workload, capacity.toPlainString());
    } catch (InputException e) {
      throw new Fault(String.valueOf(e.getMessage()));
    }
  }
}
