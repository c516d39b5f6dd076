package io.multifit.formats.read.size;

import io.multifit.formats.read.source.InputLimits;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;

/** Collects {@link Decimals} in blocks, so that growing copies nothing and wastes little. */
public final class DecimalsBuilder implements Decimals.Store {
  private static final int BLOCK_BITS = 12;
  private static final int BLOCK = 1 << BLOCK_BITS;
  private static final int FIRST_BLOCK = 16;
  private static final byte[] ALL_WHOLE = new byte[BLOCK];

  /** A negative entry is the complement of a position in {@link #large}. */
  private long[][] digits = {new long[FIRST_BLOCK]};

  private byte[][] places = {ALL_WHOLE};
  private final List<BigDecimal> large = new ArrayList<>();
  private int count;
  private int room = FIRST_BLOCK;

  public int count() {
    return count;
  }

  void add(long value, int decimalPlaces) {
    if (count == room) {
      grow();
    }
    int index = count++;
    if (decimalPlaces == 0) {
      digits[index >> BLOCK_BITS][index & (BLOCK - 1)] = value;
      return;
    }
    long shortest = value;
    int needed = decimalPlaces;
    while (needed > 0 && shortest % 10 == 0) {
      shortest /= 10;
      needed--;
    }
    put(index, shortest, needed);
  }

  public void add(BigDecimal value) {
    add(0, 0);
    set(count - 1, value);
  }

  private void set(int index, BigDecimal value) {
    BigDecimal normal = Decimals.normal(value);
    if (normal.precision() <= 18 && normal.scale() <= Byte.MAX_VALUE) {
      put(index, normal.scaleByPowerOfTen(normal.scale()).longValueExact(), normal.scale());
    } else {
      put(index, ~large.size(), 0);
      large.add(normal);
    }
  }

  /** Multiplies the values at these indexes. */
  void scale(BitSet indexes, BigDecimal factor) {
    if (factor.compareTo(BigDecimal.ONE) == 0) {
      return;
    }
    for (int index = indexes.nextSetBit(0); index >= 0; index = indexes.nextSetBit(index + 1)) {
      set(index, get(index).multiply(factor));
    }
  }

  /** Removes the last value if it is 0, and returns whether it was. */
  boolean removeFinalZero() {
    boolean zero = count > 0 && digits(count - 1) == 0;
    count -= zero ? 1 : 0;
    return zero;
  }

  /** Returns the list. The builder must not be changed afterwards. */
  public Decimals build() {
    return Decimals.of(this, count);
  }

  @Override
  public long digits(int index) {
    return digits[index >> BLOCK_BITS][index & (BLOCK - 1)];
  }

  @Override
  public int places(int index) {
    return places[index >> BLOCK_BITS][index & (BLOCK - 1)];
  }

  @Override
  public BigDecimal get(int index) {
    long value = digits(index);
    return value < 0 ? large.get((int) ~value) : BigDecimal.valueOf(value, places(index));
  }

  private void put(int index, long value, int decimalPlaces) {
    int block = index >> BLOCK_BITS;
    digits[block][index & (BLOCK - 1)] = value;
    if (decimalPlaces != places(index)) {
      if (places[block] == ALL_WHOLE) {
        places[block] = new byte[BLOCK];
      }
      places[block][index & (BLOCK - 1)] = (byte) decimalPlaces;
    }
  }

  private void grow() {
    if (count == InputLimits.JOBS) {
      throw InputLimits.tooManyJobs();
    }
    if (room < BLOCK) {
      room *= 2;
      digits[0] = Arrays.copyOf(digits[0], room);
      return;
    }
    int block = count >> BLOCK_BITS;
    if (block == digits.length) {
      digits = Arrays.copyOf(digits, 2 * block);
      places = Arrays.copyOf(places, 2 * block);
    }
    digits[block] = new long[BLOCK];
    places[block] = ALL_WHOLE;
    room = Math.min(room + BLOCK, InputLimits.JOBS);
  }
}
