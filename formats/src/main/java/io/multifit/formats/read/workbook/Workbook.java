package io.multifit.formats.read.workbook;

import io.multifit.formats.InputException;
import io.multifit.formats.ReadOptions;
import io.multifit.formats.read.source.InputLimits;
import io.multifit.formats.read.source.Origin;
import io.multifit.formats.read.source.Source;
import io.multifit.formats.read.table.RowSource;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;

/** Opens an xlsx or xls workbook within the limits. The file is held in memory. */
public final class Workbook {
  private Workbook() {}

  /** Returns the rows of the sheet that is asked for, or that holds the jobs. */
  public static RowSource open(Source source, ReadOptions options) throws IOException {
    Origin origin = source.origin();
    byte[] packed = readPacked(source);
    try {
      List<Sheet> sheets =
          source.startsWith(0xd0, 0xcf, 0x11, 0xe0)
              ? xlsSheets(origin, packed)
              : XlsxBook.sheets(origin, packed);
      if (sheets.isEmpty()) {
        throw new IOException("there is no sheet");
      }
      return new SheetRows(origin, SheetChoice.choose(origin, sheets, options), options);
    } catch (IOException | RuntimeException e) {
      throw failure(origin, e);
    }
  }

  /** Returns what to throw for any fault in reading a workbook. */
  static InputException failure(Origin origin, Exception cause) {
    return cause instanceof InputException explained
        ? explained
        : origin.error(
            "this is not an xlsx workbook that can be read, nor an xls: save it again as xlsx, or as CSV",
            cause);
  }

  private static List<Sheet> xlsSheets(Origin origin, byte[] bytes) throws IOException {
    try {
      return XlsBook.sheets(origin, bytes);
    } catch (NoClassDefFoundError e) {
      throw origin.error(
          "this is an old or password-protected Excel file: save it as xlsx with no password,"
              + " or add the library org.apache.poi:poi to read xls",
          e);
    }
  }

  private static byte[] readPacked(Source source) throws IOException {
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    packed.write(source.headBytes());
    InputStream rest = source.rest();
    byte[] block = new byte[Source.HEAD_BYTES];
    for (int count = rest.read(block); count >= 0; count = rest.read(block)) {
      if (packed.size() + count > InputLimits.PACKED_WORKBOOK_BYTES) {
        throw source
            .origin()
            .error(
                "the workbook is larger than the limit of "
                    + (InputLimits.PACKED_WORKBOOK_BYTES >> 20)
                    + " MiB: save the sheet as CSV");
      }
      packed.write(block, 0, count);
    }
    return packed.toByteArray();
  }
}
