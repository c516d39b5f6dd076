package io.multifit.formats.rules;

import io.multifit.formats.Note;
import io.multifit.formats.Workload;
import io.multifit.formats.read.size.HeadingWords;
import io.multifit.formats.read.source.Origin;
import io.multifit.formats.read.source.Text;
import io.multifit.formats.read.table.TableRow;
import io.multifit.formats.read.table.TextTable;
import java.util.ArrayList;
import java.util.List;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;

/**
 * The table of {@code --rules}: names or patterns in its first column, and the rules' columns after
 * it. Every row that matches a job holds for it, so the order of the rows has no effect.
 */
public final class RuleTable {
  private static final int MOST_NAMED = 5;

  private final TextTable table;

  /** The column of names and patterns: the first, unless another is headed "name". */
  private final int patterns;

  /** Refuses a table that lacks one of the columns, or that no rule reads. */
  public RuleTable(TextTable table, List<RuleColumn> columns) {
    this.table = table;
    patterns = table.has(RuleColumn.NAME) ? table.column(RuleColumn.NAME, "--rules") : 0;
    if (columns.isEmpty()) {
      throw table
          .origin()
          .error(
              "no rule reads this table, whose columns are "
                  + Text.list(table.headings())
                  + ": name one in --together, --apart or --allowed");
    }
    if (table.rows().isEmpty()) {
      table.origin().warn("the table has no rule below its header: add some, or leave out --rules");
    }
    List<Integer> read = columns.stream().map(this::position).toList();
    for (String rule : List.of("together", "apart", "allowed")) {
      if (table.has(rule) && !read.contains(table.column(rule, "--rules"))) {
        table
            .origin()
            .warn(
                Note.Kind.SKIPPED,
                1,
                "no rule reads the column '%s': add --%s %s, or remove it"
                    .formatted(rule, rule, rule));
      }
    }
  }

  /** Returns a column's position. The jobs' own names take the place of the patterns. */
  private int position(RuleColumn column) {
    String asked = column.column();
    if (HeadingWords.match(asked, RuleColumn.NAME) && !table.has(asked)) {
      return patterns;
    }
    int number = MachineNames.number(asked);
    if (!table.has(asked) && (number == 0 || number > table.headings().size())) {
      throw table
          .origin()
          .error(
              column.flag()
                  + " "
                  + Text.quote(asked)
                  + " matches no column. The columns are "
                  + Text.list(table.headings())
                  + ", and with --rules the input's own are not read");
    }
    return table.column(asked, column.flag());
  }

  Origin origin() {
    return table.origin();
  }

  /** Matches the rows to the jobs, and warns of those that match none. */
  Matched match(Workload workload, Origin origin) {
    JobNames names = new JobNames(workload);
    String heading = table.headings().get(patterns);
    if (!HeadingWords.isNameHeading(heading) && !names.matching(heading).isEmpty()) {
      origin.warn(
          "the first row is read as the header, though "
              + Text.quote(heading)
              + " matches a job: put a header such as name,group above it");
    }
    List<List<Integer>> indexesOfRow = new ArrayList<>();
    List<String> idle = new ArrayList<>();
    for (TableRow row : table.rows()) {
      if (row.cell(patterns).isEmpty()) {
        throw origin.error(
            row.line(),
            "the cell under "
                + Text.quote(table.headings().get(patterns))
                + " is empty: give it a job's name or a pattern");
      }
      List<Integer> indexes = names.matching(row.cell(patterns));
      indexesOfRow.add(indexes);
      if (indexes.isEmpty()) {
        idle.add(row.cell(patterns));
      }
    }
    if (!idle.isEmpty()) {
      origin.warn(
          Note.Kind.SKIPPED,
          idle.size(),
          "no job of "
              + workload.source()
              + " matches "
              + Text.list(idle, MOST_NAMED)
              + ": correct or remove "
              + (idle.size() == 1 ? "that row" : "those rows")
              + (workload.hasNames() ? "" : "; jobs with no name go by their position, from 1"));
    }
    return new Matched(workload, indexesOfRow);
  }

  /** The table's rows with the jobs of one workload. */
  final class Matched {
    private final Workload workload;
    private final List<List<Integer>> indexesOfRow;

    private Matched(Workload workload, List<List<Integer>> indexesOfRow) {
      this.workload = workload;
      this.indexesOfRow = indexesOfRow;
    }

    List<Group> groups(RuleColumn column) {
      int position = position(column);
      if (position == patterns) {
        List<String> names = new ArrayList<>();
        for (int index = 0; index < workload.jobs(); index++) {
          names.add(workload.name(index).orElse(""));
        }
        return Group.of(column.column(), names);
      }
      SortedMap<String, SortedSet<Integer>> byCell = new TreeMap<>();
      for (int row = 0; row < indexesOfRow.size(); row++) {
        String cell = table.rows().get(row).cell(position);
        if (!cell.isEmpty() && !indexesOfRow.get(row).isEmpty()) {
          byCell.computeIfAbsent(cell, key -> new TreeSet<>()).addAll(indexesOfRow.get(row));
        }
      }
      List<Group> groups = new ArrayList<>();
      byCell.forEach(
          (cell, jobs) -> groups.add(new Group(column.column(), cell, List.copyOf(jobs))));
      return groups;
    }
  }
}
