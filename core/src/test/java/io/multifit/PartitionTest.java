package io.multifit;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PartitionTest {
  private static final List<Integer> SIZES = List.of(5, 5, 4, 4, 3, 3, 3);

  private final List<Instance> asked = new ArrayList<>();
  private final Solver spy =
      new Fixed(
          "spy",
          (instance, run) -> {
            asked.add(instance);
            return run.result(Schedule.of(instance, new int[instance.jobs()]));
          });

  @Test
  void anInterruptedSplitThrowsAndKeepsTheFlag() {
    Thread.currentThread().interrupt();
    try {
      assertThrows(CancellationException.class, () -> Partition.of(SIZES, size -> size, 3, spy));
    } finally {
      assertTrue(Thread.interrupted());
    }
  }

  @Test
  void aCancelledSplitThrows() {
    Options cancelled = Options.builder().cancellation(() -> true).build();
    assertThrows(
        CancellationException.class, () -> Partition.of(SIZES, size -> size, 3, spy, cancelled));
  }

  @Test
  void theOptionsReachTheSolver() {
    Options options = Options.builder().start(Fixed.NINE).timeLimit(Duration.ZERO).build();
    Solver keeper =
        new Fixed("keeper", (instance, run) -> run.result(run.options().start().orElseThrow()));
    assertEquals(
        List.of(List.of(5, 4), List.of(5, 4), List.of(3, 3, 3)),
        Partition.of(SIZES, size -> size, 3, keeper, options));
  }

  @ParameterizedTest
  @ValueSource(doubles = {1e-300, 1, 1e300})
  void doublesKeepFifteenDigitsOfTheirTotal(double unit) {
    Partition.ofDoubles(List.of(0.1 + 0.2, 0.3, 1 / 3.0, 0.0), size -> size * unit, 2, spy);
    assertArrayEquals(
        new long[] {300_000_000_000_000L, 300_000_000_000_000L, 333_333_333_333_333L, 0},
        asked.get(0).sizes());
  }

  @ParameterizedTest
  @ValueSource(doubles = {-1e-30, Double.NaN, Double.POSITIVE_INFINITY})
  void aSizeThatIsNoAmountIsNamed(double bad) {
    var error =
        assertThrows(
            IllegalArgumentException.class,
            () -> Partition.ofDoubles(List.of(1.0, bad), size -> size, 2, spy));
    assertTrue(error.getMessage().contains("item 1 has size " + bad), error::getMessage);
  }

  @Test
  void durationsAreExactUpToElevenDaysAndNeverOverflow() {
    Partition.ofDurations(List.of(Duration.ofDays(11), Duration.ofNanos(1)), time -> time, 2, spy);
    assertArrayEquals(new long[] {Duration.ofDays(11).toNanos(), 1}, asked.get(0).sizes());
    Duration ages = Duration.ofSeconds(Long.MAX_VALUE);
    assertEquals(
        List.of(List.of(ages, ages), List.of()),
        Partition.ofDurations(List.of(ages, ages), time -> time, 2, spy));
  }
}
