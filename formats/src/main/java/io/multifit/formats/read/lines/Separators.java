package io.multifit.formats.read.lines;

import io.multifit.formats.read.quantity.Counted;
import io.multifit.formats.read.size.HeadingWords;
import io.multifit.formats.read.size.SizeParser;
import io.multifit.formats.read.source.Text;
import io.multifit.formats.read.table.TableRow;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Finds what separates the cells of a table from its first lines. */
final class Separators {
  /** The table has one column. */
  static final char NONE = 0;

  /** In order of precedence, since a comma may also be a decimal mark or part of a name. */
  private static final List<Character> CANDIDATES = List.of('\t', ';', '|', ',');

  private Separators() {}

  /** Returns the separator that an Excel line such as {@code sep=;} declares, or {@link #NONE}. */
  static char declared(List<String> lines) {
    String first = lines.isEmpty() ? "" : lines.get(0).replace("\"", "");
    return first.length() == 5 && first.regionMatches(true, 0, "sep=", 0, 4)
        ? first.charAt(4)
        : NONE;
  }

  /** Returns one of the candidates, a space, or {@link #NONE}. */
  static char find(List<String> lines) {
    if (declared(lines) != NONE) {
      return declared(lines);
    }
    int whole = 0;
    for (String line : lines) {
      whole += Counted.isSize(Text.trim(line)) ? 1 : 0;
    }
    boolean dollars = whole > 0 && lines.get(lines.size() - 1).startsWith("$");
    if ((whole == lines.size() - 1 && isLoneHeading(lines.get(0)))
        || (dollars && whole == lines.size())) {
      return NONE;
    }
    char best = NONE;
    int bestScore = 0;
    for (char candidate : CANDIDATES) {
      int score = score(lines, candidate);
      // A few faulty rows must not hand a file of semicolons over to its decimal commas.
      if (best == NONE ? score > 0 : 3 * score > 4 * bestScore) {
        best = candidate;
        bestScore = score;
      }
    }
    int spaced = 0;
    int split = 0;
    for (String line : lines) {
      String text = Text.trim(line);
      spaced += !Counted.isSize(text) && SpacedCells.endsInSize(text) ? 1 : 0;
      split += best != NONE && split(line, best).size() > 1 ? 1 : 0;
    }
    if (2 * split > lines.size() || (bestScore > split && bestScore >= 2 * spaced)) {
      return best;
    }
    if (spaced > whole
        || endsSpaced(lines)
        || (split + whole == 0 && lines.size() > 1 && SpacedCells.holdsSize(lines.get(1)))) {
      return ' ';
    }
    return whole > split ? NONE : best;
  }

  /**
   * Returns a line such as "build 1,5" if the comma in it could as well be part of a size that
   * follows a space, or else an empty text.
   */
  static String spacedWithComma(List<String> lines) {
    String example = "";
    Set<String> stems = new HashSet<>();
    for (int i = 0; i < lines.size(); i++) {
      String line = Text.trim(lines.get(i));
      int space = line.lastIndexOf(' ');
      int comma = line.indexOf(',');
      if (space < 0
          || (comma >= 0 && comma < space)
          || line.indexOf(';') >= 0
          || line.indexOf('\t') >= 0) {
        return "";
      }
      if (SizeParser.isSize(line.substring(space + 1))) {
        stems.add(line.substring(0, space));
        example = example.isEmpty() && comma > 0 ? line : example;
      } else if (i > 0 || comma >= 0) {
        return "";
      }
    }
    // In "job 1,30" above "job 2,45" only the numbers tell the names apart.
    return stems.size() > 1 ? example : "";
  }

  private static boolean endsSpaced(List<String> lines) {
    String last = lines.isEmpty() ? "" : Text.trim(lines.get(lines.size() - 1));
    return !Counted.isSize(last) && SpacedCells.endsInSize(last);
  }

  private static boolean isLoneHeading(String line) {
    for (char candidate : CANDIDATES) {
      if (split(line, candidate).size() > 1) {
        return false;
      }
    }
    return HeadingWords.isSize(line);
  }

  /** One point for each line that the separator splits, and one more if a cell is then a size. */
  private static int score(List<String> lines, char separator) {
    int score = 0;
    for (String line : lines) {
      List<String> cells = split(line, separator);
      if (cells.size() > 1) {
        score += new TableRow(0, cells, null).hasSize() ? 2 : 1;
      }
    }
    return score;
  }

  /** Splits one line well enough to judge a separator. */
  static List<String> split(String line, char separator) {
    List<String> cells = new ArrayList<>();
    boolean quoted = false;
    boolean mayQuote = true;
    int from = 0;
    for (int at = 0; at <= line.length(); at++) {
      char c = at == line.length() ? separator : line.charAt(at);
      if (at == line.length() || (c == separator && !quoted)) {
        cells.add(Text.trim(line.substring(from, at).replace("\"", "")));
        from = at + 1;
      }
      boolean toggles = c == '"' && (quoted || mayQuote);
      quoted ^= toggles;
      mayQuote = toggles || CANDIDATES.contains(c) || (mayQuote && c == ' ');
    }
    return cells;
  }
}
