package io.multifit.formats.read;

import io.multifit.formats.read.size.Decimals;
import io.multifit.formats.read.size.Jobs;
import io.multifit.formats.read.size.Quantities;
import io.multifit.formats.read.source.Origin;
import io.multifit.formats.read.source.Text;
import java.math.BigDecimal;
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
    Quantities copies = new Quantities();
    for (int index = HEADER; index < numbers.count(); index += width) {
      BigDecimal demand = width == 1 ? BigDecimal.ONE : numbers.get(index + 1);
      if (demand.scale() > 0) {
        throw origin.error(
            "the demand " + demand.toPlainString() + " is not a whole number: round it");
      }
      copies.add(index, demand);
    }
    return new Jobs(null, numbers, list.notation(), 0, numbers.get(1), Map.of())
        .pick(copies.indexes());
  }

  private static boolean isCounted(Decimals numbers, int width) {
    int entries = (numbers.count() - HEADER) / width;
    return numbers.count() == HEADER + entries * width
        && numbers.get(0).equals(BigDecimal.valueOf(entries));
  }

  private static String name(int width) {
    return width == 1 ? "bpp" : "csp";
  }
}
