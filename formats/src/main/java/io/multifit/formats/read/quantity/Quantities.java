package io.multifit.formats.read.quantity;

import io.multifit.formats.Note;
import io.multifit.formats.read.size.Decimals;
import io.multifit.formats.read.size.Jobs;
import io.multifit.formats.read.size.Numbers;
import io.multifit.formats.read.size.Size;
import io.multifit.formats.read.size.SizeParser;
import io.multifit.formats.read.source.InputLimits;
import io.multifit.formats.read.source.Origin;
import io.multifit.formats.read.source.Place;
import io.multifit.formats.read.source.Text;
import io.multifit.formats.read.source.WarningId;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * How many copies there are of each row: 1 unless something says otherwise. No copy is made until
 * their number is known to be within the limit.
 */
public final class Quantities {
  /** A first number this large may as well be a width, as in 400x600. */
  private static final int LARGE = 100;

  private final Origin origin;

  /** One less than each quantity, and at most the limit. Rows past its end have one copy. */
  private int[] extra = new int[0];

  private boolean sizeFirst;
  private boolean warned;

  public Quantities(Origin origin) {
    this.origin = origin;
  }

  /** Returns the whole number in a cell such as 4, 4.0, 1,000, 4x or 4 pcs, or else null. */
  public static @Nullable BigDecimal parse(String cell, boolean typed) {
    if (!cell.isEmpty() && cell.length() < 10 && Numbers.skipDigits(cell, 0) == cell.length()) {
      return new BigDecimal(cell);
    }
    String number =
        cell.replaceFirst(
            "^[xX×]\\h?|\\h?(?i:[x×]|pcs?\\.?|pieces?|copy|copies|ea\\.?|each|off|stk\\.?|stück)$",
            "");
    // A quantity has no decimals, so in 1.000 and 1,000 the mark is tried as a grouping first.
    for (char mark :
        typed ? ".".toCharArray() : (number.contains(".") ? ",." : ".,").toCharArray()) {
      try {
        Size size = SizeParser.parse(number, mark);
        if (size != null
            && size.isBare()
            && size.value().signum() >= 0
            && Decimals.normal(size.value()).scale() == 0) {
          return size.value();
        }
      } catch (NumberFormatException e) {
        return null;
      }
    }
    return null;
  }

  /** Settles from the first sizes which number of 700 x 4 is the quantity. */
  public void expect(List<String> sizes) {
    int open = 0;
    int falling = 0;
    for (String size : sizes) {
      Counted counted = Counted.of(size);
      if (counted != null && counted.open()) {
        open++;
        falling += counted.falls() ? 1 : 0;
      }
    }
    sizeFirst = open > 0 && falling == open;
  }

  /** Returns the size in a text, and takes the quantity off it if it has one. */
  public String take(int index, String text, Place place) {
    Counted counted = Counted.of(text);
    if (counted == null) {
      return text;
    }
    boolean swap = counted.open() && sizeFirst;
    String count = swap ? counted.size() : counted.count();
    String size = swap ? counted.count() : counted.size();
    BigDecimal copies = new BigDecimal(count);
    if (counted.open()
        && !warned
        && (swap || counted.falls() || copies.compareTo(BigDecimal.valueOf(LARGE)) >= 0)) {
      warned = true;
      origin.warn(
          WarningId.QUANTITY,
          Text.quote(text)
              + " in "
              + origin.line(place.line())
              + " is read as a quantity of "
              + count
              + " and a size of "
              + size
              + "; to settle it, put the x against the quantity alone, as in 4x 700");
    }
    // In "30 x64" the x may begin a name.
    if (!warned
        && !counted.open()
        && text.startsWith(size + " x")
        && Numbers.skipDigits(size, 0) == size.length()
        && counted.falls()) {
      warned = true;
      origin.warn(
          WarningId.QUANTITY,
          Text.quote(text)
              + " is read as a quantity of "
              + count
              + "; write it like 4x 700 if it is one, and put a comma before a name");
    }
    multiply(index, copies);
    return size;
  }

  /** Multiplies a row's quantity by a whole number. */
  public void multiply(int index, BigDecimal copies) {
    if (index >= extra.length) {
      extra = Arrays.copyOf(extra, Math.max(index + 1, 2 * extra.length));
    }
    BigDecimal all = copies.multiply(BigDecimal.valueOf(of(index)));
    extra[index] = all.min(BigDecimal.valueOf(InputLimits.JOBS + 1)).intValue() - 1;
  }

  /** Returns a row's quantity, or a number past the limit on jobs. */
  public int of(int index) {
    return index < extra.length ? extra[index] + 1 : 1;
  }

  /** Returns whether any quantity was given. */
  public boolean isGiven() {
    return extra.length > 0;
  }

  /** Returns whether any quantity is other than 1. */
  public boolean changesAny() {
    return Arrays.mismatch(extra, new int[extra.length]) >= 0;
  }

  /** Returns a job for each copy of each row that is not skipped. */
  public Jobs expand(Jobs rows, BitSet skipped) {
    if (!isGiven()) {
      return rows.without(skipped);
    }
    int end = rows.sizes().count();
    long jobs = 0;
    int none = 0;
    for (int row = skipped.nextClearBit(0); row < end; row = skipped.nextClearBit(row + 1)) {
      jobs += of(row);
      none += of(row) == 0 ? 1 : 0;
    }
    if (jobs > InputLimits.JOBS) {
      throw origin.error(
          "the quantities make more jobs than the limit of "
              + InputLimits.JOBS
              + ": lower them or, if a column holds none, say --quantity-column none");
    }
    if (none > 0) {
      origin.note(
          Note.Kind.SKIPPED, none, "skipped " + Text.count(none, "size") + " whose quantity is 0");
    }
    origin.notes().choices().expanded(end - skipped.cardinality(), (int) jobs);
    int[] rowOfJob = new int[(int) jobs];
    for (int job = 0, row = skipped.nextClearBit(0);
        row < end;
        row = skipped.nextClearBit(row + 1)) {
      Arrays.fill(rowOfJob, job, job + of(row), row);
      job += of(row);
    }
    return rows.pick(rowOfJob);
  }
}
