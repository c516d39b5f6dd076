package io.multifit.junit;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;

class ClassScheduleTest {
  @Test
  void smallSuitesGetTheBestSplit() {
    Random random = new Random(1);
    for (int round = 0; round < 40; round++) {
      int shards = 2 + random.nextInt(3);
      long[] times = random.longs(1 + random.nextInt(8), 1, 60_000).toArray();
      TreeMap<String, Long> millis = new TreeMap<>();
      Arrays.stream(times).forEach(time -> millis.put("C" + millis.size(), time));
      ClassSchedule split = new ClassSchedule(millis, shards);
      long[] loads = new long[shards];
      millis.forEach((name, time) -> loads[split.shardOf(name) - 1] += time);
      assertEquals(best(times, 0, new long[shards]), Arrays.stream(loads).max().orElseThrow());
    }
  }

  @Test
  void newClassesSpreadEvenIfTheirNamesAreAlike() {
    ClassSchedule split = new ClassSchedule(new TreeMap<>(Map.of("Known", 0L)), 31);
    int[] counts = new int[31];
    for (int number = 0; number < 3100; number++) {
      counts[split.shardOf("shop.Case" + number + "Test") - 1]++;
    }
    assertTrue(Arrays.stream(counts).allMatch(count -> count > 60 && count < 140));
  }

  @Test
  void theHashIsFixed() {
    // The standard's own example.
    assertEquals("ba7816bf", Sha256.brief("abc"));
  }

  @Test
  void theFingerprintShowsAnyDifference() {
    assertEquals(fingerprint("A", 5, 2), fingerprint("A", 5, 2));
    assertNotEquals(fingerprint("A", 5, 2), fingerprint("A", 6, 2));
    assertNotEquals(fingerprint("A", 5, 2), fingerprint("B", 5, 2));
    assertNotEquals(fingerprint("A", 5, 2), fingerprint("A", 5, 3));
  }

  private static String fingerprint(String name, long millis, int shards) {
    return new ClassSchedule(new TreeMap<>(Map.of(name, millis)), shards).fingerprint();
  }

  private static long best(long[] times, int next, long[] loads) {
    if (next == times.length) {
      return Arrays.stream(loads).max().orElseThrow();
    }
    long best = Long.MAX_VALUE;
    for (int shard = 0; shard < loads.length; shard++) {
      loads[shard] += times[next];
      best = Math.min(best, best(times, next + 1, loads));
      loads[shard] -= times[next];
    }
    return best;
  }
}
