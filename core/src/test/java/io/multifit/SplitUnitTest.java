package io.multifit;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.math.BigDecimal;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.Test;

@SuppressWarnings("deprecation")
class SplitUnitTest {
  @Test
  void theUnitLeadsBackToTheCallersSizes() {
    assertEquals("90", total(Split.ofDurations(List.of(40, 30, 20), Duration::ofSeconds)));
    assertEquals("0.6", total(Split.ofDoubles(List.of(0.1, 0.2, 0.3), size -> size)));
    assertEquals("12", total(Split.of(List.of(5, 7), size -> size)));
  }

  private static String total(Split<?> split) {
    BigDecimal whole = BigDecimal.valueOf(split.machines(2).instance().totalSize());
    return whole.multiply(split.unit()).stripTrailingZeros().toPlainString();
  }
}
