package io.multifit.formats.verify;

import io.multifit.Fraction;
import io.multifit.Objective;
import io.multifit.formats.CoveringProblem;
import io.multifit.formats.Rational;
import io.multifit.formats.Workload;
import io.multifit.formats.result.Fault;
import io.multifit.formats.result.Fields;
import io.multifit.formats.result.Key;
import io.multifit.formats.show.Figures;
import io.multifit.formats.show.Words;
import java.math.BigDecimal;
import java.util.Arrays;

/** Checks the figures and the proof of a result of {@code cover}. */
final class CoveringCheck extends BinsCheck {
  CoveringCheck(Workload workload, Fields result, ResultPlacement placement, Findings findings) {
    super(workload, result, placement, findings);
  }

  @Override
  void run() {
    BigDecimal demand = result.number(Key.DEMAND);
    for (int bin = 0; bin < bins.size(); bin++) {
      BigDecimal load = checkLoad(bin);
      if (load.compareTo(demand) < 0) {
        findings.fault(
            "bin " + (bin + 1) + " holds " + load.toPlainString() + ", less than the demand");
      }
    }
    findings.expect(result, Key.VALUE, BigDecimal.valueOf(bins.size()));
    int leftover = workload.jobs() - Arrays.stream(placement.counts()).sum();
    confirmPlaced(
        "in "
            + Words.count(bins.size(), "bin")
            + ", with "
            + Words.grouped(leftover)
            + " left over");
    findings.confirm(
        "The loads are right, and reach the demand " + amounts.exact(Rational.of(demand)));
    checkRules();
    int bound = (int) result.whole(Key.BOUND, workload.jobs());
    if (bound < bins.size()) {
      throw new Fault("the covering itself disproves the bound of " + Words.count(bound, "bin"));
    }
    checkDistance(Figures.whole(bins.size()), Figures.whole(bound));
    CoveringProblem problem = stated(() -> CoveringProblem.of(workload, written(demand)));
    // The proof says that one machine more than the bound cannot all reach the demand.
    checkBound(
        readProof(problem.toInputSize(1)),
        "of " + Words.count(bound, "bin"),
        problem.relaxedInstance().withMachines(bound + 1),
        Objective.MAX_MIN,
        Fraction.of(problem.wholeDemand() - 1),
        problem.toInputSize(problem.wholeDemand()));
  }
}
