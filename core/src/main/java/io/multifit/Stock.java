package io.multifit;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalInt;
import java.util.StringJoiner;

/**
 * The immutable bins that a packing may use: one or more <em>kinds</em>, and the kerf. A kind has a
 * capacity, and perhaps a count and a price. Kinds are counted from 0, from the largest capacity
 * down, and those of one capacity from the highest price down.
 *
 * <pre>{@code
 * Stock bars = Stock.of(2400).and(900, 2).withKerf(3);
 * Stock inCents = Stock.priced(2400, 750).andPriced(900, 2, 0);
 * }</pre>
 */
public final class Stock {
  private static final int UNLIMITED = Integer.MAX_VALUE;
  private static final Comparator<Kind> ORDER =
      Comparator.comparingLong(Kind::capacity).thenComparingLong(Kind::price).reversed();

  private record Kind(long capacity, int count, long price) {}

  private final List<Kind> kinds;
  private final boolean priced;
  private final long kerf;

  private Stock(List<Kind> kinds, boolean priced, long kerf) {
    this.kinds = kinds;
    this.priced = priced;
    this.kerf = kerf;
  }

  /** Returns any number of bins of one capacity, with no kerf. */
  public static Stock of(long capacity) {
    return of(capacity, UNLIMITED);
  }

  /** Returns so many bins of one capacity, with no kerf. */
  public static Stock of(long capacity, int count) {
    return new Stock(List.of(), false, 0).and(capacity, count);
  }

  /**
   * Returns any number of bins of one capacity and price, with no kerf. A packing from priced stock
   * has the least total price, and among those the least total capacity that its search finds.
   *
   * @param price of one bin, in any whole unit such as cents; 0 for what is at hand
   */
  public static Stock priced(long capacity, long price) {
    return priced(capacity, UNLIMITED, price);
  }

  /** Returns so many bins of one capacity and {@linkplain #priced(long, long) price}. */
  public static Stock priced(long capacity, int count, long price) {
    return new Stock(List.of(), true, 0).andPriced(capacity, count, price);
  }

  /** Returns this stock, which has no prices, and any number of bins of a capacity. */
  public Stock and(long capacity) {
    return and(capacity, UNLIMITED);
  }

  /** Returns this stock, which has no prices, and so many more bins of a capacity. */
  public Stock and(long capacity, int count) {
    return with(new Kind(capacity, count, 0), false);
  }

  /** Returns this priced stock and any number of bins of a capacity and price. */
  public Stock andPriced(long capacity, long price) {
    return andPriced(capacity, UNLIMITED, price);
  }

  /** Returns this priced stock and so many more bins of a capacity and price. */
  public Stock andPriced(long capacity, int count, long price) {
    return with(new Kind(capacity, count, price), true);
  }

  private Stock with(Kind added, boolean hasPrice) {
    require("capacity", added.capacity, 0);
    require("count", added.count, 1);
    require("price", added.price, 0);
    if (hasPrice != priced) {
      throw new IllegalArgumentException(
          ("bins of " + added.capacity + (hasPrice ? " have a price" : " have no price"))
              + (", unlike " + this + ": give all a price, or none"));
    }
    List<Kind> all = new ArrayList<>();
    long count = added.count;
    for (Kind kind : kinds) {
      if (ORDER.compare(kind, added) == 0) {
        count += kind.count;
      } else {
        all.add(kind);
      }
    }
    all.add(new Kind(added.capacity, (int) Math.min(UNLIMITED, count), added.price));
    all.sort(ORDER);
    if (all.size() > 1) {
      require("smallest of several capacities", all.get(all.size() - 1).capacity, 1);
    }
    return new Stock(all, priced, kerf);
  }

  /** Returns this stock with so much lost between two jobs of a bin, and none after the last. */
  public Stock withKerf(long kerf) {
    require("kerf", kerf, 0);
    return new Stock(kinds, priced, kerf);
  }

  /** Returns the number of kinds, which differ in capacity or in price. */
  public int kinds() {
    return kinds.size();
  }

  /** Returns what a bin of this kind holds. */
  public long capacity(int kind) {
    return kinds.get(kind).capacity;
  }

  /** Returns how many bins of this kind there are, or nothing if there is no limit. */
  public OptionalInt count(int kind) {
    int count = kinds.get(kind).count;
    return count == UNLIMITED ? OptionalInt.empty() : OptionalInt.of(count);
  }

  /** Returns whether the bins have prices. Either all have, or none. */
  public boolean isPriced() {
    return priced;
  }

  /** Returns what a bin of this kind costs, which is 0 in a stock without prices. */
  public long price(int kind) {
    return kinds.get(kind).price;
  }

  /** Returns what is lost between two jobs of a bin. */
  public long kerf() {
    return kerf;
  }

  @Override
  public String toString() {
    StringJoiner text = new StringJoiner(", ", "", kerf > 0 ? " with kerf " + kerf : "");
    for (Kind kind : kinds) {
      String count = kind.count == UNLIMITED ? "" : "x" + kind.count;
      text.add(kind.capacity + count + (priced ? "@" + kind.price : ""));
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
