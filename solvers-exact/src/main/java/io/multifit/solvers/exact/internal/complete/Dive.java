package io.multifit.solvers.exact.internal.complete;

import io.multifit.solvers.exact.internal.lp.ConfigurationLp;
import io.multifit.solvers.exact.internal.lp.Knapsack;
import io.multifit.solvers.exact.internal.lp.Master;
import io.multifit.solvers.exact.internal.lp.Master.Share;
import io.multifit.solvers.exact.internal.lp.Prices;
import io.multifit.solvers.exact.internal.model.Filling;
import io.multifit.solvers.exact.internal.model.FitQuestion;
import io.multifit.solvers.exact.internal.model.Meter;
import io.multifit.solvers.exact.internal.model.Rng;
import io.multifit.solvers.exact.internal.model.Verdict;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Looks for a solution by following the LP: fix the fillings that it favours, solve the LP of the
 * rest, and go on until the rest is small enough for a complete search. At a dead end it backs up a
 * random way. It can find solutions but never prove that there are none.
 */
public final class Dive {
  /** With many machines left, several fractions are rounded up at once: one for this many. */
  private static final int MACHINES_PER_ROUNDING = 16;

  private final Knapsack knapsack;
  private final Rng rng;
  private final Meter meter;
  private final List<Node> path = new ArrayList<>();
  private final Master root;

  /**
   * The LP of the path's last node, if it is still at hand. Each is large, so no others are kept.
   */
  private @Nullable Master tip;

  private int failures;

  /**
   * A rest of the question whose LP is feasible, with the fillings that led to it from its parent.
   */
  private record Node(
      FitQuestion question,
      List<Filling> fixed,
      List<Share> shares,
      List<Filling> pool,
      Prices prices) {
    Node(List<Filling> fixed, Master master, Prices prices) {
      this(master.question, fixed, master.solution(), master.fillings(), prices);
    }
  }

  public Dive(ConfigurationLp lp, Knapsack knapsack, Rng rng, Meter meter) {
    this.knapsack = knapsack;
    this.rng = rng;
    this.meter = meter;
    root = lp.master();
    tip = root;
    path.add(new Node(List.of(), root, lp.prices()));
  }

  /** Dives on for some work. */
  public Verdict advance(long work) {
    for (long end = meter.after(work); meter.used() < end; ) {
      Node parent = path.get(path.size() - 1);
      FitQuestion rest = parent.question.copy();
      List<Filling> fixed = fix(rest, parent.shares);
      Verdict verdict = rest.isSolved() ? Verdict.solved(List.of()) : descend(parent, rest, fixed);
      if (verdict.solution != null) {
        for (Node node : path) {
          verdict = verdict.after(node.fixed);
        }
        return verdict.after(fixed);
      }
      if (verdict.isImpossible()) {
        backUp();
      }
    }
    return Verdict.UNKNOWN;
  }

  private Verdict descend(Node parent, FitQuestion rest, List<Filling> fixed) {
    meter.spend(1000);
    if (fixed.isEmpty() || rest.slack() < 0 || rest.machineCount() == 0) {
      return Verdict.IMPOSSIBLE;
    }
    long before = meter.used();
    Master master =
        tip != null && tip.isWorthKeepingFor(rest)
            ? new Master(rest, tip, fixed)
            : new Master(rest, parent.pool, rng, meter);
    ConfigurationLp lp = new ConfigurationLp(master, parent.prices, knapsack, meter);
    lp.optimize(ConfigurationLp.AMPLE_WORK);
    if (!lp.isFeasible()) {
      return Verdict.IMPOSSIBLE;
    }
    Verdict verdict =
        CoverSearch.search(
            rest, lp.prices(), knapsack, Math.max(500_000, (meter.used() - before) / 2), meter);
    if (verdict.isUnknown()) {
      tip = master;
      path.add(new Node(fixed, master, lp.prices()));
    }
    return verdict;
  }

  /** Goes up one level at every second failure, two at every fourth, and so on, doubling. */
  private void backUp() {
    failures++;
    int levels = Integer.lowestOneBit(failures) / 2;
    path.subList(Math.max(1, path.size() - levels), path.size()).clear();
    if (levels > 0) {
      tip = path.size() == 1 ? root : null;
    }
  }

  /** Fixes the whole machines of the LP's solution, and rounds up its largest fractions. */
  private List<Filling> fix(FitQuestion rest, List<Share> shares) {
    List<Filling> fixed = new ArrayList<>();
    List<Share> fractions = new ArrayList<>();
    int holdBack = failures == 0 || rng.oneIn(2) ? 0 : 1;
    for (Share share : shares) {
      int whole = (int) (share.machines() + 1e-4);
      for (int copy = holdBack; copy < whole; copy++) {
        take(rest, share.filling(), fixed);
      }
      double noise = failures == 0 ? 1 : 0.5 + rng.fraction();
      fractions.add(
          new Share(share.filling(), (share.machines() - Math.max(0, whole - holdBack)) * noise));
    }
    fractions.sort(Comparator.comparingDouble(Share::machines).reversed());
    int wanted =
        fixed.size() > rest.machineCount()
            ? 0
            : fixed.size() + 1 + rest.machineCount() / MACHINES_PER_ROUNDING;
    for (int i = 0; i < fractions.size() && fixed.size() < wanted; i++) {
      take(rest, fractions.get(i).filling(), fixed);
    }
    return fixed;
  }

  private static void take(FitQuestion rest, Filling filling, List<Filling> fixed) {
    boolean wastesMachine = !rest.covering && filling.groups.length == 0;
    if (rest.machines[filling.kind] > 0 && !wastesMachine && rest.allows(filling)) {
      rest.remove(filling);
      fixed.add(filling);
    }
  }
}
