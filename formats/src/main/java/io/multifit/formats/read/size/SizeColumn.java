package io.multifit.formats.read.size;

import io.multifit.formats.InputException;
import io.multifit.formats.Note;
import io.multifit.formats.ReadOptions;
import io.multifit.formats.read.size.Size.Form;
import io.multifit.formats.read.source.Place;
import io.multifit.formats.read.source.Text;
import java.math.BigDecimal;
import java.util.BitSet;
import java.util.EnumMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Reads sizes that belong together. One that can be read in two ways, such as 1,234 or 1:30, is
 * held until all are in, and is then settled by the others or refused.
 */
public final class SizeColumn {
  private static final char OPEN = 0;
  private static final BigDecimal KIBIBYTE = BigDecimal.valueOf(1024);

  private final DecimalsBuilder values = new DecimalsBuilder();
  private final char mark;
  private final boolean pointsMayGroup;
  private final Map<Form, Seen> firstOfForm = new EnumMap<>(Form.class);

  /** Sizes such as 1.234 and 1,234, held as if the point were the decimal mark. */
  private final BitSet openPoints = new BitSet();

  private final BitSet openCommas = new BitSet();
  private final BitSet shortClocks = new BitSet();
  private @Nullable Seen openPoint;
  private @Nullable Seen openComma;
  private boolean decimalPoint;
  private boolean decimalComma;

  /** The first number that {@code du -h} would not have printed without a unit. */
  private @Nullable Seen notSmallBytes;

  private int shortClockFactor;

  private SizeColumn(char mark, boolean pointsMayGroup) {
    this.mark = mark;
    this.pointsMayGroup = pointsMayGroup;
  }

  /**
   * Returns a column that settles its decimal mark unless the options do.
   *
   * @param pointsMayGroup whether 1.234 needs settling too, as it does in a file with semicolons
   */
  public static SizeColumn of(ReadOptions options, boolean pointsMayGroup) {
    return new SizeColumn(options.decimalMark().orElse(OPEN), pointsMayGroup);
  }

  public static SizeColumn withMark(char mark) {
    return new SizeColumn(mark, false);
  }

  /** Lets a heading such as "h:mm" or "minutes" say what 1:30 is. */
  public void headedBy(String heading) {
    shortClockFactor = HeadingWords.shortClockFactor(heading);
  }

  public int count() {
    return values.count();
  }

  /**
   * Adds a number with no unit and with no allocation, or returns false if it is the first of its
   * kind, whose place a message may need.
   */
  public boolean addPlain(long digits, int places) {
    if (notSmallBytes == null
        && (places > 0
            || digits >= KIBIBYTE.longValue()
            || !firstOfForm.containsKey(Form.NUMBER))) {
      return false;
    }
    values.add(digits, places);
    return true;
  }

  public void addZero() {
    values.add(0, 0);
  }

  /** Removes the last size if it is 0, and returns whether it was. */
  public boolean removeFinalZero() {
    return values.removeFinalZero();
  }

  /** Adds a number that the file stores as a number, so that its point is beyond doubt. */
  public void addTyped(String text, Place place) {
    add(text, place, parse(text, '.', place));
  }

  public void add(String text, Place place) {
    if (text.isEmpty()) {
      throw place.error(text, "is missing: fill it in, with 0 if there is nothing to do");
    }
    if (mark != OPEN || (text.indexOf('.') < 0 && text.indexOf(',') < 0)) {
      add(text, place, parse(text, mark == OPEN ? '.' : mark, place));
      return;
    }
    Size withPoint = parse(text, '.', place);
    Size withComma = parse(text, ',', place);
    if (withPoint == null || withComma == null) {
      decimalPoint |= withPoint != null;
      decimalComma |= withComma != null;
    } else if (text.indexOf(',') >= 0) {
      openCommas.set(count());
      openComma = openComma == null ? new Seen(text, place) : openComma;
    } else {
      openPoints.set(count());
      openPoint = openPoint == null ? new Seen(text, place) : openPoint;
    }
    add(text, place, withPoint == null ? withComma : withPoint);
  }

  private void add(String text, Place place, @Nullable Size size) {
    if (size == null) {
      throw place.error(
          text,
          Mistakes.explain(
              text,
              "is not a number"
                  + (mark == ','
                      ? " with a decimal comma: write it like 12,5"
                      : ": write it like 12.5")
                  + ", 90s, 1h30m or 200MiB"));
    }
    BigDecimal value = size.value();
    if (value.signum() < 0) {
      throw place.error(text, "is negative: it must be 0 or more");
    }
    Form form = size.form();
    // Zero is zero in any unit, so it decides and contradicts nothing.
    if (value.signum() > 0 || (form != Form.NUMBER && form != Form.SHORT_CLOCK)) {
      if (!firstOfForm.containsKey(form)) {
        firstOfForm.put(form, new Seen(text, place));
      }
      if (form == Form.SHORT_CLOCK) {
        shortClocks.set(count());
      } else if (form == Form.NUMBER
          && notSmallBytes == null
          && (value.scale() > 0 || value.compareTo(KIBIBYTE) >= 0)) {
        notSmallBytes = new Seen(text, place);
      }
    }
    values.add(value);
  }

  /** Settles what was left open and returns the sizes. Nothing may be added afterwards. */
  public Decimals finish() {
    settleMarks();
    settleShortClocks();
    return values.build();
  }

  /** Returns the notation of the sizes, after checking that they all measure the same thing. */
  public Notation notation() {
    Seen time = first(Form.DURATION, Form.CLOCK, Form.SHORT_CLOCK);
    Seen data = first(Form.BYTE_LETTER, Form.BINARY_BYTES, Form.DECIMAL_BYTES, Form.BYTES);
    if (time != null && data != null) {
      throw data.error(
          "is in bytes, but "
              + time
              + " is a time: use times or bytes, not both (m is minutes, M is MiB)");
    }
    Seen withUnit = time == null ? data : time;
    if (withUnit == null) {
      return Notation.PLAIN;
    }
    boolean likeDu = first(Form.BYTE_LETTER) != null;
    Seen bare = likeDu ? notSmallBytes : first(Form.NUMBER);
    if (bare != null) {
      throw bare.error(
          "has no unit, but " + withUnit + " has one: give a unit to every size or to none");
    }
    if (time != null) {
      return Notation.TIME;
    }
    boolean decimal =
        first(Form.DECIMAL_BYTES) != null && first(Form.BYTE_LETTER, Form.BINARY_BYTES) == null;
    return decimal ? Notation.DECIMAL_BYTES : Notation.BINARY_BYTES;
  }

  private void settleMarks() {
    if (decimalComma && !decimalPoint) {
      scale(openPoints, BigDecimal.valueOf(1000));
      scale(openCommas, BigDecimal.valueOf(1, 3));
    } else if (decimalPoint == decimalComma) {
      Seen open = openComma == null && (pointsMayGroup || decimalComma) ? openPoint : openComma;
      if (open != null) {
        throw open.error(
            "could have decimals or thousands, and the other sizes do not settle which:"
                + " say --decimal-mark . or --decimal-mark ,");
      }
    }
  }

  private void settleShortClocks() {
    Seen open = first(Form.SHORT_CLOCK);
    Seen clock = first(Form.CLOCK);
    if (open == null) {
      return;
    }
    if (shortClockFactor != 0) {
      scale(shortClocks, BigDecimal.valueOf(shortClockFactor));
    } else if (clock != null) {
      open.place()
          .origin()
          .note(
              Note.Kind.ASSUMED,
              shortClocks.cardinality(),
              "times such as "
                  + open
                  + " are read as minutes and seconds, since "
                  + clock
                  + " has hours");
    } else {
      throw open.error(
          "could be hours and minutes or minutes and seconds: write all three, as in 0:01:30,"
              + " or put h:mm or m:ss in the column's heading");
    }
  }

  private void scale(BitSet indexes, BigDecimal factor) {
    for (int index = indexes.nextSetBit(0); index >= 0; index = indexes.nextSetBit(index + 1)) {
      values.set(index, values.get(index).multiply(factor));
    }
  }

  private @Nullable Seen first(Form... forms) {
    for (Form form : forms) {
      if (firstOfForm.containsKey(form)) {
        return firstOfForm.get(form);
      }
    }
    return null;
  }

  private static @Nullable Size parse(String text, char mark, Place place) {
    try {
      return SizeParser.parse(text, mark);
    } catch (NumberFormatException e) {
      throw place.error(text, String.valueOf(e.getMessage()));
    }
  }

  private record Seen(String text, Place place) {
    InputException error(String problem) {
      return place.error(text, problem);
    }

    @Override
    public String toString() {
      return Text.quote(text) + " in " + place.origin().lineWord() + " " + place.line();
    }
  }
}
