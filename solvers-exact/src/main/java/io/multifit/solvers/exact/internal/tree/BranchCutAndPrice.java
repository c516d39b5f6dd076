package io.multifit.solvers.exact.internal.tree;

import io.multifit.solvers.exact.internal.engine.Meter;
import io.multifit.solvers.exact.internal.lp.ConfigurationLp;
import io.multifit.solvers.exact.internal.lp.Knapsack;
import io.multifit.solvers.exact.internal.lp.Master;
import io.multifit.solvers.exact.internal.lp.Master.Share;
import io.multifit.solvers.exact.internal.model.Verdict;
import java.util.ArrayList;
import java.util.List;

/**
 * The complete search that solves the LP at every node, after da Silva and Schouery (2025). It
 * tightens the LP with subset-row cuts, and branches as Ryan and Foster (1981) do, extended to
 * equal sizes: some machine holds a job of each of two groups, or none does.
 *
 * <p>Floating point picks the cuts and the pairs, and any choice of those is sound. A node is
 * closed only by its slack or by integer prices with a negative margin.
 */
final class BranchCutAndPrice {
  private static final int ROUNDS_OF_CUTS_AT_ROOT = 10;
  private static final int MAX_CUTS = 100;

  /** So many of the newest cuts stay even while they charge nothing. */
  private static final int YOUNG_CUTS = 20;

  private final PairChoice pairs;
  private final Knapsack knapsack;
  private final Meter meter;

  /** The node in hand, as far as it has got. */
  private Node node;

  private List<Node> children = List.of();

  private BranchCutAndPrice(Node node, PairChoice pairs, Knapsack knapsack) {
    this.node = node;
    this.pairs = pairs;
    this.knapsack = knapsack;
    meter = knapsack.meter;
  }

  /** Searches on for some work. */
  static Verdict advance(Frontier frontier, long work, Knapsack knapsack) {
    Meter meter = knapsack.meter;
    for (long end = meter.after(work); meter.used() < end && !frontier.isRefuted(); ) {
      Node node = frontier.take();
      if (node == null) {
        // Another thread has the only node, and is about to split it.
        Thread.onSpinWait();
        meter.spend(1000);
        continue;
      }
      BranchCutAndPrice visit = new BranchCutAndPrice(node, frontier.pairs, knapsack);
      Verdict verdict = Verdict.UNKNOWN;
      try {
        verdict = visit.examine(work);
      } finally {
        // A node that is neither refuted nor split goes back, also when the meter stops the search.
        boolean done = verdict.isImpossible() || !visit.children.isEmpty();
        frontier.replace(node, visit.node, done ? visit.children : List.of(visit.node));
      }
      if (verdict.solution != null) {
        return verdict;
      }
    }
    return frontier.isRefuted() ? Verdict.IMPOSSIBLE : Verdict.UNKNOWN;
  }

  private Verdict examine(long work) {
    meter.spend(1000);
    node = Dominance.reduce(node, meter);
    if (!node.verdict().isUnknown()) {
      return node.verdict();
    }
    for (int rounds = node.pair.length == 0 ? ROUNDS_OF_CUTS_AT_ROOT : 1; ; rounds--) {
      ConfigurationLp lp =
          ConfigurationLp.strict(node.question, node.restrictions, node.start, knapsack);
      lp.optimize(work);
      if (lp.isRefuted()) {
        pairs.blame(node.pair);
        return Verdict.IMPOSSIBLE;
      }
      node = node.startingFrom(lp.warmStart());
      if (!lp.isFeasible()) {
        return Verdict.UNKNOWN;
      }
      List<Share> shares = lp.master().solution();
      LpRounding rounding = new LpRounding(node.question);
      shares.forEach(share -> rounding.takeWhole(share.filling(), LpRounding.wholeMachines(share)));
      if (rounding.rest.isSolved()) {
        return node.complete(Verdict.solved(rounding.filled));
      }
      List<int[]> cuts = usefulCuts(lp.master());
      boolean grown =
          rounds > 0
              && cuts.size() < MAX_CUTS
              && cuts.addAll(SubsetRowCuts.brokenBy(shares, node.question, meter));
      node = node.withCuts(cuts);
      if (!grown) {
        branch(pairs.choose(shares, node.question));
        return Verdict.UNKNOWN;
      }
    }
  }

  private List<int[]> usefulCuts(Master master) {
    List<int[]> all = node.restrictions.cuts;
    List<int[]> useful = new ArrayList<>();
    for (int cut = 0; cut < all.size(); cut++) {
      if (master.penalty(cut) > 1e-9 || all.size() - cut <= YOUNG_CUTS) {
        useful.add(all.get(cut));
      }
    }
    return useful;
  }

  /**
   * Only rounding errors leave no pair. The node then stays open, for the other searches to settle.
   */
  private void branch(int[] pair) {
    meter.spend(800L * node.question.sizes.length);
    if (pair.length > 0) {
      // The last child is searched first.
      children = List.of(node.keepApart(pair[0], pair[1]), node.merge(pair[0], pair[1]));
    }
  }
}
