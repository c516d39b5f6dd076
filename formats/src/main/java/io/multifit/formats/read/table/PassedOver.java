package io.multifit.formats.read.table;

import io.multifit.formats.Note;
import io.multifit.formats.ReadOptions;
import io.multifit.formats.Unit;
import io.multifit.formats.read.size.HeadingWords;
import io.multifit.formats.read.size.Size;
import io.multifit.formats.read.size.SizeParser;
import io.multifit.formats.read.source.Text;
import io.multifit.formats.read.table.ColumnChoice.Content;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/** Warns of the columns of numbers that have no role, and yet could change the answer. */
final class PassedOver {
  private static final int MOST_LISTED = 5;

  private final Table table;
  private final ColumnChoice columns;
  private final JobColumns roles;
  private final ReadOptions options;

  PassedOver(Table table, ColumnChoice columns, JobColumns roles, ReadOptions options) {
    this.table = table;
    this.columns = columns;
    this.roles = roles;
    this.options = options;
  }

  void warn() {
    List<String> rivals = new ArrayList<>();
    boolean asked = false;
    for (int column = 0; column < columns.width(); column++) {
      if (roles.isTaken(column) || isHarmless(column)) {
        continue;
      }
      if (!mayBeQuantity(column)) {
        if (options.sizeColumn().isEmpty() && !isAside(table.heading(column))) {
          rivals.add(columns.quoted(column));
        }
      } else if (options.quantityColumn().isEmpty() && !asked) {
        asked = true;
        askForQuantity(column);
      }
    }
    String size = columns.quoted(roles.size);
    // Beside a distance or a price, a demand is what is to be shared out.
    if (options.quantityColumn().isEmpty()
        && options.sizeColumn().isEmpty()
        && table.heading(roles.quantity).equalsIgnoreCase("demand")
        && !isSure(roles.size)
        && !size.matches("(?i).*(width|cut).*")) {
      table
          .origin()
          .warn(
              "the column "
                  + columns.quoted(roles.quantity)
                  + " is read as quantities of the sizes in "
                  + size
                  + "; settle which are the sizes with --size-column");
    }
    if (!rivals.isEmpty()) {
      int listed = Math.min(rivals.size(), MOST_LISTED);
      table
          .origin()
          .warn(
              Note.Kind.ASSUMED,
              rivals.size(),
              "the sizes are read from the column "
                  + size
                  + ", and the numbers in "
                  + String.join(", ", rivals.subList(0, listed))
                  + (rivals.size() > listed ? " and " + (rivals.size() - listed) + " more" : "")
                  + " are passed over; settle it with --size-column "
                  + size
                  + " or another"
                  + (roles.quantity == ColumnChoice.NONE
                      ? ", or with --quantity-column if they are quantities"
                      : ""));
    }
  }

  /** An age is no rival of a column headed "size", but it is of one headed "score". */
  private boolean isAside(String heading) {
    return HeadingWords.isNeverSize(heading)
        || (HeadingWords.describes(heading) && isSure(roles.size));
  }

  /** Whether a column's heading, or a unit in its cells, speaks for its being the sizes. */
  private boolean isSure(int column) {
    String heading = table.heading(column);
    Size first = SizeParser.any(table.sample().get(0).cell(column));
    return HeadingWords.isSize(heading)
        || HeadingWords.isMeasure(heading)
        || (first != null && first.unit() != Unit.PLAIN);
  }

  private void askForQuantity(int column) {
    String own = columns.quoted(column);
    String remedy =
        roles.isWhole(column)
            ? "say --quantity-column "
                + own
                + " if it holds the quantities, or else --quantity-column "
            : "it would hold the quantities if its numbers were whole: mend them, or say --quantity-column ";
    table
        .origin()
        .warn(
            "the column "
                + own
                + " is passed over; "
                + remedy
                + (roles.quantity == ColumnChoice.NONE ? "none" : columns.quoted(roles.quantity)));
  }

  private boolean isHarmless(int column) {
    String heading = table.heading(column);
    List<String> cells = columns.cells(column);
    if (column == roles.name) {
      boolean text = false;
      for (String cell : cells) {
        text |= !SizeParser.isAmount(cell);
      }
      return text
          || HeadingWords.nameRank(heading) > 0
          || HeadingWords.isId(heading)
          || HeadingWords.isThing(heading)
          || columns.isCounter(column);
    }
    return columns.isIndex(column)
        || (!holdsAmounts(column, cells)
            && (!HeadingWords.isQuantity(heading) || heading.equalsIgnoreCase("demand")))
        || Set.of("1").containsAll(cells)
        || (!HeadingWords.mayBeQuantity(heading)
            && (Set.of("0").containsAll(cells)
                || (columns.isCounter(column) && column < roles.size)))
        || (roles.quantity != ColumnChoice.NONE && HeadingWords.isExtended(heading));
  }

  /**
   * Whether most cells are numbers, if only with a sign that no size may have, as in ~5 or 20 °C.
   */
  private boolean holdsAmounts(int column, List<String> cells) {
    if (columns.content(column) != Content.TEXT) {
      return true;
    }
    int amounts = 0;
    for (String cell : cells) {
      boolean signed =
          !Character.isLetter(cell.charAt(0))
              && cell.matches(
                  "[~≈<>]\\h?\\d.*|\\d[\\d.,]{0,20}(\\h|[^\\d\\p{L}.,:)-])[^\\d]{0,6}|\\d{1,9}[xX×]");
      amounts += signed ? 1 : 0;
    }
    return 2 * amounts > cells.size();
  }

  private boolean mayBeQuantity(int column) {
    String heading = table.heading(column);
    if (heading.isEmpty()) {
      return options.sizeColumn().isEmpty() && roles.isWhole(column);
    }
    // "No" before the names is an id, as "part no" is anywhere.
    boolean id =
        HeadingWords.isId(heading)
            && (column < Math.max(1, roles.name)
                || Text.trim(heading).length() > "number".length());
    return HeadingWords.isQuantity(heading)
        || (HeadingWords.mayBeQuantity(heading) && !id && roles.isWhole(column));
  }
}
