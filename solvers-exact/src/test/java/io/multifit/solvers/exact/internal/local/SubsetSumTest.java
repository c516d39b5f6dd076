package io.multifit.solvers.exact.internal.local;

import static org.junit.jupiter.api.Assertions.assertEquals;

import io.multifit.solvers.exact.internal.engine.Meter;
import io.multifit.solvers.exact.internal.engine.Rng;
import io.multifit.testkit.internal.RandomInstances;
import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class SubsetSumTest {
  @Test
  void subsetSumEqualsEnumeration() {
    Random random = new Random(18);
    SubsetSum subsetSum = new SubsetSum(new Rng(0), Meter.free());
    for (int trial = 0; trial < 3000; trial++) {
      long[] sizes = RandomInstances.sizes(random, 11);
      long limit = random.nextLong(Math.max(1, Arrays.stream(sizes).sum()));
      long expected =
          IntStream.range(0, 1 << sizes.length)
              .mapToLong(set -> sum(sizes, set))
              .filter(sum -> sum <= limit)
              .max()
              .orElseThrow();
      assertEquals(expected, subsetSum.largestWithin(sizes, sizes.length, limit));
      assertEquals(expected, sum(sizes, subsetSum.chosen()));
    }
  }

  private static long sum(long[] sizes, int set) {
    long sum = 0;
    for (int i = 0; i < sizes.length; i++) {
      sum += (set >> i & 1) * sizes[i];
    }
    return sum;
  }
}
