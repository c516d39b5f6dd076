package io.multifit.formats.read.size;

import io.multifit.formats.Unit;
import io.multifit.formats.read.source.Text;
import java.math.BigDecimal;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * The grammar of one size under a given decimal mark: a number, with a unit or label or neither.
 */
public final class SizeParser {
  private static final char MINUS_SIGN = 0x2212;
  private static final String FRACTION_MARKS = "/⁄¼½¾⅛⅜⅝⅞";
  private static final String LENGTH_MARKS = "\"″”'′’";

  /** Far more than a number within the limits and its units take. */
  private static final int LONGEST_WORDED = 400;

  private SizeParser() {}

  /**
   * Returns whether the text is a size under either mark, though perhaps negative or too long. One
   * with a word that is no unit is not, since so many names look like it.
   */
  public static boolean isSize(String text) {
    Size size = any(text);
    return size != null && !isWorded(size);
  }

  /** Returns whether the text is a size, or a number with a word such as tokens. 1A is neither. */
  public static boolean isAmount(String text) {
    Size size = any(text);
    return size != null
        && (!isWorded(size) || size.label.around("").length() > 2 || text.indexOf(' ') > 0);
  }

  /** Returns the size under either mark and with any label, or null if the text is none. */
  public static @Nullable Size any(String text) {
    try {
      Size size = labelled(text, '.');
      return size == null && (text.indexOf(',') >= 0 || text.indexOf('.') >= 0)
          ? labelled(text, ',')
          : size;
    } catch (NumberFormatException e) {
      return new Size(BigDecimal.ONE, Measure.NUMBER);
    }
  }

  public static boolean isUnit(String word) {
    return Measure.of(word.endsWith(".") ? word.substring(0, word.length() - 1) : word) != null;
  }

  /**
   * Returns whether a size has a form that may as well name or describe a job, as 18mm, 50%, 1/2
   * and P1D may. Bare numbers, other times and amounts of data have not.
   */
  public static boolean isDescriptive(String text) {
    Size size = any(text);
    return size != null
        && (size.hasLabel()
            || size.unit() == Unit.MILLIMETRES
            || size.unit() == Unit.KILOGRAMS
            || hasFraction(text)
            || text.startsWith("P"));
  }

  /** Returns whether a word is a currency or the percent sign. */
  public static boolean isSign(String word) {
    return Label.isSign(word);
  }

  /** Returns whether a size is written with a fraction, as 28 1/2 is. */
  public static boolean hasFraction(String size) {
    for (int at = 0; at < size.length(); at++) {
      char c = size.charAt(at);
      if (c == '/'
          ? at > 0 && Text.isDigit(size.charAt(at - 1))
          : c > 0x7f && FRACTION_MARKS.indexOf(c) >= 0) {
        return true;
      }
    }
    return false;
  }

  /**
   * Returns the size, or null if the text is none under this mark or has a word that is no unit.
   *
   * @throws NumberFormatException past a limit, as {@link Numbers#parse} does
   */
  public static @Nullable Size parse(String text, char mark) {
    Size size = labelled(text, mark);
    return size == null || isWorded(size) ? null : size;
  }

  /** Returns the size as {@link #parse} does, but takes any word after it for a label. */
  static @Nullable Size labelled(String text, char mark) {
    if (text.isEmpty()) {
      return null;
    }
    char first = text.charAt(0);
    boolean negative = first == '-' || first == MINUS_SIGN;
    Size size = unsigned(negative || first == '+' ? text.substring(1) : text, mark);
    return size != null && negative
        ? new Size(size.number.negate(), size.measure, size.label)
        : size;
  }

  /** Returns whether a space parts two numbers, as in "1 200MB" but not in "23 1/2". */
  public static boolean hasDigitGap(String size) {
    for (int space = size.indexOf(' '); space > 0; space = size.indexOf(' ', space + 1)) {
      if (space + 1 < size.length()
          && Text.isDigit(size.charAt(space - 1))
          && Text.isDigit(size.charAt(space + 1))
          && !hasFraction(size.substring(space, Math.min(size.length(), space + 4)))) {
        return true;
      }
    }
    return false;
  }

  static boolean isWorded(Size size) {
    return size.hasLabel() && !Label.isSign(size.label.text());
  }

  private static @Nullable Size unsigned(String text, char mark) {
    if (text.isEmpty()) {
      return null;
    }
    char first = text.charAt(0);
    if (!Text.isDigit(first) && first != '.' && FRACTION_MARKS.indexOf(first) < 2) {
      return Character.isLowerCase(first) ? null : afterLetters(text, mark);
    }
    if (Numbers.endOfNumber(text, 0) == text.length()) {
      BigDecimal number = Numbers.written(text, mark, true);
      // An apostrophe that groups no thousands may stand for feet.
      if (number != null || (text.indexOf('\'') < 0 && text.indexOf('’') < 0)) {
        return number == null ? null : new Size(number, Measure.NUMBER);
      }
    }
    if (text.indexOf(':') >= 0) {
      return Durations.clock(text, mark);
    }
    boolean marks = hasFraction(text);
    for (int at = 0; at < LENGTH_MARKS.length(); at++) {
      marks |= text.indexOf(LENGTH_MARKS.charAt(at)) > 0;
    }
    return terms(
        marks && text.length() < LONGEST_WORDED ? Fractions.spelledOut(text, mark) : text, mark);
  }

  /** Reads PT1H30M, or money with its currency first. */
  private static @Nullable Size afterLetters(String text, char mark) {
    int start = 0;
    while (start < text.length()
        && start < 5
        && !Text.isDigit(text.charAt(start))
        && "-.".indexOf(text.charAt(start)) < 0) {
      start++;
    }
    String prefix = text.substring(0, start);
    if (start < text.length() && (prefix.equals("P") || prefix.equals("PT"))) {
      return Durations.iso(text);
    }
    boolean money =
        Label.isCurrency(Text.trim(prefix)) && !Character.isLetter(prefix.charAt(start - 1));
    Size size =
        money && text.length() < LONGEST_WORDED ? labelled(text.substring(start), mark) : null;
    return size == null || size.hasLabel() ? null : withLabel(size, new Label(prefix, ""));
  }

  /** One number with its unit or label, or several with ever smaller units, as in 1h30m. */
  private static @Nullable Size terms(String text, char mark) {
    Measure last = null;
    BigDecimal sum = BigDecimal.ZERO;
    int at = 0;
    while (at < text.length()) {
      int endOfNumber = Numbers.endOfNumber(text, at);
      int startOfUnit = skipBlanks(text, endOfNumber);
      int endOfUnit = startOfUnit;
      while (endOfUnit < text.length() && Character.isLetter(text.charAt(endOfUnit))) {
        endOfUnit++;
      }
      String word = text.substring(startOfUnit, endOfUnit);
      int next =
          skipBlanks(
              text, endOfUnit + (word.length() > 1 && text.startsWith(".", endOfUnit) ? 1 : 0));
      // Terms may be joined as in "1 hour and 30 minutes" or "2 hours, 5 minutes".
      next +=
          word.length() > 1 && text.startsWith("and ", next) && next + 4 < text.length() ? 4 : 0;
      next += word.length() > 3 && text.startsWith(", ", next) && next + 2 < text.length() ? 2 : 0;
      boolean alone =
          at == 0
              && !(next < text.length()
                  && Text.isDigit(text.charAt(next))
                  && !isArea(text, startOfUnit));
      BigDecimal number = Numbers.written(text.substring(at, endOfNumber), mark, alone);
      // Beside another unit of time, M can only be minutes.
      Measure measure = Measure.of(alone ? word : word.toLowerCase(Locale.ROOT));
      if (number == null) {
        return null;
      }
      if (alone) {
        boolean measured =
            measure != null
                && (next == text.length()
                    || next > endOfUnit
                    || Label.isCurrency(text.substring(next)));
        return measure != null && measured
            ? withSuffix(
                new Size(number, measure), next == text.length() ? "" : text.substring(endOfUnit))
            : withSuffix(new Size(number, Measure.NUMBER), text.substring(endOfNumber));
      }
      if (measure == null || !follows(measure, last)) {
        return null;
      }
      sum = sum.add(number.multiply(measure.factor()));
      last = measure;
      at = next;
    }
    if (last == null) {
      return null;
    }
    return last.unit() == Unit.SECONDS
        ? new Size(sum, Measure.SECOND)
        : new Size(sum.divide(last.factor()), last);
  }

  /** Times go together, and so do feet and inches, and pounds and ounces. */
  private static boolean follows(Measure measure, @Nullable Measure last) {
    if (last == null) {
      return measure.unit() == Unit.SECONDS || measure == Measure.FOOT || measure == Measure.POUND;
    }
    return last.unit() == Unit.SECONDS
        ? measure.unit() == Unit.SECONDS && measure.factor().compareTo(last.factor()) < 0
        : last == Measure.FOOT
            ? measure == Measure.INCH
            : last == Measure.POUND && measure == Measure.OUNCE;
  }

  /** Whether a text ends here in a word such as m2 or ft3, set apart from its number. */
  private static boolean isArea(String text, int word) {
    return word > 0
        && text.charAt(word - 1) == ' '
        && text.substring(word).matches("([cmk]?m|ft|in)[23]");
  }

  private static @Nullable Size withSuffix(Size size, String suffix) {
    if (suffix.isEmpty()) {
      return size;
    }
    String word = Text.trim(suffix);
    boolean label = Label.isSign(word) || Label.isWord(word);
    return label ? withLabel(size, new Label("", suffix)) : null;
  }

  /** Beside a label, a letter counts thousands or millions, and no unit has a place. */
  private static @Nullable Size withLabel(Size size, Label label) {
    Measure measure = Sense.COUNT.read(size.measure);
    return measure.unit() == Unit.PLAIN ? new Size(size.number, measure, label) : null;
  }

  private static int skipBlanks(String text, int from) {
    int at = from;
    while (at < text.length() && Character.isSpaceChar(text.charAt(at))) {
      at++;
    }
    return at;
  }
}
