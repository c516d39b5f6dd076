package io.multifit.formats.read.table;

import io.multifit.formats.Note;
import io.multifit.formats.ReadOptions;
import io.multifit.formats.read.size.Jobs;
import io.multifit.formats.read.size.Notation;
import io.multifit.formats.read.size.SizeColumn;
import io.multifit.formats.read.source.Origin;
import io.multifit.formats.read.source.Place;
import io.multifit.formats.read.source.Text;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Reads jobs from a table, whichever format holds it. */
public final class TableReader {
  private TableReader() {}

  public static Jobs read(RowSource rows, ReadOptions options) throws IOException {
    Table table = new Table(rows);
    HeaderFinder.find(table, options);
    return read(table, options);
  }

  /** Reads a table whose header is set. */
  public static Jobs read(Table table, ReadOptions options) throws IOException {
    SizeColumn sizes = SizeColumn.of(options, table.rows().pointsMayGroup());
    if (table.sample().isEmpty()) {
      return new Jobs(List.of(), sizes.finish(), Notation.PLAIN, 0);
    }
    Origin origin = table.origin();
    ColumnChoice columns = new ColumnChoice(table);
    Map<String, Integer> text = columns.text(options);
    Map<String, List<String>> cells = new LinkedHashMap<>();
    int size = columns.size(options);
    int name = columns.name(options, size);
    sizes.headedBy(table.heading(size));
    List<String> names = new ArrayList<>();
    Totals totals = new Totals(origin);
    for (TableRow row = table.next(); row != null; row = table.next()) {
      requireWidth(table, row, columns.width());
      if (totals.isEmptyTotal(row, row.cell(size))) {
        continue;
      }
      totals.see(sizes.count(), row, name, size);
      row.addTo(sizes, size, new Place(origin, row.line(), row.cell(name), null));
      if (name != ColumnChoice.NONE) {
        names.add(row.cell(name));
      }
      for (Map.Entry<String, Integer> column : text.entrySet()) {
        if (column.getValue() != ColumnChoice.NONE) {
          cells
              .computeIfAbsent(column.getKey(), key -> new ArrayList<>())
              .add(row.cell(column.getValue()));
        }
      }
    }
    table.used(size);
    Jobs all =
        new Jobs(name == ColumnChoice.NONE ? null : names, sizes.finish(), sizes.notation(), 0)
            .withCells(cells);
    Jobs jobs = all.without(totals.find(List.of(all.sizes())));
    List<String> kept = jobs.names();
    int nameless = kept == null ? 0 : Collections.frequency(kept, "");
    if (nameless > 0) {
      origin.note(
          Note.Kind.ASSUMED,
          nameless,
          "scheduled " + Text.count(nameless, "job") + " with a size but no name");
    }
    return jobs;
  }

  /** Refuses a row with cells beyond the last column, which is what 1,234 without quotes makes. */
  static void requireWidth(Table table, TableRow row, int width) {
    if (row.width() > width && table.rows().splitsNumbers()) {
      throw table
          .origin()
          .error(
              row.line(),
              row.quoted()
                  + " has "
                  + row.width()
                  + " cells, but the table has "
                  + Text.count(width, "column")
                  + ": put quotes around a name or number that holds a separator");
    }
  }
}
