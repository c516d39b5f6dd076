package io.multifit.formats.read.lines;

import io.multifit.formats.read.quantity.Counted;
import io.multifit.formats.read.size.SizeParser;
import io.multifit.formats.read.source.Text;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Lines of a name, a mark and a size, as in "build: 9", "- build = 9" or "build (9 min)". */
final class Pairs implements LineRows.Cutter {
  private static final int LONGEST_SIZE = 120;

  private final LineRows.Cutter otherwise;
  private final boolean bullets;

  /** A first line such as "jobs:" above an indented list, or an empty text. */
  private final String title;

  /** Takes the first lines, and the way to cut a line that has no mark. */
  Pairs(List<String> lines, LineRows.Cutter otherwise) {
    this.otherwise = otherwise;
    boolean all = true;
    for (String line : lines) {
      all &= pair(line).isEmpty() || Marks.BULLET.matcher(line).lookingAt();
    }
    bullets = all;
    boolean nested = lines.size() > 1 && (bullets || lines.get(1).startsWith(" "));
    title = nested && lines.get(0).endsWith(":") ? lines.get(0) : "";
  }

  static boolean recognises(List<String> lines) {
    int pairs = 0;
    int others = 0;
    Set<String> names = new HashSet<>();
    boolean commas = false;
    for (String line : lines) {
      List<String> pair = pair(line);
      String rest = pair.isEmpty() ? line : pair.get(0);
      if (line.stripLeading().startsWith("# ")) {
        continue;
      }
      // Such a line is a row of a table with separators.
      if (rest.indexOf('\t') >= 0
          || rest.indexOf(';') >= 0
          || rest.indexOf('|') >= 0
          || (pair.isEmpty() ? rest.indexOf(',') >= 0 : rest.matches(".*(,\\d|\\d,).*"))) {
        return false;
      }
      pairs += pair.isEmpty() ? 0 : 1;
      names.add(rest);
      commas |= !pair.isEmpty() && pair.get(1).indexOf(',') >= 0;
      others += pair.isEmpty() && (pairs > 0 || SpacedCells.endsInSize(Text.trim(line))) ? 1 : 0;
    }
    // In "step: 1,30" above "step: 2,45" only the numbers tell the names apart.
    return pairs > others && !(commas && names.size() == 1);
  }

  @Override
  public List<String> cut(String line) {
    if (line.equals(title)) {
      return List.of();
    }
    List<String> pair = pair(bullets ? Marks.BULLET.matcher(line).replaceFirst("") : line);
    return pair.isEmpty() ? otherwise.cut(line) : pair;
  }

  /** Returns what precedes and what follows the first mark before a size, or nothing. */
  private static List<String> pair(String line) {
    int comment = line.indexOf(" # ");
    String text = Text.trim(comment < 0 ? line : line.substring(0, comment));
    text = text.endsWith(",") || text.endsWith(";") ? text.substring(0, text.length() - 1) : text;
    if (text.indexOf(' ') < 0
        && text.indexOf(':') < 0
        && text.indexOf('=') < 0
        && !text.contains("...")) {
      return List.of();
    }
    String lastWord = text.substring(text.lastIndexOf(' ') + 1);
    Matcher mark =
        Marks.BETWEEN
            .matcher(text)
            .region(Math.max(0, text.length() - LONGEST_SIZE), text.length());
    while (mark.find()) {
      String name = Text.trim(text.substring(0, mark.start()));
      String size =
          Text.trim(
              text.substring(
                  mark.end(),
                  text.length() - (mark.group().endsWith("(") && text.endsWith(")") ? 1 : 0)));
      boolean tight =
          mark.end() < text.length()
              && !Text.isBlank(text.charAt(mark.end()))
              && mark.group().length() == 1;
      // The colons of "build 1:30:00" and "host:80,30" are no marks.
      boolean mistaken =
          (tight
                  && (SizeParser.isSize(lastWord)
                      || SizeParser.isSize(name)
                      || !Counted.isSize(size)))
              || (size.indexOf(',') >= 0 && (tight || !mark.group().equals(":")));
      // A line with several pairs, as "a=9 b=7", is not the name "a=9 b" and a size.
      mistaken |=
          name.contains(mark.group())
              && name.matches("(?s).*" + Pattern.quote(mark.group()) + " ?\\d+,? .*");
      if (!name.isEmpty()
          && !mistaken
          && !SizeParser.hasDigitGap(size)
          && (SizeParser.isAmount(size) || Counted.isSize(size))) {
        return List.of(unquoted(name), size);
      }
    }
    return List.of();
  }

  private static String unquoted(String name) {
    boolean quoted =
        name.length() > 2
            && "\"'".indexOf(name.charAt(0)) >= 0
            && name.charAt(name.length() - 1) == name.charAt(0);
    return quoted ? name.substring(1, name.length() - 1) : name;
  }

  /** Compiled only for text that is no plain CSV. */
  private static final class Marks {
    static final Pattern BETWEEN = Pattern.compile("=>|->|[:=→…：]|\\h[-–—]\\h|\\.{3,}|\\h\\(");
    static final Pattern BULLET = Pattern.compile("^\\h*([-*+•]|\\d{1,9}[.)])\\h+");
  }
}
