package io.multifit.formats.read.workbook;

import io.multifit.formats.read.source.InputLimits;
import io.multifit.formats.read.workbook.Cell.Style;
import io.multifit.formats.read.workbook.NumberFormat.Kind;
import java.io.IOException;
import java.math.BigDecimal;
import java.time.DateTimeException;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A sheet of an xlsx file, whose rows are parsed as they are asked for. */
record XlsxSheet(XlsxBook book, String part, String name, boolean isHidden, Settings settings)
    implements Sheet {
  static final String MERGED = "mergeCell";

  @Override
  public Cursor open() throws IOException {
    return new Parser(book.archive().open(part));
  }

  /** The merged cells stand after the rows, so they take a pass of their own. */
  @Override
  public List<Range> merged() throws IOException {
    List<Range> ranges = new ArrayList<>();
    if (book.archive().mentionsWord(part)) {
      for (XmlPart xml = book.archive().open(part); xml.nextWithin(0, MERGED); ) {
        ranges.add(References.range(xml.attribute("ref")));
      }
    }
    return ranges;
  }

  private final class Parser implements Cursor {
    private final XmlPart xml;
    private final BitSet hiddenColumns = new BitSet();
    private final Map<String, Formula> sharedFormulas = new HashMap<>();
    private final Map<Integer, String> latestFormulas = new HashMap<>();
    private final int data;
    private int row;

    Parser(XmlPart xml) throws IOException {
      this.xml = xml;
      while (xml.nextWithin(0) && !xml.name().equals("sheetData")) {
        if (xml.name().equals("col") && xml.flag("hidden", false)) {
          hiddenColumns.set(
              xml.number("min", 1) - 1, Math.min(xml.number("max", 1), InputLimits.COLUMNS));
        }
      }
      data = xml.depth();
    }

    @Override
    public boolean isHidden(int column) {
      return hiddenColumns.get(column);
    }

    @Override
    public String formula(int column) {
      return latestFormulas.getOrDefault(column, "");
    }

    @Override
    public @Nullable Row next() throws IOException {
      if (!xml.nextWithin(data, "row")) {
        return null;
      }
      row = xml.number("r", row + 1);
      boolean hidden = xml.flag("hidden", false) || xml.attribute("ht").equals("0");
      List<Cell> cells = new ArrayList<>();
      int column = -1;
      for (int depth = xml.depth(); xml.nextWithin(depth, "c"); ) {
        int given = References.column(xml.attribute("r"));
        column = given < 0 ? column + 1 : given;
        if (column >= InputLimits.COLUMNS || cells.size() == InputLimits.COLUMNS) {
          throw new IOException("row " + row + " has more columns than a sheet can");
        }
        Cell cell = cell(column);
        if (!cell.value().isEmpty()) {
          cells.add(cell);
        }
      }
      return new Row(row, hidden, cells);
    }

    private Cell cell(int column) throws IOException {
      String type = xml.attribute("t");
      Style style = book.style(xml.number("s", 0));
      Formula formula = Formula.NONE;
      String code = "";
      String value = null;
      for (int depth = xml.depth(); xml.nextWithin(depth); ) {
        switch (xml.name()) {
          case "v" -> value = XmlPart.unescape(xml.text());
          case "is" -> value = xml.richText();
          case "f" -> {
            String shared = xml.attribute("si");
            code = xml.text();
            formula = classify(code, shared, column);
          }
          default -> {}
        }
      }
      // An empty value is a real result only if the formula returns text.
      if (value == null || (value.isEmpty() && !type.equals("str") && !type.equals("inlineStr"))) {
        return new Cell(
            column, Cell.Type.UNKNOWN, formula == Formula.NONE ? "" : "=" + code, style, formula);
      }
      return switch (type) {
        case "", "n" -> new Cell(column, Cell.Type.NUMBER, value, style, formula);
        case "s" ->
            new Cell(column, Cell.Type.TEXT, book.string(Integer.parseInt(value)), style, formula);
        case "b" ->
            new Cell(
                column,
                Cell.Type.TEXT,
                String.valueOf(value.equals("1") || value.equals("true")),
                style,
                formula);
        case "e" -> new Cell(column, Cell.Type.UNKNOWN, value, style, formula);
        case "d" -> dated(new Cell(column, Cell.Type.TEXT, value, style, formula));
        default -> new Cell(column, Cell.Type.TEXT, value, style, formula);
      };
    }

    /** Of the cells that share a formula, only the first has its text. */
    private Formula classify(String code, String shared, int column) {
      if (code.isEmpty()) {
        return sharedFormulas.getOrDefault(shared, Formula.OTHER);
      }
      Formula formula = Formula.of(code, column);
      if (formula == Formula.OTHER) {
        latestFormulas.put(column, code);
      }
      // A column fixed by $ is no longer the cell's own once the formula is filled to the right.
      if (formula != Formula.OTHER
          && !shared.isEmpty()
          && !code.contains("$" + References.letters(column))) {
        sharedFormulas.put(shared, formula);
      }
      return formula;
    }

    /** Turns an ISO 8601 cell into the number of days that other files have in its place. */
    private Cell dated(Cell cell) {
      BigDecimal days;
      try {
        days = settings.epoch().days(cell.value());
      } catch (DateTimeException e) {
        return cell;
      }
      Style style = cell.style();
      if (style.format().kind() == Kind.NUMBER) {
        Kind kind = cell.value().indexOf('-') == 4 ? Kind.DATE : Kind.ELAPSED;
        style = new Style(new NumberFormat(kind), style.struck());
      }
      return new Cell(cell.column(), Cell.Type.NUMBER, days.toPlainString(), style, cell.formula());
    }
  }
}
