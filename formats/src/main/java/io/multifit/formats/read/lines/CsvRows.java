package io.multifit.formats.read.lines;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import io.multifit.formats.InputException;
import io.multifit.formats.InputFormat;
import io.multifit.formats.read.source.Choices;
import io.multifit.formats.read.source.InputLimits;
import io.multifit.formats.read.source.Origin;
import io.multifit.formats.read.source.Source;
import io.multifit.formats.read.source.Text;
import io.multifit.formats.read.source.WarningId;
import io.multifit.formats.read.table.RowSource;
import io.multifit.formats.read.table.TableRow;
import java.io.IOException;
import java.io.Reader;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The rows of a text whose cells are separated by one character and may be quoted. */
final class CsvRows implements RowSource {
  /**
   * A line added after the text. The parser lets an open quote swallow the rest of a file, and this
   * line going missing shows that it did. No decoder produces a lone surrogate.
   */
  private static final String END = String.valueOf(Character.MIN_LOW_SURROGATE);

  private static final char UNIT_SEPARATOR = 0x1f;

  private final Origin origin;
  private final char separator;
  private final Iterator<CsvRecord> records;
  private long line;
  private boolean declaration;
  private boolean warned;

  CsvRows(Source source, char separator) {
    origin = source.origin();
    this.separator = separator;
    origin
        .notes()
        .choices()
        .pin(
            Choices.INPUT_FORMAT,
            (separator == '\t' ? InputFormat.TSV : InputFormat.CSV).toString());
    declaration = Separators.declared(source.headLines()) != Separators.NONE;
    records =
        CsvReader.builder()
            .fieldSeparator(separator == Separators.NONE ? UNIT_SEPARATOR : separator)
            .skipEmptyLines(false)
            .allowExtraFields(true)
            .allowMissingFields(true)
            .trimWhitespacesAroundQuotes(separator != '\t')
            .ofCsvRecord(new Ended(source.lines()))
            .iterator();
  }

  @Override
  public Origin origin() {
    return origin;
  }

  @Override
  public boolean splitsNumbers() {
    return separator == ',';
  }

  @Override
  public boolean pointsMayGroup() {
    return separator == ';';
  }

  @Override
  public @Nullable TableRow next() throws IOException {
    CsvRecord record = nextRecord();
    if (record == null || record.getField(0).equals(END)) {
      return null;
    }
    line = record.getStartingLineNumber();
    if (record.getField(record.getFieldCount() - 1).endsWith("\n" + END)) {
      throw origin.error(
          line, "a quote is never closed: close it, and double any quote inside a cell");
    }
    List<String> cells = new ArrayList<>(record.getFieldCount());
    for (int i = 0; i < record.getFieldCount() && !declaration; i++) {
      cells.add(Text.trim(record.getField(i)));
    }
    declaration = false;
    if (!warned) {
      warnOfSwallowedRows(record);
    }
    return new TableRow(line, cells, null);
  }

  /** A ditto mark opens a quoted cell, and the next one closes it: what lies between is rows. */
  private void warnOfSwallowedRows(CsvRecord record) {
    for (int i = 0; i < record.getFieldCount() && !warned; i++) {
      String cell = record.getField(i);
      if (cell.indexOf('\n') < 0 && cell.indexOf('\r') < 0) {
        continue;
      }
      String[] lines = cell.split("\r\n|[\r\n]", -1);
      List<String> parts = new ArrayList<>();
      for (String part : lines) {
        parts.addAll(Separators.split(part, separator));
      }
      int separators = parts.size() - lines.length;
      warned =
          separators >= (lines.length - 1) * (record.getFieldCount() - 1)
              && new TableRow(line, parts, null).hasSize();
      if (warned) {
        origin.warn(
            WarningId.LAYOUT,
            "the quote in line "
                + line
                + " opens a cell that swallows "
                + Text.count(lines.length - 1, "more line")
                + " with the look of rows; write out what a ditto mark stands for, and close any other quote in its own line");
      }
    }
  }

  private @Nullable CsvRecord nextRecord() throws IOException {
    try {
      return records.hasNext() ? records.next() : null;
    } catch (UncheckedIOException e) {
      throw new IOException(e.getMessage(), e);
    } catch (CsvParseException e) {
      if (e.getCause() instanceof InputException cause) {
        throw cause;
      }
      String detail = String.valueOf((e.getCause() == null ? e : e.getCause()).getMessage());
      throw origin.error(
          line + 1,
          detail.contains("fields")
              ? "the row has more columns than the limit of "
                  + InputLimits.COLUMNS
                  + ": put each job in a row of its own"
              : "a quoted cell does not end at its closing quote: quote the whole cell, and double any quote inside it");
    }
  }

  /** The text, and then the line {@link #END}. */
  private static final class Ended extends Reader {
    private final Reader text;
    private final Reader end = new StringReader("\n" + END);

    Ended(Reader text) {
      this.text = text;
    }

    @Override
    public int read(char[] target, int from, int most) throws IOException {
      int count = text.read(target, from, most);
      return count < 0 ? end.read(target, from, most) : count;
    }

    @Override
    public void close() throws IOException {
      text.close();
    }
  }
}
