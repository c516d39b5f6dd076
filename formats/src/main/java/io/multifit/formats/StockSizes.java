package io.multifit.formats;

import io.multifit.Stock;
import io.multifit.formats.read.source.Text;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.ToLongFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The capacities that a user gives, in the input's units and each with its count. */
final class StockSizes {
  private static final Pattern COUNTED = Pattern.compile("(.*\\S)\\s*[xX×*]\\s*([0-9]+)\\s*");

  /** No packing has more bins, so a count this large is no limit. */
  private static final int UNLIMITED = Integer.MAX_VALUE;

  private final SortedMap<BigDecimal, Integer> counts = new TreeMap<>(Collections.reverseOrder());

  /** Reads capacities such as {@code 2400} and {@code 900x2}, or else takes the input's own. */
  StockSizes(Workload workload, List<String> written) {
    for (String text : written) {
      Matcher counted = COUNTED.matcher(text);
      boolean limited = counted.matches();
      BigDecimal capacity =
          workload.amount(limited ? counted.group(1) : text, "the capacity", RoundingMode.FLOOR);
      int count =
          limited
              ? new BigDecimal(counted.group(2)).min(BigDecimal.valueOf(UNLIMITED)).intValue()
              : UNLIMITED;
      if (capacity.signum() == 0 || count == 0) {
        throw new InputException(
            "the capacity "
                + Text.quote(text)
                + (count == 0
                    ? " has a count of 0: leave it out"
                    : " must be a size above 0, such as 60, 1h30m or 4.7GB"));
      }
      counts.merge(capacity, count, (a, b) -> (int) Math.min(UNLIMITED, (long) a + b));
    }
    if (written.isEmpty()) {
      String missing = " does not say what a bin holds: add --capacity";
      counts.put(
          workload.capacity().orElseThrow(() -> new InputException(workload.source() + missing)),
          UNLIMITED);
    }
  }

  /** Lets the amounts' units say what a letter such as the m of 2m means in the sizes. */
  static Workload settle(Workload workload, List<String> written, String kerf) {
    Workload settled = workload;
    for (String text : written) {
      Matcher counted = COUNTED.matcher(text);
      settled = settled.beside(counted.matches() ? counted.group(1) : text);
    }
    return settled.beside(kerf);
  }

  /** The capacities, from the largest down. */
  List<BigDecimal> capacities() {
    return List.copyOf(counts.keySet());
  }

  boolean isLargestCounted() {
    return counts.values().iterator().next() < UNLIMITED;
  }

  /** Returns the stock in whole numbers, with its kinds in the order of the capacities. */
  Stock toStock(ToLongFunction<BigDecimal> whole) {
    List<Map.Entry<BigDecimal, Integer>> kinds = List.copyOf(counts.entrySet());
    Stock stock = Stock.of(whole.applyAsLong(kinds.get(0).getKey()), kinds.get(0).getValue());
    for (Map.Entry<BigDecimal, Integer> kind : kinds.subList(1, kinds.size())) {
      long capacity = whole.applyAsLong(kind.getKey());
      if (capacity == 0 || capacity == stock.capacity(stock.kinds() - 1)) {
        throw new InputException(
            "the capacity "
                + kind.getKey().toPlainString()
                + " is too close to another, or to 0, for 64 bits to tell apart: leave it out");
      }
      stock = stock.and(capacity, kind.getValue());
    }
    return stock;
  }
}
