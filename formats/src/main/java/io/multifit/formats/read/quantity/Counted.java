package io.multifit.formats.read.quantity;

import io.multifit.formats.read.size.Size;
import io.multifit.formats.read.size.SizeParser;
import java.math.BigDecimal;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A size with its quantity, as in 4x 700 or 700mm x4.
 *
 * @param open whether the two could change places, as in 4 x 700
 */
public record Counted(String count, String size, boolean open) {
  private static final String TIMES = "xX×*@";
  private static final int LONGEST = 200;

  /** Returns the two parts of a text, or null if it has none. */
  public static @Nullable Counted of(String text) {
    return !text.isEmpty()
            && text.length() < LONGEST
            && !Character.isLetter(text.charAt(0))
            && hasSign(text)
            && !SizeParser.hasDigitGap(text)
        ? split(text)
        : null;
  }

  /** Returns whether a text is a size, with its quantity or without. 2x4 is more often a name. */
  public static boolean isSize(String text) {
    return SizeParser.isSize(text) || (of(text) != null && !text.matches("\\d+[xX]\\d+"));
  }

  /** Returns whether a word is a quantity alone, as 4x and x4 are. */
  public static boolean isCount(String word) {
    return hasSign(word) && Patterns.ALONE.matcher(word).matches();
  }

  /** Returns whether a word leaves a size to follow, as 4x and x do. */
  public static boolean expectsSize(String word) {
    int last = word.length() - 1;
    return word.endsWith("pcs")
        || (last >= 0
            && TIMES.indexOf(word.charAt(last)) >= 0
            && (last == 0 || !Character.isLetter(word.charAt(last - 1))));
  }

  /** Returns whether the first number is the larger, which a quantity seldom is. */
  boolean falls() {
    Size second = SizeParser.any(size);
    return second != null && second.value().compareTo(new BigDecimal(count)) < 0;
  }

  private static boolean hasSign(String text) {
    for (int at = 0; at < text.length(); at++) {
      if (text.charAt(at) > '9' ? TIMES.indexOf(text.charAt(at)) >= 0 : text.charAt(at) == '*') {
        return true;
      }
    }
    return text.contains("pc");
  }

  private static @Nullable Counted split(String text) {
    Matcher before = Patterns.BEFORE.matcher(text);
    Matcher after = Patterns.AFTER.matcher(text);
    boolean leads = before.matches() && SizeParser.isSize(before.group(4));
    boolean trails = after.matches() && SizeParser.isSize(after.group(1));
    // The quantity is the number that the x stands closer to: 4x 700, but 700 x4.
    if (leads && !(trails && before.group(2).length() > before.group(3).length())) {
      return new Counted(
          before.group(1),
          before.group(4),
          trails && before.group(2).isEmpty() == before.group(3).isEmpty());
    }
    return trails ? new Counted(after.group(2), after.group(1), false) : null;
  }

  /** Compiled only for input that has such a sign. */
  private static final class Patterns {
    static final Pattern BEFORE =
        Pattern.compile("(?!0[xX]\\d)(\\d+)(\\h*)(?:[xX×*@]|pcs?\\.?(?: of| x| @)?)(\\h*)(.+)");
    static final Pattern AFTER = Pattern.compile("(?!0[xX]\\d)(.+?)\\h*\\(?[xX×*]\\h*(\\d+)\\)?");
    static final Pattern ALONE = Pattern.compile("\\d+\\h?([xX×]|pcs?\\.?)|[xX×]\\h?\\d+");
  }
}
