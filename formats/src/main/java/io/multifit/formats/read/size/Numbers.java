package io.multifit.formats.read.size;

import io.multifit.formats.read.source.InputLimits;
import io.multifit.formats.read.source.Text;
import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/** Numbers as programs write them, and as people do, with either mark and with thousands. */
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

  /** Returns a number with this decimal mark, or null if the text is none. */
  static @Nullable BigDecimal written(String text, char mark, boolean mayBeGrouped) {
    int at = skipDigits(text, 0);
    StringBuilder plain = new StringBuilder(text.length()).append(text, 0, at);
    if (mayBeGrouped && at >= 1 && at <= 3 && at < text.length() && text.charAt(0) != '0') {
      char separator = text.charAt(at);
      int group = 3;
      while (separator != mark
          && isSeparator(separator)
          && at < text.length()
          && text.charAt(at) == separator) {
        int end = skipDigits(text, at + 1);
        group = end - at - 1;
        // India groups by two above the first thousand: 12,34,567.
        if (group != 3 && !(group == 2 && separator == ',' && plain.length() % 3 != 0)) {
          return null;
        }
        plain.append(text, at + 1, end);
        at = end;
      }
      if (group != 3) {
        return null;
      }
    }
    if (at < text.length() && text.charAt(at) == mark) {
      plain.append('.');
      at++;
    }
    return text.indexOf('.', at) >= 0
        ? null
        : parse(plain.append(text, at, text.length()).toString());
  }

  static int endOfNumber(String text, int from) {
    int at = from;
    while (at < text.length()) {
      char c = text.charAt(at);
      char next = at + 1 < text.length() ? text.charAt(at + 1) : 0;
      if ((c == 'e' || c == 'E') && (next == '+' || next == '-' || Text.isDigit(next))) {
        return skipDigits(text, at + 2);
      }
      if (!Text.isDigit(c) && c != '.' && !(isSeparator(c) && Text.isDigit(next))) {
        break;
      }
      at++;
    }
    return at;
  }

  private static boolean isSeparator(char c) {
    return c == '.' || c == ',' || c == '\'' || c == '’' || Character.isSpaceChar(c);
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
