package io.multifit.solvers.exact;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.multifit.Instance;
import io.multifit.NotEnoughStockException;
import io.multifit.Options;
import io.multifit.Packing;
import io.multifit.Stock;
import io.multifit.solvers.exact.BinsByBruteForce.Best;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class PricedStockTest {
  private static final Options DEFAULTS = Options.defaults();

  /** Up to four kinds. Free ones, equal capacities and equal prices are all common. */
  static Stock stock(Random random, long scale) {
    long largest = scale + random.nextLong(scale);
    long dearest = random.nextBoolean() ? 4 : 100_000;
    Stock stock = Stock.priced(largest, count(random), random.nextLong(dearest));
    for (int more = random.nextInt(4); more > 0; more--) {
      long capacity = random.nextInt(4) == 0 ? largest : 1 + random.nextLong(largest);
      long price = random.nextInt(3) == 0 ? 0 : random.nextLong(dearest);
      stock = stock.andPriced(capacity, count(random), price);
    }
    return stock.withKerf(random.nextBoolean() ? 0 : random.nextLong(scale / 4));
  }

  private static int count(Random random) {
    return random.nextBoolean() ? Integer.MAX_VALUE : 1 + random.nextInt(2);
  }

  @Test
  void equalsBruteForceWithPricesCountsKerfAndRulesTogether() {
    Random random = new Random(1);
    int[] outcomes = new int[3];
    for (int trial = 0; trial < 900; trial++) {
      Stock stock = stock(random, new long[] {12, 100, 1_000_000_007}[trial % 3]);
      Instance jobs = BinsByBruteForce.jobs(random, stock.capacity(0) * 2 / 3, true);
      String name = jobs + " in " + stock;
      Best best = BinsByBruteForce.best(jobs, stock);
      if (best.value() < BinsByBruteForce.NONE) {
        Packing packing = BinPacking.pack(jobs, stock, new Exact(), DEFAULTS);
        assertEquals(best, Best.of(packing), name);
        assertEquals(best.value(), packing.value(), name);
        assertEquals(best.value(), packing.valueBound(), name);
        assertEquals(best.value(), BinPacking.even(packing, new Auto(), DEFAULTS).value(), name);
        outcomes[packing.proof().isCheckable() ? 0 : 1]++;
      } else if (assertThrows(
              IllegalArgumentException.class,
              () -> BinPacking.pack(jobs, stock, new Exact(), DEFAULTS),
              name)
          instanceof NotEnoughStockException shortage) {
        assertEquals(shortage.atLeast(), shortage.enough(), name);
        assertTrue(fitsWithMore(jobs, stock, shortage.enough()), name);
        assertTrue(shortage.enough() == 1 || !fitsWithMore(jobs, stock, shortage.enough() - 1));
        outcomes[2]++;
      }
    }
    assertTrue(outcomes[0] > 10 * outcomes[1] && outcomes[2] > 20, Arrays.toString(outcomes));
  }

  private static boolean fitsWithMore(Instance jobs, Stock stock, int more) {
    Stock larger = stock.andPriced(stock.capacity(0), more, 1);
    return BinsByBruteForce.leastStock(jobs, larger) < BinsByBruteForce.NONE;
  }

  @Test
  void heuristicsGiveATrueBoundOnThePrice() {
    Random random = new Random(2);
    for (int trial = 0; trial < 400; trial++) {
      Stock stock = stock(random, 60).andPriced(120, 200_000);
      Instance jobs = BinsByBruteForce.jobs(random, 40, true);
      long least = BinsByBruteForce.leastStock(jobs, stock);
      if (least < BinsByBruteForce.NONE) {
        Packing asked = BinPacking.pack(jobs, stock, new Improve(), DEFAULTS);
        for (Packing packing : List.of(asked, BinPacking.firstFit(jobs, stock))) {
          assertEquals(Best.of(packing).value(), packing.value());
          assertTrue(packing.valueBound() <= least, jobs + " in " + stock);
        }
      }
    }
  }

  @Test
  void offcutsAtHandAreUsedBeforeABarIsBought() {
    Instance legs = Instance.identical(new long[] {700, 700, 700}, 1);
    Stock stock = Stock.priced(2400, 750).andPriced(1000, 3, 0).withKerf(3);
    Packing packing = BinPacking.pack(legs, stock, new Auto(), DEFAULTS);
    assertEquals(0, packing.value());
    assertEquals(3, packing.bins());
  }

  @Test
  void refusesAPriceForOnlySomeKindsAndPricesThatOverflow() {
    assertThrows(IllegalArgumentException.class, () -> Stock.of(10).andPriced(5, 1));
    assertThrows(IllegalArgumentException.class, () -> Stock.priced(10, 1).and(5));
    assertThrows(IllegalArgumentException.class, () -> Stock.priced(10, -1));
    Instance jobs = Instance.identical(new long[] {4, 4, 4}, 1);
    long huge = Long.MAX_VALUE / 2;
    for (Stock stock : List.of(Stock.priced(5, huge), Stock.priced(5, 1, 1).andPriced(4, huge))) {
      assertThrows(IllegalArgumentException.class, () -> BinPacking.firstFit(jobs, stock));
    }
  }
}
