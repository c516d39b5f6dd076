package io.multifit.formats.read.size;

import io.multifit.formats.InputException;
import io.multifit.formats.Unit;
import io.multifit.formats.read.source.Text;
import java.math.BigDecimal;

/** Reads the capacity of a bin. */
public final class Capacity {
  private Capacity() {}

  /**
   * Returns a positive capacity in the unit of the sizes.
   *
   * @param anyUnit whether the sizes fit every unit, being all 0
   */
  public static BigDecimal parse(String text, Unit unit, boolean anyUnit) {
    BigDecimal capacity = amount(text, "the capacity", unit, anyUnit);
    if (capacity.signum() == 0) {
      throw new InputException("the capacity " + Text.quote(text) + " must be a size above 0");
    }
    return capacity;
  }

  public static BigDecimal amount(String text, String what, Unit unit, boolean anyUnit) {
    String subject = what + " " + Text.quote(text);
    Size size;
    try {
      size = text.indexOf(',') >= 0 ? null : SizeParser.parse(Text.trim(text), '.');
    } catch (NumberFormatException e) {
      throw new InputException(subject + " " + e.getMessage(), e);
    }
    if (size == null || size.value().signum() < 0) {
      throw new InputException(
          subject + " must be a size with no sign or comma, such as 60, 1h30m or 4.7GB");
    }
    if (size.form() == Size.Form.SHORT_CLOCK) {
      throw new InputException(
          subject
              + " could be hours and minutes or minutes and seconds: write it like 1h30m or 1m30s");
    }
    Unit own = size.form().notation().unit();
    if (own != Unit.PLAIN && own != unit && !anyUnit) {
      throw new InputException(
          subject
              + " is "
              + describe(own)
              + ", but each size is "
              + describe(unit)
              + ": write it as the sizes are written");
    }
    return Decimals.normal(size.value());
  }

  public static String describe(Unit unit) {
    return switch (unit) {
      case PLAIN -> "a number with no unit";
      case SECONDS -> "a time";
      case BYTES -> "in bytes";
    };
  }
}
