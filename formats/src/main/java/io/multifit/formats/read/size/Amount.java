package io.multifit.formats.read.size;

import io.multifit.formats.InputException;
import io.multifit.formats.Rational;
import io.multifit.formats.Unit;
import io.multifit.formats.read.source.Text;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** An amount that is written like a size but stands alone, as a capacity or a load does. */
public final class Amount {
  /** How many places more than the sizes have are kept of digits that never end. */
  private static final int SPARE_PLACES = 6;

  private Amount() {}

  /**
   * Returns an amount of 0 or more as the sizes are held.
   *
   * @param what what messages call it, such as "the capacity"
   * @param rounding the direction for digits that never end, as those of 100s in minutes
   */
  public static BigDecimal parse(
      String text, String what, Notation notation, Decimals sizes, RoundingMode rounding) {
    String subject = what + " " + Text.quote(text);
    Size size = size(text, subject);
    if (size.isBare()) {
      return Decimals.normal(size.number.multiply(bareFactor(size, notation, subject)));
    }
    Unit kind = notation.kind();
    Sense sense =
        kind == Unit.MILLIMETRES || kind == Unit.KILOGRAMS ? Sense.of(kind) : notation.sense;
    // Under a heading in GB, 4G means 4 GB and not 4 GiB.
    if (notation.unit() == Unit.PLAIN
        && notation.measures.iterator().next().isAmong(Measure.KILOBYTE, Measure.EXABYTE)) {
      sense = Sense.SI_DATA;
    }
    Measure measure = sense.read(size.measure);
    BigDecimal amount = size.number.multiply(measure.factor());
    boolean fits =
        measure.unit() == kind && (!size.hasLabel() || size.label.matches(notation.label));
    if (!fits && amount.signum() > 0 && (sizes.total().signum() > 0 || SizeParser.isWorded(size))) {
      throw new InputException(
          subject
              + " is "
              + (size.hasLabel()
                  ? "in " + Text.quote(size.label.text())
                  : Notation.describe(measure.unit()))
              + ", but each size is "
              + notation.describe()
              + ": write it as the sizes are written"
              + remedy(notation));
    }
    try {
      return Decimals.normal(amount.divide(notation.factor()));
    } catch (ArithmeticException endless) {
      return Decimals.normal(
          amount.divide(notation.factor(), sizes.places() + SPARE_PLACES, rounding));
    }
  }

  /**
   * Returns what a text of {@link Notation#format} stands for, or null if it is past the limits.
   */
  public static @Nullable BigDecimal readBack(String text, Unit unit) {
    try {
      Size size = SizeParser.labelled(text, '.');
      return size == null ? null : size.number.multiply(Sense.of(unit).read(size.measure).factor());
    } catch (NumberFormatException e) {
      return null;
    }
  }

  /**
   * Returns the notations other than a workload's own in which a user may have written an amount.
   */
  public static List<Notation> notations(Unit unit) {
    List<Notation> notations = new ArrayList<>();
    for (Measure measure :
        List.of(
            Measure.KILOBYTE,
            Measure.KIBIBYTE,
            Measure.INCH,
            Measure.MILLIMETRE,
            Measure.POUND,
            Measure.KILOGRAM)) {
      if (measure.unit() == unit) {
        notations.add(Notation.of(measure));
      }
    }
    return notations;
  }

  /** Returns whether a text is an amount above 0. */
  public static boolean isPositive(String text) {
    Size size = SizeParser.any(Text.trim(text));
    return size != null && size.number.signum() > 0;
  }

  /**
   * Returns an amount exactly in inches or ounces, if its rounded text is in their system and that
   * is no harder to read than millimetres or kilograms would be.
   */
  public static Optional<String> imperial(Rational amount, String rounded, Unit unit) {
    Size shown = SizeParser.any(rounded);
    Measure smallest = unit == Unit.KILOGRAMS ? Measure.OUNCE : Measure.INCH;
    if (shown == null
        || !shown.measure.isAmong(
            smallest, unit == Unit.KILOGRAMS ? Measure.POUND : Measure.MILE)) {
      return Optional.empty();
    }
    Rational count = amount.divide(Rational.of(smallest.factor()));
    Optional<BigDecimal> decimal = count.exactDecimal();
    if (decimal.isEmpty() && count.denominator().compareTo(amount.denominator()) > 0) {
      return Optional.empty();
    }
    return Optional.of(
        (decimal.isPresent() ? Decimals.normal(decimal.get()).toPlainString() : count.toString())
            + " "
            + smallest.symbol());
  }

  /** Returns what an amount measures beyond doubt, or {@link Unit#PLAIN}. */
  public static Unit unitOf(String text) {
    Size size = SizeParser.any(Text.trim(text));
    return size == null || size.measure.isLetter() ? Unit.PLAIN : size.unit();
  }

  private static Size size(String text, String subject) {
    Size size;
    try {
      size = text.indexOf(',') >= 0 ? null : SizeParser.labelled(Text.trim(text), '.');
    } catch (NumberFormatException e) {
      throw new InputException(subject + " " + e.getMessage(), e);
    }
    if (size == null || size.number.signum() < 0) {
      throw new InputException(
          subject + " must be a size with no minus sign or comma, such as 60, 1h30m or 4.7GB");
    }
    if (size.measure == Measure.SHORT_CLOCK) {
      throw new InputException(
          subject
              + " could be hours and minutes or minutes and seconds: write it like 1h30m or 1m30s");
    }
    return size;
  }

  /** A bare number is seconds, bytes, or the one length or mass that all sizes are written in. */
  private static BigDecimal bareFactor(Size size, Notation notation, String subject) {
    if (size.number.signum() == 0
        || (notation.unit() != Unit.MILLIMETRES && notation.unit() != Unit.KILOGRAMS)) {
      return BigDecimal.ONE;
    }
    Measure measure = notation.measures.iterator().next();
    if (notation.measures.size() > 1) {
      throw new InputException(
          subject
              + " needs a unit, since the sizes have several: write it like "
              + size.number.toPlainString()
              + measure.symbol());
    }
    return measure.factor();
  }

  private static String remedy(Notation notation) {
    if (notation.isBare()) {
      return ", or put their unit in the heading of their column, as in 'length (mm)'";
    }
    return notation.lettered ? ", or spell their unit out, as in min, metres, grams or GiB" : "";
  }
}
