package io.multifit;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;

class WeightsProofTest {
  @Test
  void agreesWithGoingThroughAllSets() {
    Random random = new Random(20);
    int refuted = 0;
    for (int trial = 0; trial < 4000; trial++) {
      boolean makespan = trial % 2 == 0;
      long unit = trial % 3 == 0 ? 1L << 52 : 1;
      long[] values = random.longs(1 + random.nextInt(6), 0, 20 * unit).toArray();
      long[] sizes =
          random.ints(1 + random.nextInt(8), 0, values.length).mapToLong(i -> values[i]).toArray();
      Map<Long, Long> weights = new HashMap<>();
      Arrays.stream(sizes).forEach(size -> weights.put(size, size / unit / 3 + random.nextLong(3)));
      TreeMap<BigInteger, Integer> limits = new TreeMap<>();
      long most = Arrays.stream(sizes).sum();
      long machines = 0;
      for (int count = 1 + random.nextInt(4); count > 0; count--) {
        long limit = random.nextLong(most + 1) / (1 + random.nextInt(2));
        limits.merge(BigInteger.valueOf(limit), 1, Integer::sum);
        machines += bestSet(sizes, weights, limit, makespan);
      }
      long jobs = Arrays.stream(sizes).map(weights::get).sum();
      boolean expected = makespan ? jobs > machines : jobs < machines;
      WeightsCheck check = new WeightsCheck(Instance.identical(sizes, 1).sorted(), weights);
      assertEquals(expected, check.refutes(limits, makespan), weights + " " + limits);
      refuted += expected ? 1 : 0;
    }
    assertTrue(refuted > 1000 && refuted < 3000, refuted + " were refuted");
  }

  @Test
  void refusesTooManySetsOfAHugeLoad() {
    long[] sizes = new Random(21).longs(60, 1L << 40, 1L << 41).toArray();
    Map<Long, Long> weights = new HashMap<>();
    Arrays.stream(sizes).forEach(size -> weights.put(size, size));
    Instance instance = Instance.identical(sizes, 2);
    Fraction half = Fraction.of(instance.totalSize() / 2);
    assertThrows(
        IllegalArgumentException.class,
        () -> Bound.of(instance, Objective.MAKESPAN, half, Proof.weights(weights)));
  }

  private static long bestSet(long[] sizes, Map<Long, Long> weights, long limit, boolean within) {
    long best = within ? 0 : Long.MAX_VALUE;
    for (int set = 0; set < 1 << sizes.length; set++) {
      long load = 0;
      long weight = 0;
      for (int job = 0; job < sizes.length; job++) {
        load += (set >> job & 1) * sizes[job];
        weight += (set >> job & 1) * weights.get(sizes[job]);
      }
      if (within ? load <= limit : load >= limit) {
        best = within ? Math.max(best, weight) : Math.min(best, weight);
      }
    }
    return best;
  }
}
