package io.multifit.formats.read.size;

import io.multifit.formats.read.source.Text;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;

/**
 * A sign or word beside a number that is no unit, such as $, % or tokens. It converts to nothing.
 */
final class Label {
  static final Label NONE = new Label("", "");

  private static final Set<String> CURRENCIES =
      Set.of(
          "USD EUR GBP JPY CHF CAD AUD NZD CNY INR SEK NOK DKK PLN CZK BRL MXN ZAR kr zł"
              .split(" ", -1));

  /** What stands before the number and after it, blanks included. One of them is empty. */
  private final String before;

  private final String after;

  Label(String before, String after) {
    this.before = before;
    this.after = after;
  }

  /** Returns whether a text is a currency's sign, such as € or US$, or its code. */
  static boolean isCurrency(String text) {
    int last = text.length() - 1;
    for (int at = 0; at < last; at++) {
      if (!Character.isUpperCase(text.charAt(at))) {
        return CURRENCIES.contains(text);
      }
    }
    return last >= 0
        && last < 3
        && (Character.getType(text.charAt(last)) == Character.CURRENCY_SYMBOL
            || CURRENCIES.contains(text));
  }

  /** Returns whether a text is one word, such as tokens, m² or req/s, but not as in 9am or 4th. */
  static boolean isWord(String text) {
    return Words.PATTERN.matcher(text).matches();
  }

  static boolean isSign(String text) {
    return text.equals("%") || isCurrency(text);
  }

  String text() {
    return Text.trim(before + after);
  }

  String around(String number) {
    return before + number + after;
  }

  /** Returns whether two labels are the same but for their side, letter case or a plural's s. */
  boolean matches(Label other) {
    return (before.equals(other.before) && after.equals(other.after))
        || stem().equals(other.stem());
  }

  private String stem() {
    String text = text().toLowerCase(Locale.ROOT);
    return switch (text) {
      case "usd", "us$" -> "$";
      case "eur" -> "€";
      case "gbp" -> "£";
      default -> Words.ENDING.matcher(text).replaceFirst("");
    };
  }

  /** Compiled only for input that has such words. */
  private static final class Words {
    static final Pattern PATTERN =
        Pattern.compile("(?i)(?!([ap]m|st|nd|rd|th|e|x\\d)$)\\p{L}{1,30}([23²³]|/\\p{L}{1,30})?");
    static final Pattern ENDING = Pattern.compile("(?<=..)(ies|es|s|e|y)$");
  }
}
