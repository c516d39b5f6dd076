package io.multifit.formats.read;

import io.multifit.formats.read.quantity.Quantities;
import io.multifit.formats.read.size.Decimals;
import io.multifit.formats.read.size.Jobs;
import io.multifit.formats.read.source.Origin;
import io.multifit.formats.read.source.Text;
import io.multifit.formats.read.source.WarningId;
import java.math.BigDecimal;
import java.util.BitSet;
import java.util.Map;

/**
 * The two plain formats of the bin-packing library BPPLIB. Both are lists of numbers: a count, the
 * capacity, and then so many sizes (bpp), or so many pairs of a size and its demand (csp).
 */
final class BppLib {
  private static final int HEADER = 2;

  private BppLib() {}

  /**
   * Returns the items of a list in one of the formats.
   *
   * @param width how many numbers an entry has: 1 for bpp, 2 for csp
   */
  static Jobs items(Jobs list, Origin origin, int width) {
    Decimals numbers = list.sizes();
    if (numbers.count() < HEADER || numbers.get(1).signum() == 0) {
      throw origin.error("this format starts with a count and a capacity above 0: add them");
    }
    if (!isCounted(numbers, width)) {
      throw origin.error(
          "the header announces "
              + numbers.get(0).toPlainString()
              + (width == 1 ? " sizes" : " sizes, each with its demand")
              + ", but it is followed by "
              + Text.count(numbers.count() - HEADER, "number")
              + (isCounted(numbers, 3 - width)
                  ? ": say --input-format " + name(3 - width)
                  : ": mend the header or the sizes"));
    }
    Quantities copies = new Quantities(origin);
    BitSet skipped = new BitSet();
    skipped.set(0, HEADER);
    for (int index = HEADER + 1; width == 2 && index < numbers.count(); index += width) {
      BigDecimal demand = numbers.get(index);
      if (demand.scale() > 0) {
        throw origin.error(
            "the demand " + demand.toPlainString() + " is not a whole number: round it");
      }
      copies.multiply(index - 1, demand);
      skipped.set(index);
    }
    return copies.expand(
        new Jobs(null, numbers, list.notation(), 0, numbers.get(1), Map.of()), skipped);
  }

  /** Warns if a list has the shape of one of the formats, and returns whether it has. */
  static boolean warnOfShape(Jobs list, Origin origin) {
    Decimals numbers = list.sizes();
    int width =
        numbers.count() < HEADER + 2
            ? 0
            : isCounted(numbers, 1) ? 1 : isCounted(numbers, 2) ? 2 : 0;
    boolean fits = width > 0 && list.notation().isBare();
    for (int index = HEADER; fits && index < numbers.count(); index += width) {
      fits = numbers.compare(index, 1) <= 0;
    }
    if (fits) {
      origin.warn(
          WarningId.LAYOUT,
          "each number is read as a job, though the first two could be a count and a capacity"
              + (width == 1 ? "" : " above sizes and their quantities")
              + ", as in BPPLIB; say --input-format "
              + name(width)
              + " if they are, or else --input-format numbers");
    }
    return fits;
  }

  private static boolean isCounted(Decimals numbers, int width) {
    int entries = (numbers.count() - HEADER) / width;
    return numbers.count() == HEADER + entries * width
        && numbers.get(0).compareTo(BigDecimal.valueOf(entries)) == 0;
  }

  private static String name(int width) {
    return width == 1 ? "bpp" : "csp";
  }
}
