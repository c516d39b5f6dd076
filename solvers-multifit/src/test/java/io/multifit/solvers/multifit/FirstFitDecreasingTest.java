package io.multifit.solvers.multifit;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.multifit.Instance;
import io.multifit.Packing;
import io.multifit.SortedJobs;
import io.multifit.internal.Arithmetic;
import io.multifit.solvers.multifit.internal.BinFiller;
import io.multifit.testkit.internal.RandomInstances;
import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.api.Test;

class FirstFitDecreasingTest {
  @Test
  void isNotMonotone() {
    long[] sizes = {44, 24, 24, 22, 21, 17, 8, 8, 6, 6};
    assertEquals(3, FirstFitDecreasing.pack(sizes, 60).bins());
    assertEquals(4, FirstFitDecreasing.pack(sizes, 61).bins());
    assertEquals(3, FirstFitDecreasing.pack(sizes, 62).bins());
  }

  @Test
  void namesAJobThatIsTooLarge() {
    var error =
        assertThrows(
            IllegalArgumentException.class, () -> FirstFitDecreasing.pack(new long[] {3, 11}, 10));
    assertTrue(error.getMessage().startsWith("job 1 has size 11"));
  }

  @Test
  void needsNoBinForNoJobAndOneForZeros() {
    assertEquals(0, FirstFitDecreasing.pack(new long[0], 5).bins());
    Packing zeros = FirstFitDecreasing.pack(new long[3], 0);
    assertEquals(1, zeros.bins());
    assertTrue(zeros.isOptimal());
  }

  @Test
  void boundsByCountingWhereTheSumIsWeak() {
    assertEquals(5, FirstFitDecreasing.pack(new long[] {6, 6, 7, 6, 6}, 10).bound());
  }

  @Test
  void givesTheVeryPackingOfAPlainFirstFit() {
    Random random = new Random(2);
    for (int trial = 0; trial < 6000; trial++) {
      long[] sizes =
          RandomInstances.sizes(random, trial % 200 == 0 ? 9000 : trial % 3 == 0 ? 300 : 20);
      SortedJobs jobs = Instance.identical(sizes, 1).sorted();
      long[] capacities = new long[1 + random.nextInt(1 + sizes.length / (1 + random.nextInt(8)))];
      long share = Math.min(jobs.sum(0, sizes.length) / capacities.length, Long.MAX_VALUE / 4);
      long same = share + random.nextLong(share / 2 + 2);
      boolean equal = random.nextBoolean();
      Arrays.setAll(capacities, bin -> equal ? same : random.nextLong(3 * share + 2));
      int[] expected = plain(jobs, capacities);
      BinFiller filler = new BinFiller(jobs, capacities.length);
      long total = Arrays.stream(capacities).reduce(0, Arithmetic::saturatedSum);
      assertEquals(
          expected != null,
          filler.fits(capacities.length, bin -> capacities[bin], total, () -> false));
      int[] actual = new int[sizes.length];
      int bins = filler.pack(capacities.length, bin -> capacities[bin], actual);
      assertArrayEquals(expected, bins == BinFiller.FAILED ? null : actual);
    }
  }

  @Test
  void aTryThatEndsEarlyAgreesWithTheWholePacking() {
    Random random = new Random(3);
    int fitted = 0;
    for (int trial = 0; trial < 60; trial++) {
      int bins = 4000 + random.nextInt(6000);
      long least = random.nextBoolean() ? 0 : random.nextInt(500);
      SortedJobs jobs =
          Instance.identical(random.longs(3L * bins, least, 1000).toArray(), 1).sorted();
      long capacity = jobs.sum(0, jobs.count()) / bins + random.nextInt(1 << random.nextInt(10));
      BinFiller filler = new BinFiller(jobs, bins);
      boolean fits = filler.pack(bins, bin -> capacity, new int[jobs.count()]) != BinFiller.FAILED;
      assertEquals(fits, filler.fits(bins, bin -> capacity, capacity * bins, () -> false));
      fitted += fits ? 1 : 0;
    }
    assertTrue(fitted > 10 && fitted < 50, fitted + " fitted");
  }

  @Test
  void fillsSetsThatEndAtAWordBoundary() {
    for (int count : new int[] {62, 63, 64, 65, 4031, 4032, 4095, 4096, 4097, 262_143, 262_144}) {
      long[] sizes = new long[count];
      Arrays.fill(sizes, 1);
      assertEquals((count + 63) / 64, FirstFitDecreasing.pack(sizes, 64).bins());
      assertEquals(1, FirstFitDecreasing.pack(sizes, count).bins());
    }
  }

  private static int[] plain(SortedJobs jobs, long[] capacities) {
    long[] rooms = capacities.clone();
    int[] binOfRank = new int[jobs.count()];
    for (int rank = 0; rank < binOfRank.length; rank++) {
      while (rooms[binOfRank[rank]] < jobs.size(rank)) {
        if (++binOfRank[rank] == rooms.length) {
          return null;
        }
      }
      rooms[binOfRank[rank]] -= jobs.size(rank);
    }
    return binOfRank;
  }
}
