package io.multifit;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ModelTest {
  @Test
  void sortsStablyAtEveryWidth() {
    Random random = new Random(1);
    for (int trial = 0; trial < 1500; trial++) {
      int count = random.nextInt(trial % 50 == 0 ? 40_000 : 40);
      long top = 1 + ((Long.MAX_VALUE / (2L * count + 2)) >> random.nextInt(63));
      long[] sizes = random.longs(count, 0, top).toArray();
      if (count > 0 && random.nextBoolean()) {
        sizes[random.nextInt(count)] = Long.MAX_VALUE / 2;
      }
      SortedJobs sorted = Instance.identical(sizes, 1).sorted();
      int[] expected =
          IntStream.range(0, count)
              .boxed()
              .sorted(Comparator.comparingLong(job -> -sizes[job]))
              .mapToInt(job -> job)
              .toArray();
      assertArrayEquals(expected, IntStream.range(0, count).map(sorted::job).toArray());
      assertArrayEquals(
          Arrays.stream(expected).mapToLong(job -> sizes[job]).toArray(),
          IntStream.range(0, count).mapToLong(sorted::size).toArray());
    }
  }

  @Test
  void runsOfRanksMustPlaceEachJobOnce() {
    Instance instance = Instance.identical(new long[] {1, 3, 2}, 2);
    assertArrayEquals(
        new int[] {0, 1, 0},
        Schedule.ofRuns(
                instance,
                placer -> {
                  placer.place(1, 3, 0);
                  placer.place(0, 1, 1);
                })
            .assignment());
    assertThrows(
        IllegalArgumentException.class,
        () -> Schedule.ofRuns(instance, placer -> placer.place(0, 2, 0)));
    assertThrows(
        IllegalArgumentException.class,
        () ->
            Schedule.ofRuns(
                instance,
                placer -> {
                  placer.place(0, 2, 0);
                  placer.place(1, 2, 1);
                }));
  }

  @Test
  void sortsOnceForAllInstancesWithTheSameJobs() {
    assertSame(Fixed.SEVEN_JOBS.sorted(), Fixed.SEVEN_JOBS.withMachines(5).sorted());
  }

  @Test
  void refusesWhatIsNoInstance() {
    assertThrows(IllegalArgumentException.class, () -> Instance.identical(new long[] {1, -1}, 2));
    assertThrows(
        IllegalArgumentException.class,
        () -> Instance.identical(new long[] {Long.MAX_VALUE, 1}, 2));
    assertThrows(IllegalArgumentException.class, () -> Instance.identical(new long[] {1}, 0));
    assertThrows(
        IllegalArgumentException.class, () -> Instance.uniform(new long[] {1}, new long[] {1, 0}));
    assertThrows(
        IllegalArgumentException.class, () -> Instance.uniform(new long[] {1}, new long[0]));
  }

  @Test
  void refusesWhatIsNoSchedule() {
    assertThrows(IllegalArgumentException.class, () -> Schedule.of(Fixed.SEVEN_JOBS, new int[6]));
    assertThrows(
        IllegalArgumentException.class,
        () -> Schedule.of(Fixed.SEVEN_JOBS, new int[] {0, 0, 0, 0, 0, 0, 3}));
  }

  @Test
  void keepsNoArrayOfTheCaller() {
    long[] sizes = {3, 4};
    int[] assignment = {0, 1};
    Schedule schedule = Schedule.of(Instance.identical(sizes, 2), assignment);
    sizes[0] = 9;
    assignment[0] = 1;
    assertEquals(3, schedule.instance().size(0));
    assertEquals(0, schedule.machineOf(0));
  }

  @Test
  void tellsApartTimesThatAreTheSameDouble() {
    long big = Long.MAX_VALUE / 4;
    Instance instance = Instance.uniform(new long[] {big, big + 1}, new long[] {big - 1, big});
    Schedule schedule = Schedule.of(instance, new int[] {0, 1});
    assertEquals(Fraction.of(big, big - 1), schedule.makespan());
    assertEquals(Fraction.of(big + 1, big), schedule.value(Objective.MAX_MIN));
  }

  @Test
  void givesAWholeNumberOnlyWhereThereIsOne() {
    assertEquals(3, Fraction.of(6, 2).longValueExact());
    assertThrows(ArithmeticException.class, () -> Fraction.of(7, 2).longValueExact());
  }

  @Test
  void refusesAPackingWithAFalseBoundOrAFullBin() {
    assertEquals(3, Packing.of(Fixed.NINE, 9, 3, Proof.average(), StopReason.FINISHED).bound());
    assertThrows(
        IllegalArgumentException.class,
        () -> Packing.of(Fixed.NINE, 14, 3, Proof.average(), StopReason.FINISHED));
    assertThrows(
        IllegalArgumentException.class,
        () -> Packing.of(Fixed.ELEVEN, 9, 3, Proof.average(), StopReason.FINISHED));
  }

  @Test
  void partitionsTheCallersObjectsIntoOneListForEachMachine() {
    Solver firstMachine =
        new Fixed(
            "first",
            (instance, run) -> run.result(Schedule.of(instance, new int[instance.jobs()])));
    assertEquals(
        List.of(List.of("bb", "a"), List.of(), List.of()),
        Partition.of(List.of("bb", "a"), String::length, 3, firstMachine));
  }
}
