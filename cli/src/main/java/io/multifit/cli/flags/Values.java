package io.multifit.cli.flags;

import io.multifit.cli.process.Failure;
import java.math.BigDecimal;
import java.nio.charset.Charset;
import java.time.Duration;
import java.util.StringJoiner;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The values of flags. */
public final class Values {
  private static final String NUMBER = "(?:[0-9]{1,30}(?:\\.[0-9]{1,30})?|\\.[0-9]{1,30})";
  private static final long[] NANOS_OF_PART = {
    3_600_000_000_000L, 60_000_000_000L, 1_000_000_000L, 1_000_000L
  };

  private Values() {}

  /** Parses {@code 1h30m}, {@code 1.5s} or {@code 250ms}. A bare number is in seconds. */
  public static Duration duration(String flag, String text) {
    String part = "(?:(" + NUMBER + ")";
    Matcher parts =
        Pattern.compile(part + "h)?" + part + "m(?:in)?)?" + part + "s)?" + part + "ms)?")
            .matcher(text.matches(NUMBER) ? text + "s" : text);
    if (text.isEmpty() || !parts.matches()) {
      throw invalid(flag, text, "a time such as 500ms, 10s or 1h30m");
    }
    BigDecimal nanos = BigDecimal.ZERO;
    for (int i = 0; i < NANOS_OF_PART.length; i++) {
      String amount = parts.group(i + 1);
      if (amount != null) {
        nanos = nanos.add(new BigDecimal(amount).multiply(BigDecimal.valueOf(NANOS_OF_PART[i])));
      }
    }
    return Duration.ofNanos(nanos.min(BigDecimal.valueOf(Long.MAX_VALUE)).longValue());
  }

  /**
   * Parses {@code 0.1%} or {@code 0.001}. A bare 1 or more was most likely meant as a percentage.
   */
  static BigDecimal share(String flag, String text) {
    boolean percent = text.endsWith("%");
    String number = percent ? text.substring(0, text.length() - 1) : text;
    if (!number.matches(NUMBER + "(?:[eE]-[0-9]{1,2})?")
        || (!percent && new BigDecimal(number).compareTo(BigDecimal.ONE) >= 0)) {
      throw invalid(flag, text, "a percentage such as 0.1%, or a share below 1 such as 0.001");
    }
    return new BigDecimal(number).movePointLeft(percent ? 2 : 0);
  }

  static int count(String flag, String text, int least, int most) {
    String expected = "a whole number from " + least + " to " + most;
    long count = whole(flag, text, expected);
    if (count < least || count > most) {
      throw invalid(flag, text, expected);
    }
    return (int) count;
  }

  static long whole(String flag, String text, String expected) {
    try {
      return Long.parseLong(text);
    } catch (NumberFormatException e) {
      throw invalid(flag, text, expected);
    }
  }

  static Charset charset(String flag, String text) {
    try {
      return Charset.forName(text);
    } catch (IllegalArgumentException e) {
      throw invalid(flag, text, "an encoding such as windows-1251 or Shift_JIS");
    }
  }

  /** Returns the constant whose {@code toString} is the text. */
  static <T> T choice(String flag, String text, T[] constants) {
    StringJoiner names = new StringJoiner(", ", "one of ", "");
    for (T constant : constants) {
      if (String.valueOf(constant).equalsIgnoreCase(text)) {
        return constant;
      }
      names.add(String.valueOf(constant));
    }
    throw invalid(flag, text, names.toString());
  }

  static Failure invalid(String flag, String text, String expected) {
    return Failure.usage(flag + " is '" + text + "': it must be " + expected);
  }
}
