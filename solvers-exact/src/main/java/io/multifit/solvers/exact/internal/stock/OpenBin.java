package io.multifit.solvers.exact.internal.stock;

import io.multifit.internal.Pieces;
import io.multifit.solvers.exact.internal.model.Filling;
import java.util.Arrays;

/** A bin that is being filled, and the one place that knows what the rules let into it. */
final class OpenBin {
  private final Pieces pieces;

  /** For each group to keep apart, whether the bin has one of its pieces. */
  private final boolean[] hasGroup;

  /** What is used of each limit. */
  private final long[] used;

  private final int[] held;
  private int[] lengths = new int[16];
  private int count;
  private int jobs;
  private long load;

  OpenBin(Pieces pieces) {
    this.pieces = pieces;
    hasGroup = new boolean[pieces.groups()];
    used = new long[pieces.amounts().length];
    held = new int[pieces.lengths()];
  }

  long load() {
    return load;
  }

  /** Whether the limit on jobs is reached. */
  boolean isFull() {
    return jobs == pieces.jobLimit();
  }

  /** Does as {@link #add}, unless the bin has all the pieces of this length that a demand has. */
  boolean offer(int length, int[] demand, long room) {
    return held[length] < demand[length] && add(length, room);
  }

  /** Adds a piece if it fits in this room and the rules allow it, and returns whether it did. */
  boolean add(int length, long room) {
    if (pieces.size(length) > room - load || !admits(length)) {
      return false;
    }
    if (count == lengths.length) {
      lengths = Arrays.copyOf(lengths, 2 * count);
    }
    lengths[count++] = length;
    tally(length, 1);
    return true;
  }

  /** Takes out the piece that came last, and returns its length. */
  int removeLast() {
    tally(lengths[--count], -1);
    return lengths[count];
  }

  Filling pattern(int kind) {
    int[] pattern = Arrays.copyOf(lengths, count);
    Arrays.sort(pattern);
    return new Filling(kind, pattern);
  }

  /** Returns the pattern, and starts on an empty bin. */
  Filling close(int kind) {
    Filling pattern = pattern(kind);
    while (count > 0) {
      removeLast();
    }
    return pattern;
  }

  private boolean admits(int length) {
    for (int group : pieces.apart(length)) {
      if (hasGroup[group]) {
        return false;
      }
    }
    for (int limit = 0; limit < used.length; limit++) {
      if (used[limit] + pieces.uses(length)[limit] > pieces.amounts()[limit]) {
        return false;
      }
    }
    return pieces.jobs(length) <= pieces.jobLimit() - jobs;
  }

  private void tally(int length, int sign) {
    held[length] += sign;
    jobs += sign * pieces.jobs(length);
    load += sign * pieces.size(length);
    for (int limit = 0; limit < used.length; limit++) {
      used[limit] += sign * pieces.uses(length)[limit];
    }
    for (int group : pieces.apart(length)) {
      hasGroup[group] = sign > 0;
    }
  }
}
