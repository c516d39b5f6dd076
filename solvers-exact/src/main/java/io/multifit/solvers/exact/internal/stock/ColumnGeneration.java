package io.multifit.solvers.exact.internal.stock;

import io.multifit.internal.Kinds;
import io.multifit.internal.PatternScales;
import io.multifit.solvers.exact.internal.lp.StockMaster;
import io.multifit.solvers.exact.internal.model.Filling;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.stream.IntStream;

/**
 * One solution of the cutting-stock LP. It prices near the duals with the best bound so far, which
 * damps their swings (Wentges, 1997), and ends once that bound meets the objective.
 */
final class ColumnGeneration {
  /** The share of the best duals so far in those that are priced, in the order tried. */
  private static final double[] PULLS = {0.95, 0.6, 0};

  private static final double EPSILON = 1e-6;

  /** Ends an LP that rounding errors keep from converging. */
  private static final int MAX_ROUNDS = 500;

  final StockMaster master;
  private final PatternLp lp;
  private final int[] demand;
  private final int[] supply;
  private final double[] costs;
  private double[] center;
  private double bound;

  /** Starts from a master over this demand and supply, with duals in proportion to the sizes. */
  ColumnGeneration(PatternLp lp, StockMaster master, int[] demand, int[] supply, double[] costs) {
    this.lp = lp;
    this.master = master;
    this.demand = demand;
    this.supply = supply;
    this.costs = costs;
    center = new double[demand.length];
    double room = Math.max(1, Math.min(Kinds.room(lp.stock, 0), lp.pieces.totalSize()));
    Arrays.setAll(center, length -> demand[length] > 0 ? lp.pieces.size(length) / room : 0);
  }

  /** Works until the optimum, or until the meter has this reading. */
  void run(long until) {
    price(center);
    for (int round = 0; round < MAX_ROUNDS && lp.meter.used() < until; round++) {
      boolean optimal = master.optimize();
      boolean met = Double.isFinite(bound) && master.objective() <= bound + EPSILON;
      if (met || (!addPatterns() && optimal)) {
        return;
      }
    }
  }

  /** Returns the best duals as whole weights, which say why if the supply is too small. */
  long[] weights() {
    double[] duals = Double.isInfinite(bound) || bound == 0 ? smoothed(0) : center;
    double heaviest = Arrays.stream(duals).reduce(Double.MIN_NORMAL, Math::max);
    return Arrays.stream(duals)
        .mapToLong(w -> (long) (w / heaviest * PatternScales.MAX_WEIGHT))
        .toArray();
  }

  /** Prices ever nearer to the master's own duals until a pattern gains, and says if one did. */
  private boolean addPatterns() {
    double[] prices = new double[supply.length];
    Arrays.setAll(prices, kind -> supply[kind] > 0 ? master.price(kind) : Double.POSITIVE_INFINITY);
    boolean gained = false;
    boolean damped = bound > 0 && Double.isFinite(bound);
    for (int i = damped ? 0 : PULLS.length - 1; i < PULLS.length && !gained; i++) {
      price(smoothed(PULLS[i]));
      double least = PULLS[i] == 0 ? 0 : -Double.MAX_VALUE;
      for (Filling pattern : new LinkedHashSet<>(lp.pricer.patterns(demand, prices, least))) {
        gained |= master.offer(pattern);
      }
    }
    return gained;
  }

  private double[] smoothed(double pull) {
    double[] duals = new double[demand.length];
    Arrays.setAll(
        duals, at -> demand[at] > 0 ? pull * center[at] + (1 - pull) * master.dual(at) : 0);
    return duals;
  }

  /**
   * Prices at these duals, and updates Farley's bound: the cost of enough bins to hold the duals of
   * all pieces, taking first the kinds that hold most for their cost.
   */
  private void price(double[] duals) {
    lp.pricer.solve(demand, duals);
    lp.meter.spend(3000 + 100L * demand.length);
    double left = 0;
    for (int length = 0; length < demand.length; length++) {
      left += duals[length] * demand[length];
    }
    double cost = 0;
    for (int kind : bestValueFirst()) {
      double holds = lp.pricer.best(kind);
      double bins = Math.min(supply[kind], left / holds);
      cost += bins * costs[kind];
      left -= bins * holds;
      if (left <= EPSILON * holds) {
        if (cost > bound) {
          bound = cost;
          center = Arrays.stream(duals).map(each -> each * costs[kind] / holds).toArray();
        }
        return;
      }
    }
    bound = left > 0 ? Double.POSITIVE_INFINITY : bound;
  }

  private int[] bestValueFirst() {
    return IntStream.range(0, supply.length)
        .filter(kind -> supply[kind] > 0 && lp.pricer.best(kind) > 0)
        .boxed()
        .sorted(Comparator.comparingDouble(kind -> costs[kind] / lp.pricer.best(kind)))
        .mapToInt(kind -> kind)
        .toArray();
  }
}
