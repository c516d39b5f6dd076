package io.multifit.formats.read.table;

import io.multifit.formats.InputException;
import io.multifit.formats.read.quantity.Counted;
import io.multifit.formats.read.size.HeadingWords;
import io.multifit.formats.read.size.Numbers;
import io.multifit.formats.read.size.Size;
import io.multifit.formats.read.size.SizeParser;
import io.multifit.formats.read.source.Text;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** What a table's columns hold, going by its first rows, and which one the user means. */
public final class ColumnChoice {
  static final int NONE = -1;

  private final Table table;
  private final int width;
  private final int[] filled;
  private final int[] numbers;
  private final int[] measured;
  private final int[] labelled;

  /** What most of a column's cells are, from the least likely to be sizes to the most. */
  enum Content {
    TEXT,
    /** Numbers with a sign or word, such as $5. */
    LABELLED,
    /** Lengths, masses and other forms that may as well describe a job: 18mm, 1/2 or P1D. */
    MEASURED,
    /** Bare numbers, times and amounts of data. */
    NUMBERS
  }

  ColumnChoice(Table table) {
    this.table = table;
    TableRow header = table.header();
    width = header != null && table.rows().splitsNumbers() ? header.width() : width(table);
    filled = new int[width];
    numbers = new int[width];
    measured = new int[width];
    labelled = new int[width];
    for (TableRow row : table.sample()) {
      for (int column = 0; column < Math.min(width, row.width()); column++) {
        count(column, row.cell(column));
      }
    }
  }

  private void count(int column, String cell) {
    filled[column] += cell.isEmpty() ? 0 : 1;
    Size size = SizeParser.any(cell);
    if (size == null) {
      measured[column] += Counted.isSize(cell) ? 1 : 0;
    } else if (size.hasLabel()) {
      labelled[column] += SizeParser.isAmount(cell) ? 1 : 0;
    } else {
      (SizeParser.isDescriptive(cell) ? measured : numbers)[column]++;
    }
  }

  /** Returns the widest row's width or, where that may come from a split number, the usual one. */
  private static int width(Table table) {
    TableRow header = table.header();
    int widest = header == null ? 0 : header.width();
    int[] counts = new int[table.sample().size()];
    for (int i = 0; i < counts.length; i++) {
      widest = Math.max(widest, table.sample().get(i).width());
      counts[i] = table.sample().get(i).cells().size();
    }
    Arrays.sort(counts);
    boolean usual = table.rows().splitsNumbers() && counts.length > 0;
    return usual ? Math.min(widest, Math.max(2, counts[(counts.length - 1) / 2])) : widest;
  }

  int width() {
    return width;
  }

  /** Returns the column that the user gave by heading or position. */
  int given(String column, String flag) {
    List<Integer> exact = new ArrayList<>();
    List<Integer> alike = new ArrayList<>();
    for (int i = 0; i < width; i++) {
      if (table.heading(i).equals(column)) {
        exact.add(i);
      } else if (HeadingWords.match(table.heading(i), column)) {
        alike.add(i);
      }
    }
    List<Integer> found = exact.isEmpty() ? alike : exact;
    if (found.size() == 1) {
      return found.get(0);
    }
    if (found.isEmpty() && isPosition(column) && Integer.parseInt(column) <= width) {
      return Integer.parseInt(column) - 1;
    }
    throw listing(
        flag
            + " "
            + Text.quote(column)
            + " matches "
            + (found.isEmpty() ? "no column" : "several columns"),
        "give one's heading or position");
  }

  /** Returns whether at least three whole numbers each follow the one before. */
  public static boolean countsUp(List<String> cells) {
    long previous = 0;
    for (int i = 0; i < cells.size(); i++) {
      String cell = cells.get(i);
      if (cell.isEmpty() || cell.length() > 18 || Numbers.skipDigits(cell, 0) < cell.length()) {
        return false;
      }
      long value = Long.parseLong(cell);
      if (i > 0 && value != previous + 1) {
        return false;
      }
      previous = value;
    }
    return cells.size() >= 3;
  }

  public static boolean isPosition(String text) {
    return !text.isEmpty()
        && text.length() < 6
        && text.charAt(0) != '0'
        && Numbers.skipDigits(text, 0) == text.length();
  }

  Content content(int column) {
    int all = numbers[column] + measured[column] + labelled[column];
    if (all == 0 || 2 * all < filled[column]) {
      return Content.TEXT;
    }
    return 2 * numbers[column] >= filled[column]
        ? Content.NUMBERS
        : measured[column] >= labelled[column] ? Content.MEASURED : Content.LABELLED;
  }

  boolean isNumeric(int column) {
    return content(column) == Content.NUMBERS;
  }

  /** Returns whether any cell is a bare number, a time or an amount of data. */
  boolean hasNumber(int column) {
    return numbers[column] > 0;
  }

  /** Returns the cells of the first rows that hold something. */
  List<String> cells(int column) {
    List<String> cells = new ArrayList<>();
    for (TableRow row : table.sample()) {
      if (!row.cell(column).isEmpty()) {
        cells.add(row.cell(column));
      }
    }
    return cells;
  }

  int filled(int column) {
    return filled[column];
  }

  /** Returns whether a column is the first and has no heading, as the index of a data frame. */
  boolean isIndex(int column) {
    return column == 0 && table.header() != null && table.heading(0).isEmpty();
  }

  boolean isCounter(int column) {
    List<String> cells = new ArrayList<>();
    for (String cell : cells(column)) {
      if (SizeParser.isSize(cell)) {
        cells.add(cell);
      }
    }
    return countsUp(cells);
  }

  /** Returns what a message calls a column, which is also what a flag may call it. */
  String quoted(int column) {
    String heading = table.heading(column);
    return heading.isEmpty() ? String.valueOf(column + 1) : Text.quote(heading);
  }

  InputException unclear(String problem) {
    boolean onlyNumbers = table.header() == null && !table.rows().pointsMayGroup();
    return listing(
        problem,
        "choose with --name-column and --size-column (and --quantity-column), by heading or position"
            + (onlyNumbers && Arrays.equals(numbers, filled)
                ? ", or say --input-format numbers if each number is a job"
                : ""));
  }

  private InputException listing(String problem, String remedy) {
    List<String> shown = new ArrayList<>();
    for (int column = 0; column < Math.min(width, 30); column++) {
      String heading = table.heading(column);
      String example = table.sample().isEmpty() ? "" : table.sample().get(0).cell(column);
      shown.add(
          (column + 1)
              + (heading.isEmpty()
                  ? " (starts with " + Text.quote(example) + ")"
                  : " " + Text.quote(heading)));
    }
    return table
        .origin()
        .error(
            problem
                + ". The columns are "
                + String.join(", ", shown)
                + (width > shown.size() ? " and more" : "")
                + ": "
                + remedy);
  }
}
