package io.multifit;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;

/** Each kind of proof at the edge of what it establishes, and at the edge of what is checked. */
class EdgeProofTest {
  private static boolean proves(Instance instance, Objective objective, long bound, Proof proof) {
    return ProofCheck.accepts(instance, objective, Fraction.of(bound), proof);
  }

  /** The proof establishes this bound, and no stronger one. */
  private static void assertStrongest(
      long bound, Instance instance, Objective objective, Proof proof) {
    assertTrue(proves(instance, objective, bound, proof));
    assertFalse(
        proves(instance, objective, bound + (objective == Objective.MAKESPAN ? 1 : -1), proof));
  }

  /**
   * Returns how many of some jobs the k fullest or emptiest machines get when they are dealt in
   * turn.
   */
  private static int dealt(int jobs, int machines, int k, boolean fullest) {
    return (int)
        IntStream.range(0, jobs)
            .filter(job -> fullest ? job % machines < k : job % machines >= machines - k)
            .count();
  }

  @Test
  void countingProvesJustWhatDealingInTurnGives() {
    Random random = new Random(1);
    for (int trial = 0; trial < 300; trial++) {
      // A size of 1 makes every load possible.
      long[] sizes =
          LongStream.concat(random.longs(2 + random.nextInt(8), 1, 50), LongStream.of(1))
              .map(size -> -size)
              .sorted()
              .map(size -> -size)
              .toArray();
      int m = 2 + random.nextInt(3);
      Instance instance = Instance.identical(sizes, m);
      int t = 1 + random.nextInt(sizes.length);
      int k = 1 + random.nextInt(m);
      long least = Arrays.stream(sizes, t - dealt(t, m, k, true), t).sum();
      assertStrongest((least + k - 1) / k, instance, Objective.MAKESPAN, Proof.counting(t, k));
      t = Math.min(t, m - 1);
      assertStrongest(
          (Arrays.stream(sizes, 0, t).sum() + t - 1) / t,
          instance,
          Objective.MAKESPAN,
          Proof.largest(t));
      t = random.nextInt(Math.min(m, sizes.length));
      k = 1 + random.nextInt(m - t);
      long most = Arrays.stream(sizes, t, t + dealt(sizes.length - t, m - t, k, false)).sum();
      if (most >= k) {
        assertStrongest(most / k, instance, Objective.MAX_MIN, Proof.counting(t, k));
        assertStrongest(
            Arrays.stream(sizes).skip(t).sum() / (m - t),
            instance,
            Objective.MAX_MIN,
            Proof.largest(t));
      }
    }
  }

  @Test
  void numbersOutsideTheInstanceProveNothing() {
    Instance instance = Instance.identical(new long[] {5, 4, 3}, 2);
    for (Proof proof :
        List.of(
            Proof.largest(-1),
            Proof.largest(4),
            Proof.counting(3, 0),
            Proof.counting(3, 3),
            Proof.search(),
            Proof.claimed())) {
      assertFalse(proves(instance, Objective.MAKESPAN, 2, proof));
      assertFalse(proves(instance, Objective.MAX_MIN, 11, proof));
    }
    assertFalse(proves(instance, Objective.MAX_MIN, 11, Proof.largest(2)));
    assertFalse(proves(instance, Objective.MAX_MIN, 11, Proof.counting(1, 2)));
  }

  @Test
  void speedsLoadsAndTheDivisorCount() {
    long[] sizes = {9, 6, 6, 3};
    Instance fast = Instance.uniform(sizes, new long[] {1, 1, 2});
    assertStrongest(6, fast, Objective.MAKESPAN, Proof.average());
    assertStrongest(6, fast, Objective.MAX_MIN, Proof.average());
    assertStrongest(9, Instance.identical(sizes, 3), Objective.MAKESPAN, Proof.average());
    Instance busy = Instance.builder(sizes).machines(2).initialLoads(30, 0).build();
    assertStrongest(30, busy, Objective.MAKESPAN, Proof.average());
    assertStrongest(24, busy, Objective.MAX_MIN, Proof.average());
  }

  @Test
  void rulesStrengthenTheProofAboutTheLargestJobs() {
    long[] sizes = {20, 4, 3, 2, 1, 1};
    Instance equal = Instance.builder(sizes).machines(2).equalCounts().build();
    assertStrongest(22, equal, Objective.MAKESPAN, Proof.largest(1));
    assertStrongest(9, equal, Objective.MAX_MIN, Proof.largest(1));
    Instance glued = Instance.builder(sizes).machines(2).equalCounts().together(0, 1).build();
    assertStrongest(25, glued, Objective.MAKESPAN, Proof.largest(1));
    Instance pinned = Instance.builder(sizes).machines(2).allowed(0, 1).allowed(1, 1).build();
    assertStrongest(24, pinned, Objective.MAKESPAN, Proof.average());
    assertStrongest(7, pinned, Objective.MAX_MIN, Proof.average());
  }

  @Test
  void weightsMustBeNonNegativeAndAddUpWithinALong() {
    Instance three = Instance.identical(new long[] {5, 5, 4}, 2);
    assertStrongest(9, three, Objective.MAKESPAN, Proof.weights(Map.of(5L, 1L, 4L, 1L, 7L, 0L)));
    assertFalse(
        proves(three, Objective.MAKESPAN, 9, Proof.weights(Map.of(5L, 1L, 4L, 1L, 7L, -1L))));
    long third = (Long.MAX_VALUE - 1) / 3;
    assertTrue(proves(three, Objective.MAKESPAN, 9, Proof.weights(Map.of(5L, third, 4L, third))));
    assertThrows(
        IllegalArgumentException.class,
        () ->
            proves(three, Objective.MAKESPAN, 9, Proof.weights(Map.of(5L, third, 4L, third + 1))));
    assertTrue(proves(three, Objective.MAX_MIN, 14, Proof.weights(Map.of())));
    assertFalse(proves(three, Objective.MAX_MIN, 13, Proof.weights(Map.of())));
  }

  @Test
  void rangesNeedJustTheMarksThatJobsTouch() {
    // With a capacity of 8 in 4 ranges, the jobs of size 6 lie on mark 3.
    Instance onMark = Instance.identical(new long[] {6, 6, 6, 0}, 2);
    Instance beside = Instance.identical(new long[] {6, 6, 6, 1}, 2);
    assertTrue(proves(beside, Objective.MAKESPAN, 9, Proof.ranges(4, Map.of(1L, 0L, 3L, 1L))));
    assertFalse(proves(beside, Objective.MAKESPAN, 9, Proof.ranges(4, Map.of(3L, 1L))));
    assertTrue(proves(onMark, Objective.MAKESPAN, 9, Proof.ranges(4, Map.of(4L, 1L))));
    assertFalse(proves(beside, Objective.MAKESPAN, 9, Proof.ranges(4, Map.of(1L, 0L, 4L, 1L))));
  }

  @Test
  void rangesAreCheckedUpToTheirLimits() {
    Instance three = Instance.identical(new long[] {6, 6, 6}, 2);
    long ranges = 1 << 20;
    assertTrue(
        proves(three, Objective.MAKESPAN, 9, Proof.ranges(1 << 20, Map.of(ranges, 1L << 40))));
    Map<Long, Long> marks = new HashMap<>();
    LongStream.range(0, 1024).forEach(below -> marks.put(ranges - below, 1L));
    assertTrue(proves(three, Objective.MAKESPAN, 9, Proof.ranges(1 << 20, marks)));
    marks.put(ranges - 1024, 1L);
    assertThrows(
        IllegalArgumentException.class,
        () -> proves(three, Objective.MAKESPAN, 9, Proof.ranges(1 << 20, marks)));
  }
}
