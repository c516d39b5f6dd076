package io.multifit.solvers.exact.internal.stock;

import io.multifit.internal.Kinds;
import io.multifit.solvers.exact.internal.lp.StockMaster;
import io.multifit.solvers.exact.internal.model.Filling;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Large-neighbourhood search: empties a few bins, the wasteful ones by preference, and dives. */
final class Repacking {
  private static final int MOST_BINS = 14;
  private static final int FAILURES = 3;

  private Repacking() {}

  /** Returns a cheaper cutting, or the same one. */
  static Cutting attempt(PatternLp lp, Cutting current) {
    List<Batch> kept = new ArrayList<>(current.batches());
    int[] demand = new int[lp.pieces.lengths()];
    int[] supply = current.mix();
    Arrays.setAll(supply, kind -> Kinds.supply(lp.stock, kind) - supply[kind]);
    List<Filling> emptied = new ArrayList<>();
    long cost = 0;
    for (int bins = 2 + lp.rng.below(MOST_BINS - 1); bins > 0 && !kept.isEmpty(); bins--) {
      int chosen = choose(lp, kept, bins % 2 == 0 ? 1 + kept.size() / 4 : 1);
      Batch batch = kept.remove(chosen);
      if (batch.times() > 1) {
        kept.add(new Batch(batch.pattern(), batch.times() - 1));
      }
      Filling pattern = batch.pattern();
      emptied.add(pattern);
      Arrays.stream(pattern.groups).forEach(length -> demand[length]++);
      supply[pattern.kind]++;
      cost += Kinds.cost(lp.stock, pattern.kind);
    }
    int pieces = Arrays.stream(demand).sum();
    Arrays.setAll(supply, kind -> Math.min(supply[kind], pieces));
    lp.meter.spend(200L * current.batches().size());
    StockMaster master = lp.cheapest(demand, supply, emptied).master;
    List<Batch> cut =
        PatternDive.run(lp, new PatternDive.Rest(demand, supply, cost - 1), master, FAILURES);
    if (cut == null) {
      return current;
    }
    kept.addAll(cut);
    return new Cutting(lp.pieces, lp.stock, kept);
  }

  /** Returns the most wasteful of so many batches drawn at random. */
  private static int choose(PatternLp lp, List<Batch> batches, int draws) {
    int chosen = 0;
    long most = -1;
    for (int draw = 0; draw < draws; draw++) {
      int index = lp.rng.below(batches.size());
      Filling pattern = batches.get(index).pattern();
      long waste = Kinds.room(lp.stock, pattern.kind) - Cutting.load(lp.pieces, pattern);
      if (waste > most) {
        chosen = index;
        most = waste;
      }
    }
    return chosen;
  }
}
