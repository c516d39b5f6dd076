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
import java.util.List;
import java.util.Locale;

/**
 * Watches a column such as "Enabled" for rows that it switches off, which are read all the same.
 */
final class RowSwitch {
  private final ColumnProfile column;
  private final Role offWord;

  /** Whether rows are ticked to be included, so that those with no tick are off. */
  private final boolean emptyIsOff;

  private final BitSet off = new BitSet();
  private String example = "";

  private RowSwitch(ColumnProfile column, boolean omitsDefaults) {
    this.column = column;
    offWord = HeadingWords.means(column.heading, Role.EXCLUDES) ? Role.YES : Role.NO;
    emptyIsOff =
        offWord == Role.NO
            && !omitsDefaults
            && !column.cells.isEmpty()
            && column.cells.stream().allMatch(cell -> says(cell, Role.YES));
  }

  /** Returns a switch for each such column that is not among those with another use. */
  static List<RowSwitch> find(ColumnChoice columns, BitSet used, boolean omitsDefaults) {
    List<RowSwitch> switches = new ArrayList<>();
    for (ColumnProfile column : columns.all()) {
      if (!used.get(column.position) && isSwitch(column)) {
        switches.add(new RowSwitch(column, omitsDefaults));
      }
    }
    return switches;
  }

  /** Returns whether a column is headed so, and holds nothing but yes and no. */
  static boolean isSwitch(ColumnProfile column) {
    return HeadingWords.isSwitch(column.heading)
        && column.cells.stream().allMatch(cell -> says(cell, Role.YES) || says(cell, Role.NO));
  }

  void see(int index, TableRow row) {
    String cell = row.cell(column.position);
    if (cell.isEmpty() ? emptyIsOff : says(cell, offWord)) {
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

  private static boolean says(String cell, Role answer) {
    return Vocabulary.means(cell.toLowerCase(Locale.ROOT), answer);
  }
}
