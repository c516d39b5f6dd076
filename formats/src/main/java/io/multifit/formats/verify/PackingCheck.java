package io.multifit.formats.verify;

import io.multifit.Fraction;
import io.multifit.Instance;
import io.multifit.Objective;
import io.multifit.Proof;
import io.multifit.Stock;
import io.multifit.StockCertificate;
import io.multifit.formats.PackingProblem;
import io.multifit.formats.Rational;
import io.multifit.formats.RuleOptions;
import io.multifit.formats.Workload;
import io.multifit.formats.patterns.PatternWords;
import io.multifit.formats.result.Fault;
import io.multifit.formats.result.Fields;
import io.multifit.formats.result.Key;
import io.multifit.formats.result.ProofJson;
import io.multifit.formats.rules.RuleSet;
import io.multifit.formats.show.Words;
import java.io.InputStream;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;

/** Checks the figures and the proof of a result of {@code pack}. */
final class PackingCheck extends BinsCheck {
  private final BigDecimal kerf;

  /** How many bins of each capacity in the stock are used. */
  private final NavigableMap<BigDecimal, Integer> used = new TreeMap<>();

  PackingCheck(Workload workload, Fields result, ResultPlacement placement, Findings findings) {
    super(workload, result, placement, findings);
    kerf = result.has(Key.KERF) ? result.number(Key.KERF) : BigDecimal.ZERO;
  }

  @Override
  void run() {
    List<Fields> stock = result.has(Key.STOCK) ? result.objects(Key.STOCK) : List.of(result);
    stock.forEach(kind -> used.put(kind.number(Key.CAPACITY), 0));
    if (used.size() != stock.size() || used.isEmpty()) {
      throw new Fault("the stock must list each capacity once");
    }
    findings.expect(result, Key.CAPACITY, used.lastKey());
    boolean several = used.size() > 1;
    BigDecimal total = checkBins(several);
    BigDecimal value = several ? total : BigDecimal.valueOf(bins.size());
    findings.expect(result, Key.VALUE, value);
    List<String> capacities =
        result.has(Key.STOCK) ? checkStock(stock) : List.of(written(used.lastKey()));
    confirmPlaced("in " + Words.count(bins.size(), "bin"));
    findings.confirm(
        "The loads are right, and within "
            + (several ? "their bins' capacities" : "the capacity " + shown(used.lastKey()))
            + (kerf.signum() > 0 ? " with a kerf of " + shown(kerf) : "")
            + (result.has(Key.STOCK) ? "; the stock has these bins" : ""));
    RuleSet rules = checkRules();
    BigDecimal bound =
        several ? result.number(Key.BOUND) : BigDecimal.valueOf(result.count(Key.BOUND));
    String shown = "of " + (several ? shown(bound) : Words.count(bound.longValue(), "bin"));
    if (bound.compareTo(several ? value : value.min(BigDecimal.valueOf(workload.jobs()))) > 0) {
      throw new Fault("the packing itself disproves the bound " + shown);
    }
    checkDistance(Rational.of(value), Rational.of(bound));
    RuleOptions none = RuleOptions.builder().read(InputStream.nullInputStream());
    PackingProblem problem =
        stated(() -> PackingProblem.of(workload, capacities, written(kerf), none));
    if (several || ProofJson.isCertificate(result) || (!rules.isEmpty() && isUnchecked())) {
      checkCertificate(problem, rules, several ? whole(problem, bound) : bound.longValue(), shown);
    } else {
      checkProof(problem, bound.intValue(), shown);
    }
  }

  /** Returns the total capacity of the bins. */
  private BigDecimal checkBins(boolean several) {
    int[] counts = placement.counts();
    BigDecimal total = BigDecimal.ZERO;
    for (int bin = 0; bin < bins.size(); bin++) {
      Fields node = bins.get(bin);
      BigDecimal capacity =
          several || node.has(Key.CAPACITY) ? node.number(Key.CAPACITY) : used.lastKey();
      if (used.computeIfPresent(capacity, (unused, count) -> count + 1) == null) {
        findings.fault(
            node.name(Key.CAPACITY) + " is " + shown(capacity) + ", which the stock lacks");
      }
      BigDecimal cuts = kerf.multiply(BigDecimal.valueOf(Math.max(0, counts[bin] - 1)));
      BigDecimal length = checkLoad(bin).add(cuts);
      if (length.compareTo(capacity) > 0) {
        findings.fault(
            ("bin " + (bin + 1) + " holds " + length.toPlainString())
                + (cuts.signum() > 0 ? " with its cuts" : "")
                + ", more than the capacity");
      }
      total = total.add(capacity);
    }
    return total;
  }

  /** Checks the counts, and returns the stock as a user would write it. */
  private List<String> checkStock(List<Fields> stock) {
    List<String> capacities = new ArrayList<>();
    for (Fields kind : stock) {
      BigDecimal capacity = kind.number(Key.CAPACITY);
      int count = used.getOrDefault(capacity, 0);
      findings.expect(kind, Key.USED, BigDecimal.valueOf(count));
      if (kind.has(Key.COUNT) && count > kind.count(Key.COUNT)) {
        findings.fault(
            Words.count(count, "bin")
                + (" of "
                    + shown(capacity)
                    + " are used, but the stock has "
                    + kind.count(Key.COUNT)));
      }
      capacities.add(written(capacity) + (kind.has(Key.COUNT) ? "x" + kind.count(Key.COUNT) : ""));
    }
    return capacities;
  }

  private boolean isUnchecked() {
    return List.of("search", "claimed").contains(result.object(Key.PROOF).string(Key.KIND));
  }

  /** Where a search stands in for a certificate, the one without weightings is tried. */
  private void checkCertificate(PackingProblem problem, RuleSet rules, long bound, String shown) {
    Claims claims = new Claims(result, findings);
    claims.checkRounding(problem.toInputSize(1));
    boolean given = ProofJson.isCertificate(result);
    Proof proof = given ? Proof.weights(Map.of()) : ProofJson.read(result, problem.toInputSize(1));
    if (!given && proof.isCheckable()) {
      throw new Fault("the " + proof + " proof says nothing about several capacities");
    }
    StockCertificate certificate =
        given
            ? ProofJson.readCertificate(result, problem.toInputSize(1))
            : StockCertificate.of(1, List.of());
    Instance jobs = rules.applyTo(problem.relaxedInstance().toBuilder(), problem::job).build();
    claims.checkProof(
        proof,
        shown,
        unused -> PatternWords.source(certificate),
        unused -> proves(certificate, jobs, problem.relaxedStock(), bound),
        Proof.average());
  }

  private static boolean proves(
      StockCertificate certificate, Instance jobs, Stock stock, long bound) {
    try {
      return certificate.proves(jobs, stock, bound);
    } catch (IllegalArgumentException e) {
      throw new Fault("the certificate cannot be checked: " + e.getMessage());
    }
  }

  /** The proof says that one machine fewer than the bound has a makespan above the capacity. */
  private void checkProof(PackingProblem problem, int bound, String shown) {
    Proof proof = readProof(problem.toInputSize(1));
    if (bound <= 1) {
      findings.confirmBound("The bound " + shown + " needs no proof");
      return;
    }
    Stock stock = problem.relaxedStock();
    long[] sizes = problem.sizesRoundedDown();
    Arrays.setAll(sizes, job -> sizes[job] + stock.kerf());
    Instance fewer = Instance.identical(sizes, bound - 1);
    if (stock.capacity(0) >= fewer.totalSize() - stock.kerf()) {
      throw new Fault("the bound " + shown + " is false or unproven: one bin has room for all");
    }
    long room = stock.capacity(0) + stock.kerf();
    checkBound(
        proof, shown, fewer, Objective.MAKESPAN, Fraction.of(room + 1), problem.toInputSize(room));
  }

  private static long whole(PackingProblem problem, BigDecimal amount) {
    return problem
        .toInstanceSize(amount)
        .orElseThrow(() -> new Fault(amount.toPlainString() + " is not on the scale of the sizes"));
  }

  private String shown(BigDecimal amount) {
    return amounts.exact(Rational.of(amount));
  }
}
