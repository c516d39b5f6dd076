package io.multifit.formats.read.lines;

import io.multifit.formats.read.quantity.Counted;
import io.multifit.formats.read.size.SizeParser;
import io.multifit.formats.read.source.Text;
import java.util.ArrayList;
import java.util.List;
import java.util.StringTokenizer;

/** Which words of a list make one size: 30 min, 23 1/2, 5' 6" and 4 x 700. */
public final class SizeWords {
  /** No more is joined to a text of this length. */
  private static final int LONGEST = 120;

  /** So many words of a list are enough to judge it by. */
  public static final int MOST_WORDS = 400;

  private SizeWords() {}

  /** Returns whether the next word belongs to the size that has begun. */
  public static boolean joins(String begun, String next) {
    if (begun.isEmpty()
        || next.isEmpty()
        || begun.length() > LONGEST
        || Character.isLetter(begun.charAt(0))) {
      return false;
    }
    char last = begun.charAt(begun.length() - 1);
    if (!Text.isDigit(next.charAt(0)) && !SizeParser.hasFraction(next)) {
      boolean unit = SizeParser.isUnit(next) || SizeParser.isSign(next);
      return (unit && (Text.isDigit(last) || SizeParser.hasFraction(begun)))
          || ((next.length() == 1 || next.equals("pcs")) && Counted.expectsSize(next))
          || Counted.of(begun + " " + next) != null;
    }
    return Counted.expectsSize(begun)
        || (Text.isDigit(last)
            && !SizeParser.hasFraction(begun)
            && SizeParser.hasFraction(next)
            && Counted.isSize(begun + " " + next))
        || ((begun.endsWith("'") || begun.endsWith("ft"))
            && (next.endsWith("\"") || next.endsWith("in")));
  }

  /** Whether a word of a list is a size. In the line "2x4 700", the 2x4 is a name instead. */
  public static boolean isSize(String word, List<String> line) {
    return Counted.isSize(word)
        || (Counted.of(word) != null
            && !(line.size() == 2 && SizeParser.isSize(line.get(1)))
            && line.get(0).indexOf(',') < 0);
  }

  /**
   * Splits at white space, keeping the words of a size together and dropping a comma at a word's
   * end.
   */
  public static List<String> words(String line) {
    List<String> words = new ArrayList<>();
    StringTokenizer tokens = new StringTokenizer(line.replace("\t", " , "));
    boolean open = false;
    while (tokens.hasMoreTokens() && words.size() < MOST_WORDS) {
      String token = tokens.nextToken();
      String word = Text.trim(token.endsWith(",") ? token.substring(0, token.length() - 1) : token);
      if (open && joins(words.get(words.size() - 1), word)) {
        words.add(words.remove(words.size() - 1) + " " + word);
      } else if (!word.isEmpty()) {
        words.add(word);
      }
      open = !word.isEmpty() && !token.endsWith(",");
    }
    // An x that leads to no size is a word of its own.
    int last = words.size() - 1;
    if (last >= 0 && words.get(last).endsWith(" x")) {
      words.addAll(List.of(words.remove(last).split(" ", -1)));
    }
    return words;
  }

  /** Splits a word at its commas. */
  public static List<String> parts(String word) {
    List<String> parts = new ArrayList<>();
    StringTokenizer tokens = new StringTokenizer(word, ",");
    while (tokens.hasMoreTokens() && parts.size() < MOST_WORDS) {
      parts.add(tokens.nextToken());
    }
    return parts;
  }

  static List<String> joined(List<String> words) {
    List<String> sizes = new ArrayList<>();
    for (String word : words) {
      int last = sizes.size() - 1;
      if (last >= 0 && joins(sizes.get(last), word)) {
        sizes.set(last, sizes.get(last) + " " + word);
      } else {
        sizes.add(word);
      }
    }
    return sizes;
  }
}
