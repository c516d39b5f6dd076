package io.multifit;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.multifit.internal.PatternScales;
import io.multifit.internal.Pieces;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** The check of a packing's certificate, against a brute force over all sets of jobs. */
class StockCertificateTest {
  private static final class Case {
    final long[] sizes;
    final Instance jobs;
    final Stock stock;
    final Pieces pieces;
    final long[] weights;
    final long[] ofJob;

    Case(Random random, int trial) {
      sizes = random.longs(2 + random.nextInt(6), 1, trial % 5 == 0 ? 4 : 13).toArray();
      InstanceBuilder builder = Instance.builder(sizes).machines(1);
      if (trial % 2 == 0) {
        builder.maxJobs(1 + random.nextInt(3));
      }
      if (trial % 3 == 0) {
        builder.apart(0, 1);
      }
      if (trial % 4 == 1) {
        builder.limit(random.longs(sizes.length, 0, 8).toArray(), 9);
      }
      jobs = builder.build();
      stock =
          Stock.of(12 + random.nextInt(8)).and(3 + random.nextInt(9)).withKerf(random.nextInt(2));
      pieces = Pieces.of(jobs, stock.kerf());
      weights = random.longs(pieces.lengths(), 0, 6).toArray();
      ofJob = new long[sizes.length];
      for (int length = 0; length < weights.length; length++) {
        for (int piece = 0; piece < pieces.count(length); piece++) {
          ofJob[pieces.job(length, piece, 0)] = weights[length];
        }
      }
    }

    long sum(long[] values, int set) {
      return IntStream.range(0, values.length)
          .mapToLong(job -> (set >> job & 1) * values[job])
          .sum();
    }

    /** Whether a set keeps the rules on one machine, with each other job on one of its own. */
    boolean fits(int set, int kind) {
      int[] assignment =
          IntStream.range(0, sizes.length)
              .map(job -> (set >> job & 1) == 1 ? 0 : job + 1)
              .toArray();
      return sum(sizes, set) + (Integer.bitCount(set) - 1) * stock.kerf() <= stock.capacity(kind)
          && Schedule.of(jobs.withMachines(sizes.length + 1), assignment).violations().isEmpty();
    }

    long heaviest(int kind) {
      return IntStream.range(0, 1 << sizes.length)
          .filter(set -> fits(set, kind))
          .mapToLong(set -> sum(ofJob, set))
          .max()
          .orElseThrow();
    }

    long optimum() {
      long[] cost = new long[1 << sizes.length];
      for (int set = 1; set < cost.length; set++) {
        cost[set] = fits(set, 1) ? stock.capacity(1) : fits(set, 0) ? stock.capacity(0) : 1000;
        for (int part = (set - 1) & set; part > 0; part = (part - 1) & set) {
          cost[set] = Math.min(cost[set], cost[part] + cost[set ^ part]);
        }
      }
      return cost[cost.length - 1];
    }
  }

  @Test
  void theKnapsackFindsTheHeaviestBinOrWithAStepNoLess() {
    Random random = new Random(1);
    for (int trial = 0; trial < 300; trial++) {
      Case one = new Case(random, trial);
      var exact = new PatternScales(one.pieces, one.stock, 1).weigh(one.weights);
      var coarse = new PatternScales(one.pieces, one.stock, 3).weigh(one.weights);
      assertEquals(Arrays.stream(one.ofJob).sum(), exact.total());
      for (int kind = 0; kind < 2; kind++) {
        assertEquals(one.heaviest(kind), exact.holds()[kind], "trial " + trial);
        assertTrue(coarse.holds()[kind] >= exact.holds()[kind]);
      }
    }
  }

  @Test
  void provesWhatItsWeightsRequireAndNothingBeyondTheOptimum() {
    Random random = new Random(2);
    for (int trial = 0; trial < 300; trial++) {
      Case one = new Case(random, trial);
      long[] holds = {one.heaviest(0), one.heaviest(1)};
      long required = Long.MAX_VALUE;
      for (int large = 0; large <= one.sizes.length; large++) {
        for (int small = 0; small <= one.sizes.length; small++) {
          if (large * holds[0] + small * holds[1] >= Arrays.stream(one.ofJob).sum()) {
            required =
                Math.min(required, large * one.stock.capacity(0) + small * one.stock.capacity(1));
          }
        }
      }
      StockCertificate certificate = StockCertificate.of(1, List.of(one.weights));
      assertTrue(certificate.proves(one.jobs, one.stock, required), "trial " + trial);
      assertFalse(certificate.proves(one.jobs, one.stock, one.optimum() + 1), "trial " + trial);
    }
  }

  @Test
  void aStepRoundsSizesAndCapacitiesDown() {
    Instance jobs = Instance.identical(new long[] {59, 58, 57}, 1);
    StockCertificate certificate = StockCertificate.of(10, List.of(new long[] {1, 1, 1}));
    assertTrue(certificate.proves(jobs, Stock.of(99), 3));
    assertFalse(certificate.proves(jobs, Stock.of(100), 3));
    assertEquals(10, certificate.step());
    assertEquals(1, certificate.weightings().get(0)[0]);
  }

  @Test
  void refusesWhatItCannotCheck() {
    Instance jobs = Instance.identical(new long[] {1 << 23, 1 << 23, 1 << 23}, 1);
    Stock stock = Stock.of(1 << 24);
    assertTrue(
        StockCertificate.of(1 << 10, List.of(new long[] {Integer.MAX_VALUE}))
            .proves(jobs, stock, 2));
    for (StockCertificate bad :
        List.of(
            StockCertificate.of(0, List.of(new long[] {1})),
            StockCertificate.of(1, List.of(new long[] {1})),
            StockCertificate.of(1 << 10, List.of(new long[] {-1})),
            StockCertificate.of(1 << 10, List.of(new long[] {1L << 31})),
            StockCertificate.of(1 << 10, List.of(new long[] {1, 1})))) {
      assertThrows(IllegalArgumentException.class, () -> bad.proves(jobs, stock, 2));
    }
  }
}
