package io.multifit.solvers.exact.internal.vectors;

import io.multifit.internal.Arithmetic;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The items of a problem, with identical ones as copies of one <em>type</em>, and the room in a
 * bin. A type's <em>bulk</em> is the sum of its shares of the rooms. It is the size in a problem
 * with one resource, the surrogate relaxation, and the types go from the bulkiest down.
 */
final class ItemTypes {
  final long[] room;
  final int count;
  final long[][] use;
  final int[][] apart;
  final int[] copies;
  final int[] typeOf;
  private final int[][] items;
  final double[] bulk;

  /** For each resource, the room that all negative uses together give back. */
  final long[] refund;

  /** The most bulk in a bin, with a margin for rounding errors. */
  final double bulkRoom;

  ItemTypes(long[][] useOfItem, long[] room, int[][] apartOfItem) {
    this.room = room;
    refund = new long[room.length];
    Arrays.setAll(
        refund, r -> Arrays.stream(useOfItem).mapToLong(item -> Math.max(0, -item[r])).sum());
    bulkRoom = room.length * (1 + 1e-9);
    double[] bulkOfItem = Arrays.stream(useOfItem).mapToDouble(this::bulkOfUse).toArray();
    Comparator<Integer> order =
        Comparator.<Integer>comparingDouble(item -> -bulkOfItem[item])
            .thenComparing(item -> useOfItem[item], Arrays::compare)
            .thenComparing(item -> apartOfItem[item], Arrays::compare);
    int[] sorted =
        IntStream.range(0, useOfItem.length).boxed().sorted(order).mapToInt(item -> item).toArray();
    List<int[]> runs = new ArrayList<>();
    for (int first = 0, end = 1; first < sorted.length; end++) {
      if (end == sorted.length || order.compare(sorted[first], sorted[end]) != 0) {
        runs.add(Arrays.copyOfRange(sorted, first, end));
        first = end;
      }
    }
    count = runs.size();
    items = runs.toArray(int[][]::new);
    typeOf = new int[sorted.length];
    for (int type = 0; type < count; type++) {
      for (int item : items[type]) {
        typeOf[item] = type;
      }
    }
    use = runs.stream().map(run -> useOfItem[run[0]]).toArray(long[][]::new);
    apart = runs.stream().map(run -> apartOfItem[run[0]]).toArray(int[][]::new);
    copies = runs.stream().mapToInt(run -> run.length).toArray();
    bulk = runs.stream().mapToDouble(run -> bulkOfItem[run[0]]).toArray();
  }

  /** Returns each item's bin, or -1 where the bins lack it. */
  int[] binOfItem(List<int[]> bins) {
    int[] binOf = new int[typeOf.length];
    Arrays.fill(binOf, -1);
    int[] placed = new int[count];
    for (int bin = 0; bin < bins.size(); bin++) {
      for (int type : bins.get(bin)) {
        binOf[items[type][placed[type]++]] = bin;
      }
    }
    return binOf;
  }

  /** Returns the bins that hold an item, each as the types of its items. */
  List<int[]> binsOf(int[] binOfItem) {
    int[] held = new int[binOfItem.length];
    Arrays.stream(binOfItem).forEach(bin -> held[bin]++);
    int[][] bins =
        Arrays.stream(held)
            .limit(Arrays.stream(binOfItem).max().orElse(0) + 1)
            .mapToObj(int[]::new)
            .toArray(int[][]::new);
    for (int item = 0; item < binOfItem.length; item++) {
      bins[binOfItem[item]][--held[binOfItem[item]]] = typeOf[item];
    }
    return Arrays.stream(bins).filter(bin -> bin.length > 0).toList();
  }

  double bulkOf(int[] bin) {
    double sum = 0;
    for (int type : bin) {
      sum += bulk[type];
    }
    return sum;
  }

  /** Returns how many bins these copies need by their sum in each resource. */
  int sumBound(int[] left) {
    long bins = 0;
    for (int r = 0; r < room.length; r++) {
      long sum = 0;
      for (int type = 0; type < count; type++) {
        sum += left[type] * use[type][r];
      }
      bins = sum > 0 ? Math.max(bins, Arithmetic.ceilDivide(sum, room[r])) : bins;
    }
    return (int) bins;
  }

  /** Returns a number of items that no bin exceeds. */
  int mostInBin() {
    long most = 0;
    double left = bulkRoom;
    for (int type = count - 1; type >= 0 && bulk[type] <= left; type--) {
      long taken =
          bulk[type] == 0 ? copies[type] : Math.min(copies[type], (long) (left / bulk[type]));
      most += taken;
      left -= (double) taken * bulk[type];
    }
    return (int) most;
  }

  /**
   * Returns whether an item of a type can join the first few types of a bin with this room left.
   */
  boolean fits(int type, long[] left, int[] bin, int held) {
    for (int r = 0; r < left.length; r++) {
      if (use[type][r] > left[r]) {
        return false;
      }
    }
    for (int i = 0; i < held && apart[type].length > 0; i++) {
      if (intersect(apart[type], apart[bin[i]])) {
        return false;
      }
    }
    return true;
  }

  /** Takes an item's use off the room left. */
  void take(int type, long[] left) {
    for (int r = 0; r < left.length; r++) {
      left[r] -= use[type][r];
    }
  }

  long[] roomLeft(int[] bin) {
    long[] left = room.clone();
    for (int type : bin) {
      take(type, left);
    }
    return left;
  }

  boolean holds(int[] bin) {
    return Arrays.stream(roomLeft(bin)).allMatch(amount -> amount >= 0);
  }

  boolean givesBack(int type) {
    return Arrays.stream(use[type]).anyMatch(amount -> amount < 0);
  }

  static boolean intersect(int[] groups, int[] others) {
    for (int group : groups) {
      for (int other : others) {
        if (group == other) {
          return true;
        }
      }
    }
    return false;
  }

  private double bulkOfUse(long[] amounts) {
    double sum = 0;
    for (int r = 0; r < room.length; r++) {
      sum += amounts[r] > 0 ? (double) amounts[r] / ((double) room[r] + (double) refund[r]) : 0;
    }
    return sum;
  }
}
