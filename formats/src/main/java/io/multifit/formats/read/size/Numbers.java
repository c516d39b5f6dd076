package io.multifit.formats.read.size;

import io.multifit.formats.read.source.InputLimits;
import io.multifit.formats.read.source.Text;
import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/** Numbers as programs write them: a sign, digits, a decimal point and an exponent. */
public final class Numbers {
  private static final int LONGEST_EXPONENT = 9;

  private Numbers() {}

  /**
   * Returns the number, or null if the text is none.
   *
   * @throws NumberFormatException past a limit, with a message that follows the value
   */
  public static @Nullable BigDecimal parse(String text) {
    int start = skipSign(text, 0);
    int end = skipDigits(text, start);
    int digits = end - start;
    if (end < text.length() && text.charAt(end) == '.') {
      end = skipDigits(text, end + 1);
      digits = end - start - 1;
    }
    int exponent = 0;
    if (end < text.length()) {
      int from = skipSign(text, end + 1);
      if ((text.charAt(end) | 0x20) != 'e'
          || from == text.length()
          || skipDigits(text, from) < text.length()) {
        return null;
      }
      exponent =
          text.length() - from > LONGEST_EXPONENT
              ? Integer.MAX_VALUE
              : Integer.parseInt(text.substring(from));
    }
    if (digits == 0) {
      return null;
    }
    if (digits > InputLimits.DIGITS) {
      throw new NumberFormatException(
          "has more digits than the limit of " + InputLimits.DIGITS + ": round it");
    }
    if (exponent > InputLimits.EXPONENT) {
      throw new NumberFormatException(
          "has an exponent past the limit of " + InputLimits.EXPONENT + ": use another unit");
    }
    return new BigDecimal(text);
  }

  public static int skipDigits(String text, int from) {
    int at = from;
    while (at < text.length() && Text.isDigit(text.charAt(at))) {
      at++;
    }
    return at;
  }

  private static int skipSign(String text, int at) {
    return at < text.length() && (text.charAt(at) == '-' || text.charAt(at) == '+') ? at + 1 : at;
  }
}
