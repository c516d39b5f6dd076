package io.multifit;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;

/** Turns sizes that are not whole into whole numbers of one unit, as {@link Partition} states. */
final class WholeSizes {
  /** Few enough to drop a double's noise, so that 0.1 + 0.2 and 0.3 are one size. */
  private static final int DIGITS_OF_TOTAL = 15;

  final long[] sizes;

  /** What a size of 1 stands for. */
  final BigDecimal unit;

  private WholeSizes(List<BigDecimal> exact) {
    BigDecimal total = exact.stream().reduce(BigDecimal.ZERO, BigDecimal::add);
    int places = DIGITS_OF_TOTAL - (total.precision() - total.scale());
    unit = BigDecimal.valueOf(1, places);
    sizes =
        exact.stream()
            .mapToLong(
                size -> size.setScale(places, RoundingMode.HALF_EVEN).unscaledValue().longValue())
            .toArray();
  }

  static <T> WholeSizes ofDoubles(List<T> items, ToDoubleFunction<? super T> size) {
    List<BigDecimal> sizes = new ArrayList<>();
    for (T item : items) {
      double value = size.applyAsDouble(item);
      require(Double.isFinite(value) && value >= 0, sizes.size(), value);
      sizes.add(new BigDecimal(value));
    }
    return new WholeSizes(sizes);
  }

  static <T> WholeSizes ofDurations(List<T> items, Function<? super T, Duration> size) {
    List<BigDecimal> sizes = new ArrayList<>();
    for (T item : items) {
      Duration value = size.apply(item);
      require(!value.isNegative(), sizes.size(), value);
      sizes.add(
          BigDecimal.valueOf(value.toSeconds()).add(BigDecimal.valueOf(value.toNanosPart(), 9)));
    }
    return new WholeSizes(sizes);
  }

  private static void require(boolean valid, int item, Object size) {
    if (!valid) {
      throw new IllegalArgumentException(
          "item " + item + " has size " + size + ": it must be finite and at least 0");
    }
  }
}
