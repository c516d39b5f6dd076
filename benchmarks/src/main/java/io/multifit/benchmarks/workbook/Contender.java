package io.multifit.benchmarks.workbook;

import io.multifit.formats.ReadOptions;
import io.multifit.formats.Workload;
import java.io.InputStream;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.AbstractList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.apache.poi.openxml4j.opc.OPCPackage;
import org.apache.poi.openxml4j.opc.PackageAccess;
import org.apache.poi.ss.usermodel.Comment;
import org.apache.poi.ss.usermodel.DataFormatter;
import org.apache.poi.util.XMLHelper;
import org.apache.poi.xssf.eventusermodel.ReadOnlySharedStringsTable;
import org.apache.poi.xssf.eventusermodel.XSSFReader;
import org.apache.poi.xssf.eventusermodel.XSSFSheetXMLHandler;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Row;
import org.jspecify.annotations.Nullable;
import org.xml.sax.InputSource;
import org.xml.sax.XMLReader;

/**
 * A way to read a sheet of names and sizes below a header, as "name=size", with durations in
 * seconds. The libraries are told the layout, and check no limits.
 */
enum Contender {
  FASTEXCEL {
    @Override
    List<String> read(Path file) throws Exception {
      Jobs jobs = new Jobs();
      try (ReadableWorkbook workbook =
              new ReadableWorkbook(file.toFile(), new ReadingOptions(true, true));
          Stream<Row> rows = workbook.getFirstSheet().openStream()) {
        rows.skip(1)
            .forEach(
                row -> {
                  jobs.names.add(row.getCellText(0));
                  jobs.addSize(
                      ((BigDecimal) row.getCell(1).getValue()).doubleValue(),
                      row.getCell(1).getDataFormatString());
                });
      }
      return jobs;
    }
  },
  POI {
    @Override
    List<String> read(Path file) throws Exception {
      Jobs jobs = new Jobs();
      OPCPackage archive = OPCPackage.open(file.toFile(), PackageAccess.READ);
      XSSFReader workbook = new XSSFReader(archive, /* allowStrictOoxmlFiles= */ true);
      XMLReader parser = XMLHelper.newXMLReader();
      PoiCells cells = new PoiCells(jobs);
      parser.setContentHandler(
          new XSSFSheetXMLHandler(
              workbook.getStylesTable(),
              new ReadOnlySharedStringsTable(archive, /* includePhoneticRuns= */ false),
              cells,
              cells,
              /* formulasNotResults= */ false));
      try (InputStream sheet = workbook.getSheetsData().next()) {
        parser.parse(new InputSource(sheet));
      }
      archive.revert();
      return jobs;
    }
  },
  MULTIFIT {
    @Override
    List<String> read(Path file) {
      Workload workload =
          Workload.read(List.of(file), InputStream.nullInputStream(), ReadOptions.defaults());
      return new AbstractList<>() {
        @Override
        public String get(int job) {
          return workload.name(job).orElse("") + "=" + workload.size(job).toPlainString();
        }

        @Override
        public int size() {
          return workload.jobs();
        }
      };
    }
  };

  abstract List<String> read(Path file) throws Exception;

  private static final class Jobs extends AbstractList<String> {
    final List<String> names = new ArrayList<>();
    private double[] sizes = new double[16];
    private int count;

    void addSize(double value, @Nullable String format) {
      if (count == sizes.length) {
        sizes = Arrays.copyOf(sizes, 2 * count);
      }
      sizes[count++] = format != null && format.startsWith("[h]") ? value * 86_400 : value;
    }

    @Override
    public String get(int job) {
      return names.get(job)
          + "="
          + BigDecimal.valueOf(sizes[job]).stripTrailingZeros().toPlainString();
    }

    @Override
    public int size() {
      return count;
    }
  }

  /** Takes numbers before they are formatted, which is both exact and POI's fastest way. */
  private static final class PoiCells extends DataFormatter
      implements XSSFSheetXMLHandler.SheetContentsHandler {
    private final Jobs jobs;
    private int row;
    private int column;

    PoiCells(Jobs jobs) {
      this.jobs = jobs;
    }

    @Override
    public String formatRawCellContents(double value, int formatIndex, String format) {
      if (column == 1) {
        jobs.addSize(value, format);
      }
      return "";
    }

    @Override
    public void startRow(int number) {
      row = number;
      column = 0;
    }

    @Override
    public void endRow(int number) {}

    @Override
    public void cell(String reference, String text, Comment comment) {
      if (column++ == 0 && row > 0) {
        jobs.names.add(text);
      }
    }
  }
}
