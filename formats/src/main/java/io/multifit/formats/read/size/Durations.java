package io.multifit.formats.read.size;

import java.math.BigDecimal;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Times that are written like a clock, or as ISO 8601 has them. */
final class Durations {
  private static final BigDecimal SIXTY = BigDecimal.valueOf(60);

  /** Days before a clock, as Slurm, .NET, Python and PostgreSQL print them. */
  private static final Pattern DAYS =
      Pattern.compile("(\\d{1,9})(?:[-.]|(?:d| days?),? )(\\d\\d?:\\d\\d:.+)");

  /** Years and months are of no fixed length, so there must be none. */
  private static final Pattern ISO =
      Pattern.compile(
          "P(?:0+Y)?(?:0+M)?(?:#W)?(?:#D)?(?:T(?=\\d)(?:#H)?(?:#M)?(?:#S)?)?"
              .replace("#", "(\\d[\\d.,]*)"));

  private static final Measure[] ISO_FIELDS = {
    Measure.WEEK, Measure.DAY, Measure.HOUR, Measure.MINUTE, Measure.SECOND
  };

  private Durations() {}

  /** Reads 1:30, 1:30:00 or 2-01:30:00. */
  static @Nullable Size clock(String text, char mark) {
    Matcher days = DAYS.matcher(text);
    if (!days.matches()) {
      return withinDay(text, mark);
    }
    Size rest = withinDay(days.group(2), mark);
    BigDecimal seconds = new BigDecimal(days.group(1)).multiply(Measure.DAY.factor());
    return rest == null ? null : new Size(seconds.add(rest.number), Measure.CLOCK);
  }

  /** Reads PT1H30M. Its decimals may follow either mark, since it has no thousands. */
  static @Nullable Size iso(String text) {
    Matcher fields = ISO.matcher(text);
    if (!fields.matches() || !text.matches(".*[WDHS]|.*T.*")) {
      return null;
    }
    BigDecimal sum = BigDecimal.ZERO;
    for (int field = 0; field < ISO_FIELDS.length; field++) {
      String digits = fields.group(field + 1);
      BigDecimal number =
          digits == null ? BigDecimal.ZERO : Numbers.parse(digits.replace(',', '.'));
      if (number == null) {
        return null;
      }
      sum = sum.add(number.multiply(ISO_FIELDS[field].factor()));
    }
    return new Size(sum, Measure.SECOND);
  }

  private static @Nullable Size withinDay(String text, char mark) {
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
      BigDecimal value = Numbers.written(part, mark, false);
      if (value == null || (i > 0 && value.compareTo(SIXTY) >= 0)) {
        return null;
      }
      sum = sum.multiply(SIXTY).add(value);
    }
    return new Size(
        sum, parts.length == 3 ? Measure.CLOCK : fraction ? Measure.SECOND : Measure.SHORT_CLOCK);
  }
}
