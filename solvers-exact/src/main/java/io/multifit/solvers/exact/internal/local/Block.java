package io.multifit.solvers.exact.internal.local;

import io.multifit.solvers.exact.internal.engine.Meter;
import io.multifit.solvers.exact.internal.engine.Rng;
import java.util.Arrays;

/**
 * Few enough machines to stay in the processor's cache, with the moves of {@link Rearrangement}. In
 * a move every machine hands in a <em>packet</em> of its jobs, and gets one back.
 */
final class Block {
  private static final int NONE = -1;

  /** The most jobs that a machine passes over before it picks one. */
  private static final int MOST_SKIPPED = 6;

  final double meanLimit;
  private final boolean covering;

  /** Each machine's limit less its load. */
  private final long[] rooms;

  private final Rng rng;
  private final Meter meter;
  private final long[] sizes;

  /** Each machine's jobs form a ring, of which it knows the last. */
  private final int[] next;

  private final int[] last;
  private final int[] counts;
  private final int[] firstInPacket;
  private final int[] secondInPacket;
  private final KeyOrder packets;
  private final KeyOrder takers;

  /** Starts with empty machines, and takes over the arrays. */
  Block(boolean covering, long[] limits, long[] sizes, Rng rng, Meter meter) {
    this.covering = covering;
    meanLimit = mean(limits);
    this.rooms = limits;
    this.sizes = sizes;
    this.rng = rng;
    this.meter = meter;
    next = new int[sizes.length];
    last = new int[limits.length];
    counts = new int[limits.length];
    firstInPacket = new int[limits.length];
    secondInPacket = new int[limits.length];
    packets = new KeyOrder(limits.length);
    takers = new KeyOrder(limits.length);
  }

  void add(int machine, int job) {
    if (counts[machine]++ == 0) {
      next[job] = job;
    } else {
      next[job] = next[last[machine]];
      next[last[machine]] = job;
    }
    last[machine] = job;
    rooms[machine] -= sizes[job];
  }

  /** Returns the most by which a machine misses its limit, or 0. */
  long worstMiss() {
    long worst = 0;
    for (long room : rooms) {
      worst = Math.max(worst, covering ? room : -room);
    }
    return worst;
  }

  double squaredMisses() {
    double sum = 0;
    for (long room : rooms) {
      double miss = (double) Math.max(0, covering ? room : -room);
      sum += miss * miss;
    }
    return sum;
  }

  /** Returns the sum of the squared distances of the rooms from their mean. */
  double spread() {
    double mean = mean(rooms);
    double sum = 0;
    for (long room : rooms) {
      sum += ((double) room - mean) * ((double) room - mean);
    }
    return sum;
  }

  private static double mean(long[] values) {
    double sum = 0;
    for (long value : values) {
      sum += (double) value;
    }
    return sum / values.length;
  }

  /** Returns the machine of each job. */
  int[] machines() {
    int[] machines = new int[sizes.length];
    for (int machine = 0; machine < rooms.length; machine++) {
      for (int i = 0, job = last[machine]; i < counts[machine]; i++, job = next[job]) {
        machines[job] = machine;
      }
    }
    return machines;
  }

  /**
   * Hands the packets back in order: the largest to the machine with the most room. Of all ways,
   * that maximises the least room left and minimises the greatest, so neither gets worse.
   *
   * @param mixed whether packets have from none to two jobs, rather than one
   */
  void level(boolean mixed) {
    collect(mixed);
    int[] byRoom = takers.sort(rooms.length);
    int[] bySize = packets.sort(rooms.length);
    for (int i = 0; i < rooms.length; i++) {
      hand(bySize[i], byRoom[i]);
    }
    meter.spend(60L * rooms.length);
  }

  /**
   * Lets as many machines as possible keep their limits, however far the others then miss theirs
   * (Glover, 1967). From the hardest to suit, each takes the packet that only just suits it.
   */
  void satisfyMost() {
    collect(false);
    int count = rooms.length;
    int[] byRoom = takers.sort(count);
    int[] bySize = packets.sort(count);
    int[] suitable = new int[count];
    int[] unsuited = new int[count];
    int open = 0;
    int failed = 0;
    int seen = 0;
    for (int i = 0; i < count; i++) {
      int machine = byRoom[covering ? count - 1 - i : i];
      for (; seen < count; seen++) {
        int packet = bySize[covering ? count - 1 - seen : seen];
        if (covering
            ? packets.keys[packet] < rooms[machine]
            : packets.keys[packet] > rooms[machine]) {
          break;
        }
        suitable[open++] = packet;
      }
      if (open > 0) {
        hand(suitable[--open], machine);
      } else {
        unsuited[failed++] = machine;
      }
    }
    for (; seen < count; seen++) {
      suitable[open++] = bySize[covering ? count - 1 - seen : seen];
    }
    while (failed > 0) {
      hand(suitable[--open], unsuited[--failed]);
    }
    meter.spend(70L * count);
  }

  private void collect(boolean mixed) {
    Arrays.fill(packets.keys, 0);
    for (int machine = 0; machine < rooms.length; machine++) {
      int draw = mixed ? rng.below(8) : 1;
      firstInPacket[machine] = draw > 0 ? take(machine) : NONE;
      secondInPacket[machine] = draw > 4 ? take(machine) : NONE;
      takers.keys[machine] = rooms[machine];
    }
  }

  private int take(int machine) {
    if (counts[machine] == 0) {
      return NONE;
    }
    int before = last[machine];
    for (int skip = rng.below(Math.min(counts[machine]--, MOST_SKIPPED)); skip > 0; skip--) {
      before = next[before];
    }
    int job = next[before];
    next[before] = next[job];
    last[machine] = before;
    rooms[machine] += sizes[job];
    packets.keys[machine] += sizes[job];
    return job;
  }

  private void hand(int packet, int machine) {
    if (firstInPacket[packet] != NONE) {
      add(machine, firstInPacket[packet]);
    }
    if (secondInPacket[packet] != NONE) {
      add(machine, secondInPacket[packet]);
    }
  }
}
