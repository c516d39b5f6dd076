package io.multifit.solvers.exact.internal.complete;

import io.multifit.solvers.exact.internal.engine.Rng;
import io.multifit.solvers.exact.internal.model.FitQuestion;
import java.util.Arrays;

/**
 * Remembers which rests of a question have no solution. A state is stored whole, never as a hash,
 * so that a collision cannot cut off a solution. A new state may push out an old one.
 */
final class FailedStates {
  /** At most 16 MB. */
  private static final int MAX_WORDS = 1 << 21;

  private static final int MAX_KEY_WORDS = 8;

  private final int[][] counters;
  private final int[] offsets;
  private final long[] key;
  private long[] table;
  private int slots = 1 << 8;
  private int added;

  /**
   * Watches the question's counts, which may fall from their present values but never pass them.
   */
  FailedStates(FitQuestion question) {
    counters = new int[][] {question.counts, question.machines};
    int fields = question.counts.length + question.machines.length;
    offsets = new int[Math.min(fields, Long.SIZE * MAX_KEY_WORDS)];
    // Bit 0 is always set, which tells a state from an empty slot.
    int bit = 1;
    for (int field = 0; field < offsets.length; field++) {
      int most =
          field < question.counts.length
              ? question.counts[field]
              : question.machines[field - question.counts.length];
      int width = Integer.SIZE - Integer.numberOfLeadingZeros(most | 1);
      offsets[field] = (bit & 63) + width > Long.SIZE ? (bit | 63) + 1 : bit;
      bit = offsets[field] + width;
    }
    int words = (bit + 63) >>> 6;
    key = new long[words <= MAX_KEY_WORDS ? words : 0];
    table = new long[slots * key.length];
  }

  int cost() {
    return key.length == 0 ? 0 : 3 * offsets.length;
  }

  boolean contains() {
    if (key.length == 0) {
      return false;
    }
    int at = locate();
    return Arrays.equals(table, at, at + key.length, key, 0, key.length);
  }

  void add() {
    if (key.length == 0) {
      return;
    }
    if (++added > slots && 8 * table.length <= MAX_WORDS) {
      slots *= 8;
      table = new long[slots * key.length];
    }
    System.arraycopy(key, 0, table, locate(), key.length);
  }

  private int locate() {
    Arrays.fill(key, 0);
    key[0] = 1;
    int field = 0;
    for (int[] counts : counters) {
      for (int count : counts) {
        key[offsets[field] >>> 6] |= (long) count << offsets[field++];
      }
    }
    long hash = 0;
    for (long word : key) {
      hash = Rng.mix(hash + word);
    }
    return ((int) hash & (slots - 1)) * key.length;
  }
}
