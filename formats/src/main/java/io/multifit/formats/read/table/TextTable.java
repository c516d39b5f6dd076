package io.multifit.formats.read.table;

import io.multifit.formats.read.size.HeadingWords;
import io.multifit.formats.read.source.Origin;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

/** A table as plain text cells, for files that hold no sizes, such as rules and plans. */
public final class TextTable {
  private final Table table;
  private final ColumnChoice columns;
  private final List<TableRow> rows = new ArrayList<>();

  /** Reads all rows. The header is the first row of several cells, or else the first row. */
  public TextTable(RowSource source) throws IOException {
    table = new Table(source);
    List<TableRow> first = table.sample();
    if (first.isEmpty() && table.header() == null) {
      throw origin().error("the table is empty: it needs a header, and rows below it");
    }
    int header = 0;
    while (header < first.size() && first.get(header).filled() < 2) {
      header++;
    }
    if (table.header() == null) {
      table.useHeader(header % first.size());
    }
    columns = new ColumnChoice(table);
    for (TableRow row = table.next(); row != null; row = table.next()) {
      TableReader.requireWidth(table, row, columns.width());
      rows.add(row);
    }
  }

  /** Returns the file or sheet, for errors and warnings that name it. */
  public Origin origin() {
    return table.origin();
  }

  public List<String> headings() {
    List<String> headings = new ArrayList<>();
    for (int column = 0; column < columns.width(); column++) {
      headings.add(table.heading(column));
    }
    return headings;
  }

  /** Returns whether a column has this heading, but for letter case and punctuation. */
  public boolean has(String heading) {
    for (String own : headings()) {
      if (HeadingWords.match(own, heading)) {
        return true;
      }
    }
    return false;
  }

  /**
   * Returns the column with this heading or position, or refuses with a list of the columns.
   *
   * @param flag what asks for it, such as --together
   */
  public int column(String column, String flag) {
    return columns.given(column, flag);
  }

  /** Returns the rows below the header that hold something. */
  public List<TableRow> rows() {
    return rows;
  }
}
