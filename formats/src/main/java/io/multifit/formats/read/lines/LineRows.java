package io.multifit.formats.read.lines;

import io.multifit.formats.read.source.Origin;
import io.multifit.formats.read.source.Source;
import io.multifit.formats.read.source.Text;
import io.multifit.formats.read.table.RowSource;
import io.multifit.formats.read.table.TableRow;
import java.io.BufferedReader;
import java.io.IOException;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The rows of a text with no quoting, each line cut on its own. */
final class LineRows implements RowSource {
  /** A way to cut a line that is neither blank nor a comment into trimmed cells. */
  interface Cutter {
    List<String> cut(String line);
  }

  private final Origin origin;
  private final BufferedReader text;
  private final Cutter cutter;
  private long line;

  LineRows(Source source, Cutter cutter) {
    origin = source.origin();
    text = new BufferedReader(source.lines());
    this.cutter = cutter;
  }

  @Override
  public Origin origin() {
    return origin;
  }

  @Override
  public boolean splitsNumbers() {
    return !namesComeFirst();
  }

  @Override
  public boolean namesComeFirst() {
    return cutter instanceof AlignedColumns;
  }

  @Override
  public boolean hasColumns() {
    return cutter instanceof AlignedColumns;
  }

  @Override
  public boolean isPaired() {
    return cutter instanceof Pairs;
  }

  @Override
  public @Nullable TableRow next() throws IOException {
    String content = text.readLine();
    if (content == null) {
      return null;
    }
    String trimmed = Text.trim(content);
    boolean whole = trimmed.isEmpty() || trimmed.startsWith("# ");
    return new TableRow(++line, whole ? List.of(trimmed) : cutter.cut(content), null);
  }
}
