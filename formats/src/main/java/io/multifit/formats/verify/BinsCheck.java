package io.multifit.formats.verify;

import io.multifit.formats.Machines;
import io.multifit.formats.Workload;
import io.multifit.formats.result.Fault;
import io.multifit.formats.result.Fields;
import io.multifit.formats.result.Key;
import io.multifit.formats.rules.RuleSet;
import java.math.BigDecimal;
import java.util.List;

/** What the checks of packings and coverings share. */
abstract class BinsCheck extends AnswerCheck {
  final List<Fields> bins;

  BinsCheck(Workload workload, Fields result, ResultPlacement placement, Findings findings) {
    super(workload, result, placement, findings);
    bins = placement.lanes();
  }

  /** Returns the check that suits a result with bins. */
  static BinsCheck of(
      Workload workload, Fields result, ResultPlacement placement, Findings findings) {
    if (result.has(Key.DEMAND) && result.has(Key.CAPACITY)) {
      throw new Fault("the result has both a capacity and a demand");
    }
    return result.has(Key.DEMAND)
        ? new CoveringCheck(workload, result, placement, findings)
        : new PackingCheck(workload, result, placement, findings);
  }

  /** Checks a bin's figures, and returns its true load. */
  final BigDecimal checkLoad(int bin) {
    BigDecimal load = placement.load(bin);
    findings.expect(bins.get(bin), Key.SPEED, BigDecimal.ONE);
    findings.expect(bins.get(bin), Key.LOAD, load);
    findings.expect(bins.get(bin), Key.TIME, load);
    return load;
  }

  /** Checks the rules that the result records, and returns them. */
  final RuleSet checkRules() {
    int lanes = Math.max(1, bins.size());
    RuleSet rules = readRules(lanes);
    if (rules.equalCounts()
        || !rules.loads().isEmpty()
        || !rules.allowed().isEmpty()
        || rules.start().isPresent()) {
      throw new Fault("bins take no rules but max_jobs, together and apart");
    }
    if (!rules.isEmpty()) {
      checkRules(rules, Machines.identical(lanes), "bin");
    }
    return rules;
  }
}
