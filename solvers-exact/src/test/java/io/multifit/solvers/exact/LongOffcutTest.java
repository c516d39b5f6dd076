package io.multifit.solvers.exact;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.multifit.Instance;
import io.multifit.Options;
import io.multifit.Packing;
import io.multifit.Stock;
import io.multifit.solvers.exact.BinsByBruteForce.Best;
import java.util.Random;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;

class LongOffcutTest {
  private static final Options DEFAULTS = Options.defaults();

  @Test
  void smallListsHaveTheLongestOffcutThereIs() {
    Random random = new Random(1);
    for (int trial = 0; trial < 60; trial++) {
      Instance jobs = Instance.identical(random.longs(12, 100, 1500).toArray(), 1);
      Stock stock = (trial % 2 == 0 ? Stock.of(2400) : Stock.of(3600).and(1800)).withKerf(3);
      Packing packing = BinPacking.pack(jobs, stock, new Auto(), DEFAULTS);
      assertEquals(BinsByBruteForce.best(jobs, stock), Best.of(packing), jobs + " in " + stock);
    }
  }

  @Test
  void longerListsGetMostOfAPlantedOffcut() {
    Random random = new Random(2);
    long gathered = 0;
    for (int trial = 0; trial < 10; trial++) {
      LongStream.Builder sizes = LongStream.builder().add(900);
      for (int bar = 0; bar < 15; bar++) {
        long[] three = random.longs(3, 400, 700).toArray();
        LongStream.of(three).forEach(sizes);
        sizes.add(2400 - LongStream.of(three).sum());
      }
      Instance jobs = Instance.identical(sizes.build().toArray(), 1);
      Packing packing = BinPacking.pack(jobs, Stock.of(2400), new Auto(), DEFAULTS);
      assertEquals(16, packing.bins());
      gathered += Best.of(packing).offcut();
    }
    assertTrue(gathered >= 0.95 * 10 * 1500, gathered + " of 15000");
  }
}
