package io.multifit.internal;

import io.multifit.Stock;

/** What a kind of bin means to the algorithms. */
public final class Kinds {
  private Kinds() {}

  /** Returns what a bin adds to a packing's value: its capacity among several kinds, or else 1. */
  public static long cost(Stock stock, int kind) {
    return stock.kinds() > 1 ? stock.capacity(kind) : 1;
  }

  /** Returns what a bin holds if each job counts with a kerf, which the last one does not need. */
  public static long room(Stock stock, int kind) {
    return Arithmetic.saturatedSum(stock.capacity(kind), stock.kerf());
  }

  /** Returns the number of bins, which is the largest {@code int} for any number. */
  public static int supply(Stock stock, int kind) {
    return stock.count(kind).orElse(Integer.MAX_VALUE);
  }
}
