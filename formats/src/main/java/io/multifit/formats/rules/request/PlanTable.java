package io.multifit.formats.rules.request;

import io.multifit.formats.read.size.HeadingWords;
import io.multifit.formats.read.source.InputLimits;
import io.multifit.formats.read.source.Origin;
import io.multifit.formats.read.source.Text;
import io.multifit.formats.read.table.TableRow;
import io.multifit.formats.read.table.TextTable;
import io.multifit.formats.rules.CellText;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** Reads a placement from a CSV result, or from any table of names and machines. */
public final class PlanTable {
  private static final int NONE = -1;

  /** Alphabetical, but with host9 before host10. */
  private static final Comparator<String> NATURAL =
      Comparator.comparing((String label) -> label.replaceAll("[0-9]", ""))
          .thenComparingInt(String::length)
          .thenComparing(Comparator.naturalOrder());

  private final TextTable table;

  private PlanTable(TextTable table) {
    this.table = table;
  }

  /** Reads a table whose headings say what its columns are. */
  public static EarlierPlan read(TextTable table) {
    PlanTable plan = new PlanTable(table);
    return plan.read(plan.column("machine", "bin"), Optional.empty());
  }

  /** Reads a table with this column of machines, and preferably this one of names. */
  static EarlierPlan read(TextTable table, String machines, Optional<String> names) {
    return new PlanTable(table)
        .read(
            table.column(machines, "--machine-column"),
            names.filter(table::hasText).map(column -> table.cells(column, "--name-column")));
  }

  /** Takes each job's machine, in the order of the jobs' indexes. */
  static EarlierPlan ofCells(Origin origin, List<String> cells) {
    Map<String, Integer> labels = labels(cells, false);
    List<EarlierPlan.Entry> entries = new ArrayList<>();
    for (String cell : cells) {
      entries.add(
          new EarlierPlan.Entry(
              "", entries.size(), "", labels.getOrDefault(CellText.restored(cell), NONE)));
    }
    return plan(origin, entries, labels, false);
  }

  private EarlierPlan read(int machine, Optional<List<String>> givenNames) {
    // Beside names, "index" may be anything: in a list of shards it is part of the name.
    int index = givenNames.isPresent() ? NONE : column("index");
    int size = column("size");
    int quantity = first(column -> HeadingWords.isQuantity(table.headings().get(column)));
    List<Integer> taken = List.of(machine, index, size, quantity);
    int name = table.has("name") ? column("name") : first(column -> !taken.contains(column));
    if (machine == NONE || (name == NONE && index == NONE)) {
      throw table
          .origin()
          .error(
              "--from needs a result of solve, or a table with the columns 'name' and 'machine'."
                  + " The columns are "
                  + Text.list(table.headings())
                  + (machine == NONE ? ": name one in --machine-column" : ""));
    }
    boolean isResult = List.of(machine, index, name, size).equals(List.of(0, 1, 2, 3));
    Map<String, Integer> labels = labels(cells(machine), isResult);
    Iterator<String> names = givenNames.orElseGet(() -> cells(name)).iterator();
    List<EarlierPlan.Entry> entries = new ArrayList<>();
    for (TableRow row : table.rows()) {
      String job = names.next();
      int position = labels.getOrDefault(CellText.restored(row.cell(machine)), NONE);
      int copies = whole(row, quantity, 1);
      if (copies > InputLimits.JOBS - entries.size()) {
        throw table
            .origin()
            .error(row.line(), String.valueOf(InputLimits.tooManyJobs().getMessage()));
      }
      for (int copy = 0; copy < copies; copy++) {
        int own = whole(row, index, entries.size());
        entries.add(new EarlierPlan.Entry(job, own, row.cell(size), position));
      }
    }
    return plan(table.origin(), entries, labels, isResult);
  }

  /** Returns the machines that the cells name, sorted, each with its position. */
  private static Map<String, Integer> labels(List<String> cells, boolean isResult) {
    Map<String, Integer> positions = new LinkedHashMap<>();
    cells.stream()
        .map(CellText::restored)
        .filter(label -> !label.isEmpty() && (isResult || !CellText.isPlaceholder(label)))
        .distinct()
        .sorted(NATURAL)
        .forEachOrdered(label -> positions.put(label, positions.size()));
    return positions;
  }

  private static EarlierPlan plan(
      Origin origin,
      List<EarlierPlan.Entry> entries,
      Map<String, Integer> positions,
      boolean isResult) {
    List<String> labels = List.copyOf(positions.keySet());
    boolean named = labels.stream().anyMatch(label -> MachineNames.number(label) == 0);
    return new EarlierPlan(origin, entries, labels, named, isResult, Optional.empty(), List.of());
  }

  private List<String> cells(int column) {
    return table.rows().stream().map(row -> row.cell(column)).toList();
  }

  private int column(String... headings) {
    for (String heading : headings) {
      if (table.has(heading)) {
        return table.column(heading, "--from");
      }
    }
    return NONE;
  }

  private int first(IntPredicate wanted) {
    return IntStream.range(0, table.headings().size()).filter(wanted).findFirst().orElse(NONE);
  }

  private int whole(TableRow row, int column, int otherwise) {
    String cell = row.cell(column);
    int number = MachineNames.number(cell);
    if (number == 0 && !cell.isEmpty() && !cell.equals("0")) {
      throw table
          .origin()
          .error(
              row.line(),
              Text.quote(cell)
                  + " in the column "
                  + Text.quote(table.headings().get(column))
                  + " must be a whole number from 0 to "
                  + InputLimits.JOBS);
    }
    return cell.isEmpty() ? otherwise : number;
  }
}
