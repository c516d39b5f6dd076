package io.multifit.formats.read.size;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.text.Normalizer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Fractions from halves to 64ths, as in 28 1/2, and the marks for feet and inches. */
final class Fractions {
  private static final BigDecimal FINEST = BigDecimal.valueOf(64);
  private static final Pattern GLYPH = Pattern.compile("\\h?[¼-¾⅛-⅞]");
  private static final Pattern FRACTION =
      Pattern.compile(
          "(?<![\\d.,/])(?:(\\d{1,9})(?:\\h|\\h?-\\h?))?([1-9]\\d?)[/⁄](2|4|8|16|32|64)(?![\\d/,]|\\.\\d)");
  private static final Pattern INCHES = Pattern.compile("''|[\"″”]");

  /** Before three digits, an apostrophe groups thousands. */
  private static final Pattern FEET = Pattern.compile("(?<=\\d)\\h?['′’](?!\\d{3})(?:\\h?-)?");

  private Fractions() {}

  /** Returns a text with decimals in place of fractions, and ft and in in place of their marks. */
  static String spelledOut(String text, char mark) {
    String spaced =
        GLYPH
            .matcher(text)
            .replaceAll(
                glyph ->
                    " "
                        + Normalizer.normalize(
                            glyph.group().substring(glyph.group().length() - 1),
                            Normalizer.Form.NFKC));
    String inches = INCHES.matcher(spaced).replaceAll("in");
    String feet = FEET.matcher(inches).replaceAll("ft");
    String all =
        feet.equals(inches) || feet.endsWith("ft") || feet.endsWith("in") ? feet : feet + "in";
    Matcher fraction = FRACTION.matcher(all);
    StringBuilder decimals = new StringBuilder();
    while (fraction.find()) {
      int numerator = Integer.parseInt(fraction.group(2));
      int denominator = Integer.parseInt(fraction.group(3));
      String whole = fraction.group(1);
      // Alone, 2/4 is a date or a score.
      if (numerator < denominator && (whole != null || numerator % 2 == 1)) {
        BigDecimal value =
            BigDecimal.valueOf(numerator)
                .divide(BigDecimal.valueOf(denominator))
                .add(new BigDecimal(whole == null ? "0" : whole));
        fraction.appendReplacement(decimals, value.toPlainString().replace('.', mark));
      }
    }
    return fraction.appendTail(decimals).toString().strip();
  }

  /** Returns 28 1/2 for 28.5, and decimals for a number that is no whole number of 64ths. */
  static String show(BigDecimal number) {
    BigDecimal parts = Decimals.normal(number.multiply(FINEST));
    if (parts.scale() > 0 || number.scale() <= 0) {
      return number.toPlainString();
    }
    BigInteger whole = number.toBigInteger();
    int numerator = parts.remainder(FINEST).intValue();
    int common = Integer.lowestOneBit(numerator);
    return (whole.signum() == 0 ? "" : whole + " ")
        + numerator / common
        + "/"
        + FINEST.intValue() / common;
  }
}
