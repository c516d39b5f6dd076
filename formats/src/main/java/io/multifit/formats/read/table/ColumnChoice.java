package io.multifit.formats.read.table;

import io.multifit.formats.InputException;
import io.multifit.formats.Note;
import io.multifit.formats.ReadOptions;
import io.multifit.formats.read.size.HeadingWords;
import io.multifit.formats.read.size.Numbers;
import io.multifit.formats.read.size.SizeParser;
import io.multifit.formats.read.source.Text;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Chooses a table's size column and name column, or says why only the user can. */
public final class ColumnChoice {
  static final int NONE = -1;

  private final Table table;
  private final int width;
  private final int[] filled;
  private final int[] sizes;
  private final BitSet text = new BitSet();

  ColumnChoice(Table table) {
    this.table = table;
    TableRow header = table.header();
    width = header != null && table.rows().splitsNumbers() ? header.width() : width(table);
    filled = new int[width];
    sizes = new int[width];
    for (TableRow row : table.sample()) {
      for (int column = 0; column < Math.min(width, row.width()); column++) {
        filled[column] += row.cell(column).isEmpty() ? 0 : 1;
        sizes[column] += SizeParser.isSize(row.cell(column)) ? 1 : 0;
      }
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

  /**
   * Returns the column of each of the options' text columns, which are then no sizes. It is {@link
   * #NONE} for the word "name" where that stands for the names.
   */
  Map<String, Integer> text(ReadOptions options) {
    Map<String, Integer> columns = new LinkedHashMap<>();
    for (String asked : options.textColumns()) {
      boolean names = asked.equalsIgnoreCase("name");
      for (int column = 0; column < width; column++) {
        names &= !HeadingWords.match(table.heading(column), asked);
      }
      int column = names ? NONE : given(asked, "the heading");
      columns.put(asked, column);
      if (column != NONE) {
        text.set(column);
      }
    }
    return columns;
  }

  int size(ReadOptions options) {
    if (options.sizeColumn().isPresent()) {
      return given(options.sizeColumn().get(), "--size-column");
    }
    int name =
        options.nameColumn().isPresent()
            ? given(options.nameColumn().get(), "--name-column")
            : NONE;
    List<Integer> numeric = new ArrayList<>();
    List<Integer> headed = new ArrayList<>();
    List<Integer> headedText = new ArrayList<>();
    for (int column = 0; column < width; column++) {
      String heading = table.heading(column);
      if (column == name || text.get(column) || HeadingWords.isNeverSize(heading)) {
        continue;
      }
      if (HeadingWords.isSize(heading)) {
        (sizes[column] > 0 ? headed : headedText).add(column);
      } else if (width == 1 || (isNumeric(column) && HeadingWords.nameRank(heading) == 0)) {
        numeric.add(column);
      }
    }
    // A column headed "size" is the size even if it is full of faults: those are then reported.
    List<Integer> choice =
        !headed.isEmpty() ? headed : !headedText.isEmpty() ? headedText : withoutIds(numeric);
    if (choice.size() != 1) {
      throw unclear(
          choice.isEmpty()
              ? "no column holds sizes for certain"
              : "several columns could hold the sizes");
    }
    if (!headed.isEmpty() && !numeric.isEmpty() && !isCounter(numeric.get(0))) {
      table
          .origin()
          .note(
              Note.Kind.ASSUMED,
              1,
              "the sizes are read from the column "
                  + Text.quote(table.heading(choice.get(0)))
                  + "; --size-column chooses another");
    }
    return choice.get(0);
  }

  /** Returns the name column, or {@link #NONE} if the table has nothing to call its jobs by. */
  int name(ReadOptions options, int size) {
    if (options.nameColumn().isPresent()) {
      return given(options.nameColumn().get(), "--name-column");
    }
    List<Integer> best = new ArrayList<>();
    int bestRank = 1;
    for (int column = 0; column < width; column++) {
      int rank = column == size ? 0 : nameRank(column, size);
      if (rank > bestRank) {
        best.clear();
        bestRank = rank;
      }
      if (rank == bestRank) {
        best.add(column);
      }
    }
    if (best.size() > 1) {
      throw unclear("several columns could hold the names");
    }
    return best.isEmpty() ? NONE : best.get(0);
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

  private int nameRank(int column, int size) {
    String heading = table.heading(column);
    if (filled[column] == 0 && HeadingWords.nameRank(heading) < 2) {
      return 0;
    }
    if (text.get(column) && HeadingWords.nameRank(heading) < 2) {
      return HeadingWords.nameRank(heading);
    }
    if (HeadingWords.nameRank(heading) > 0) {
      return (isNumeric(column) ? 1 : 4) + HeadingWords.nameRank(heading);
    }
    if (HeadingWords.isId(heading)) {
      return isNumeric(column) ? 1 : 4;
    }
    if (isNumeric(column)) {
      return heading.isEmpty() && (isCounter(column) || (width == 2 && size != column)) ? 1 : 0;
    }
    return HeadingWords.isRemark(heading)
            || HeadingWords.isNeverSize(heading)
            || 2 * filled[column] <= table.sample().size()
        ? 0
        : 3;
  }

  boolean isNumeric(int column) {
    return sizes[column] > 0 && 2 * sizes[column] >= filled[column];
  }

  /** Sizes may well be 1, 2, 3, but not in the first of several columns. */
  private List<Integer> withoutIds(List<Integer> numeric) {
    int first = 0;
    while (first < width - 1 && filled[first] == 0) {
      first++;
    }
    if (first == width - 1 || !numeric.contains(first) || !isCounter(first)) {
      return numeric;
    }
    if (numeric.size() == 2) {
      table
          .origin()
          .note(
              Note.Kind.ASSUMED,
              1,
              "column " + (first + 1) + " counts up, so it is read as an id, not as sizes");
    }
    return numeric.subList(1, numeric.size());
  }

  private boolean isCounter(int column) {
    List<String> cells = new ArrayList<>();
    for (TableRow row : table.sample()) {
      if (SizeParser.isSize(row.cell(column))) {
        cells.add(row.cell(column));
      }
    }
    return countsUp(cells);
  }

  private InputException unclear(String problem) {
    boolean onlyNumbers = table.header() == null && !table.rows().pointsMayGroup();
    return listing(
        problem,
        "choose with --name-column and --size-column, by heading or position"
            + (onlyNumbers && Arrays.equals(sizes, filled)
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
