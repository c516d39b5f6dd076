package io.multifit.formats.write;

import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import de.siegmar.fastcsv.writer.QuoteStrategy;
import io.multifit.formats.show.Visible;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** A row for each job, lane by lane, that is safe to open in a spreadsheet. */
public final class CsvTable {
  private static final String FORMULA_STARTS = "=+-@＝＋－＠";

  private CsvTable() {}

  /** Writes the table. */
  public static void write(Plan plan, Writer out) throws IOException {
    CsvWriter csv =
        CsvWriter.builder()
            .lineDelimiter(LineDelimiter.LF)
            .quoteStrategy(new OtherSeparators())
            .build(out);
    try {
      Plan.Terms terms = plan.terms();
      csv.writeRecord(row(terms.lane(), "index", "name", terms.size(), plan.csvHeadings()));
      for (int lane = 0; lane < plan.lanes(); lane++) {
        String label = text(plan.label(lane));
        List<String> figures = plan.csvFigures(lane);
        if (plan.jobsOf(lane).length == 0 && !figures.isEmpty()) {
          csv.writeRecord(row(label, "", "", "", figures));
        }
        for (int job : plan.jobsOf(lane)) {
          csv.writeRecord(row(plan, job, label, figures));
        }
      }
      for (int job : plan.leftover()) {
        csv.writeRecord(row(plan, job, "", Collections.nCopies(plan.csvHeadings().size(), "")));
      }
      csv.flush();
    } catch (UncheckedIOException e) {
      throw e.getCause();
    }
  }

  private static List<String> row(Plan plan, int job, String lane, List<String> figures) {
    String index = Integer.toString(plan.index(job));
    String name = text(plan.name(job).orElse(""));
    return row(lane, index, name, plan.size(job).toPlainString(), plan.csvCells(job, figures));
  }

  private static List<String> row(
      String lane, String index, String name, String size, List<String> figures) {
    List<String> row = new ArrayList<>(List.of(lane, index, name, size));
    row.addAll(figures);
    return row;
  }

  /** A leading apostrophe is how spreadsheets are told that a cell is no formula. */
  static String text(String name) {
    String safe =
        Visible.isSafe(name) ? name : Visible.escape(name, point -> point == '\n' || point == '\t');
    String start = safe.stripLeading();
    return !start.isEmpty() && FORMULA_STARTS.indexOf(start.charAt(0)) >= 0 ? "'" + safe : safe;
  }

  /** Spreadsheets may split at semicolons and tabs as well. */
  private static final class OtherSeparators implements QuoteStrategy {
    @Override
    public boolean quoteValue(int line, int field, String value) {
      return value.indexOf(';') >= 0 || value.indexOf('\t') >= 0;
    }
  }
}
