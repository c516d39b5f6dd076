package io.multifit;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.LongStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * The knapsack by lists against all subsets, with numbers so small that sets often meet a load
 * exactly.
 */
class BestSetsProofTest {
  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void findsTheBestSetForEveryLoad(boolean heaviestWithin) {
    Random random = new Random(5);
    for (int round = 0; round < 3000; round++) {
      long[] sizes = random.longs(1 + random.nextInt(7), 1, 7).sorted().toArray();
      long[] weights = random.longs(sizes.length, 0, 9).toArray();
      long total = Arrays.stream(sizes).sum();
      long[] loads = random.longs(3, -total, 1).sorted().map(load -> -load).toArray();
      BestSets sets = new BestSets(loads, heaviestWithin);
      for (int job = 0; job < sizes.length; job++) {
        sets.add(sizes[job], weights[job], sizes[job]);
      }
      for (int at = 0; at < loads.length; at++) {
        long load = loads[at];
        LongStream found =
            LongStream.range(0, 1L << sizes.length)
                .filter(set -> heaviestWithin ? sum(sizes, set) <= load : sum(sizes, set) >= load)
                .map(set -> sum(weights, set));
        assertEquals(
            (heaviestWithin ? found.max() : found.min()).orElseThrow(),
            sets.best(at),
            "round " + round);
      }
    }
  }

  private static long sum(long[] values, long set) {
    long sum = 0;
    for (int job = 0; job < values.length; job++) {
      sum += (set >> job & 1) * values[job];
    }
    return sum;
  }
}
