package io.multifit.formats.read.table;

import io.multifit.formats.Note;
import io.multifit.formats.read.size.SizeParser;
import io.multifit.formats.read.source.Origin;
import io.multifit.formats.read.source.Source;
import io.multifit.formats.read.source.Text;
import java.io.BufferedReader;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.StringTokenizer;
import org.jspecify.annotations.Nullable;

/**
 * Lines of a name and a size with only spaces between them, as people type them or {@code wc -l}
 * prints them. The size is at the start of every line or at the end of every line.
 */
public final class SpacedRows implements RowSource {
  private final Origin origin;
  private final BufferedReader text;
  private final boolean sizeFirst;
  private final boolean wordsAreCells;
  private long line;
  private boolean warned;

  public SpacedRows(Source source, boolean wordsAreCells) {
    origin = source.origin();
    text = new BufferedReader(source.lines());
    int first = 0;
    int last = 0;
    int spaced = 0;
    Set<String> firstWords = new HashSet<>();
    for (String sample : source.headLines()) {
      String trimmed = Text.trim(sample);
      boolean starts = SizeParser.isSize(cut(trimmed, true).get(0));
      List<String> cells = cut(trimmed, false);
      boolean ends = SizeParser.isSize(cells.get(cells.size() - 1));
      firstWords.add(words(trimmed).get(0));
      first += starts ? 1 : 0;
      last += ends ? 1 : 0;
      // "build 30 2" may be a name and two numbers, and only the user knows which is the size.
      List<String> rest = cut(cells.get(0), false);
      spaced += ends && (starts || (rest.size() > 1 && SizeParser.isSize(rest.get(1)))) ? 1 : 0;
    }
    sizeFirst = first > last;
    // But in "job 1 30" above "job 2 45", the first number is part of the name.
    this.wordsAreCells =
        wordsAreCells || (firstWords.size() > 1 && spaced > 1 && spaced == Math.max(first, last));
  }

  /** Returns whether a line of several words starts or ends with a size. */
  static boolean endsInSize(String line) {
    List<String> cells = cut(line, false);
    return cells.size() > 1
        && (SizeParser.isSize(cells.get(1)) || SizeParser.isSize(cut(line, true).get(0)));
  }

  @Override
  public Origin origin() {
    return origin;
  }

  @Override
  public boolean splitsNumbers() {
    return true;
  }

  @Override
  public @Nullable TableRow next() throws IOException {
    String content = text.readLine();
    if (content == null) {
      return null;
    }
    String trimmed = Text.trim(content);
    if (trimmed.startsWith("# ")) {
      return new TableRow(++line, List.of(trimmed), null);
    }
    TableRow row =
        new TableRow(++line, wordsAreCells ? words(trimmed) : cut(trimmed, sizeFirst), null);
    if (!warned && !wordsAreCells && !sizeFirst && row.cell(1).length() == 3) {
      String name = row.cell(0);
      int space = name.lastIndexOf(' ');
      warned = space > 0 && SizeParser.isSize(name.substring(space + 1) + " " + row.cell(1));
      if (warned) {
        origin.note(
            Note.Kind.ASSUMED,
            1,
            "the size in "
                + Text.quote(trimmed)
                + " is read as "
                + row.cell(1)
                + "; write thousands with no space");
      }
    }
    return row;
  }

  private static List<String> words(String line) {
    List<String> words = new ArrayList<>();
    for (StringTokenizer tokens = new StringTokenizer(line); tokens.hasMoreTokens(); ) {
      words.add(tokens.nextToken());
    }
    return words;
  }

  /** Cuts off the longest size at one end or, if there is none, one word. */
  private static List<String> cut(String line, boolean atStart) {
    int best = atStart ? line.indexOf(' ') : line.lastIndexOf(' ');
    int space = best;
    // A size has at most eight words: 1 day 2 hours 3 min 4 s.
    for (int words = 1; words < 8 && space > 0; words++) {
      space = atStart ? line.indexOf(' ', space + 1) : line.lastIndexOf(' ', space - 1);
      if (space > 0) {
        String size = atStart ? line.substring(0, space) : line.substring(space + 1);
        best =
            Character.isLetter(size.charAt(size.length() - 1))
                    && !hasDigitGap(size)
                    && SizeParser.isSize(size)
                ? space
                : best;
      }
    }
    return best < 0
        ? List.of(line)
        : List.of(Text.trim(line.substring(0, best)), Text.trim(line.substring(best)));
  }

  /** In "part 1 200MB" the 1 belongs to the name. */
  private static boolean hasDigitGap(String size) {
    int space = size.indexOf(' ');
    return space > 0
        && space + 1 < size.length()
        && Text.isDigit(size.charAt(space - 1))
        && Text.isDigit(size.charAt(space + 1));
  }
}
