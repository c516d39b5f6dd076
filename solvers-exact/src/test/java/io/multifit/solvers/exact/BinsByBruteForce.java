package io.multifit.solvers.exact;

import io.multifit.Instance;
import io.multifit.InstanceBuilder;
import io.multifit.Packing;
import io.multifit.Quota;
import io.multifit.Stock;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;

/** Packs and covers by trying every subset, from the definitions alone. */
final class BinsByBruteForce {
  static final long NONE = Long.MAX_VALUE / 2;

  private BinsByBruteForce() {}

  /** Up to eight jobs, often equal and sometimes 0, with each rule in one case of three. */
  static Instance jobs(Random random, long largest, boolean rules) {
    long[] sizes = new long[random.nextInt(9)];
    for (int job = 0; job < sizes.length; job++) {
      sizes[job] =
          job > 0 && random.nextInt(3) == 0 ? sizes[job - 1] : random.nextLong(largest + 1);
    }
    InstanceBuilder builder = Instance.builder(sizes).machines(1);
    if (rules && sizes.length > 1) {
      if (random.nextInt(3) == 0) {
        builder.maxJobs(1 + random.nextInt(4));
      }
      while (random.nextInt(3) == 0) {
        builder.together(random.ints(2, 0, sizes.length).toArray());
      }
      while (random.nextInt(3) == 0) {
        builder.apart(random.ints(2 + random.nextInt(3), 0, sizes.length).toArray());
      }
    }
    return builder.build();
  }

  /** What the best packing reaches, in the order in which these count. */
  record Best(long value, long capacity, long offcut) {
    static final Comparator<Best> ORDER =
        Comparator.comparingLong(Best::value)
            .thenComparingLong(Best::capacity)
            .thenComparingLong(best -> -best.offcut);

    static Best of(Packing packing) {
      Best all = new Best(0, 0, 0);
      for (int bin = 0; bin < packing.bins(); bin++) {
        long cuts = packing.stock().kerf() * (packing.jobsByBin()[bin].length - 1);
        all = all.and(packing.stock(), packing.kindOf(bin), packing.load(bin) + cuts);
      }
      return all;
    }

    Best and(Stock stock, int kind, long length) {
      long size = stock.capacity(kind);
      long cost = stock.isPriced() ? stock.price(kind) : stock.kinds() > 1 ? size : 1;
      return new Best(value + cost, capacity + size, Math.max(offcut, size - length));
    }
  }

  static long leastStock(Instance jobs, Stock stock) {
    return best(jobs, stock).value;
  }

  static Best best(Instance jobs, Stock stock) {
    return best(jobs, stock, (1 << jobs.jobs()) - 1, new int[stock.kinds()], new HashMap<>());
  }

  private static Best best(
      Instance jobs, Stock stock, int left, int[] used, Map<String, Best> known) {
    String state = left + Arrays.toString(used);
    if (left == 0 || known.containsKey(state)) {
      return known.getOrDefault(state, new Best(0, 0, 0));
    }
    Best best = new Best(NONE, 0, 0);
    for (int bin = left; bin > 0; bin = (bin - 1) & left) {
      if ((bin & Integer.lowestOneBit(left)) == 0 || !obeysRules(jobs, bin)) {
        continue;
      }
      long length = load(jobs, bin) + stock.kerf() * (Integer.bitCount(bin) - 1);
      for (int kind = 0; kind < used.length; kind++) {
        if (length <= stock.capacity(kind) && used[kind] < stock.count(kind).orElse(1)) {
          int counted = stock.count(kind).isPresent() ? 1 : 0;
          used[kind] += counted;
          Best found = best(jobs, stock, left & ~bin, used, known).and(stock, kind, length);
          best = Best.ORDER.compare(found, best) < 0 ? found : best;
          used[kind] -= counted;
        }
      }
    }
    known.put(state, best);
    return best;
  }

  static int mostBins(Instance jobs, long demand) {
    int[] most = new int[1 << jobs.jobs()];
    for (int set = 1; set < most.length; set++) {
      for (int bin = set; bin > 0; bin = (bin - 1) & set) {
        if (load(jobs, bin) >= demand && obeysRules(jobs, bin)) {
          most[set] = Math.max(most[set], 1 + most[set & ~bin]);
        }
      }
    }
    return most[most.length - 1];
  }

  static int mask(int[] jobs) {
    return Arrays.stream(jobs).map(job -> 1 << job).sum();
  }

  static long load(Instance jobs, int bin) {
    long load = 0;
    for (int job = 0; job < jobs.jobs(); job++) {
      load += (bin >> job & 1) * jobs.size(job);
    }
    return load;
  }

  static boolean obeysRules(Instance jobs, int bin) {
    for (int[] group : jobs.rules().together()) {
      if ((bin & mask(group)) != 0 && (bin & mask(group)) != mask(group)) {
        return false;
      }
    }
    for (int[] group : jobs.rules().apart()) {
      if (Integer.bitCount(bin & mask(group)) > 1) {
        return false;
      }
    }
    for (Quota limit : jobs.rules().quotas()) {
      IntStream held = IntStream.range(0, jobs.jobs()).filter(job -> (bin >> job & 1) == 1);
      if (held.mapToLong(limit::weight).sum() > limit.most(0)) {
        return false;
      }
    }
    return Integer.bitCount(bin) <= jobs.rules().maxJobs().orElse(Integer.MAX_VALUE);
  }
}
