package io.multifit.internal;

import io.multifit.Stock;

/** What a kind of bin means to the algorithms. */
public final class Kinds {
  private Kinds() {}

  /** Returns what a bin adds to a packing's value: its price, its capacity among several, or 1. */
  public static long cost(Stock stock, int kind) {
    return stock.isPriced() ? stock.price(kind) : stock.kinds() > 1 ? stock.capacity(kind) : 1;
  }

  /** Returns the highest cost of a bin, but 1 if all are free. */
  public static long highestCost(Stock stock) {
    long highest = 1;
    for (int kind = 0; kind < stock.kinds(); kind++) {
      highest = Math.max(highest, cost(stock, kind));
    }
    return highest;
  }

  /** Refuses prices at which up to so many bins of each kind cost more than a long holds. */
  public static void requireCountablePrices(Stock stock, int bins) {
    long all = 0;
    for (int kind = 0; kind < stock.kinds(); kind++) {
      long most = Math.min(bins, supply(stock, kind)) + 1L;
      all = Arithmetic.saturatedSum(all, Arithmetic.saturatedProduct(stock.price(kind), most));
    }
    if (all == Long.MAX_VALUE) {
      throw new IllegalArgumentException(
          "the prices add up to more than a long holds: use a coarser unit");
    }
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
