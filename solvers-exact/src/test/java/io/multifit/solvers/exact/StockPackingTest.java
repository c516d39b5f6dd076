package io.multifit.solvers.exact;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.multifit.Instance;
import io.multifit.InstanceBuilder;
import io.multifit.NotEnoughStockException;
import io.multifit.Options;
import io.multifit.Packing;
import io.multifit.Solver;
import io.multifit.Stock;
import io.multifit.StockCertificate;
import io.multifit.StopReason;
import io.multifit.internal.Pieces;
import io.multifit.solvers.lpt.Lpt;
import io.multifit.solvers.multifit.MultiFit;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;

class StockPackingTest {
  private static final Options DEFAULTS = Options.defaults();

  @Test
  void equalsBruteForceWithStocksKerfAndRulesTogether() {
    Random random = new Random(1);
    int[] outcomes = new int[3];
    for (int trial = 0; trial < 1500; trial++) {
      long scale = new long[] {12, 100, 1_000_000_007}[trial % 3];
      Stock stock = stock(random, scale);
      Instance jobs = BinsByBruteForce.jobs(random, stock.capacity(0) * 2 / 3, true);
      String name = jobs + " in " + stock;
      long least = BinsByBruteForce.leastStock(jobs, stock);
      Supplier<Packing> exact = () -> BinPacking.pack(jobs, stock, new Exact(), DEFAULTS);
      if (least < BinsByBruteForce.NONE) {
        Packing packing = exact.get();
        assertValid(jobs, packing, least, name);
        assertEquals(least, packing.value(), name);
        assertEquals(least, packing.valueBound(), name);
        assertEquals(BinsByBruteForce.best(jobs, stock), BinsByBruteForce.Best.of(packing), name);
        assertValid(jobs, BinPacking.even(packing, new Auto(), DEFAULTS), least, name);
        outcomes[0]++;
      } else if (assertThrows(IllegalArgumentException.class, exact::get, name)
          instanceof NotEnoughStockException shortage) {
        int missing = missing(jobs, stock);
        assertEquals(missing, shortage.atLeast(), name);
        assertEquals(missing, shortage.enough(), name);
        outcomes[1]++;
      } else {
        Stock ample = Stock.of(stock.capacity(0)).withKerf(stock.kerf());
        assertEquals(BinsByBruteForce.NONE, BinsByBruteForce.leastStock(jobs, ample), name);
        outcomes[2]++;
      }
    }
    assertTrue(Arrays.stream(outcomes).allMatch(count -> count > 50), Arrays.toString(outcomes));
  }

  @Test
  void anySolverGivesValidBinsAndATrueBound() {
    Random random = new Random(2);
    for (int trial = 0; trial < 600; trial++) {
      Stock stock = stock(random, 60);
      boolean rules = trial % 2 == 0;
      Instance jobs = BinsByBruteForce.jobs(random, stock.capacity(0) * 2 / 3, rules);
      long least = BinsByBruteForce.leastStock(jobs, stock);
      String name = jobs + " in " + stock;
      if (least == BinsByBruteForce.NONE) {
        continue;
      }
      Solver complete = AskedSolver.exact();
      assertEquals(least, BinPacking.pack(jobs, stock, complete, DEFAULTS).value(), name);
      Solver heuristic = rules ? new Improve() : Solver.best(new Lpt(), new MultiFit());
      try {
        assertValid(jobs, BinPacking.firstFit(jobs, stock), least, name);
        assertValid(jobs, BinPacking.pack(jobs, stock, heuristic, DEFAULTS), least, name);
      } catch (NotEnoughStockException e) {
        assertEquals(0, e.atLeast(), name);
      }
    }
  }

  @Test
  void noCertificateProvesMoreThanTheOptimum() {
    Random random = new Random(3);
    int[] tight = new int[2];
    for (int trial = 0; trial < 3000; trial++) {
      Stock stock = trial % 2 == 0 ? stock(random, 40) : PricedStockTest.stock(random, 40);
      Instance jobs = BinsByBruteForce.jobs(random, stock.capacity(0) * 2 / 3, true);
      long least = BinsByBruteForce.leastStock(jobs, stock);
      int lengths = Pieces.of(jobs, stock.kerf()).lengths();
      List<long[]> weightings =
          IntStream.range(0, random.nextInt(6))
              .mapToObj(unused -> random.longs(lengths, 0, 4).toArray())
              .toList();
      StockCertificate certificate = StockCertificate.of(1 + random.nextInt(3), weightings);
      if (least < BinsByBruteForce.NONE) {
        assertFalse(certificate.proves(jobs, stock, least + 1), jobs + " in " + stock);
        tight[trial % 2] += least > 0 && certificate.proves(jobs, stock, least) ? 1 : 0;
      }
    }
    assertTrue(tight[0] > 200 && tight[1] > 200, Arrays.toString(tight) + " were tight");
  }

  @Test
  void theSolverAskedIsTheOneThatPlacesTheJobs() {
    Instance jobs = Instance.identical(new long[] {44, 24, 24, 22, 21, 17, 8, 8, 6, 6}, 1);
    assertEquals(4, BinPacking.pack(jobs, Stock.of(60), new Lpt(), DEFAULTS).bins());
    assertEquals(3, BinPacking.pack(jobs, Stock.of(60), new MultiFit(), DEFAULTS).bins());
  }

  @Test
  void evenBinsAreAsLevelAsCanBe() {
    Instance jobs = Instance.identical(new long[] {500, 400, 300, 200, 100, 50}, 1);
    Packing first = BinPacking.firstFit(jobs, Stock.of(1400));
    Packing even = BinPacking.even(first, new Auto(), DEFAULTS);
    assertEquals(1400, first.load(0));
    assertArrayEquals(
        new long[] {750, 800}, IntStream.of(0, 1).mapToLong(even::load).sorted().toArray());
    assertTrue(even.isOptimal());
  }

  @Test
  void noPackingInAsFewBinsIsMoreEven() {
    Random random = new Random(6);
    for (int trial = 0; trial < 150; trial++) {
      Instance jobs = Instance.identical(random.longs(7, 1, 60).toArray(), 1);
      Solver solver = trial % 2 == 0 ? new Auto() : new Exact();
      Packing packing = BinPacking.pack(jobs, Stock.of(100), solver, DEFAULTS);
      long[] best = {Long.MAX_VALUE, 0};
      for (int code = 0; code < Math.pow(packing.bins(), 7); code++) {
        long[] loads = new long[packing.bins()];
        for (int job = 0, rest = code; job < 7; job++, rest /= loads.length) {
          loads[rest % loads.length] += jobs.size(job);
        }
        best = Arrays.compare(spread(loads), best) < 0 ? spread(loads) : best;
      }
      Packing even = BinPacking.even(packing, solver, DEFAULTS);
      long[] loads = IntStream.range(0, even.bins()).mapToLong(even::load).toArray();
      assertArrayEquals(best, spread(loads), jobs.toString());
    }
  }

  /** The largest load, and the smallest negated. */
  private static long[] spread(long[] loads) {
    Arrays.sort(loads);
    return new long[] {loads[loads.length - 1], -loads[0]};
  }

  @Test
  void quantitiesAreCutInFewPatternsAndProvenByACertificate() {
    Random random = new Random(4);
    long[] lengths = random.longs(30, 300, 2500).toArray();
    Instance jobs =
        Instance.identical(random.ints(20_000, 0, 30).mapToLong(i -> lengths[i]).toArray(), 1);
    Stock stock = Stock.of(6000).and(4800).and(3000, 40).withKerf(4);
    Packing packing = BinPacking.pack(jobs, stock, new Auto(), DEFAULTS);
    assertTrue(packing.isOptimal());
    assertTrue(packing.certificate().orElseThrow().proves(jobs, stock, packing.value()));
    assertTrue(patterns(jobs, packing) <= 60);
    Packing plain = BinPacking.pack(jobs, Stock.of(6000), new Auto(), DEFAULTS);
    assertTrue(plain.isOptimal());
    assertTrue(patterns(jobs, plain) <= 60);
  }

  @Test
  void manyDifferentSizesUnderRulesNeedNoMoreBinsThanASchedule() {
    long[] sizes = LongStream.rangeClosed(1, 400).toArray();
    Instance four = Instance.builder(sizes).machines(1).maxJobs(4).build();
    assertEquals(100, BinPacking.pack(four, Stock.of(802), new Auto(), DEFAULTS).bins());
    InstanceBuilder grouped = Instance.builder(sizes).maxJobs(12);
    for (int job = 0; job < 120; job += 3) {
      grouped.together(job, 399 - job).apart(job, job + 1, job + 2);
    }
    Instance jobs = grouped.machines(34).build();
    assertTrue(new Auto().solve(jobs).value().numerator() <= 2500);
    assertEquals(34, BinPacking.pack(jobs, Stock.of(2500), new Auto(), DEFAULTS).bins());
  }

  @Test
  void aCancelledRunStillPacks() {
    Instance jobs = Instance.identical(new Random(5).longs(300, 200, 700).toArray(), 1);
    Options cancelled = Options.builder().cancellation(() -> true).build();
    for (Solver solver : List.of(new Exact(), new Lpt())) {
      Packing packing = BinPacking.pack(jobs, Stock.of(1000).and(810), solver, cancelled);
      assertEquals(StopReason.CANCELLED, packing.stopReason());
    }
  }

  @Test
  void refusesRulesAboutParticularMachines() {
    Instance jobs = Instance.builder(1, 2).machines(2).equalCounts().build();
    assertThrows(IllegalArgumentException.class, () -> BinPacking.firstFit(jobs, Stock.of(5)));
  }

  private static Stock stock(Random random, long scale) {
    long largest = scale + random.nextLong(scale);
    Stock stock =
        random.nextInt(3) == 0 ? Stock.of(largest, 1 + random.nextInt(3)) : Stock.of(largest);
    for (int more = random.nextInt(3); more > 0; more--) {
      long capacity = 1 + random.nextLong(largest);
      stock =
          random.nextBoolean() ? stock.and(capacity) : stock.and(capacity, 1 + random.nextInt(2));
    }
    return stock.withKerf(random.nextBoolean() ? 0 : random.nextLong(scale / 4));
  }

  private static int missing(Instance jobs, Stock stock) {
    int more = 1;
    while (BinsByBruteForce.leastStock(jobs, stock.and(stock.capacity(0), more))
        == BinsByBruteForce.NONE) {
      more++;
    }
    return more;
  }

  private static long patterns(Instance jobs, Packing packing) {
    return Arrays.stream(packing.jobsByBin())
        .map(bin -> Arrays.stream(bin).mapToLong(jobs::size).sorted().boxed().toList())
        .distinct()
        .count();
  }

  private static void assertValid(Instance jobs, Packing packing, long least, String name) {
    Stock stock = packing.stock();
    int[] used = new int[stock.kinds()];
    long value = 0;
    for (int bin = 0; bin < packing.bins(); bin++) {
      int[] held = packing.jobsByBin()[bin];
      int mask = BinsByBruteForce.mask(held);
      int kind = packing.kindOf(bin);
      long length = BinsByBruteForce.load(jobs, mask) + stock.kerf() * (held.length - 1);
      assertTrue(held.length > 0 && length <= stock.capacity(kind), name);
      assertTrue(BinsByBruteForce.obeysRules(jobs, mask), name);
      assertTrue(++used[kind] <= stock.count(kind).orElse(Integer.MAX_VALUE), name);
      value += stock.kinds() > 1 ? stock.capacity(kind) : 1;
    }
    assertEquals(value, packing.value(), name);
    assertTrue(packing.valueBound() <= least && least <= value, name);
  }
}
