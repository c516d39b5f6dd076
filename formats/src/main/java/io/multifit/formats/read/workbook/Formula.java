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
  OTHER;

  /** A cell, or a range within one column, on the formula's own sheet. */
  private static final String CELLS = "\\$?([A-Z]{1,3})\\$?\\d++(:\\$?\\1\\$?\\d++)?+";

  private static final Pattern REFERENCE =
      Pattern.compile("(?<![!\\w$:])" + CELLS + "(?![\\w(:!])");
  private static final Pattern SUM =
      Pattern.compile("(?:SUM\\(|SUBTOTAL\\(\\d+, ?)" + CELLS + "\\)");

  /** What Excel puts in the total row of a table. */
  private static final Pattern TABLE_TOTAL =
      Pattern.compile("SUBTOTAL\\(1\\d\\d,\\w*\\[[^]\\[@]+]\\)");

  /** Returns whether a formula multiplies by a cell of this column. */
  static boolean multipliesBy(String text, int column) {
    String cell = "\\$?" + References.letters(column) + "\\d++";
    return Pattern.compile("(?<![!\\w$:])" + cell + " ?\\*|\\* ?" + cell).matcher(text).find();
  }

  static Formula of(String text, int column) {
    if (text.startsWith("SUBTOTAL") && TABLE_TOTAL.matcher(text).matches()) {
      return TOTAL;
    }
    String letters = References.letters(column);
    if (!text.contains(letters)) {
      return OTHER;
    }
    Formula found = OTHER;
    for (Matcher cells = REFERENCE.matcher(text); cells.find(); ) {
      if (cells.group(1).equals(letters)) {
        if (cells.group(2) != null) {
          return SUM.matcher(text).matches() ? TOTAL : OF_ROWS;
        }
        found = OF_CELLS;
      }
    }
    return found;
  }
}
