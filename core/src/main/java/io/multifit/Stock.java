package io.multifit;

import java.util.Collections;
import java.util.OptionalInt;
import java.util.SortedMap;
import java.util.StringJoiner;
import java.util.TreeMap;

/**
 * The immutable bins that a packing may use: one or more <em>kinds</em>, each with a capacity and
 * perhaps a count, and the kerf. Kinds are counted from 0, from the largest capacity down.
 *
 * <pre>{@code
 * Stock bars = Stock.of(2400).and(900, 2).withKerf(3);
 * }</pre>
 */
public final class Stock {
  private static final int UNLIMITED = Integer.MAX_VALUE;

  private final long[] capacities;
  private final int[] counts;
  private final long kerf;

  private Stock(long[] capacities, int[] counts, long kerf) {
    this.capacities = capacities;
    this.counts = counts;
    this.kerf = kerf;
  }

  /** Returns any number of bins of one capacity, with no kerf. */
  public static Stock of(long capacity) {
    return of(capacity, UNLIMITED);
  }

  /** Returns so many bins of one capacity, with no kerf. */
  public static Stock of(long capacity, int count) {
    return new Stock(new long[0], new int[0], 0).and(capacity, count);
  }

  /** Returns this stock and any number of bins of a capacity. */
  public Stock and(long capacity) {
    return and(capacity, UNLIMITED);
  }

  /** Returns this stock and so many more bins of a capacity. */
  public Stock and(long capacity, int count) {
    require("capacity", capacity, 0);
    require("count", count, 1);
    SortedMap<Long, Integer> all = new TreeMap<>(Collections.reverseOrder());
    for (int kind = 0; kind < kinds(); kind++) {
      all.put(capacities[kind], counts[kind]);
    }
    all.merge(capacity, count, (a, b) -> (int) Math.min(UNLIMITED, (long) a + b));
    if (all.size() > 1) {
      require("smallest of several capacities", all.lastKey(), 1);
    }
    return new Stock(
        all.keySet().stream().mapToLong(Long::longValue).toArray(),
        all.values().stream().mapToInt(Integer::intValue).toArray(),
        kerf);
  }

  /** Returns this stock with so much lost between two jobs of a bin, and none after the last. */
  public Stock withKerf(long kerf) {
    require("kerf", kerf, 0);
    return new Stock(capacities, counts, kerf);
  }

  /** Returns the number of different capacities. */
  public int kinds() {
    return capacities.length;
  }

  /** Returns what a bin of this kind holds. */
  public long capacity(int kind) {
    return capacities[kind];
  }

  /** Returns how many bins of this kind there are, or nothing if there is no limit. */
  public OptionalInt count(int kind) {
    return counts[kind] == UNLIMITED ? OptionalInt.empty() : OptionalInt.of(counts[kind]);
  }

  /** Returns what is lost between two jobs of a bin. */
  public long kerf() {
    return kerf;
  }

  @Override
  public String toString() {
    StringJoiner text = new StringJoiner(", ", "", kerf > 0 ? " with kerf " + kerf : "");
    for (int kind = 0; kind < kinds(); kind++) {
      text.add(capacities[kind] + (counts[kind] == UNLIMITED ? "" : "x" + counts[kind]));
    }
    return text.toString();
  }

  private static void require(String what, long value, long least) {
    if (value < least) {
      throw new IllegalArgumentException(
          "the " + what + " is " + value + ": it must be " + least + " or more");
    }
  }
}
