package io.multifit.solvers.exact.internal.vectors;

import io.multifit.solvers.exact.internal.engine.Meter;
import io.multifit.solvers.exact.internal.vectors.VectorLp.Weighting;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Bin completion (Korf, 2003), the exhaustive search: it tries every way to fill the bin of the
 * bulkiest item left. Under a weighting, k bins hold k times the heaviest bin at most, so each bin
 * must weigh what the bins after it cannot.
 */
final class VectorCompletion {
  private final ItemTypes types;
  private final Weighting weighting;
  private final Meter meter;
  private final int[] order;
  private final int[] left;
  private final List<int[]> bins = new ArrayList<>();

  private VectorCompletion(ItemTypes types, Weighting weighting, Meter meter) {
    this.types = types;
    this.weighting = weighting;
    this.meter = meter;
    order = BinLister.byDensity(types, weighting.weights());
    left = types.copies.clone();
  }

  /** Returns a packing into at most this many bins, or null if there is none. */
  static @Nullable List<int[]> search(
      ItemTypes types, Weighting weighting, int count, Meter meter) {
    VectorCompletion search = new VectorCompletion(types, weighting, meter);
    return search.completes(count, weighting.total(types.copies)) ? search.bins : null;
  }

  private boolean completes(int count, long weight) {
    int first = 0;
    while (first < types.count && left[first] == 0) {
      first++;
    }
    if (first == types.count) {
      return true;
    }
    meter.spend(2L * types.count * types.room.length);
    if (count == 0 || types.sumBound(left) > count) {
      return false;
    }
    long least = weight - (count - 1) * weighting.heaviest();
    new BinLister(types, weighting.weights(), left, meter)
        .list(
            first,
            order,
            0,
            least,
            Long.MAX_VALUE,
            (bin, own) -> {
              if (bins.isEmpty() && isMaximal(bin) && completes(count - 1, weight - own)) {
                bins.add(bin);
              }
              return bins.isEmpty() ? least : BinLister.ENOUGH;
            });
    return !bins.isEmpty();
  }

  /** An item that still fits can move here from any other bin, unless that bin needs its refund. */
  private boolean isMaximal(int[] bin) {
    long[] room = types.roomLeft(bin);
    meter.spend(100 + 4L * types.count);
    for (int type = types.count - 1; type >= 0; type--) {
      if (left[type] > 0 && types.fits(type, room, bin, bin.length) && !types.givesBack(type)) {
        return false;
      }
    }
    return true;
  }
}
