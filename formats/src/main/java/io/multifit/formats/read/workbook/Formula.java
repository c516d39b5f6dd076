package io.multifit.formats.read.workbook;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Where a cell's value comes from. Formulas are never calculated here. */
enum Formula {
  NONE,
  /** Nothing but the sum or subtotal of other rows of the cell's own column. */
  TOTAL,
  /** Any other function of a range of its own column, such as AVERAGE(B2:B9). */
  OF_ROWS,
  /** A function of single cells of its own column, such as B2*2. */
  OF_CELLS,
  /** A sum of several cells of its own column, such as B2+B3+B4. It may be a total. */
  ADDITION,
  /** A function of a table's whole column, such as SUM(Jobs[size]). The table may be another. */
  OF_TABLE,
  OTHER;

  /** A cell, or a range within one column, on the formula's own sheet. */
  private static final String CELLS = "\\$?([A-Z]{1,3})\\$?\\d++(:\\$?\\1\\$?\\d++)?+";

  private static final Pattern REFERENCE =
      Pattern.compile("(?<![!\\w$:])" + CELLS + "(?![\\w(:!])");
  private static final Pattern SUM =
      Pattern.compile("(?:SUM\\(|SUBTOTAL\\(\\d+, ?)" + CELLS + "\\)");

  /** What is left of an addition without its references. */
  private static final Pattern PLUSES = Pattern.compile("(?:SUM|[+,() ])*+");

  /** A table's column, as [size], Jobs[size] or Jobs[[#Data],[size]]. A ' escapes a bracket. */
  private static final String TABLE_COLUMN =
      "[\\p{L}\\w.]*+\\[(?:\\[#(?:Data|All)], ?)?+\\[?+(?:'.|[^]\\[@#'])++]{1,2}";

  /** What Excel puts in the total row of a table. */
  private static final Pattern TABLE_TOTAL =
      Pattern.compile("SUBTOTAL\\(1\\d\\d, ?" + TABLE_COLUMN + "\\)");

  private static final Pattern TABLE_FUNCTION =
      Pattern.compile("[\\w.]++\\((?:\\d++, ?){0,2}" + TABLE_COLUMN + "\\)");

  /** Returns whether a formula multiplies by a cell of this column. */
  static boolean multipliesBy(String text, int column) {
    String cell = "\\$?" + References.letters(column) + "\\d++";
    return Pattern.compile("(?<![!\\w$:])" + cell + " ?\\*|\\* ?" + cell).matcher(text).find();
  }

  static Formula of(String text, int column) {
    if (text.endsWith("])") && TABLE_FUNCTION.matcher(text).matches()) {
      return TABLE_TOTAL.matcher(text).matches() ? TOTAL : OF_TABLE;
    }
    String letters = References.letters(column);
    if (!text.contains(letters)) {
      return OTHER;
    }
    int own = 0;
    boolean range = false;
    StringBuilder rest = new StringBuilder();
    Matcher cells = REFERENCE.matcher(text);
    while (cells.find()) {
      if (cells.group(1).equals(letters)) {
        own++;
        range |= cells.group(2) != null;
        cells.appendReplacement(rest, "");
      }
    }
    if (own > 1 && PLUSES.matcher(cells.appendTail(rest)).matches()) {
      return ADDITION;
    }
    if (range) {
      return SUM.matcher(text).matches() ? TOTAL : OF_ROWS;
    }
    return own > 0 ? OF_CELLS : OTHER;
  }
}
