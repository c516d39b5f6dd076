package io.multifit;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.HashMap;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;

class RangesProofTest {
  /** The optimum is 114, and the average 98. */
  private static final Instance FIVE = Instance.identical(new long[] {41, 40, 39, 38, 37}, 2);

  private static final Map<Long, Long> ONE_EACH = Map.of(3L, 1L, 4L, 1L);

  private static boolean proves(
      Instance instance, Objective objective, Fraction bound, Proof proof) {
    try {
      Bound.of(instance, objective, bound, proof);
      return true;
    } catch (IllegalArgumentException e) {
      return false;
    }
  }

  private static boolean provesForFive(long bound, int ranges, Map<Long, Long> weights) {
    return proves(FIVE, Objective.MAKESPAN, Fraction.of(bound), Proof.ranges(ranges, weights));
  }

  @Test
  void provesMoreThanTheAverage() {
    assertTrue(provesForFive(99, 8, ONE_EACH));
  }

  @Test
  void alteredCertificatesFail() {
    assertFalse(provesForFive(115, 8, ONE_EACH), "a bound above the optimum");
    assertFalse(provesForFive(99, 9, ONE_EACH), "other ranges");
    assertFalse(provesForFive(99, 0, ONE_EACH), "no ranges");
    assertFalse(provesForFive(99, 8, Map.of(3L, 1L)), "a missing mark");
    assertFalse(provesForFive(99, 8, Map.of(3L, 1L, 4L, 9L)), "another weight");
    assertFalse(provesForFive(99, 8, Map.of(2L, 1L, 3L, 1L, 4L, 1L)), "a further mark");
    assertFalse(provesForFive(99, 8, Map.of(0L, 1L, 3L, 1L, 4L, 1L)), "a weight for mark 0");
    assertFalse(provesForFive(99, 8, Map.of(3L, 1L, 4L, 1L, 9L, 1L)), "a mark past the last");
    assertFalse(provesForFive(99, 8, Map.of(2L, -1L, 3L, 1L, 4L, 1L)), "a negative weight");
    assertFalse(provesForFive(99, 8, Map.of()), "no weights");
  }

  @Test
  void refusesWhatItCannotCheck() {
    Proof heavy = Proof.ranges(8, Map.of(3L, Long.MAX_VALUE, 4L, Long.MAX_VALUE));
    Proof fine = Proof.ranges(Integer.MAX_VALUE, ONE_EACH);
    for (Proof proof : new Proof[] {heavy, fine}) {
      assertThrows(
          IllegalArgumentException.class,
          () -> Bound.of(FIVE, Objective.MAKESPAN, Fraction.of(99), proof));
    }
  }

  @Test
  void noWeightsProveABoundBeyondTheOptimum() {
    Random random = new Random(12);
    int tight = 0;
    for (int trial = 0; trial < 1500; trial++) {
      long unit = trial % 3 == 0 ? 1L << 50 : 1;
      long[] sizes = random.longs(2 + random.nextInt(5), 0, 40 * unit).toArray();
      long[] speeds = random.longs(2 + random.nextInt(2), 1, trial % 2 == 0 ? 2 : 4).toArray();
      Instance instance = Instance.uniform(sizes, speeds);
      Objective objective = random.nextBoolean() ? Objective.MAKESPAN : Objective.MAX_MIN;
      Fraction optimum = optimum(instance, objective, new int[sizes.length], 0);
      long step = objective == Objective.MAKESPAN ? 1 : -1;
      for (int tries = 0; tries < 10 && optimum.numerator() > 0; tries++) {
        Proof proof = staircase(random);
        Fraction beyond = Fraction.of(optimum.numerator() + step, optimum.denominator());
        assertFalse(proves(instance, objective, beyond, proof), instance + " " + objective);
        tight += proves(instance, objective, optimum, proof) ? 1 : 0;
      }
    }
    assertTrue(tight > 300, tight + " certificates came close enough to test anything");
  }

  private static Proof staircase(Random random) {
    int ranges = 1 + random.nextInt(24);
    int tread = 1 + random.nextInt(ranges);
    int offset = random.nextInt(tread);
    Map<Long, Long> weights = new HashMap<>();
    for (long mark = 1; mark <= ranges; mark++) {
      weights.put(mark, (mark + offset) / tread);
    }
    return Proof.ranges(ranges, weights);
  }

  private static Fraction optimum(Instance instance, Objective objective, int[] machines, int job) {
    if (job == machines.length) {
      return Schedule.of(instance, machines).value(objective);
    }
    Fraction best = null;
    for (machines[job] = 0; machines[job] < instance.machines(); machines[job]++) {
      Fraction value = optimum(instance, objective, machines, job + 1);
      best = best == null || objective.prefers(value, best) ? value : best;
    }
    return best;
  }
}
