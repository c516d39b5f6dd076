package io.multifit.internal;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** Sets of jobs or machines, as arrays that ascend. */
public final class IntSets {
  private IntSets() {}

  /** Returns the set of these values, in a new array. */
  public static int[] of(int... values) {
    int[] set = values.clone();
    Arrays.sort(set);
    int size = 0;
    for (int value : set) {
      if (size == 0 || set[size - 1] != value) {
        set[size++] = value;
      }
    }
    return size == set.length ? set : Arrays.copyOf(set, size);
  }

  /** Returns the values that two sets have in common. */
  public static int[] common(int[] a, int[] b) {
    return Arrays.stream(a).filter(value -> Arrays.binarySearch(b, value) >= 0).toArray();
  }

  /** Returns the indices of some keys, from that of the largest down. Ties keep their order. */
  public static int[] descending(long[] keys) {
    return IntStream.range(0, keys.length)
        .boxed()
        .sorted((a, b) -> Long.compare(keys[b], keys[a]))
        .mapToInt(index -> index)
        .toArray();
  }

  /** Returns the values as a list. */
  public static List<Integer> list(int... values) {
    return Arrays.stream(values).boxed().toList();
  }

  /**
   * Returns, for each value below {@code count}, the set of the indices of the sets that hold it.
   */
  public static int[][] invert(int[][] sets, int count) {
    int[] sizes = new int[count];
    for (int[] set : sets) {
      for (int value : set) {
        sizes[value]++;
      }
    }
    int[] empty = {};
    int[][] holders = new int[count][];
    for (int value = 0; value < count; value++) {
      holders[value] = sizes[value] == 0 ? empty : new int[sizes[value]];
    }
    for (int index = sets.length - 1; index >= 0; index--) {
      for (int value : sets[index]) {
        holders[value][--sizes[value]] = index;
      }
    }
    return holders;
  }
}
