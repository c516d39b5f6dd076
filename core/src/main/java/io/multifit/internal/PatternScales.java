package io.multifit.internal;

import io.multifit.Stock;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * Finds the most that a bin of each kind can weigh, with one integer knapsack. Sizes and rooms are
 * rounded down to a step, and a piece is held apart from its first group alone. Both only let more
 * into a bin, so the weight found is never too low. Under limits on further resources, {@link
 * HeaviestBin} takes the table's place.
 */
public final class PatternScales {
  /** The most entries of the table. */
  static final long MAX_CELLS = 1 << 24;

  /** The largest weight, at which the weights of all pieces still add up within a long. */
  public static final long MAX_WEIGHT = Integer.MAX_VALUE;

  private final Pieces pieces;
  private final Stock stock;
  private final long step;
  private final int[] rooms;

  /** Row j is for at most j jobs. Where their number is free, the one row is for any number. */
  private final int rows;

  /**
   * Prepares to weigh on a table with this step.
   *
   * @throws IllegalArgumentException if the table is too large
   */
  public PatternScales(Pieces pieces, Stock stock, long step) {
    this.pieces = pieces;
    this.stock = stock;
    this.step = step;
    long top = Math.min(Kinds.room(stock, 0), pieces.totalSize());
    rows = pieces.bindingJobLimit(top) + 1;
    if (step < 1 || (pieces.amounts().length == 0 && top / step >= MAX_CELLS / rows)) {
      throw new IllegalArgumentException("weights cannot be checked with a step as small as this");
    }
    rooms = new int[stock.kinds()];
    for (int kind = 0; kind < rooms.length; kind++) {
      rooms[kind] = (int) (Math.min(Kinds.room(stock, kind), top) / step);
    }
  }

  /**
   * Returns what a weight for each length requires of the mix.
   *
   * @throws IllegalArgumentException unless each length has a weight from 0 to {@link #MAX_WEIGHT}
   */
  public MixLimits.Requirement weigh(long[] weights) {
    if (weights.length != pieces.lengths()) {
      throw new IllegalArgumentException(
          weights.length + " weights for " + pieces.lengths() + " lengths");
    }
    long total = 0;
    for (int length = 0; length < weights.length; length++) {
      if (weights[length] < 0 || weights[length] > MAX_WEIGHT) {
        throw new IllegalArgumentException("a weight is not between 0 and " + MAX_WEIGHT);
      }
      total += weights[length] * pieces.count(length);
    }
    return new MixLimits.Requirement(
        total, pieces.amounts().length == 0 ? byTable(weights) : bySearch(weights));
  }

  private long[] bySearch(long[] weights) {
    long[][] use = new long[weights.length][];
    Arrays.setAll(use, pieces::vector);
    int[][] apart = new int[weights.length][];
    Arrays.setAll(apart, pieces::apart);
    return IntStream.range(0, rooms.length)
        .mapToObj(kind -> pieces.roomVector(Kinds.room(stock, kind)))
        .mapToLong(room -> HeaviestBin.weight(use, pieces.counts(), apart, room, weights))
        .toArray();
  }

  private long[] byTable(long[] weights) {
    long[][] table = new long[rows][rooms[0] + 1];
    Map<Integer, List<Integer>> rivals = new LinkedHashMap<>();
    for (int length = 0; length < weights.length; length++) {
      if (pieces.apart(length).length > 0) {
        rivals.computeIfAbsent(pieces.apart(length)[0], group -> new ArrayList<>()).add(length);
        continue;
      }
      // Bundles of 1, 2, 4, … copies make up every number.
      for (long left = pieces.count(length), copies = 1; left > 0; left -= copies, copies *= 2) {
        add(table, table, length, Math.min(copies, left), weights[length]);
      }
    }
    long[][] without = new long[rows][];
    for (List<Integer> group : rivals.values()) {
      for (int row = 0; row < rows; row++) {
        without[row] = table[row].clone();
      }
      group.forEach(length -> add(without, table, length, 1, weights[length]));
    }
    long[] holds = new long[rooms.length];
    for (int kind = 0; kind < rooms.length; kind++) {
      holds[kind] = table[rows - 1][rooms[kind]];
    }
    return holds;
  }

  /** Rooms are visited downwards, so the copies are used once even if both tables are the same. */
  private void add(long[][] from, long[][] to, int length, long copies, long weight) {
    long size = pieces.size(length) / step * copies;
    long jobs = rows == 1 ? 0 : pieces.jobs(length) * copies;
    for (int row = rows - 1; row >= jobs && weight > 0 && size <= rooms[0]; row--) {
      long[] source = from[(int) (row - jobs)];
      long[] target = to[row];
      for (int room = rooms[0], rest = (int) (room - size); rest >= 0; room--, rest--) {
        target[room] = Math.max(target[room], source[rest] + weight * copies);
      }
    }
  }
}
