package io.multifit.formats.read.workbook;

import io.multifit.formats.read.source.InputLimits;
import io.multifit.formats.read.source.Text;

/** References to cells, such as B7 and A1:C3. */
final class References {
  private References() {}

  /** Returns the column from 0: -1 if none is given, and the limit for any that is past it. */
  static int column(String reference) {
    int number = 0;
    for (int at = 0; at < reference.length() && reference.charAt(at) >= 'A'; at++) {
      int letter = Character.toUpperCase(reference.charAt(at)) - 'A' + 1;
      number = Math.min(26 * number + letter, InputLimits.COLUMNS + 1);
    }
    return number - 1;
  }

  static String letters(int column) {
    return (column < 26 ? "" : letters(column / 26 - 1)) + (char) ('A' + column % 26);
  }

  /** Returns a column as a message calls it. */
  static String named(int column, String heading) {
    return heading.isEmpty() ? "column " + letters(column) : "the column " + Text.quote(heading);
  }

  static Sheet.Range range(String reference) {
    String first = reference.substring(0, Math.max(0, reference.indexOf(':')));
    String last = reference.substring(reference.indexOf(':') + 1);
    first = first.isEmpty() ? last : first;
    return new Sheet.Range(row(first), row(last), column(first), column(last));
  }

  /** Returns the row, or 0 if none is given. */
  private static int row(String reference) {
    int at = 0;
    while (at < reference.length() && reference.charAt(at) >= 'A') {
      at++;
    }
    return at == reference.length() ? 0 : Integer.parseInt(reference.substring(at));
  }
}
