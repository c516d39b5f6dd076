package io.multifit.formats.read.size;

import io.multifit.formats.read.size.Size.Form;
import io.multifit.formats.read.source.Text;
import java.math.BigDecimal;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** The grammar of one size under a given decimal mark: a number, a time or an amount of data. */
public final class SizeParser {
  private static final BigDecimal SIXTY = BigDecimal.valueOf(60);
  private static final String BYTE_PREFIXES = "kmgtpe";
  private static final char MINUS_SIGN = 0x2212;

  private SizeParser() {}

  /** Returns whether the text is a size under either mark, though perhaps negative or too long. */
  public static boolean isSize(String text) {
    try {
      return parse(text, '.') != null || parse(text, ',') != null;
    } catch (NumberFormatException e) {
      return true;
    }
  }

  public static boolean isUnit(String word) {
    return unit(word) != null;
  }

  /**
   * Returns the size, or null if the text is none under this mark.
   *
   * @throws NumberFormatException past a limit, as {@link Numbers#parse} does
   */
  public static @Nullable Size parse(String text, char mark) {
    if (text.isEmpty()) {
      return null;
    }
    char first = text.charAt(0);
    boolean negative = first == '-' || first == MINUS_SIGN;
    Size size = unsigned(negative || first == '+' ? text.substring(1) : text, mark);
    return size != null && negative ? new Size(size.value().negate(), size.form()) : size;
  }

  private static @Nullable Size unsigned(String text, char mark) {
    if (text.isEmpty() || !(Text.isDigit(text.charAt(0)) || text.charAt(0) == '.')) {
      return null;
    }
    if (text.indexOf(':') >= 0) {
      return clock(text, mark);
    }
    int end = endOfNumber(text, 0);
    if (end == text.length()) {
      BigDecimal number = number(text, mark, true);
      return number == null ? null : new Size(number, Form.NUMBER);
    }
    return withUnits(text, mark);
  }

  /** One number and unit or, for a time, several with ever smaller units. */
  private static @Nullable Size withUnits(String text, char mark) {
    Size last = null;
    BigDecimal sum = BigDecimal.ZERO;
    int at = 0;
    while (at < text.length()) {
      int endOfNumber = endOfNumber(text, at);
      int startOfUnit = skipBlanks(text, endOfNumber);
      int endOfUnit = startOfUnit;
      while (endOfUnit < text.length() && Character.isLetter(text.charAt(endOfUnit))) {
        endOfUnit++;
      }
      boolean alone = at == 0 && endOfUnit == text.length();
      String word = text.substring(startOfUnit, endOfUnit);
      // Beside another unit of time, M can only be minutes.
      Size unit = unit(alone ? word : word.toLowerCase(Locale.ROOT));
      if (unit == null
          || (!alone && unit.form() != Form.DURATION)
          || (last != null && unit.value().compareTo(last.value()) >= 0)) {
        return null;
      }
      BigDecimal number = number(text.substring(at, endOfNumber), mark, alone);
      if (number == null) {
        return null;
      }
      sum = sum.add(number.multiply(unit.value()));
      last = unit;
      at = skipBlanks(text, endOfUnit);
    }
    return last == null ? null : new Size(sum, last.form());
  }

  private static @Nullable Size clock(String text, char mark) {
    String[] parts = text.split(":", -1);
    if (parts.length > 3) {
      return null;
    }
    BigDecimal sum = BigDecimal.ZERO;
    boolean fraction = false;
    for (int i = 0; i < parts.length; i++) {
      String part = parts[i];
      int digits = Numbers.skipDigits(part, 0);
      fraction = digits < part.length();
      if (digits == 0
          || (i > 0 && digits != 2)
          || (fraction && (i < parts.length - 1 || part.charAt(digits) != mark))) {
        return null;
      }
      BigDecimal value = number(part, mark, false);
      if (value == null || (i > 0 && value.compareTo(SIXTY) >= 0)) {
        return null;
      }
      sum = sum.multiply(SIXTY).add(value);
    }
    return new Size(
        sum, parts.length == 3 ? Form.CLOCK : fraction ? Form.DURATION : Form.SHORT_CLOCK);
  }

  /** Returns how much one of a unit is. */
  private static @Nullable Size unit(String word) {
    String lower = word.toLowerCase(Locale.ROOT);
    String seconds =
        switch (word.equals("M") ? word : lower) {
          case "ns" -> "1e-9";
          case "us", "µs", "μs" -> "1e-6";
          case "ms", "msec", "millisecond", "milliseconds" -> "1e-3";
          case "s", "sec", "secs", "second", "seconds" -> "1";
          case "m", "min", "mins", "minute", "minutes" -> "60";
          case "h", "hr", "hrs", "hour", "hours" -> "3600";
          case "d", "day", "days" -> "86400";
          default -> "";
        };
    if (!seconds.isEmpty()) {
      return new Size(new BigDecimal(seconds), Form.DURATION);
    }
    if (lower.equals("b") || lower.equals("byte") || lower.equals("bytes")) {
      return new Size(BigDecimal.ONE, Form.BYTES);
    }
    // A lone e is far more often a broken exponent than an exbibyte.
    int power =
        lower.isEmpty() || lower.equals("e") ? 0 : BYTE_PREFIXES.indexOf(lower.charAt(0)) + 1;
    if (power == 0) {
      return null;
    }
    return switch (lower.substring(1)) {
      case "" -> new Size(BigDecimal.valueOf(1024).pow(power), Form.BYTE_LETTER);
      case "i", "ib" -> new Size(BigDecimal.valueOf(1024).pow(power), Form.BINARY_BYTES);
      case "b" -> new Size(BigDecimal.valueOf(1000).pow(power), Form.DECIMAL_BYTES);
      default -> null;
    };
  }

  private static @Nullable BigDecimal number(String text, char mark, boolean mayBeGrouped) {
    int at = Numbers.skipDigits(text, 0);
    StringBuilder plain = new StringBuilder(text.length()).append(text, 0, at);
    if (mayBeGrouped && at >= 1 && at <= 3 && at < text.length() && text.charAt(0) != '0') {
      char separator = text.charAt(at);
      int group = 3;
      while (separator != mark
          && isSeparator(separator)
          && at < text.length()
          && text.charAt(at) == separator) {
        int end = Numbers.skipDigits(text, at + 1);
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
        : Numbers.parse(plain.append(text, at, text.length()).toString());
  }

  private static int endOfNumber(String text, int from) {
    int at = from;
    while (at < text.length()) {
      char c = text.charAt(at);
      char next = at + 1 < text.length() ? text.charAt(at + 1) : 0;
      if ((c == 'e' || c == 'E') && (next == '+' || next == '-' || Text.isDigit(next))) {
        return Numbers.skipDigits(text, at + 2);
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

  private static int skipBlanks(String text, int from) {
    int at = from;
    while (at < text.length() && Character.isSpaceChar(text.charAt(at))) {
      at++;
    }
    return at;
  }
}
