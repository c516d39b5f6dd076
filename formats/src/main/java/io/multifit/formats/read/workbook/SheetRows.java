package io.multifit.formats.read.workbook;

import io.multifit.formats.Note;
import io.multifit.formats.read.size.Decimals;
import io.multifit.formats.read.source.InputLimits;
import io.multifit.formats.read.source.Origin;
import io.multifit.formats.read.source.Text;
import io.multifit.formats.read.table.RowSource;
import io.multifit.formats.read.table.TableRow;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.Sheet;
import org.jspecify.annotations.Nullable;

/** The rows of a worksheet, with times in seconds and dates as text that is no size. */
final class SheetRows implements RowSource {
  /** A spreadsheet keeps 15 digits. Any more in its file are the noise of binary fractions. */
  private static final MathContext SPREADSHEET = new MathContext(15, RoundingMode.HALF_EVEN);

  private static final BigDecimal DAY = BigDecimal.valueOf(86_400);
  private static final Pattern LITERALS =
      Pattern.compile("\"[^\"]*\"|[\\\\_*].|\\[(?![hms]+])[^]]*]|general");
  private static final Pattern ESCAPE = Pattern.compile("_x([0-9A-Fa-f]{4})_");

  private final Origin origin;
  private final Iterator<org.dhatim.fastexcel.reader.Row> rows;
  private final Map<String, Style> styles = new HashMap<>();
  private int hidden;

  private enum Style {
    NUMBER,
    TIME,
    DATE
  }

  @SuppressWarnings("StreamResourceLeak") // The workbook is in memory.
  SheetRows(Origin file, Sheet sheet) throws IOException {
    origin =
        new Origin(file.name() + ", sheet " + Text.quote(sheet.getName()), "row", file.notes());
    rows = sheet.openStream().iterator();
  }

  @Override
  public Origin origin() {
    return origin;
  }

  @Override
  public @Nullable TableRow next() {
    org.dhatim.fastexcel.reader.Row row;
    try {
      row = rows.hasNext() ? rows.next() : null;
    } catch (RuntimeException e) {
      throw Workbook.damaged(origin, e);
    }
    if (row == null) {
      if (hidden > 0) {
        origin.note(Note.Kind.ASSUMED, hidden, "read " + Text.count(hidden, "hidden row") + " too");
      }
      return null;
    }
    if (row.getCellCount() > InputLimits.COLUMNS) {
      throw origin.error(
          row.getRowNum(), "the row has more columns than the limit of " + InputLimits.COLUMNS);
    }
    List<String> cells = new ArrayList<>(row.getCellCount());
    BitSet typed = new BitSet();
    for (Cell cell : row) {
      typed.set(cells.size(), cell != null && cell.getValue() instanceof BigDecimal);
      cells.add(cell == null ? "" : text(cell));
    }
    TableRow result = new TableRow(row.getRowNum(), cells, typed);
    hidden += row.isHidden() && result.filled() > 0 ? 1 : 0;
    return result;
  }

  private String text(Cell cell) {
    Object value = cell.getValue();
    if (value instanceof BigDecimal number) {
      return text(cell, number);
    }
    if (value == null) {
      String raw = cell.getRawValue();
      return raw != null && !raw.isEmpty()
          ? raw
          : cell.getFormula() == null ? "" : "=" + cell.getFormula();
    }
    String text = value.toString();
    if (text.contains("_x")) {
      text =
          ESCAPE
              .matcher(text)
              .replaceAll(
                  m ->
                      Matcher.quoteReplacement(
                          Character.toString(Integer.parseInt(m.group(1), 16))));
    }
    return Text.trim(text);
  }

  private String text(Cell cell, BigDecimal number) {
    if (Math.abs((long) number.scale()) > InputLimits.EXPONENT
        || number.precision() > InputLimits.DIGITS) {
      return cell.getRawValue();
    }
    return switch (style(cell)) {
      case NUMBER -> plain(number.scale() == 0 ? number : number.round(SPREADSHEET));
      case TIME -> plain(number.multiply(DAY).setScale(6, RoundingMode.HALF_EVEN)) + "s";
      case DATE ->
          number.abs().compareTo(BigDecimal.valueOf(3_000_000)) < 0
              ? cell.asDate().toLocalDate().toString()
              : "a date";
    };
  }

  private Style style(Cell cell) {
    String code = cell.getDataFormatString();
    if (code != null) {
      return styles.computeIfAbsent(code, SheetRows::styleOf);
    }
    // Built-in formats of East Asian locales, whose codes the file leaves out.
    int id = cell.getDataFormatId() == null ? 0 : cell.getDataFormatId();
    if (id >= 32 && id <= 35) {
      return Style.TIME;
    }
    return (id >= 27 && id <= 36) || (id >= 50 && id <= 58) ? Style.DATE : Style.NUMBER;
  }

  private static Style styleOf(String code) {
    String letters = LITERALS.matcher(code.toLowerCase(Locale.ROOT)).replaceAll("");
    boolean clock = letters.contains("h") || letters.contains("s") || letters.contains("[m");
    if (letters.contains("y") || (!clock && (letters.contains("d") || letters.contains("m")))) {
      return Style.DATE;
    }
    return clock ? Style.TIME : Style.NUMBER;
  }

  private static String plain(BigDecimal number) {
    return Decimals.normal(number).toPlainString();
  }
}
