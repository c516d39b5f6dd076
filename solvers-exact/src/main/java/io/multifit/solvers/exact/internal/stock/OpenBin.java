package io.multifit.solvers.exact.internal.stock;

import io.multifit.internal.Pieces;
import io.multifit.solvers.exact.internal.model.Filling;
import java.util.Arrays;

/** A bin that is being filled, and the one place that knows what the rules let into it. */
final class OpenBin {
  private final Pieces pieces;

  /** For each group to keep apart, the number of the last bin that got one of its pieces. */
  private final int[] lastBin;

  private final int[] held;
  private int[] lengths = new int[16];
  private int number = 1;
  private int count;
  private int jobs;
  private long load;

  OpenBin(Pieces pieces) {
    this.pieces = pieces;
    lastBin = new int[pieces.groups()];
    held = new int[pieces.lengths()];
  }

  long load() {
    return load;
  }

  /** Whether the limit on jobs is reached. */
  boolean isFull() {
    return jobs == pieces.jobLimit();
  }

  /** Whether the demand has another piece of this length, and the rules allow it. */
  boolean admits(int length, int[] demand) {
    for (int group : pieces.apart(length)) {
      if (lastBin[group] == number) {
        return false;
      }
    }
    return held[length] < demand[length] && pieces.jobs(length) <= pieces.jobLimit() - jobs;
  }

  /** Adds a piece if it is admitted and fits in this room, and returns whether it did. */
  boolean offer(int length, int[] demand, long room) {
    if (pieces.size(length) > room - load || !admits(length, demand)) {
      return false;
    }
    if (count == lengths.length) {
      lengths = Arrays.copyOf(lengths, 2 * count);
    }
    lengths[count++] = length;
    held[length]++;
    jobs += pieces.jobs(length);
    load += pieces.size(length);
    for (int group : pieces.apart(length)) {
      lastBin[group] = number;
    }
    return true;
  }

  /** Returns the pattern, and starts on an empty bin. */
  Filling close(int kind) {
    int[] pattern = Arrays.copyOf(lengths, count);
    Arrays.sort(pattern);
    for (int length : pattern) {
      held[length] = 0;
    }
    number++;
    count = 0;
    jobs = 0;
    load = 0;
    return new Filling(kind, pattern);
  }
}
