package io.multifit.formats.read.table;

import static io.multifit.formats.read.table.ColumnChoice.NONE;

import io.multifit.formats.Note;
import io.multifit.formats.ReadOptions;
import io.multifit.formats.Unit;
import io.multifit.formats.read.quantity.Counted;
import io.multifit.formats.read.quantity.Quantities;
import io.multifit.formats.read.size.HeadingWords;
import io.multifit.formats.read.size.Size;
import io.multifit.formats.read.size.SizeParser;
import io.multifit.formats.read.source.Text;
import io.multifit.formats.read.table.ColumnChoice.Content;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Gives each column of a table of jobs its role, or says why only the user can. */
final class JobColumns {
  /** How strongly a column claims to hold the sizes, weakest first. */
  private enum Claim {
    NONE,
    OF_RULE,
    LABELLED,
    /** Numbers under a heading such as "age" or "shelf". */
    DESCRIBING,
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
    int givenName =
        options.nameColumn().isEmpty() && table.rows().isPaired()
            ? take(0)
            : given(options.nameColumn(), "--name-column");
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
    name = givenName == NONE ? new NameChoice(table, columns, this).find() : givenName;
  }

  /** Returns whether a column has a role other than naming the jobs, or was named by the user. */
  boolean isTaken(int column) {
    return taken.get(column) || text.containsValue(column);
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
        text.put(asked, columns.given(asked, "the heading"));
      }
    }
  }

  private int findSize() {
    List<Claim> claims = new ArrayList<>();
    for (int column = 0; column < columns.width(); column++) {
      Claim claim = claim(column);
      // A rule may go by the sizes or quantities, but hardly if its heading does not say so.
      if (text.containsValue(column) && claim != Claim.NONE && claim != Claim.QUANTITY) {
        claim =
            claim.compareTo(Claim.SUGGESTED) < 0 || claim == Claim.HEADED_TEXT
                ? Claim.OF_RULE
                : Claim.SUGGESTED;
      }
      claims.add(claim);
    }
    dropCounter(claims);
    Claim best = claims.isEmpty() ? Claim.NONE : Collections.max(claims);
    int first = claims.indexOf(best);
    // Beside 700mm, a number that may be a quantity is no size.
    int measured = claims.indexOf(Claim.MEASURED);
    if (best == Claim.NUMBERS
        && Collections.frequency(claims, Claim.MEASURED) == 1
        && isPhysical(measured)
        && isWhole(first)
        && (table.header() == null
            ? isSmall(first)
            : HeadingWords.mayBeQuantity(table.heading(first)))) {
      return measured;
    }
    List<Integer> choice = new ArrayList<>();
    for (int column = 0; column < claims.size() && best != Claim.NONE; column++) {
      if (claims.get(column) == best
          && !(claims.contains(Claim.QUANTITY)
              && claims.lastIndexOf(best) != first
              && HeadingWords.isExtended(table.heading(column)))) {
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

  private boolean isPhysical(int column) {
    for (String cell : columns.cells(column)) {
      Size size = SizeParser.any(cell);
      if (size == null || (size.unit() != Unit.MILLIMETRES && size.unit() != Unit.KILOGRAMS)) {
        return false;
      }
    }
    return true;
  }

  private boolean isSmall(int column) {
    for (String cell : columns.cells(column)) {
      if (cell.length() > 2) {
        return false;
      }
    }
    return true;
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
    if ((HeadingWords.describes(heading) || columns.isIndex(column))
        && content == Content.NUMBERS) {
      return Claim.DESCRIBING;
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

  /** A "total length" may have the quantity in it already, so beside it only the user can say. */
  private int findQuantity() {
    if (HeadingWords.isExtended(table.heading(size))) {
      return NONE;
    }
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
                  || (column - 1 == quantity && size < quantity));
      boolean bare =
          follows
              && heading.isEmpty()
              && (columns.width() > 2
                  || String.join("", columns.cells(column)).length() > columns.filled(column));
      if (!taken.get(column)
          && (headed || bare)
          && holdsUnits(column)
          && (HeadingWords.mayTakeUnit(table.heading(size))
              || SizeParser.isSign(columns.cells(column).get(0)))) {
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

  /** Whether most cells are like 4x or x4. In the first column, x1 and x2 are names. */
  private boolean holdsCounts(int column) {
    int counts = 0;
    for (String cell : columns.cells(column)) {
      counts += Counted.isCount(cell) && (column > 0 || Text.isDigit(cell.charAt(0))) ? 1 : 0;
    }
    return 2 * counts > columns.filled(column);
  }
}
