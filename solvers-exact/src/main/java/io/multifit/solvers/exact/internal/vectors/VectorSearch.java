package io.multifit.solvers.exact.internal.vectors;

import io.multifit.solvers.exact.internal.engine.IndexSet;
import io.multifit.solvers.exact.internal.engine.Meter;
import io.multifit.solvers.exact.internal.engine.Rng;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Looks for a packing into given bins by the breakout method (Morris, 1993). Bins may overflow, and
 * each bin's overflow in each resource has a price. A step makes the best move or swap out of a
 * random overfull bin. If none lowers the cost, that bin's prices rise, and all prices slowly
 * decay. Two items that must stay apart cost like an overflow in one more resource.
 */
public final class VectorSearch {
  /** A step tries this many items of the overfull bin, with about this many of the other bins. */
  private static final int OWN_ITEMS = 6;

  private static final int OTHER_ITEMS = 300;

  /** Stands for no item in a swap, which makes it a move. */
  private static final int NONE = -1;

  /** What is left of a rise in price after as many more rises as there are bins. */
  private static final double DECAY = 0.9;

  /** With fewer bins than this, prices would decay before they could undo a near miss. */
  private static final int LEAST_PERIOD = 64;

  /** Prices alone can cycle, so one in this many rises is a random move instead. */
  private static final int KICK = 500;

  /** A pair that must stay apart costs like an overflow by this share of the room. */
  private static final double CLASH = 0.25;

  private final long[][] use;
  private final int[][] apart;
  private final Rng rng;
  private final Meter meter;
  private final int resources;
  private final long[] nothing;

  /** One over the largest room in each resource, which makes overflows comparable. */
  private final double[] scale;

  private final int[] binOf;
  private final int[][] members;
  private final int[] count;

  /** By bin and resource: the use less the room, and the price of each unit above 0. */
  private final long[][] excess;

  private final double[][] price;

  /** By bin: the pairs of items that must stay apart, and the price of each. */
  private final int[] clashes;

  private final double[] clashPrice;
  private final IndexSet overfull;
  private long raises;

  // The best step so far.
  private double bestChange;
  private int bestItem;
  private int bestBin;
  private int bestOther;

  /** Takes the arguments of {@link #fit}. */
  VectorSearch(long[][] use, long[][] room, int[][] apart, int[] start, Rng rng, Meter meter) {
    this.use = use;
    this.apart = apart;
    this.rng = rng;
    this.meter = meter;
    int bins = room.length;
    resources = room[0].length;
    nothing = new long[resources];
    scale = new double[resources];
    Arrays.setAll(
        scale,
        r -> 1.0 / Math.max(1, Arrays.stream(room).mapToLong(bin -> bin[r]).max().orElse(1)));
    binOf = new int[use.length];
    members = new int[bins][4];
    count = new int[bins];
    excess = new long[bins][];
    Arrays.setAll(excess, bin -> Arrays.stream(room[bin]).map(amount -> -amount).toArray());
    price = new double[bins][];
    Arrays.setAll(price, bin -> scale.clone());
    clashes = new int[bins];
    clashPrice = new double[bins];
    Arrays.fill(clashPrice, CLASH);
    overfull = new IndexSet(bins);
    for (int item = 0; item < start.length; item++) {
      if (start[item] >= 0) {
        add(item, start[item]);
      }
    }
    meter.spend(20L * resources * (bins + use.length));
    for (int item = 0; item < start.length; item++) {
      if (start[item] < 0) {
        add(item, cheapestBin(item));
      }
    }
  }

  /**
   * Returns each item's bin with none overfull, or null if that takes more than this much work.
   *
   * @param use by item and resource, of any sign
   * @param room by bin and resource, for at least one bin
   * @param apart for each item, the groups of which a bin holds one item at most
   * @param start for each item a bin, which may overflow, or -1
   */
  public static int @Nullable [] fit(
      long[][] use, long[][] room, int[][] apart, int[] start, Rng rng, Meter meter, long work) {
    return new VectorSearch(use, room, apart, start, rng, meter).advance(work);
  }

  /** Searches on, and answers as {@link #fit} does. */
  int @Nullable [] advance(long work) {
    for (long end = meter.after(work); !overfull.isEmpty() && meter.used() < end; ) {
      step(overfull.any(rng));
    }
    return overfull.isEmpty() ? binOf : null;
  }

  private void step(int from) {
    bestChange = -1e-12;
    bestItem = NONE;
    double ownCost = cost(from, NONE, NONE);
    int firstOwn = rng.below(count[from]);
    int tried = 0;
    int to = rng.below(count.length);
    for (int seen = 0; seen < count.length && tried < OTHER_ITEMS; seen++) {
      to = to + 1 == count.length ? 0 : to + 1;
      if (to != from) {
        tried += 1 + tryBin(from, firstOwn, to, ownCost);
      }
    }
    if (bestItem == NONE && rng.oneIn(KICK)) {
      int item = members[from][firstOwn];
      remove(item);
      add(item, rng.below(count.length));
    } else if (bestItem == NONE) {
      raisePrices(from);
    } else {
      remove(bestItem);
      if (bestOther != NONE) {
        remove(bestOther);
        add(bestOther, from);
      }
      add(bestItem, bestBin);
    }
    meter.spend(50 + 3L * resources * tried * Math.min(count[from] + 1, OWN_ITEMS));
  }

  /** Tries the moves and swaps between two bins, and returns how many items of the second. */
  private int tryBin(int from, int firstOwn, int to, double ownCost) {
    double before = ownCost + cost(to, NONE, NONE);
    int others = Math.min(count[to], OTHER_ITEMS / 8);
    int firstOther = others < count[to] ? rng.below(count[to] - others + 1) : 0;
    for (int i = Math.min(count[from], OWN_ITEMS); i > 0; i--) {
      int item = members[from][(firstOwn + i) % count[from]];
      for (int j = -1; j < others; j++) {
        int other = j < 0 ? NONE : members[to][firstOther + j];
        double change = cost(from, item, other) - before;
        if (change < bestChange) {
          change += cost(to, other, item);
          if (change < bestChange) {
            bestChange = change;
            bestItem = item;
            bestBin = to;
            bestOther = other;
          }
        }
      }
    }
    return others;
  }

  /** Returns what a bin's overflows would cost if one item left it and another came. */
  private double cost(int bin, int leaving, int coming) {
    long[] out = leaving == NONE ? nothing : use[leaving];
    long[] in = coming == NONE ? nothing : use[coming];
    long[] over = excess[bin];
    double[] prices = price[bin];
    double cost = 0;
    for (int r = 0; r < over.length; r++) {
      long amount = over[r] - out[r] + in[r];
      cost += prices[r] * (double) (amount & ~(amount >> 63));
    }
    int pairs = clashes[bin] - rivals(bin, leaving, leaving) + rivals(bin, coming, leaving);
    return pairs == 0 ? cost : cost + clashPrice[bin] * pairs;
  }

  /** Counts the items in a bin, but for one, from which an item must stay apart. */
  private int rivals(int bin, int item, int ignored) {
    if (item == NONE || apart[item].length == 0) {
      return 0;
    }
    int rivals = 0;
    for (int i = 0; i < count[bin]; i++) {
      int other = members[bin][i];
      rivals += other != ignored && ItemTypes.intersect(apart[item], apart[other]) ? 1 : 0;
    }
    meter.spend(3L * count[bin]);
    return rivals;
  }

  private void raisePrices(int bin) {
    for (int r = 0; r < resources; r++) {
      price[bin][r] += excess[bin][r] > 0 ? scale[r] : 0;
    }
    clashPrice[bin] += clashes[bin] > 0 ? CLASH : 0;
    if (++raises % Math.max(LEAST_PERIOD, count.length) == 0) {
      for (int each = 0; each < count.length; each++) {
        for (int r = 0; r < resources; r++) {
          price[each][r] = scale[r] + DECAY * (price[each][r] - scale[r]);
        }
        clashPrice[each] = CLASH + DECAY * (clashPrice[each] - CLASH);
      }
    }
  }

  private int cheapestBin(int item) {
    int first = rng.below(count.length);
    int tries = Math.min(count.length, OTHER_ITEMS);
    int best = first;
    double least = Double.MAX_VALUE;
    for (int i = 0; i < tries; i++) {
      int bin = (first + i) % count.length;
      double change = cost(bin, NONE, item) - cost(bin, NONE, NONE);
      if (change < least) {
        least = change;
        best = bin;
      }
    }
    meter.spend(6L * resources * tries);
    return best;
  }

  private void add(int item, int bin) {
    clashes[bin] += rivals(bin, item, NONE);
    if (count[bin] == members[bin].length) {
      members[bin] = Arrays.copyOf(members[bin], 2 * count[bin]);
    }
    members[bin][count[bin]++] = item;
    binOf[item] = bin;
    load(bin, item, 1);
  }

  private void remove(int item) {
    int bin = binOf[item];
    int place = 0;
    while (members[bin][place] != item) {
      place++;
    }
    members[bin][place] = members[bin][--count[bin]];
    clashes[bin] -= rivals(bin, item, NONE);
    load(bin, item, -1);
    meter.spend(place);
  }

  private void load(int bin, int item, int sign) {
    boolean over = clashes[bin] > 0;
    for (int r = 0; r < resources; r++) {
      excess[bin][r] += sign * use[item][r];
      over |= excess[bin][r] > 0;
    }
    overfull.put(bin, over);
  }
}
