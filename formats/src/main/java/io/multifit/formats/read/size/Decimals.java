package io.multifit.formats.read.size;

import io.multifit.Instance;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.BitSet;
import java.util.Objects;

/** A list of exact, non-negative decimals that takes 8 or 9 bytes for each ordinary one. */
public final class Decimals {
  private static final long[] POWERS = powersOfTen();

  private volatile Store store;
  private final int count;
  private final int places;
  private final BigDecimal total;

  private Decimals(Store store, int count, int places, BigDecimal total) {
    this.store = store;
    this.count = count;
    this.places = places;
    this.total = total;
  }

  /** Returns the same number with no exponent and no zeros at the end of its decimals. */
  public static BigDecimal normal(BigDecimal value) {
    BigDecimal stripped = value.scale() > 0 ? value.stripTrailingZeros() : value;
    return stripped.scale() < 0 ? stripped.setScale(0) : stripped;
  }

  /** Returns digits with so many decimal places, in {@linkplain #normal normal} form. */
  public static BigDecimal of(long digits, int places) {
    return normal(BigDecimal.valueOf(digits, places));
  }

  /** Returns the length of the list. */
  public int count() {
    return count;
  }

  /** Returns the most decimal places that any value needs. */
  public int places() {
    return places;
  }

  /** Returns the exact sum. */
  public BigDecimal total() {
    return total;
  }

  /** Returns one value, in {@linkplain #normal normal} form. */
  public BigDecimal get(int index) {
    return store.get(Objects.checkIndex(index, count));
  }

  /** Returns how many values need more than so many decimal places, which may be negative. */
  public int countFinerThan(int kept) {
    int finer = 0;
    for (int index = 0; kept < places && index < count; index++) {
      BigDecimal value = kept < 0 ? get(index).stripTrailingZeros() : get(index);
      finer += value.signum() != 0 && value.scale() > kept ? 1 : 0;
    }
    return finer;
  }

  /** Returns the values times ten to the power {@code kept}, each of which must fit a long. */
  public long[] toWhole(int kept, boolean roundUp) {
    Store values = store;
    long[] whole = new long[count];
    for (int index = 0; index < count; index++) {
      long digits = values.digits(index);
      int shift = kept - values.places(index);
      if (digits < 0 || Math.abs(shift) >= POWERS.length) {
        RoundingMode mode = roundUp ? RoundingMode.CEILING : RoundingMode.FLOOR;
        whole[index] = values.get(index).scaleByPowerOfTen(kept).setScale(0, mode).longValueExact();
      } else if (shift >= 0) {
        whole[index] = Math.multiplyExact(digits, POWERS[shift]);
      } else {
        whole[index] = digits / POWERS[-shift] + (roundUp && digits % POWERS[-shift] != 0 ? 1 : 0);
      }
    }
    return whole;
  }

  /** Frees this list's memory in favour of an instance that holds exactly the same values. */
  public void shareWith(Instance instance, int kept) {
    store = new Shared(instance, kept);
  }

  public Decimals without(BitSet indexes) {
    return indexes.isEmpty() ? this : pick(Jobs.others(indexes, count));
  }

  /** Compares two of the values, as a rule with no allocation. */
  public int compare(int a, int b) {
    Store values = store;
    long first = values.digits(a);
    long second = values.digits(b);
    return first >= 0 && second >= 0 && values.places(a) == values.places(b)
        ? Long.compare(first, second)
        : values.get(a).compareTo(values.get(b));
  }

  /** Returns the values at these indexes, which may repeat, with no copy made of them. */
  Decimals pick(int[] indexes) {
    return of(new Picked(store, indexes), indexes.length);
  }

  /** Returns the first values of a store, which must not change afterwards. */
  static Decimals of(Store store, int count) {
    long[] sums = new long[Byte.MAX_VALUE + 1];
    BigDecimal total = BigDecimal.ZERO;
    int most = 0;
    for (int index = 0; index < count; index++) {
      long value = store.digits(index);
      int scale = store.places(index);
      if (value < 0) {
        total = total.add(store.get(index));
        scale = store.get(index).scale();
      } else if (sums[scale] + value < 0) {
        total = total.add(BigDecimal.valueOf(sums[scale], scale));
        sums[scale] = value;
      } else {
        sums[scale] += value;
      }
      most = Math.max(most, scale);
    }
    for (int scale = 0; scale <= Math.min(most, Byte.MAX_VALUE); scale++) {
      total = total.add(BigDecimal.valueOf(sums[scale], scale));
    }
    return new Decimals(store, count, most, normal(total));
  }

  private static long[] powersOfTen() {
    long[] powers = new long[19];
    powers[0] = 1;
    for (int i = 1; i < powers.length; i++) {
      powers[i] = 10 * powers[i - 1];
    }
    return powers;
  }

  /** Where the values are kept. */
  interface Store {
    /** Returns a value's digits without the point, or a negative number if they are too many. */
    long digits(int index);

    int places(int index);

    BigDecimal get(int index);
  }

  private static final class Picked implements Store {
    private final Store values;
    private final int[] indexes;

    Picked(Store values, int[] indexes) {
      this.values = values;
      this.indexes = indexes;
    }

    @Override
    public long digits(int index) {
      return values.digits(indexes[index]);
    }

    @Override
    public int places(int index) {
      return values.places(indexes[index]);
    }

    @Override
    public BigDecimal get(int index) {
      return values.get(indexes[index]);
    }
  }

  private record Shared(Instance instance, int kept) implements Store {
    @Override
    public long digits(int index) {
      return instance.size(index);
    }

    @Override
    public int places(int index) {
      return kept;
    }

    @Override
    public BigDecimal get(int index) {
      return of(instance.size(index), kept);
    }
  }
}
