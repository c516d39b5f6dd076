package io.multifit.formats.read.table;

import io.multifit.formats.read.size.HeadingWords;
import io.multifit.formats.read.size.Size;
import io.multifit.formats.read.size.SizeParser;
import io.multifit.formats.read.source.WarningId;
import java.util.List;

/** Tells a heading that is a number, as a rule a year, from a job's size. */
final class YearHeadings {
  private YearHeadings() {}

  /**
   * Whether a row such as "name,2024" or "region,2023,2024" is a header in spite of its numbers.
   */
  static boolean isHeader(TableRow row, TableRow next) {
    String first = row.cell(0);
    boolean named = HeadingWords.isNameHeading(first);
    int years = 0;
    boolean unlike = false;
    for (int column = 0; column < row.width(); column++) {
      String cell = row.cell(column);
      if (SizeParser.isSize(cell)) {
        boolean year =
            cell.length() == 4
                && (named ? cell.startsWith("20") || cell.startsWith("19") : startsWithYear(cell));
        if (!year && !first.equalsIgnoreCase("name")) {
          return false;
        }
        Size below = SizeParser.any(next.cell(column));
        unlike |= below != null && !below.isBare();
        years++;
      }
    }
    // "region,2020" is a header, but "table,2020" may be a job: a table 2020 mm long.
    boolean group =
        HeadingWords.isThing(first) && first.matches("\\p{L}+") && !first.equalsIgnoreCase("table");
    return named
        || (years > 0
            && row.width() > 1
            && !SizeParser.isSize(first)
            && (first.isEmpty() || group || unlike || years > 1 || HeadingWords.isId(first)));
  }

  /** Warns of a first row that has a year where the others have nothing of that magnitude. */
  static void warnIfLikely(Table table, List<TableRow> rows) {
    int column = rows.get(0).width() - 1;
    String cell = rows.get(0).cell(column);
    boolean odd =
        column > 0
            && rows.size() > 1
            && cell.startsWith("20")
            && cell.matches("20[1-3]\\d(0[1-9]|1[0-2])?");
    for (TableRow row : rows.subList(1, rows.size())) {
      odd = odd && !row.cell(column).matches("[1-3]\\d{" + (cell.length() - 1) + "}");
    }
    if (odd) {
      table.origin.warn(
          WarningId.HEADER,
          rows.get(0).quoted()
              + " is read as a job; if it is the header, say --size-column "
              + cell
              + ", or else put a header above it");
    }
  }

  /** Whether a cell is one of the years around now, alone or as in 2024-03. */
  static boolean startsWithYear(String cell) {
    return cell.startsWith("20") && cell.matches("20[1-3]\\d([-/ ].*)?");
  }
}
