package io.multifit.solvers.exact;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.multifit.Covering;
import io.multifit.Instance;
import io.multifit.Options;
import io.multifit.Proof;
import io.multifit.Solver;
import io.multifit.Stock;
import io.multifit.StopReason;
import io.multifit.UnsupportedProblemException;
import io.multifit.solvers.lpt.Lpt;
import io.multifit.solvers.multifit.MultiFit;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;

class CoveringTest {
  private static final Options DEFAULTS = Options.defaults();

  @Test
  void equalsBruteForceWithAndWithoutRules() {
    Random random = new Random(1);
    for (int trial = 0; trial < 1500; trial++) {
      long scale = new long[] {12, 100, 1_000_000_007}[trial % 3];
      Instance jobs = BinsByBruteForce.jobs(random, scale, trial % 2 == 0);
      long demand = 1 + random.nextLong(2 * scale);
      String name = jobs + " to " + demand;
      if (BinsByBruteForce.leastStock(jobs, Stock.of(Long.MAX_VALUE)) == BinsByBruteForce.NONE) {
        assertThrows(
            IllegalArgumentException.class,
            () -> BinCovering.cover(jobs, demand, new Exact(), DEFAULTS));
        continue;
      }
      int most = BinsByBruteForce.mostBins(jobs, demand);
      Solver heuristic = jobs.hasRules() ? new Improve() : new Lpt();
      for (Solver solver : List.of(new Exact(), AskedSolver.exact(), heuristic)) {
        Covering covering = BinCovering.cover(jobs, demand, solver, DEFAULTS);
        for (int[] bin : covering.jobsByBin()) {
          int mask = BinsByBruteForce.mask(bin);
          assertTrue(BinsByBruteForce.load(jobs, mask) >= demand, name);
          assertTrue(BinsByBruteForce.obeysRules(jobs, mask), name);
        }
        assertTrue(covering.bins() <= most && most <= covering.bound(), name);
        assertTrue(solver == heuristic || covering.isOptimal(), name);
      }
    }
  }

  @Test
  void leavesOverWhatNoBinNeeds() {
    Covering covering = BinCovering.auto(new long[] {7, 60, 40, 100, 5}, 100, DEFAULTS);
    assertEquals(2, covering.bins());
    assertArrayEquals(new int[] {0, 4}, covering.leftover());
    assertEquals(0, BinCovering.auto(new long[] {7}, 100, DEFAULTS).bound());
  }

  @Test
  void findsPlantedBinsThatGreedMisses() {
    long[] sizes = new long[600];
    Arrays.setAll(sizes, job -> new long[] {48, 27, 25}[job % 3]);
    Covering covering = BinCovering.auto(sizes, 100, DEFAULTS);
    assertEquals(200, covering.bins());
    assertTrue(covering.isOptimal());
  }

  @Test
  void rulesNeverWeakenTheBound() {
    Random random = new Random(2);
    long[] lengths = random.longs(30, 1000, 2900).toArray();
    long[] sizes = random.ints(900, 0, 30).mapToLong(i -> lengths[i]).toArray();
    Instance ruled = Instance.builder(sizes).machines(1).maxJobs(3).build();
    int free = BinCovering.auto(sizes, 3000, DEFAULTS).bound();
    assertTrue(free < ruled.totalSize() / 3000);
    assertTrue(BinCovering.cover(ruled, 3000, new Auto(), DEFAULTS).bound() <= free);
  }

  @Test
  void theBoundCountsOnlyTheLargestJobsThatTheBinsMayHold() {
    long[] sizes = LongStream.rangeClosed(1, 100).toArray();
    Instance jobs = Instance.builder(sizes).machines(1).maxJobs(3).build();
    Covering covering = BinCovering.cover(jobs, 250, new Auto(), DEFAULTS);
    assertEquals(11, covering.bins());
    assertEquals(11, covering.bound());
    assertTrue(Covering.proves(jobs, 250, 11, covering.proof()));
    assertFalse(Covering.proves(jobs.withoutRules(), 250, 11, covering.proof()));
  }

  @Test
  void noProofUnderALimitOnJobsGoesBelowTheOptimum() {
    Random random = new Random(3);
    int tight = 0;
    for (int trial = 0; trial < 1000; trial++) {
      Instance free = BinsByBruteForce.jobs(random, 30, false);
      Instance jobs = free.toBuilder().maxJobs(1 + random.nextInt(3)).build();
      long demand = 1 + random.nextLong(50);
      int most = BinsByBruteForce.mostBins(jobs, demand);
      Map<Long, Long> weights = new HashMap<>();
      Arrays.stream(jobs.sizes()).forEach(size -> weights.put(size, random.nextLong(3)));
      int t = random.nextInt(3);
      for (Proof proof :
          List.of(
              Proof.average(), Proof.largest(t), Proof.counting(t, 1), Proof.weights(weights))) {
        assertFalse(most > 0 && Covering.proves(jobs, demand, most - 1, proof), jobs + " " + proof);
        tight += Covering.proves(jobs, demand, most, proof) ? 1 : 0;
      }
    }
    assertTrue(tight > 1000, tight + " proofs were tight");
  }

  @Test
  void refusesASolverWithoutMaxMinAndAFalseAnswer() {
    Instance jobs = Instance.identical(new long[] {5, 5, 5, 5}, 1);
    assertThrows(
        UnsupportedProblemException.class,
        () -> BinCovering.cover(jobs, 10, new MultiFit(), DEFAULTS));
    int[] one = {0, 0, Covering.LEFT_OVER, Covering.LEFT_OVER};
    assertEquals(1, Covering.of(jobs, one, 10, 2, Proof.average(), StopReason.FINISHED).bins());
    assertThrows(
        IllegalArgumentException.class,
        () -> Covering.of(jobs, one, 10, 1, Proof.average(), StopReason.FINISHED));
    assertThrows(
        IllegalArgumentException.class,
        () -> Covering.of(jobs, one, 11, 2, Proof.average(), StopReason.FINISHED));
  }

  @Test
  void sizesThatLeaveNoRoomForSpareMachinesStillGetAnAnswer() {
    long size = Long.MAX_VALUE / 3;
    Instance jobs = Instance.builder(size, size + 1).machines(1).apart(0, 1).build();
    Covering covering = BinCovering.cover(jobs, size + 2, new Exact(), Options.defaults());
    assertEquals(0, covering.bins());
  }
}
