package io.multifit.formats.read.table;

import static io.multifit.formats.read.table.ColumnChoice.NONE;

import io.multifit.formats.Note;
import io.multifit.formats.read.size.HeadingWords;
import io.multifit.formats.read.table.ColumnChoice.Content;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;

/** Chooses the column of names, once the other roles are given. */
final class NameChoice {
  private final Table table;
  private final ColumnChoice columns;
  private final JobColumns roles;

  NameChoice(Table table, ColumnChoice columns, JobColumns roles) {
    this.table = table;
    this.columns = columns;
    this.roles = roles;
  }

  /** Returns the name column, or {@link ColumnChoice#NONE} if there is nothing to call jobs by. */
  int find() {
    List<Integer> best = new ArrayList<>();
    int bestRank = 1;
    for (int column = 0; column < columns.width(); column++) {
      int rank =
          column == roles.size || column == roles.quantity || column == roles.unit
              ? 0
              : nameRank(column);
      if (rank > bestRank) {
        best.clear();
        bestRank = rank;
      }
      if (rank == bestRank) {
        best.add(column);
      }
    }
    if (best.size() < 2) {
      return best.isEmpty() ? NONE : best.get(0);
    }
    int chosen = table.rows().namesComeFirst() ? best.get(0) : mostTelling(best);
    table
        .origin()
        .note(
            Note.Kind.ASSUMED,
            1,
            "the names are read from the column "
                + columns.quoted(chosen)
                + "; --name-column chooses another");
    return chosen;
  }

  /** Returns the first column that is headed like "part", or else that best tells rows apart. */
  private int mostTelling(List<Integer> candidates) {
    int chosen = NONE;
    int most = 1;
    for (int column : candidates) {
      if (HeadingWords.isThing(table.heading(column))) {
        return column;
      }
      int distinct = new HashSet<>(columns.cells(column)).size();
      chosen = distinct > most ? column : chosen;
      most = Math.max(most, distinct);
    }
    if (chosen == NONE) {
      throw columns.unclear("several columns could hold the names");
    }
    return chosen;
  }

  /**
   * From the top: a heading for names, an id that is text, other text, then numbers and amounts.
   */
  private int nameRank(int column) {
    String heading = table.heading(column);
    int headed = HeadingWords.nameRank(heading);
    boolean numeric = columns.isNumeric(column);
    if (columns.filled(column) == 0 && headed < 2) {
      return 0;
    }
    if (roles.isTaken(column) && headed < 2) {
      return headed > 0 || (column == 0 && HeadingWords.isThing(heading)) ? 2 : 0;
    }
    if (headed > 0) {
      return (numeric ? 2 : 5) + headed;
    }
    if (HeadingWords.isId(heading)) {
      return numeric ? 2 : table.rows().namesComeFirst() ? 4 : 5;
    }
    if (numeric) {
      return heading.isEmpty()
              && (columns.isCounter(column)
                  || (columns.width() == 2 && columns.isNumeric(roles.size)))
          ? 2
          : 0;
    }
    if (HeadingWords.isRemark(heading)
        || HeadingWords.isNeverSize(heading)
        || 2 * columns.filled(column) <= table.sample().size()) {
      return 0;
    }
    return columns.content(column) == Content.TEXT ? 4 : 1;
  }
}
