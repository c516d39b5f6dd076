package io.multifit.formats.read.size;

import io.multifit.formats.Rational;
import io.multifit.formats.Unit;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.math.RoundingMode;

/** How the input wrote its sizes, so that results can be shown in kind. */
public enum Notation {
  /** Without a unit. */
  PLAIN(Unit.PLAIN),
  /** As 1h30m or 250ms. */
  TIME(Unit.SECONDS),
  /** In powers of 1024. */
  BINARY_BYTES(Unit.BYTES),
  /** In powers of 1000. */
  DECIMAL_BYTES(Unit.BYTES);

  private static final int PLAIN_PLACES = 6;
  private static final int SECOND_PLACES = 3;
  private static final int BYTE_PLACES = 2;
  private static final String PREFIXES = "KMGTPE";

  private final Unit unit;

  Notation(Unit unit) {
    this.unit = unit;
  }

  /** Returns what sizes in this notation measure. */
  public Unit unit() {
    return unit;
  }

  /** Shows an amount rounded for reading. */
  public String format(Rational amount) {
    int digits = amount.numerator().bitLength() / 3 + 20;
    return format(amount.toDecimal(new MathContext(digits)));
  }

  /** Shows an amount rounded for reading. Nothing positive is shown as 0. */
  public String format(BigDecimal amount) {
    return switch (this) {
      case PLAIN -> round(amount, PLAIN_PLACES).toPlainString();
      case TIME -> time(amount);
      case BINARY_BYTES -> bytes(amount, 1024, "iB");
      case DECIMAL_BYTES -> bytes(amount, 1000, "B");
    };
  }

  /** Returns the notation for sizes of both kinds, which must measure the same thing. */
  public Notation with(Notation other) {
    return this == other ? this : BINARY_BYTES;
  }

  private static String time(BigDecimal amount) {
    if (amount.signum() > 0 && amount.compareTo(BigDecimal.ONE) < 0) {
      return round(amount.movePointRight(3), SECOND_PLACES).toPlainString() + "ms";
    }
    BigDecimal rounded = round(amount, SECOND_PLACES);
    BigInteger[] hours = rounded.toBigInteger().divideAndRemainder(BigInteger.valueOf(3600));
    int minutes = hours[1].intValue() / 60;
    BigDecimal seconds = Decimals.normal(rounded.remainder(BigDecimal.valueOf(60)));
    String text =
        (hours[0].signum() > 0 ? hours[0] + "h" : "") + (minutes > 0 ? minutes + "m" : "");
    return seconds.signum() == 0 && !text.isEmpty() ? text : text + seconds.toPlainString() + "s";
  }

  private static String bytes(BigDecimal amount, int base, String suffix) {
    BigDecimal step = BigDecimal.valueOf(base);
    BigDecimal scaled = amount;
    int power = 0;
    while (power < PREFIXES.length() && round(scaled, BYTE_PLACES).compareTo(step) >= 0) {
      scaled = scaled.divide(step);
      power++;
    }
    String name =
        power == 0 ? "B" : power == 1 && base == 1000 ? "kB" : PREFIXES.charAt(power - 1) + suffix;
    return round(scaled, BYTE_PLACES).toPlainString() + " " + name;
  }

  /** Keeps so many decimal places or, below 1, so many significant digits. */
  private static BigDecimal round(BigDecimal amount, int places) {
    int zeros = Math.max(0, amount.scale() - amount.precision());
    return Decimals.normal(amount.setScale(places + zeros, RoundingMode.HALF_UP));
  }
}
