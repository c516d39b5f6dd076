package io.multifit.formats.read;

import io.multifit.formats.InputFormat;
import io.multifit.formats.ReadOptions;
import io.multifit.formats.read.NumberListReader.Commas;
import io.multifit.formats.read.size.Jobs;
import io.multifit.formats.read.source.Source;
import io.multifit.formats.read.source.Text;
import io.multifit.formats.read.table.CsvRows;
import io.multifit.formats.read.table.RowSource;
import io.multifit.formats.read.table.Separators;
import io.multifit.formats.read.table.SpacedRows;
import io.multifit.formats.read.table.TableReader;
import io.multifit.formats.read.workbook.Workbook;
import java.io.IOException;
import java.util.Optional;

/** Tells a format from the content and starts its reader. No other reader's classes are loaded. */
final class Detection {
  private Detection() {}

  /**
   * Returns the format that was asked for or that the first bytes show, or nothing for plain text.
   */
  static Optional<InputFormat> marked(Source source, ReadOptions options) {
    if (options.inputFormat().isPresent()) {
      return options.inputFormat();
    }
    if (source.startsWith('P', 'K', 3, 4) || source.startsWith(0xd0, 0xcf, 0x11, 0xe0)) {
      return Optional.of(InputFormat.XLSX);
    }
    String head = Text.trim(source.head());
    if (head.indexOf(0) >= 0 || head.startsWith("%PDF-")) {
      throw source
          .origin()
          .error("this is not text or an xlsx workbook: give numbers, CSV, JSON or JUnit XML");
    }
    if (isJson(head)) {
      return Optional.of(InputFormat.JSON);
    }
    return hasProblemLine(head) ? Optional.of(InputFormat.P_CMAX) : Optional.empty();
  }

  /** Reads any format but test reports, which are read together. */
  static Jobs jobs(Source source, Optional<InputFormat> format, ReadOptions options)
      throws IOException {
    if (format.isPresent()) {
      return switch (format.get()) {
        case NUMBERS -> new NumberListReader(source, options, Commas.SEPARATE).read();
        case P_CMAX -> new NumberListReader(source, options, Commas.SEPARATE).readWithHeader();
        case BPP ->
            BppLib.items(
                new NumberListReader(source, options, Commas.SEPARATE).read(), source.origin(), 1);
        case CSP ->
            BppLib.items(
                new NumberListReader(source, options, Commas.SEPARATE).read(), source.origin(), 2);
        case DU -> DuReader.read(source, options);
        case JSON -> JsonReader.read(source, options);
        default -> TableReader.read(rows(source, format, options, false), options);
      };
    }
    if (options.nameColumn().isEmpty() && options.sizeColumn().isEmpty()) {
      if (DuReader.recognises(source.headLines())) {
        return DuReader.read(source, options);
      }
      ListShape shape = new ListShape(source, options);
      if (shape.isList()) {
        return new NumberListReader(source, options, shape.commas()).read();
      }
    }
    return TableReader.read(
        rows(source, format, options, options.sizeColumn().isPresent()), options);
  }

  /**
   * Returns the rows of a table.
   *
   * @param wordsAreCells whether, if only spaces separate the cells, every space does
   */
  static RowSource rows(
      Source source, Optional<InputFormat> format, ReadOptions options, boolean wordsAreCells)
      throws IOException {
    InputFormat table = format.orElse(InputFormat.CSV);
    if (table == InputFormat.XLSX) {
      return Workbook.open(source, options);
    }
    if (table != InputFormat.CSV && table != InputFormat.TSV) {
      throw source.origin().error("the format " + table + " holds no table: use CSV, TSV or xlsx");
    }
    char separator = table == InputFormat.TSV ? '\t' : Separators.find(source.headLines());
    String example = format.isPresent() ? "" : Separators.spacedWithComma(source.headLines());
    if (!example.isEmpty() && options.decimalMark().isEmpty()) {
      throw source
          .origin()
          .error(
              "in "
                  + Text.quote(example)
                  + " the size could start at the space or after the comma: say --input-format csv for the comma, or give the --decimal-mark for the space");
    }
    return separator == ' ' || !example.isEmpty()
        ? new SpacedRows(source, wordsAreCells)
        : new CsvRows(source, separator);
  }

  /** Tells JSON from a table whose first name starts with a bracket, such as "[ui] login,3". */
  private static boolean isJson(String head) {
    String text = head;
    while (text.startsWith("// ") && text.indexOf('\n') > 0) {
      text = Text.trim(text.substring(text.indexOf('\n')));
    }
    if (!text.startsWith("[") && !text.startsWith("{")) {
      return false;
    }
    String rest = Text.trim(text.substring(1));
    if (rest.isEmpty()
        || "\"'{[]}".indexOf(rest.charAt(0)) >= 0
        || text.endsWith("]")
        || text.endsWith("}")) {
      return true;
    }
    return text.startsWith("[") && text.indexOf(']') < 0;
  }

  private static boolean hasProblemLine(String head) {
    String text = head;
    while (text.startsWith("#") && text.indexOf('\n') > 0) {
      text = Text.trim(text.substring(text.indexOf('\n')));
    }
    return text.regionMatches(true, 0, "p", 0, 1)
        && text.length() > 2
        && Text.isBlank(text.charAt(1))
        && Text.trim(text.substring(1)).regionMatches(true, 0, "p_cmax", 0, 6);
  }
}
