package io.multifit.formats.read.table;

import static io.multifit.formats.read.table.ColumnChoice.NONE;

import io.multifit.formats.Note;
import io.multifit.formats.ReadOptions;
import io.multifit.formats.read.quantity.Quantities;
import io.multifit.formats.read.size.Heading;
import io.multifit.formats.read.size.Jobs;
import io.multifit.formats.read.size.Notation;
import io.multifit.formats.read.size.SizeColumn;
import io.multifit.formats.read.source.Origin;
import io.multifit.formats.read.source.Place;
import io.multifit.formats.read.source.Text;
import io.multifit.formats.read.source.WarningId;
import java.io.IOException;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Reads jobs from a table, whichever format holds it. */
public final class TableReader {
  private final Table table;
  private final Origin origin;
  private final ColumnChoice columns;
  private final ColumnRoles roles;
  private final SizeColumn sizes;
  private final RowQuantities copies;
  private final Totals totals;
  private final List<String> names = new ArrayList<>();
  private final Map<String, List<String>> cells = new LinkedHashMap<>();

  private TableReader(Table table, ReadOptions options) {
    this.table = table;
    origin = table.origin();
    columns = new ColumnChoice(table);
    roles = new RoleDecision(table, columns, options).decide();
    roles.tell(origin, columns);
    sizes = SizeColumn.of(options, table.rows().pointsMayGroup());
    sizes.headedBy(
        new Heading(
            table.heading(roles.size()), table.unit(roles.size()), table.heading(roles.name())));
    copies = new RowQuantities(table, columns, roles, options);
    totals = new Totals(origin);
    for (String column : roles.text().keySet()) {
      cells.put(column, new ArrayList<>());
    }
  }

  public static Jobs read(RowSource rows, ReadOptions options) throws IOException {
    Table table = new Table(rows);
    if (rows.mayHoldHeader()) {
      HeaderFinder.find(table, options);
    }
    if (table.sample().isEmpty()) {
      return new Jobs(List.of(), SizeColumn.of(options, false).finish(), Notation.PLAIN, 0);
    }
    return new TableReader(table, options).read();
  }

  /** Returns whether the options say that each row is one job. */
  public static boolean ignoresQuantities(ReadOptions options) {
    return options.quantityColumn().orElse("").equalsIgnoreCase("none");
  }

  private Jobs read() throws IOException {
    for (TableRow row = table.next(); row != null; row = table.next()) {
      requireWidth(table, row, columns.width());
      if (!totals.isEmptyTotal(row, row.cell(roles.size()))) {
        add(row);
      }
    }
    table.used(roles.size());
    if (roles.quantity() != NONE) {
      table.used(roles.quantity());
    }
    Jobs rows =
        new Jobs(
            roles.name() == NONE ? null : names, sizes.finish(), sizes.notation(), 0, null, cells);
    Quantities quantities = copies.quantities();
    BitSet skipped = totals.find(List.of(rows.sizes()), quantities);
    copies.finish(skipped);
    warnOfNameless(skipped);
    return quantities.expand(rows, skipped);
  }

  private void add(TableRow row) {
    int index = sizes.count();
    String name = row.cell(roles.name());
    Place place = new Place(origin, row.line(), name, null);
    totals.see(index, row, roles.name(), roles.size());
    String size = copies.takeFromSize(index, row.cell(roles.size()), place);
    sizes.add(size, row.isTyped(roles.size()), row.cell(roles.unit()), place);
    copies.add(index, row);
    if (roles.name() != NONE) {
      names.add(copies.takeFromName(index, name));
    }
    if (!cells.isEmpty()) {
      for (Map.Entry<String, List<String>> column : cells.entrySet()) {
        column.getValue().add(row.cell(roles.text().getOrDefault(column.getKey(), NONE)));
      }
    }
  }

  /** A size with no name may be a sum that lacks its label. */
  private void warnOfNameless(BitSet skipped) {
    int nameless = 0;
    for (int index = 0; index < names.size(); index++) {
      nameless += names.get(index).isEmpty() && !skipped.get(index) ? 1 : 0;
    }
    if (nameless > 0) {
      origin.warn(
          WarningId.NAMES,
          Note.Kind.ASSUMED,
          nameless,
          "scheduled "
              + Text.count(nameless, "job")
              + " with a size but no name; name each job, and remove what is none");
    }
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
