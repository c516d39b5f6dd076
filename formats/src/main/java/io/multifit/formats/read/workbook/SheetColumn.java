package io.multifit.formats.read.workbook;

import io.multifit.formats.read.size.Decimals;
import io.multifit.formats.read.size.HeadingWords;
import io.multifit.formats.read.source.InputLimits;
import io.multifit.formats.read.source.Text;
import io.multifit.formats.read.workbook.NumberFormat.Kind;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.time.LocalTime;
import java.time.format.DateTimeFormatter;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * Writes one column's numbers as the table reader takes them. Its first rows are surveyed before
 * any is written.
 */
final class SheetColumn {
  /** A spreadsheet keeps 15 digits. Any more in its file are the noise of binary fractions. */
  private static final MathContext SPREADSHEET = new MathContext(15, RoundingMode.HALF_EVEN);

  /** An h:mm cell of more days than this (the year 1927) is a date and time, not a duration. */
  private static final int MOST_DAYS = 10_000;

  /**
   * The seconds by which the difference of two dates can be off. Today is about day 46,000, so 15
   * digits leave ten decimals of a day, or 9 microseconds, for each of the two.
   */
  private static final BigDecimal DATE_NOISE = new BigDecimal("0.00002");

  /** The seconds in a second, a minute, an hour and a day. */
  private static final int[] TIME_UNITS = {1, 60, 3_600, 86_400};

  private final Epoch epoch;
  private String heading = "";
  private boolean names;
  private int sizes;
  private int times;
  private int unknown;
  private boolean passOverTimes;

  /** The first unit that a number's format shows. */
  private String unit = "";

  private int withUnit;
  private boolean mixedUnits;
  private int lastUnitLeftOut;

  SheetColumn(Epoch epoch) {
    this.epoch = epoch;
  }

  void survey(Cell cell) {
    if (cell.type() == Cell.Type.UNKNOWN) {
      unknown++;
    } else if (cell.type() == Cell.Type.NUMBER
        && cell.style().format().kind() == Kind.TIME_OF_DAY) {
      times++;
    } else if (cell.isSize()) {
      sizes++;
      String shown = cell.type() == Cell.Type.NUMBER ? cell.style().format().unit() : "";
      unit = unit.isEmpty() ? shown : unit;
      withUnit += shown.isEmpty() ? 0 : 1;
      mixedUnits |= !shown.isEmpty() && !shown.equals(unit);
    } else if (cell.type() == Cell.Type.TEXT && times + unknown == 0) {
      heading = cell.value();
      names = names || HeadingWords.isNameHeading(heading);
    }
  }

  /** Returns the text above the first time of day or cell of unknown value. */
  String heading() {
    return heading;
  }

  /** Returns whether one of the first rows has a heading for names here. */
  boolean holdsNames() {
    return names;
  }

  /** Returns how many of the first rows have a size here that is no time of day. */
  int sizes() {
    return sizes;
  }

  /** Returns how many of the first rows have an error here, or a formula with no value. */
  int unknown() {
    return unknown;
  }

  /**
   * Has times with AM or PM written as text, unless the heading calls them sizes: LibreOffice gives
   * that format to a duration typed as 1:30.
   */
  void passOverTimes() {
    passOverTimes = times > 0 && !HeadingWords.isSize(heading);
  }

  /** Returns the unit that is left out of the cells, since most of them share it. */
  String unit() {
    return !mixedUnits && 2 * withUnit >= sizes ? unit : "";
  }

  /** Returns whether a unit was left out from this row down. A sign of money is none. */
  boolean leftOutUnitFrom(long row) {
    return lastUnitLeftOut >= row && unit.chars().anyMatch(c -> Character.isLetter(c) || c == '"');
  }

  /** Returns a number cell's text: a time in seconds, and a date as text that is no size. */
  String text(Cell cell, Sheet.Row row) {
    NumberFormat format = cell.style().format();
    String number = cell.value();
    if (format.kind().countsDays() || !isShort(number)) {
      BigDecimal value = parse(number);
      if (value == null) {
        return number;
      }
      if (format.kind().countsDays()) {
        return time(value, format.kind());
      }
      if (cell.formula() != Formula.NONE && row.hasTime()) {
        value = inWholeSeconds(value);
      }
      number = plain(value.scale() == 0 ? value : value.round(SPREADSHEET));
    }
    if (format.unit().isEmpty()) {
      return format.withZeros(number, names);
    }
    unit = unit.isEmpty() ? format.unit() : unit;
    if (mixedUnits || !format.unit().equals(unit)) {
      return number + " " + format.unit();
    }
    lastUnitLeftOut = row.number();
    return number;
  }

  private String time(BigDecimal days, Kind kind) {
    double roughly = days.doubleValue();
    if (kind == Kind.DATE || (kind != Kind.ELAPSED && roughly > MOST_DAYS)) {
      return epoch.date(roughly);
    }
    if (kind == Kind.TIME_OF_DAY && passOverTimes) {
      return DateTimeFormatter.ofPattern("h:mm a", Locale.US)
          .format(LocalTime.MIDNIGHT.plusSeconds(Math.round(roughly * 86_400)));
    }
    BigDecimal seconds = days.multiply(Epoch.SECONDS_A_DAY);
    return plain(seconds.setScale(isNoisy(seconds, 3) ? 3 : 6, RoundingMode.HALF_EVEN)) + "s";
  }

  /** Takes the noise out of a number such as (end - start) * 1440, whatever its unit of time. */
  private static BigDecimal inWholeSeconds(BigDecimal number) {
    for (int length : TIME_UNITS) {
      BigDecimal unit = BigDecimal.valueOf(length);
      BigDecimal seconds = number.multiply(unit);
      if (isNoisy(seconds, 0)) {
        return seconds.setScale(0, RoundingMode.HALF_EVEN).divide(unit, SPREADSHEET);
      }
    }
    return number;
  }

  /** Returns whether only the noise of dates parts a time from one with so many decimals. */
  private static boolean isNoisy(BigDecimal seconds, int decimals) {
    BigDecimal round = seconds.setScale(decimals, RoundingMode.HALF_EVEN);
    return round.compareTo(BigDecimal.ONE) >= 0
        && round.subtract(seconds).abs().compareTo(DATE_NOISE) <= 0;
  }

  /** Returns whether a number is already in its plainest form, as most are. */
  private static boolean isShort(String number) {
    int point = number.indexOf('.');
    for (int at = 0; at < number.length(); at++) {
      if (at != point && !Text.isDigit(number.charAt(at))) {
        return false;
      }
    }
    return number.length() <= SPREADSHEET.getPrecision()
        && (point == 1 || number.length() == 1 || number.charAt(0) > '0')
        && (point < 0 || number.charAt(number.length() - 1) > '0');
  }

  /** Returns null for what is no number or is past the limits, which the table reader reports. */
  private static @Nullable BigDecimal parse(String number) {
    if (number.length() > 2 * InputLimits.DIGITS) {
      return null;
    }
    try {
      BigDecimal value = new BigDecimal(number);
      return Math.abs((long) value.scale()) > InputLimits.EXPONENT
              || value.precision() > InputLimits.DIGITS
          ? null
          : value;
    } catch (NumberFormatException e) {
      return null;
    }
  }

  private static String plain(BigDecimal number) {
    return Decimals.normal(number).toPlainString();
  }
}
