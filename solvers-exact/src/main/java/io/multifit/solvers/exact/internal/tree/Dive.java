package io.multifit.solvers.exact.internal.tree;

import io.multifit.solvers.exact.internal.complete.CoverSearch;
import io.multifit.solvers.exact.internal.engine.Meter;
import io.multifit.solvers.exact.internal.engine.Rng;
import io.multifit.solvers.exact.internal.lp.ConfigurationLp;
import io.multifit.solvers.exact.internal.lp.Knapsack;
import io.multifit.solvers.exact.internal.lp.Master.Share;
import io.multifit.solvers.exact.internal.lp.Prices;
import io.multifit.solvers.exact.internal.model.Filling;
import io.multifit.solvers.exact.internal.model.Verdict;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/**
 * Looks for a solution by following the LP: fix the fillings that it favours, solve the LP of the
 * rest, and go on until the rest is small enough for a complete search. At a dead end it backs up a
 * random way, and takes smaller steps. It refutes a question only if its root is refuted.
 */
final class Dive {
  /** An LP that is cut short loses some of its progress, so each gets at least this much work. */
  private static final long LP_WORK = 50_000_000;

  /** A node whose LP is feasible, with its solution and prices. */
  record Step(Node node, List<Share> shares, Prices prices) {}

  private final Rng rng;
  private final List<Step> path = new ArrayList<>();
  private Node next;
  private int failures;

  Dive(Node root) {
    next = root;
    rng = new Rng(root.start.seed());
  }

  boolean hasFailed() {
    return failures > 0;
  }

  /** Returns the root, which is there once the dive has failed. */
  Step root() {
    return path.get(0);
  }

  /** Dives on for some work. */
  Verdict advance(long work, Knapsack knapsack) {
    Meter meter = knapsack.meter;
    for (long end = meter.after(work); meter.used() < end; ) {
      int depth = path.size();
      Verdict verdict = visit(Math.max(work, LP_WORK), knapsack);
      if (verdict.solution != null || (verdict.isImpossible() && depth == 0)) {
        return verdict;
      }
      if (verdict.isImpossible() || path.size() > depth) {
        goOn(verdict.isImpossible(), meter);
      }
    }
    return Verdict.UNKNOWN;
  }

  /** Puts the next node on the path, unless it is settled or its LP needs more work. */
  private Verdict visit(long work, Knapsack knapsack) {
    Meter meter = knapsack.meter;
    if (!path.isEmpty() && next.question.machineCount() == last().node.question.machineCount()) {
      return Verdict.IMPOSSIBLE;
    }
    next = Dominance.reduce(next, meter);
    if (!next.verdict().isUnknown()) {
      return next.verdict();
    }
    long before = meter.used();
    ConfigurationLp lp = ConfigurationLp.quick(next.question, next.start, knapsack);
    try {
      if (path.isEmpty() && next.question.machineCount() <= FitSearch.FEW_MACHINES) {
        // The better the prices, the fewer fillings the cover search must list.
        lp.optimize(work);
      } else {
        lp.approach(work);
      }
    } finally {
      next = next.startingFrom(lp.warmStart());
    }
    if (!lp.isFeasible()) {
      return lp.isRefuted() ? Verdict.IMPOSSIBLE : Verdict.UNKNOWN;
    }
    Verdict verdict = Verdict.UNKNOWN;
    if (next.question.machineCount() <= FitSearch.FEW_MACHINES) {
      long effort = Math.max(500_000, meter.used() - before);
      verdict = CoverSearch.search(next.question, lp.prices(), knapsack, effort);
    }
    if (verdict.isUnknown()) {
      path.add(new Step(next, lp.master().solution(), lp.prices()));
    }
    return next.complete(verdict);
  }

  private Step last() {
    return path.get(path.size() - 1);
  }

  /**
   * Picks the next node. After a failure it first backs up: one level at every second failure, two
   * at every fourth, and so on.
   */
  private void goOn(boolean failed, Meter meter) {
    if (failed) {
      failures++;
      int levels = Integer.lowestOneBit(failures) / 2;
      path.subList(Math.max(1, path.size() - levels), path.size()).clear();
    }
    List<Filling> filled = round(last());
    next = last().node.fill(filled);
    meter.spend(1000 + 300L * last().node.question.sizes.length + 100L * filled.size());
  }

  /**
   * Fixes the whole machines of the LP's solution, and rounds up its largest fractions: at first
   * for a quarter of the machines left, and after two failures for a sixteenth.
   */
  private List<Filling> round(Step step) {
    LpRounding rounding = new LpRounding(step.node.question);
    List<Share> fractions = new ArrayList<>();
    int holdBack = failures == 0 || rng.oneIn(2) ? 0 : 1;
    for (Share share : step.shares) {
      int whole = Math.max(0, LpRounding.wholeMachines(share) - holdBack);
      rounding.takeWhole(share.filling(), whole);
      double noise = failures == 0 ? 1 : 0.5 + rng.fraction();
      fractions.add(new Share(share.filling(), (share.machines() - whole) * noise));
    }
    fractions.sort(Comparator.comparingDouble(Share::machines).reversed());
    int fixed = rounding.filled.size();
    int left = rounding.rest.machineCount();
    int wanted = fixed > left ? 0 : fixed + 1 + left / (4 << Math.min(failures, 2));
    for (int i = 0; i < fractions.size() && rounding.filled.size() < wanted; i++) {
      rounding.take(fractions.get(i).filling());
    }
    return rounding.filled;
  }
}
