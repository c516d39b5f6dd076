package io.multifit.formats.read.report;

import io.multifit.formats.read.size.Numbers;
import io.multifit.formats.read.source.Origin;
import io.multifit.formats.read.source.Text;
import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/** Times as programs write them. */
final class Seconds {
  private Seconds() {}

  /** Returns the number, or null for a negative one, which is a tool's "unknown". */
  static @Nullable BigDecimal parse(String text, Origin origin, long line) {
    BigDecimal value;
    try {
      value = Numbers.parse(text);
    } catch (NumberFormatException e) {
      throw origin.error(line, "the time " + Text.quote(text) + " " + e.getMessage());
    }
    if (value == null) {
      throw origin.error(
          line, "the time " + Text.quote(text) + " is not a number: write it like 12.5");
    }
    return value.signum() < 0 ? null : value;
  }
}
