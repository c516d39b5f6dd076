package io.multifit.formats.read.lines;

import io.multifit.formats.read.size.Counted;
import io.multifit.formats.read.size.SizeParser;
import io.multifit.formats.read.source.Text;
import java.util.ArrayList;
import java.util.List;

/** Which words of a list make one size: 30 min, 23 1/2, 5' 6" and 4 x 700. */
public final class SizeWords {
  /** No more is joined to a text of this length. */
  private static final int LONGEST = 120;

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
