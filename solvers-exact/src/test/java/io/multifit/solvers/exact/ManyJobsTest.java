package io.multifit.solvers.exact;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.multifit.Instance;
import io.multifit.Options;
import io.multifit.Result;
import io.multifit.Step;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A million jobs, thousands for each machine, which are levelled on a sample. */
class ManyJobsTest {
  private final long[] sizes = new Random(1).longs(1_000_000, 1, 1_000_000_000).toArray();

  @ParameterizedTest
  @ValueSource(ints = {2, 300})
  void theSampleAloneReachesTheAverage(int machines) {
    List<Step> steps = new ArrayList<>();
    Instance instance = Instance.identical(sizes, machines);
    Result result = new Auto().solve(instance, Options.builder().explain(steps::add).build());
    assertEquals((instance.totalSize() + machines - 1) / machines, result.value().numerator());
    assertEquals(2, steps.size(), steps::toString);
  }

  @Test
  void manyJobsOfSizeZeroAreStillSpread() {
    long[] padded = Arrays.copyOf(sizes, sizes.length + 100_000);
    int[][] jobs = new Auto().solve(Instance.identical(padded, 100)).schedule().jobsByMachine();
    assertTrue(Arrays.stream(jobs).allMatch(machine -> machine.length < 11_100));
  }
}
