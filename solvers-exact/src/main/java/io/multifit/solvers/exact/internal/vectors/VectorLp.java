package io.multifit.solvers.exact.internal.vectors;

import io.multifit.internal.Arithmetic;
import io.multifit.solvers.exact.internal.engine.Meter;
import io.multifit.solvers.exact.internal.engine.Rng;
import io.multifit.solvers.exact.internal.lp.Master.Share;
import io.multifit.solvers.exact.internal.lp.StockMaster;
import io.multifit.solvers.exact.internal.model.Filling;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The configuration LP (Gilmore and Gomory, 1961) with several resources, by column generation. Its
 * duals are rounded to integer weights, and the bound rests on those alone (Farley, 1990).
 */
final class VectorLp {
  /** The weight of a dual value of 1, the cost of a bin. */
  private static final long BIN = 1 << 24;

  /** A lighter bin gains too little to tell from rounding errors. */
  private static final long GAINING = BIN + 64;

  /** Columns that share few types bring the LP further than near copies of the best one. */
  private static final int COLUMNS_FOR_A_TYPE = 2;

  /** A weight for each type, such that no bin weighs more than {@code heaviest}. */
  @SuppressWarnings("ArrayRecordComponent")
  record Weighting(long[] weights, long heaviest) {
    long total(int[] copies) {
      return IntStream.range(0, copies.length)
          .mapToLong(type -> copies[type] * weights[type])
          .sum();
    }

    int bins(int[] copies) {
      return (int) Arithmetic.ceilDivide(total(copies), heaviest);
    }
  }

  private final ItemTypes types;
  private final int[] demand;
  private final Meter meter;
  private final StockMaster master;

  /** The work for the bins that start with one type. It grows when that finds none. */
  private long pricingWork = 40_000;

  private @Nullable Weighting optimum;

  /** Starts from some known bins, less what they hold beyond the demand. */
  VectorLp(ItemTypes types, int[] demand, List<int[]> known, Rng rng, Meter meter) {
    this.types = types;
    this.demand = demand;
    this.meter = meter;
    int[] supply = {Arrays.stream(demand).sum() + 1};
    master = new StockMaster(demand, supply, new double[] {1}, rng, meter);
    known.stream()
        .map(this::withinDemand)
        .filter(bin -> bin.length > 0 && types.holds(bin))
        .map(bin -> new Filling(0, bin))
        .distinct()
        .forEach(master::add);
  }

  private int[] withinDemand(int[] bin) {
    int[] sorted = Arrays.stream(bin).sorted().toArray();
    meter.spend(200);
    return IntStream.range(0, sorted.length)
        .filter(i -> i < demand[sorted[i]] || sorted[i - demand[sorted[i]]] != sorted[i])
        .map(i -> sorted[i])
        .toArray();
  }

  /** Returns the optimal duals, once they are known. */
  @Nullable Weighting optimum() {
    return optimum;
  }

  double objective() {
    return master.objective();
  }

  /** Pivots, and then adds columns. */
  void advance() {

    if (!master.optimize()) {
      return;
    }
    long[] weights = new long[types.count];
    Arrays.setAll(
        weights, type -> demand[type] == 0 ? 0 : (long) (Math.min(2, master.dual(type)) * BIN));
    int[] order =
        Arrays.stream(BinLister.byDensity(types, weights))
            .filter(type -> weights[type] > 0 || types.givesBack(type))
            .toArray();
    meter.spend(200L * types.count);
    int[] left = demand.clone();
    int[] uses = new int[types.count];
    BinLister lister = new BinLister(types, weights, left, meter);
    boolean complete = true;
    boolean gains = false;

    for (int i = 0; i < order.length; i++) {
      List<int[]> found = new ArrayList<>();
      if (left[order[i]] > 0) {
        complete &=
            lister.list(
                order[i],
                order,
                i,
                GAINING,
                pricingWork,
                (bin, weight) -> {
                  found.add(bin);
                  return weight + 1;
                });
      }
      if (!found.isEmpty()) {
        int[] bin = found.get(found.size() - 1);
        Arrays.sort(bin);
        master.add(new Filling(0, bin));
        gains = true;

        for (int type : bin) {
          left[type] = ++uses[type] < COLUMNS_FOR_A_TYPE ? left[type] : 0;
        }
      }
    }
    if (!gains && complete) {
      optimum = new Weighting(weights, GAINING);
    } else if (!gains) {
      pricingWork = Arithmetic.saturatedProduct(pricingWork, 4);
    }
  }

  List<Share> solution() {
    return master.solution();
  }

  List<int[]> known() {
    return master.patterns().stream().map(pattern -> pattern.groups).toList();
  }
}
