package io.multifit.formats.read;

import io.multifit.formats.ReadOptions;
import io.multifit.formats.read.size.Jobs;
import io.multifit.formats.read.size.Numbers;
import io.multifit.formats.read.source.Origin;
import io.multifit.formats.read.source.Text;
import io.multifit.formats.read.source.WarningId;
import java.util.List;

/** Warns of a list of numbers whose layout suggests that some of them are no sizes. */
final class ListDoubts {
  private static final int MOST_COLUMNS = 4;

  private ListDoubts() {}

  /** Returns a list as it was read, after a warning if some of its numbers may be no sizes. */
  static Jobs warn(Jobs list, ListShape shape, Origin origin, ReadOptions options) {
    List<List<String>> lines = shape.fields();
    boolean headed = lines.size() > 1 && lines.get(0).size() <= 2;
    if (!(headed && BppLib.warnOfShape(list, origin))
        && options.quantityColumn().isEmpty()
        && hasColumns(lines)) {
      origin.warn(
          WarningId.LAYOUT,
          "each number is read as a job, though they stand in columns as in "
              + Text.quote(String.join(" ", lines.get(0)))
              + "; if one holds ids or quantities, say so as in --size-column 1 --quantity-column 2, and if not, --input-format numbers");
    }
    return list;
  }

  /**
   * Whether every line has two numbers, or a few of which the first or last is far the smallest.
   */
  private static boolean hasColumns(List<List<String>> lines) {
    int width = lines.size() < 2 ? 0 : lines.get(0).size();
    boolean narrow = false;
    for (int column :
        width < 2 || width > MOST_COLUMNS ? List.<Integer>of() : List.of(0, width - 1)) {
      boolean all = true;
      for (int line = 0; line < lines.size() && all; line++) {
        List<String> fields = lines.get(line);
        all =
            fields.size() == width
                && Numbers.skipDigits(fields.get(column), 0) == fields.get(column).length()
                && (width == 2 || fields.get(column).length() < fields.get(1).length());
      }
      narrow |= all;
    }
    return narrow;
  }
}
