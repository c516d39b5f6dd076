package io.multifit.formats.read.workbook;

import io.multifit.formats.InputException;
import io.multifit.formats.Note;
import io.multifit.formats.ReadOptions;
import io.multifit.formats.read.size.HeadingWords;
import io.multifit.formats.read.source.InputLimits;
import io.multifit.formats.read.source.Origin;
import io.multifit.formats.read.source.Source;
import io.multifit.formats.read.source.Text;
import io.multifit.formats.read.table.ColumnChoice;
import io.multifit.formats.read.table.RowSource;
import io.multifit.formats.read.table.Table;
import io.multifit.formats.read.table.TableRow;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Sheet;
import org.dhatim.fastexcel.reader.SheetVisibility;

/** Opens an xlsx workbook within the limits and chooses its sheet. It is all held in memory. */
public final class Workbook {
  private Workbook() {}

  public static RowSource open(Source source, ReadOptions options) throws IOException {
    Origin origin = source.origin();
    byte[] packed = readPacked(source);
    try {
      boolean styled = measure(origin, packed);
      ReadableWorkbook workbook =
          new ReadableWorkbook(new ByteArrayInputStream(packed), new ReadingOptions(styled, true));
      List<Sheet> sheets = workbook.getSheets().toList();
      Sheet sheet =
          options.sheet().isPresent()
              ? given(origin, sheets, options.sheet().get())
              : choose(origin, sheets);
      return new SheetRows(origin, sheet);
    } catch (InputException e) {
      throw e;
    } catch (IOException | RuntimeException e) {
      throw damaged(origin, e);
    }
  }

  static InputException damaged(Origin origin, Exception cause) {
    return origin.error(
        "this is not an xlsx workbook that can be read: save it again as xlsx, or as CSV", cause);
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

  /**
   * Unpacks everything once into nothing, since the sizes that an archive declares may be false.
   * Returns whether the workbook has styles.
   */
  private static boolean measure(Origin origin, byte[] packed) throws IOException {
    boolean styled = false;
    long room = InputLimits.WORKBOOK_BYTES;
    byte[] block = new byte[Source.HEAD_BYTES];
    try (ZipFile zip =
        ZipFile.builder().setSeekableByteChannel(new SeekableInMemoryByteChannel(packed)).get()) {
      for (ZipArchiveEntry entry : Collections.list(zip.getEntries())) {
        styled |= entry.getName().toLowerCase(Locale.ROOT).endsWith("styles.xml");
        try (InputStream part = zip.getInputStream(entry)) {
          for (int count = 0; count >= 0; count = part.read(block)) {
            room -= count;
            if (room < 0 || entry.getSize() > InputLimits.WORKBOOK_BYTES) {
              throw origin.error(
                  "the workbook unpacks to more than the limit of "
                      + (InputLimits.WORKBOOK_BYTES >> 20)
                      + " MiB: save the sheet as CSV");
            }
          }
        }
      }
    }
    return styled;
  }

  private static Sheet given(Origin origin, List<Sheet> sheets, String name) {
    for (Sheet sheet : sheets) {
      if (sheet.getName().equalsIgnoreCase(name)) {
        return sheet;
      }
    }
    if (ColumnChoice.isPosition(name) && Integer.parseInt(name) <= sheets.size()) {
      return sheets.get(Integer.parseInt(name) - 1);
    }
    throw origin.error(
        "--sheet " + Text.quote(name) + " matches no sheet: choose one of " + names(sheets));
  }

  /**
   * Takes the one visible sheet with sizes in it or, of several, the one with a heading for them.
   */
  private static Sheet choose(Origin origin, List<Sheet> sheets) throws IOException {
    List<Sheet> best = new ArrayList<>();
    int bestRank = 0;
    for (Sheet sheet : sheets) {
      boolean hidden =
          sheet.getVisibility() == SheetVisibility.HIDDEN
              || sheet.getVisibility() == SheetVisibility.VERY_HIDDEN;
      int rank =
          sheets.size() == 1 || hidden
              ? 0
              : rank(new Origin(origin.name(), "row", new ArrayList<>()), sheet);
      if (rank > bestRank) {
        best.clear();
        bestRank = rank;
      }
      if (rank == bestRank) {
        best.add(sheet);
      }
    }
    if (best.size() > 1 && bestRank > 1) {
      throw origin.error(
          "several sheets could be meant: choose one of " + names(best) + " with --sheet");
    }
    if (sheets.size() > 1) {
      origin.note(
          Note.Kind.SKIPPED,
          sheets.size() - 1,
          "read only the sheet " + Text.quote(best.get(0).getName()) + "; --sheet chooses another");
    }
    return best.get(0);
  }

  private static int rank(Origin origin, Sheet sheet) throws IOException {
    List<TableRow> sample = new Table(new SheetRows(origin, sheet)).sample();
    boolean sizes = false;
    boolean heading = false;
    for (TableRow row : sample) {
      for (String cell : row.cells()) {
        heading |=
            !sizes
                && row.filled() > 1
                && (HeadingWords.isSize(cell) || HeadingWords.isNameHeading(cell));
      }
      sizes |= row.hasSize();
    }
    return sizes ? (heading ? 3 : 2) : Math.min(1, sample.size());
  }

  private static String names(List<Sheet> sheets) {
    return Text.list(sheets.stream().map(Sheet::getName).toList());
  }
}
