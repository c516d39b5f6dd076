package io.multifit.formats.read.report;

import io.multifit.formats.ReadOptions;
import io.multifit.formats.Unit;
import io.multifit.formats.read.size.Decimals;
import io.multifit.formats.read.size.Notation;
import io.multifit.formats.read.size.Size;
import io.multifit.formats.read.size.SizeColumn;
import io.multifit.formats.read.size.SizeParser;
import io.multifit.formats.read.source.Origin;
import io.multifit.formats.read.source.Place;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The times of all JUnit XML reports. Some tools write them in the machine's locale, and whether
 * 1,234 has decimals may only show in another file, so none is known before all are in.
 */
final class JUnitTimes {
  static final int NONE = -1;

  /** What tools write, besides a negative number, for a test that they did not time. */
  private static final Set<String> UNKNOWN =
      Set.of("", "nan", "-nan", "undefined", "null", "none", "n/a");

  /** Suite times are often floating-point sums, such as 9.184999999999999. */
  private static final int SUITE_PLACES = 9;

  private final ReadOptions options;
  private final SizeColumn column;
  private @Nullable Decimals settled;
  private boolean anyPoint;
  private boolean anyComma;

  JUnitTimes(ReadOptions options) {
    this.options = options;
    column = SizeColumn.of(options, false);
  }

  /** Returns the number under which a test's time is kept, or {@link #NONE} if it is unknown. */
  int add(String text, Place place) {
    if (UNKNOWN.contains(text.toLowerCase(Locale.ROOT))
        || (text.startsWith("-") && SizeParser.isSize(text))) {
      return NONE;
    }
    int point = text.lastIndexOf('.');
    int comma = text.lastIndexOf(',');
    anyPoint |= point > comma;
    anyComma |= comma > point;
    column.add(text, place);
    return column.count() - 1;
  }

  void settle(Origin origin) {
    settled = column.finish();
    Notation notation = column.notation();
    if (!notation.equals(Notation.PLAIN) && notation.unit() != Unit.SECONDS) {
      throw origin.error(
          "the times of the tests have a unit that is no time: write them in seconds");
    }
  }

  @Nullable BigDecimal ofTest(int number) {
    return number == NONE ? null : Objects.requireNonNull(settled).get(number);
  }

  /** Reads a suite's time as the tests' were read. If that fails, its tests stand for it. */
  @Nullable BigDecimal ofSuite(String text) {
    try {
      char mark = options.decimalMark().orElse(anyComma && !anyPoint ? ',' : '.');
      Size size = SizeParser.parse(text, mark);
      return size == null
              || !(size.isBare() || size.unit() == Unit.SECONDS)
              || size.value().signum() < 0
          ? null
          : size.value().setScale(SUITE_PLACES, RoundingMode.HALF_UP);
    } catch (NumberFormatException e) {
      return null;
    }
  }
}
