package io.multifit.solvers.exact;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.multifit.Covering;
import io.multifit.Instance;
import io.multifit.Options;
import io.multifit.Packing;
import io.multifit.Stock;
import io.multifit.StopReason;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;

class GroupsOfListsTest {
  private static final Options DEFAULTS = Options.defaults();

  @Test
  void eachOfTwoHundredListsGetsItsOwnOptimumOrRefusal() {
    Random random = new Random(1);
    List<Instance> lists = new ArrayList<>();
    List<Stock> stocks = new ArrayList<>();
    for (int list = 0; list < 200; list++) {
      stocks.add(PricedStockTest.stock(random, 100));
      lists.add(BinsByBruteForce.jobs(random, 80, true));
    }
    List<Supplier<Packing>> packings = BinPacking.packEach(lists, stocks, new Auto(), DEFAULTS);
    int refused = 0;
    for (int list = 0; list < 200; list++) {
      long least = BinsByBruteForce.leastStock(lists.get(list), stocks.get(list));
      if (least == BinsByBruteForce.NONE) {
        assertThrows(IllegalArgumentException.class, packings.get(list)::get);
        refused++;
      } else {
        assertEquals(least, packings.get(list).get().value());
        assertEquals(least, packings.get(list).get().valueBound());
      }
    }
    assertTrue(refused > 10 && refused < 100, refused + " were refused");
  }

  @Test
  void eachListIsCoveredToItsOwnDemand() {
    Instance jobs = Instance.identical(new long[] {5, 5, 5, 5, 5, 5}, 1);
    List<Supplier<Covering>> coverings =
        BinCovering.coverEach(List.of(jobs, jobs), List.of(10L, 15L), new Auto(), DEFAULTS);
    assertEquals(List.of(3, 2), coverings.stream().map(each -> each.get().bins()).toList());
  }

  @Test
  void aHardListGetsTheWorkThatLargerEasyOnesLeave() {
    Instance hard = Instance.identical(new Random(5).longs(60, 200, 700).toArray(), 1);
    Stock stock = Stock.of(1000).and(810).and(730);
    Options limit = Options.builder().workLimit(500_000_000).build();
    Options share = Options.builder().workLimit(500_000_000 / 500).build();
    assertEquals(
        StopReason.WORK_LIMIT, BinPacking.pack(hard, stock, new Auto(), share).stopReason());
    List<Instance> lists = new ArrayList<>(List.of(hard));
    lists.addAll(Collections.nCopies(499, Instance.identical(new long[61], 1)));
    List<Stock> stocks = new ArrayList<>(List.of(stock));
    stocks.addAll(Collections.nCopies(499, Stock.of(1)));
    assertTrue(BinPacking.packEach(lists, stocks, new Auto(), limit).get(0).get().isOptimal());
  }

  @Test
  void oneListAloneIsPackedAsByPack() {
    Instance jobs = Instance.identical(new Random(6).longs(80, 200, 700).toArray(), 1);
    Stock stock = Stock.of(1000).and(810);
    Options limit = Options.builder().workLimit(5_000_000).build();
    Packing each =
        BinPacking.packEach(List.of(jobs), List.of(stock), new Auto(), limit).get(0).get();
    assertArrayEquals(
        BinPacking.pack(jobs, stock, new Auto(), limit).jobsByBin(), each.jobsByBin());
  }
}
