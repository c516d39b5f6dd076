package io.multifit.formats.rules;

import io.multifit.formats.read.size.HeadingWords;
import io.multifit.formats.read.source.InputLimits;
import io.multifit.formats.read.source.Text;
import io.multifit.formats.read.table.TableRow;
import io.multifit.formats.read.table.TextTable;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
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

  public static EarlierPlan read(TextTable table) {
    return new PlanTable(table).read();
  }

  private EarlierPlan read() {
    int machine = column("machine", "bin");
    int index = column("index");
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
                  + Text.list(table.headings()));
    }
    boolean isResult = List.of(machine, index, name, size).equals(List.of(0, 1, 2, 3));
    List<String> labels =
        table.rows().stream()
            .map(row -> CellText.restored(row.cell(machine)))
            .filter(label -> !label.isEmpty() && (isResult || !CellText.isPlaceholder(label)))
            .distinct()
            .sorted(NATURAL)
            .toList();
    Map<String, Integer> positions = new HashMap<>();
    labels.forEach(label -> positions.put(label, positions.size()));
    List<EarlierPlan.Entry> entries = new ArrayList<>();
    for (TableRow row : table.rows()) {
      int position = positions.getOrDefault(CellText.restored(row.cell(machine)), NONE);
      int copies = whole(row, quantity, 1);
      if (copies > InputLimits.JOBS - entries.size()) {
        throw table
            .origin()
            .error(row.line(), String.valueOf(InputLimits.tooManyJobs().getMessage()));
      }
      for (int copy = 0; copy < copies; copy++) {
        int own = whole(row, index, entries.size());
        entries.add(new EarlierPlan.Entry(row.cell(name), own, row.cell(size), position));
      }
    }
    boolean named = labels.stream().anyMatch(label -> MachineNames.number(label) == 0);
    return new EarlierPlan(
        table.origin(), entries, labels, named, isResult, Optional.empty(), List.of());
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
