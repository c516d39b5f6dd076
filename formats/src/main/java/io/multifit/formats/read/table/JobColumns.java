package io.multifit.formats.read.table;

import static io.multifit.formats.read.table.ColumnChoice.NONE;

import io.multifit.formats.Note;
import io.multifit.formats.ReadOptions;
import io.multifit.formats.read.size.Counted;
import io.multifit.formats.read.size.HeadingWords;
import io.multifit.formats.read.size.Quantities;
import io.multifit.formats.read.size.SizeParser;
import io.multifit.formats.read.table.ColumnChoice.Content;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Gives each column of a table of jobs its role, or says why only the user can. */
final class JobColumns {
  /** How strongly a column claims to hold the sizes, weakest first. */
  private enum Claim {
    NONE,
    LABELLED,
    QUANTITY,
    MEASURED,
    NUMBERS,
    SUGGESTED,
    /** A column headed "size" is the size even if it is full of faults: those are then reported. */
    HEADED_TEXT,
    HEADED_AMOUNTS,
    HEADED
  }

  final int size;
  final int quantity;
  final int unit;
  final int name;

  /** The column of each of the options' text columns, but for "name" where it means the names. */
  final Map<String, Integer> text = new LinkedHashMap<>();

  private final Table table;
  private final ColumnChoice columns;
  private final ReadOptions options;
  private final BitSet taken = new BitSet();

  JobColumns(Table table, ColumnChoice columns, ReadOptions options) {
    this.table = table;
    this.columns = columns;
    this.options = options;
    findText();
    int givenName = given(options.nameColumn(), "--name-column");
    int givenQuantity =
        TableReader.ignoresQuantities(options)
            ? NONE
            : given(options.quantityColumn(), "--quantity-column");
    size =
        options.sizeColumn().isPresent()
            ? given(options.sizeColumn(), "--size-column")
            : take(findSize());
    if (givenQuantity == size) {
      throw columns.unclear(
          "the column " + columns.quoted(size) + " cannot hold both sizes and quantities");
    }
    quantity = options.quantityColumn().isPresent() ? givenQuantity : take(findQuantity());
    unit = take(findUnit());
    name = givenName == NONE ? findName() : givenName;
  }

  /** Returns whether a column has a role other than naming the jobs, or was named by the user. */
  boolean isTaken(int column) {
    return taken.get(column);
  }

  /** Returns whether the numbers in a column are whole and bare, as quantities are. */
  boolean isWhole(int column) {
    int whole = 0;
    for (String cell : columns.cells(column)) {
      if (Quantities.parse(cell, false) != null) {
        whole++;
      } else if (SizeParser.isSize(cell)) {
        return false;
      }
    }
    return whole > 0;
  }

  private int given(Optional<String> column, String flag) {
    return column.isPresent() ? take(columns.given(column.get(), flag)) : NONE;
  }

  private int take(int column) {
    if (column != NONE) {
      taken.set(column);
    }
    return column;
  }

  private void findText() {
    for (String asked : options.textColumns()) {
      boolean names = asked.equalsIgnoreCase("name");
      for (int column = 0; column < columns.width(); column++) {
        names &= !HeadingWords.match(table.heading(column), asked);
      }
      if (!names) {
        text.put(asked, take(columns.given(asked, "the heading")));
      }
    }
  }

  private int findSize() {
    List<Claim> claims = new ArrayList<>();
    for (int column = 0; column < columns.width(); column++) {
      claims.add(claim(column));
    }
    dropCounter(claims);
    Claim best = claims.isEmpty() ? Claim.NONE : Collections.max(claims);
    int first = claims.indexOf(best);
    // Beside 700mm, a number that may be a quantity is no size.
    if (best == Claim.NUMBERS
        && Collections.frequency(claims, Claim.MEASURED) == 1
        && isWhole(first)
        && (HeadingWords.mayBeQuantity(table.heading(first))
            || (table.header() == null && columns.width() == 2))) {
      return claims.indexOf(Claim.MEASURED);
    }
    List<Integer> choice = new ArrayList<>();
    for (int column = 0; column < claims.size() && best != Claim.NONE; column++) {
      if (claims.get(column) == best
          && !(claims.contains(Claim.QUANTITY)
              && claims.lastIndexOf(best) != first
              && HeadingWords.mentionsTotal(table.heading(column)))) {
        choice.add(column);
      }
    }
    if (choice.size() != 1) {
      throw columns.unclear(
          best == Claim.NONE
              ? "no column holds sizes for certain"
              : "several columns could hold the sizes");
    }
    return choice.get(0);
  }

  private Claim claim(int column) {
    String heading = table.heading(column);
    Content content = columns.content(column);
    if (taken.get(column)
        || HeadingWords.isNeverSize(heading)
        || (HeadingWords.isUnit(heading) && holdsUnits(column))) {
      return Claim.NONE;
    }
    if (HeadingWords.isSize(heading)) {
      return columns.hasNumber(column)
          ? Claim.HEADED
          : content == Content.TEXT ? Claim.HEADED_TEXT : Claim.HEADED_AMOUNTS;
    }
    if (columns.width() == 1) {
      return Claim.NUMBERS;
    }
    if (content == Content.TEXT || HeadingWords.nameRank(heading) > 0 || holdsCounts(column)) {
      return Claim.NONE;
    }
    if (HeadingWords.isQuantity(heading) && content == Content.NUMBERS) {
      return Claim.QUANTITY;
    }
    if (HeadingWords.isMeasure(heading)) {
      return Claim.SUGGESTED;
    }
    return content == Content.NUMBERS
        ? Claim.NUMBERS
        : content == Content.MEASURED ? Claim.MEASURED : Claim.LABELLED;
  }

  /** Sizes may well be 1, 2, 3, but not in the first of several columns. */
  private void dropCounter(List<Claim> claims) {
    int first = 0;
    while (first < claims.size() - 1 && columns.filled(first) == 0) {
      first++;
    }
    if (first >= claims.size() - 1
        || claims.get(first) != Claim.NUMBERS
        || !columns.isCounter(first)) {
      return;
    }
    claims.set(first, Claim.NONE);
    String reading = "column " + (first + 1) + " counts up, so it is read as an id, not as sizes";
    if (table.header() == null && claims.size() == 2 && columns.filled(first) < 5) {
      table
          .origin()
          .warn(
              reading
                  + " or quantities; say --name-column 1 if it is, or else --quantity-column 1 or --input-format numbers");
    } else if (Collections.max(claims) == Claim.NUMBERS) {
      table.origin().note(Note.Kind.ASSUMED, 1, reading);
    }
  }

  private int findQuantity() {
    for (int column = 0; column < columns.width(); column++) {
      String heading = table.heading(column);
      boolean headed = HeadingWords.isQuantity(heading) && isWhole(column);
      if (!taken.get(column)
          && (headed
              || ((heading.isEmpty() || HeadingWords.mayBeQuantity(heading))
                  && holdsCounts(column)))) {
        return column;
      }
    }
    return NONE;
  }

  /** A column of units is headed so, or follows the sizes. After other numbers it is theirs. */
  private int findUnit() {
    for (int column = 0; column < columns.width(); column++) {
      String heading = table.heading(column);
      boolean follows = column == size + 1;
      boolean headed =
          HeadingWords.isUnit(heading)
              && (follows
                  || column == 0
                  || !columns.isNumeric(column - 1)
                  || column - 1 == quantity);
      boolean bare =
          follows
              && heading.isEmpty()
              && (columns.width() > 2
                  || String.join("", columns.cells(column)).length() > columns.filled(column));
      if (!taken.get(column) && (headed || bare) && holdsUnits(column)) {
        return column;
      }
    }
    return NONE;
  }

  private boolean holdsUnits(int column) {
    int units = 0;
    for (String cell : columns.cells(column)) {
      units += SizeParser.isUnit(cell) || SizeParser.isSign(cell) ? 1 : 0;
    }
    return table.heading(column).isEmpty()
        ? units > 0 && units == columns.filled(column)
        : 2 * units > columns.filled(column);
  }

  /** Whether most cells are like 4x. */
  private boolean holdsCounts(int column) {
    int counts = 0;
    for (String cell : columns.cells(column)) {
      counts += Counted.isCount(cell) ? 1 : 0;
    }
    return 2 * counts > columns.filled(column);
  }

  /** Returns the name column, or {@link ColumnChoice#NONE} if there is nothing to call jobs by. */
  private int findName() {
    List<Integer> best = new ArrayList<>();
    int bestRank = 1;
    for (int column = 0; column < columns.width(); column++) {
      int rank = column == size || column == quantity || column == unit ? 0 : nameRank(column);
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

  private int nameRank(int column) {
    String heading = table.heading(column);
    int headed = HeadingWords.nameRank(heading);
    boolean numeric = columns.isNumeric(column);
    if (columns.filled(column) == 0 && headed < 2) {
      return 0;
    }
    if (taken.get(column) && headed < 2) {
      return headed > 0 || (column == 0 && HeadingWords.isThing(heading)) ? 2 : 0;
    }
    if (headed > 0) {
      return (numeric ? 2 : 5) + headed;
    }
    if (HeadingWords.isId(heading)) {
      return numeric ? 2 : table.rows().namesComeFirst() ? 4 : 5;
    }
    if (numeric) {
      return heading.isEmpty() && (columns.isCounter(column) || columns.width() == 2) ? 2 : 0;
    }
    if (HeadingWords.isRemark(heading)
        || HeadingWords.isNeverSize(heading)
        || 2 * columns.filled(column) <= table.sample().size()) {
      return 0;
    }
    return columns.content(column) == Content.TEXT ? 4 : 1;
  }
}
