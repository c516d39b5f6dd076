package io.multifit.formats.read.workbook;

import io.multifit.formats.read.size.SizeParser;

/**
 * A cell that holds something.
 *
 * @param value the text, or the number as the file spells it
 */
record Cell(int column, Type type, String value, Style style, Formula formula) {
  /** What the value is. */
  enum Type {
    TEXT,
    NUMBER,
    /** An error such as #REF!, or the text of a formula that was never calculated. */
    UNKNOWN
  }

  /** What of a cell's look bears on its meaning. */
  record Style(NumberFormat format, boolean struck) {
    static final Style PLAIN = new Style(NumberFormat.GENERAL, false);
  }

  boolean isZero() {
    for (int at = 0; at < value.length(); at++) {
      if (value.charAt(at) != '0' && value.charAt(at) != '.') {
        return false;
      }
    }
    return type == Type.NUMBER;
  }

  boolean isSize() {
    return type == Type.NUMBER
        ? style.format().kind() != NumberFormat.Kind.DATE
        : SizeParser.isSize(value);
  }
}
