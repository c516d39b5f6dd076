package io.multifit.formats.rules;

import io.multifit.formats.read.source.Text;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Undoes what a name suffers on its way through a CSV result. */
final class CsvText {
  private static final Pattern ESCAPE = Pattern.compile("\\\\u([0-9a-f]{4})");
  private static final Pattern GUARD = Pattern.compile("'\\s*[-=+@＝＋－＠]");

  private CsvText() {}

  /** Returns the same text for a name and for the cell that is written for it. */
  static String restore(String text) {
    String plain =
        text.startsWith("'") && GUARD.matcher(text).lookingAt() ? text.substring(1) : text;
    return Text.trim(
        plain.indexOf('\\') < 0
            ? plain
            : ESCAPE
                .matcher(plain)
                .replaceAll(
                    escape ->
                        Matcher.quoteReplacement(
                            Character.toString(Integer.parseInt(escape.group(1), 16)))));
  }
}
