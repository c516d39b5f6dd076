package io.multifit.junit;

import io.multifit.Instance;
import io.multifit.Options;
import io.multifit.Schedule;
import io.multifit.solvers.exact.Auto;
import java.util.HashMap;
import java.util.Map;
import java.util.SortedMap;

/**
 * Gives every class a shard, counted from 1. Build tools discover classes one at a time and in
 * several forks, so no filter sees the whole suite. A class's shard therefore follows from its
 * name, the timings and the number of shards alone: a recorded class goes where the schedule has
 * it, and any other where its hash falls.
 */
final class ClassSchedule {
  /** Every fork solves again, so it gets a small part of what {@code auto} would allow itself. */
  private static final long WORK = 5_000_000;

  private final SortedMap<String, Long> millis;
  private final int shards;
  private final Map<String, Integer> shardOfClass = new HashMap<>();

  ClassSchedule(SortedMap<String, Long> millis, int shards) {
    this.millis = millis;
    this.shards = shards;
    if (millis.isEmpty()) {
      return;
    }
    // A class that was disabled when recorded must not be free, or all such would share a shard.
    long[] sizes = millis.values().stream().mapToLong(time -> Math.max(1, time)).toArray();
    Instance instance = Instance.identical(sizes, Math.min(shards, sizes.length));
    Schedule schedule =
        new Auto().solve(instance, Options.builder().workLimit(WORK).build()).schedule();
    int job = 0;
    for (String name : millis.keySet()) {
      shardOfClass.put(name, schedule.machineOf(job++) + 1);
    }
  }

  int shardOf(String className) {
    Integer scheduled = shardOfClass.get(className);
    return scheduled == null ? Math.floorMod(Sha256.of(className), shards) + 1 : scheduled;
  }

  /** Returns the recorded times of a shard's classes. */
  long[] millisOf(int shard) {
    return millis.entrySet().stream()
        .filter(entry -> shardOf(entry.getKey()) == shard)
        .mapToLong(Map.Entry::getValue)
        .toArray();
  }

  /** Covers the schedule too, so that runners with different releases are also told apart. */
  String fingerprint() {
    StringBuilder all = new StringBuilder().append(shards);
    millis.forEach((name, time) -> all.append('\n' + name + ' ' + time + ' ' + shardOf(name)));
    return Sha256.brief(all.toString());
  }
}
