package io.multifit.formats.verify;

import io.multifit.formats.Machines;
import io.multifit.formats.Workload;
import io.multifit.formats.rules.RuleSet;
import java.math.BigDecimal;
import java.util.List;

/** What the checks of packings and coverings share. */
abstract class BinsCheck extends AnswerCheck {
  final List<Node> bins;

  BinsCheck(Workload workload, Node result, Placement placement, Findings findings) {
    super(workload, result, placement, findings);
    bins = result.objects("bins");
  }

  /** Returns the check that suits a result with bins. */
  static BinsCheck of(Workload workload, Node result, Placement placement, Findings findings) {
    if (result.has("demand") && result.has("capacity")) {
      throw new Fault("the result has both a capacity and a demand");
    }
    return result.has("demand")
        ? new CoveringCheck(workload, result, placement, findings)
        : new PackingCheck(workload, result, placement, findings);
  }

  /** Checks a bin's figures, and returns its true load. */
  final BigDecimal checkLoad(int bin) {
    BigDecimal load = placement.load(bin);
    bins.get(bin).expect("speed", BigDecimal.ONE, findings);
    bins.get(bin).expect("load", load, findings);
    bins.get(bin).expect("time", load, findings);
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
