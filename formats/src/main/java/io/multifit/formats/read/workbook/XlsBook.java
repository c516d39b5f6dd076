package io.multifit.formats.read.workbook;

import io.multifit.formats.read.source.Origin;
import io.multifit.formats.read.source.Text;
import io.multifit.formats.read.workbook.Cell.Style;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import org.apache.poi.EncryptedDocumentException;
import org.apache.poi.hssf.usermodel.HSSFCell;
import org.apache.poi.hssf.usermodel.HSSFCellStyle;
import org.apache.poi.hssf.usermodel.HSSFRow;
import org.apache.poi.hssf.usermodel.HSSFSheet;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.apache.poi.ss.usermodel.BuiltinFormats;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.ss.usermodel.FormulaError;
import org.apache.poi.ss.usermodel.SheetVisibility;
import org.apache.poi.ss.util.CellRangeAddress;
import org.jspecify.annotations.Nullable;

/**
 * The sheets of an xls file, as Excel 97 to 2003 saves it. This is the only class that uses Apache
 * POI, which may be absent.
 */
final class XlsBook {
  private final HSSFWorkbook book;
  private final Map<Short, Style> styles = new HashMap<>();

  private XlsBook(HSSFWorkbook book) {
    this.book = book;
  }

  static List<Sheet> sheets(Origin origin, byte[] bytes) throws IOException {
    XlsBook xls;
    try {
      xls = new XlsBook(new HSSFWorkbook(new ByteArrayInputStream(bytes), false));
    } catch (EncryptedDocumentException e) {
      throw origin.error("the workbook has a password: save it without one, or as CSV", e);
    }
    List<Sheet> sheets = new ArrayList<>();
    for (int index = 0; index < xls.book.getNumberOfSheets(); index++) {
      sheets.add(xls.new Tab(index));
    }
    return sheets;
  }

  private Cell cell(HSSFCell cell, Map<Integer, String> latestFormulas) {
    int column = cell.getColumnIndex();
    Style style =
        styles.computeIfAbsent(
            cell.getCellStyle().getIndex(), unused -> style(cell.getCellStyle()));
    boolean calculated = cell.getCellType() == CellType.FORMULA;
    String code = calculated ? code(cell) : "";
    Formula formula = calculated ? Formula.of(code, column) : Formula.NONE;
    if (formula == Formula.OTHER) {
      latestFormulas.put(column, code);
    }
    CellType type = calculated ? cell.getCachedFormulaResultType() : cell.getCellType();
    String value =
        switch (type) {
          case NUMERIC -> Double.toString(cell.getNumericCellValue());
          case STRING -> Text.trim(cell.getStringCellValue());
          case BOOLEAN -> String.valueOf(cell.getBooleanCellValue());
          case ERROR -> FormulaError.forInt(cell.getErrorCellValue()).getString();
          default -> "";
        };
    Cell.Type ours =
        type == CellType.NUMERIC
            ? Cell.Type.NUMBER
            : type == CellType.ERROR ? Cell.Type.UNKNOWN : Cell.Type.TEXT;
    return new Cell(column, ours, value, style, formula);
  }

  private static String code(HSSFCell cell) {
    try {
      return cell.getCellFormula();
    } catch (RuntimeException e) {
      return ""; // POI cannot spell every formula, and the value is stored anyway.
    }
  }

  private Style style(HSSFCellStyle style) {
    String code = style.getDataFormatString();
    int id = style.getDataFormat();
    boolean builtIn = code == null || code.equals(BuiltinFormats.getBuiltinFormat(id));
    return new Style(
        builtIn ? NumberFormat.builtIn(id) : NumberFormat.parse(code),
        style.getFont(book).getStrikeout());
  }

  private final class Tab implements Sheet {
    private final int index;
    private final HSSFSheet sheet;

    Tab(int index) {
      this.index = index;
      sheet = book.getSheetAt(index);
    }

    @Override
    public String name() {
      return book.getSheetName(index);
    }

    @Override
    public boolean isHidden() {
      return book.getSheetVisibility(index) != SheetVisibility.VISIBLE;
    }

    @Override
    public Settings settings() {
      return new Settings(
          book.getInternalWorkbook().isUsing1904DateWindowing() ? Epoch.OF_1904 : Epoch.OF_1900,
          sheet.getForceFormulaRecalculation(),
          false);
    }

    @Override
    public List<Range> merged() {
      List<Range> ranges = new ArrayList<>();
      for (CellRangeAddress at : sheet.getMergedRegions()) {
        ranges.add(
            new Range(
                at.getFirstRow() + 1,
                at.getLastRow() + 1,
                at.getFirstColumn(),
                at.getLastColumn()));
      }
      return ranges;
    }

    @Override
    public Cursor open() {
      Iterator<?> rows = sheet.rowIterator();
      Map<Integer, String> latestFormulas = new HashMap<>();
      return new Cursor() {
        @Override
        public String formula(int column) {
          return latestFormulas.getOrDefault(column, "");
        }

        @Override
        public @Nullable Row next() {
          if (!rows.hasNext()) {
            return null;
          }
          HSSFRow row = (HSSFRow) rows.next();
          List<Cell> cells = new ArrayList<>();
          row.forEach(cell -> cells.add(cell((HSSFCell) cell, latestFormulas)));
          cells.removeIf(cell -> cell.value().isEmpty());
          return new Row(row.getRowNum() + 1, row.getZeroHeight(), cells);
        }

        @Override
        public boolean isHidden(int column) {
          return sheet.isColumnHidden(column);
        }
      };
    }
  }
}
