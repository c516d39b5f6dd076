package io.multifit.formats.read.table;

import io.multifit.formats.Note;
import io.multifit.formats.read.size.HeadingWords;
import io.multifit.formats.read.source.Origin;
import io.multifit.formats.read.source.Text;
import io.multifit.formats.read.source.WarningId;
import io.multifit.formats.vocabulary.Role;
import io.multifit.formats.vocabulary.Vocabulary;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;

/**
 * Watches a column such as "Enabled" for rows that it switches off, which are read all the same.
 */
final class RowSwitch {
  private final ColumnProfile column;
  private final boolean yesIsOff;
  private final BitSet off = new BitSet();
  private String example = "";

  private RowSwitch(ColumnProfile column) {
    this.column = column;
    yesIsOff = HeadingWords.means(column.heading, Role.EXCLUDES);
  }

  /** Returns a switch for each such column that is not among those with another use. */
  static List<RowSwitch> find(ColumnChoice columns, BitSet used) {
    List<RowSwitch> switches = new ArrayList<>();
    for (ColumnProfile column : columns.all()) {
      if (!used.get(column.position) && isSwitch(column)) {
        switches.add(new RowSwitch(column));
      }
    }
    return switches;
  }

  /** A "use" with many different cells says what a part is for. */
  static boolean isSwitch(ColumnProfile column) {
    if (!HeadingWords.isSwitch(column.heading)) {
      return false;
    }
    Set<String> yeses = new HashSet<>();
    for (String cell : column.cells) {
      if (!isNo(cell)) {
        yeses.add(cell.toLowerCase(Locale.ROOT).substring(0, 1));
      }
    }
    return yeses.size() < 2
        && (!column.cells.isEmpty() || HeadingWords.means(column.heading, Role.EXCLUDES));
  }

  void see(int index, TableRow row) {
    String cell = row.cell(column.position);
    boolean no = cell.isEmpty() || isNo(cell);
    if (no != yesIsOff) {
      off.set(index);
      example = example.isEmpty() ? cell : example;
    }
  }

  /** Warns, given the rows that are no jobs. */
  void warn(Origin origin, BitSet skipped) {
    off.andNot(skipped);
    if (!off.isEmpty()) {
      origin.warn(
          WarningId.ROWS_OFF,
          Note.Kind.ASSUMED,
          off.cardinality(),
          "the column "
              + column.quoted()
              + " seems to switch off "
              + Text.count(off.cardinality(), "row")
              + ", but all are read; say --where "
              + Text.quote(column.heading + "!=" + example)
              + " to leave those out, or else remove the column");
    }
  }

  private static boolean isNo(String cell) {
    return Vocabulary.means(cell.toLowerCase(Locale.ROOT), Role.NO);
  }
}
