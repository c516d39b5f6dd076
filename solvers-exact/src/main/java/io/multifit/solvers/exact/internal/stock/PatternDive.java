package io.multifit.solvers.exact.internal.stock;

import io.multifit.internal.Kinds;
import io.multifit.solvers.exact.internal.lp.Master.Share;
import io.multifit.solvers.exact.internal.lp.StockMaster;
import io.multifit.solvers.exact.internal.model.Filling;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Rounds the LP by diving: it cuts the whole bins of the LP's solution or else one bin of its most
 * used pattern, and solves the LP of what is left. On failure it backs up a limited number of
 * times.
 */
final class PatternDive {
  private static final double NOISE = 1e-5;
  private static final int MANY_PATTERNS = 45;

  private final PatternLp lp;
  private final List<Batch> cut = new ArrayList<>();
  private int failuresLeft;

  /** The pieces to cut, the bins to cut them from, and the most that those may cost. */
  @SuppressWarnings("ArrayRecordComponent")
  record Rest(int[] demand, int[] supply, long budget) {}

  private PatternDive(PatternLp lp, int failures) {
    this.lp = lp;
    failuresLeft = failures;
  }

  /** Returns bins that hold the rest, or null after so many dead ends. */
  static @Nullable List<Batch> run(PatternLp lp, Rest rest, StockMaster solved, int failures) {
    PatternDive dive = new PatternDive(lp, failures);
    return dive.descend(rest, solved) ? dive.cut : null;
  }

  /** Cuts these shares, rounded down, into a list of batches, and returns what is then left. */
  static Rest cut(PatternLp lp, Rest rest, List<Share> shares, List<Batch> into) {
    int[] demand = rest.demand.clone();
    int[] supply = rest.supply.clone();
    long budget = rest.budget;
    for (Share share : shares) {
      Filling pattern = share.filling();
      int most = Math.min(supply[pattern.kind], Batch.repeats(pattern.groups, demand));
      Batch batch = new Batch(pattern, Math.min(most, (int) (share.machines() + NOISE)));
      if (batch.times() > 0 && pattern.groups.length > 0) {
        into.add(batch);
        batch.takeFrom(demand);
        supply[pattern.kind] -= batch.times();
        budget -= Kinds.cost(lp.stock, pattern.kind) * batch.times();
      }
    }
    return new Rest(demand, supply, budget);
  }

  private boolean descend(Rest rest, StockMaster master) {
    double budget = (double) rest.budget / (double) Kinds.highestCost(lp.stock);
    if (!master.cutsAll() || master.objective() > budget + NOISE) {
      failuresLeft--;
      return false;
    }
    List<Filling> known = master.patterns();
    int depth = cut.size();
    for (List<Share> choice : choices(master.solution())) {
      Rest next = cut(lp, rest, choice, cut);
      if (cut.size() > depth && next.budget >= 0) {
        if (Arrays.stream(next.demand).allMatch(count -> count == 0)
            || descend(next, lp.cheapest(next.demand, next.supply, known).master)) {
          return true;
        }
      }
      cut.subList(depth, cut.size()).clear();
      if (failuresLeft <= 0) {
        break;
      }
    }
    failuresLeft--;
    return false;
  }

  private List<List<Share>> choices(List<Share> shares) {
    shares.sort(Comparator.comparingDouble(share -> -share.machines()));
    List<List<Share>> choices = new ArrayList<>();
    choices.add(shares);
    if (shares.size() > MANY_PATTERNS && shares.get(0).machines() < 1 - NOISE) {
      // Fix several patterns at once while the LP is large and slow: later steps can make up for
      // it.
      List<Share> most = shares.subList(0, (shares.size() - MANY_PATTERNS) / 8 + 1);
      choices.add(most.stream().map(share -> new Share(share.filling(), 1)).toList());
    }
    for (Share share : shares.subList(0, Math.min(2, shares.size()))) {
      if (share.machines() < 1 - NOISE) {
        choices.add(List.of(new Share(share.filling(), 1)));
      }
    }
    return choices;
  }
}
