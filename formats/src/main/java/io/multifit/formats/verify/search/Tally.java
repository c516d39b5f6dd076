package io.multifit.formats.verify.search;

/** A sum over some items that must stay between two numbers at each place, a machine or a zone. */
final class Tally {
  final long[] weights;
  private final int[] placeOfMachine;
  private final boolean overZones;
  private final long least;
  private final long[] most;
  private final long[] sums;

  /** The sums of the positive, and of the negative, weights from each item on. */
  private final long[] gains;

  private final long[] losses;

  /** A machine past the end of {@code placeOfMachine} holds leftovers, which count nowhere. */
  Tally(long[] weights, int[] placeOfMachine, boolean overZones, long least, long[] most) {
    this.weights = weights;
    this.placeOfMachine = placeOfMachine;
    this.overZones = overZones;
    this.least = least;
    this.most = most;
    sums = new long[most.length];
    gains = new long[weights.length + 1];
    losses = new long[weights.length + 1];
    for (int item = weights.length - 1; item >= 0; item--) {
      gains[item] = gains[item + 1] + Math.max(0, weights[item]);
      losses[item] = losses[item + 1] + Math.min(0, weights[item]);
    }
  }

  /** Places an item for the sign 1, and takes it back for -1. */
  void add(int item, int machine, int sign) {
    if (machine < placeOfMachine.length) {
      sums[placeOfMachine[machine]] += sign * weights[item];
    }
  }

  /** Whether the items from this one on could still bring every sum between its two numbers. */
  boolean mayHold(int item) {
    long shortfall = 0;
    for (int place = 0; place < sums.length; place++) {
      if (sums[place] + losses[item] > most[place]) {
        return false;
      }
      shortfall += least > 0 ? Math.max(0, least - sums[place]) : 0;
    }
    return shortfall <= gains[item];
  }

  /** Whether it makes no difference to this tally which of two machines gets the later items. */
  boolean isAlike(int machine, int other, int item) {
    int a = placeOfMachine[machine];
    int b = placeOfMachine[other];
    boolean settled = gains[item] == 0 && losses[item] == 0;
    return a == b || settled || (!overZones && sums[a] == sums[b] && most[a] == most[b]);
  }
}
