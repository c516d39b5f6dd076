package io.multifit.formats.render;

import io.multifit.formats.patterns.Pattern;
import io.multifit.formats.patterns.PatternWords;
import io.multifit.formats.show.Visible;
import io.multifit.formats.show.Words;
import java.io.IOException;
import java.io.Writer;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;

/** The patterns as text, such as {@code 3 × [leg 700, leg 700, rail 950], 42 mm left}. */
final class PatternList {
  private static final int COLUMNS = 100;

  /** A list of up to so many lines is whole, and a longer one is cut down to a screen. */
  private static final int MOST_LINES = 300;

  private static final int SCREEN = 20;
  private static final int SCREEN_PIECES = 12;

  private final List<Pattern> patterns;
  private final PatternWords words;
  private final BigDecimal kerf;
  private final boolean covering;

  /** Takes at least one pattern. For covering, a pattern's capacity is the demand. */
  PatternList(List<Pattern> patterns, BinsWording wording) {
    this.patterns = patterns;
    words = wording.words;
    kerf = wording.bins.kerf();
    covering = wording.bins.isCovering();
  }

  /** Writes the list from a blank line on, and returns whether any piece is left out of it. */
  boolean write(Writer out) throws IOException {
    List<String> lines = lines(patterns, Integer.MAX_VALUE);
    boolean abridged = lines.size() > MOST_LINES;
    if (abridged) {
      lines = lines(patterns.subList(0, Math.min(SCREEN, patterns.size())), SCREEN_PIECES);
      if (patterns.size() > SCREEN) {
        lines.add("… " + Words.count(patterns.size() - SCREEN, "more pattern"));
      }
    }
    for (String line : lines) {
      out.write(line + "\n");
    }
    return abridged;
  }

  private List<String> lines(List<Pattern> shown, int mostPieces) {
    int numbers = shown.stream().mapToInt(pattern -> label(pattern).length()).max().orElse(0);
    int counts = shown.stream().mapToInt(pattern -> times(pattern).length()).max().orElse(0);
    boolean several =
        patterns.get(0).capacity().compareTo(patterns.get(patterns.size() - 1).capacity()) != 0;
    List<String> lines = new ArrayList<>();
    BigDecimal capacity = BigDecimal.ZERO;
    for (Pattern pattern : shown) {
      if (pattern.capacity().compareTo(capacity) != 0) {
        capacity = pattern.capacity();
        lines.add("");
        if (several) {
          lines.add("From " + words.amount(capacity) + ":");
        }
      }
      int padding = numbers - label(pattern).length() + 2 + counts - times(pattern).length();
      List<String> pieces = words.pieces(pattern);
      if (pieces.size() > mostPieces) {
        pieces = new ArrayList<>(pieces.subList(0, mostPieces));
        pieces.add("…");
      }
      pieces.set(pieces.size() - 1, pieces.get(pieces.size() - 1) + "]");
      pieces.add(words.rest(pattern.left(kerf), covering));
      wrap(label(pattern) + " ".repeat(padding) + times(pattern) + " × [", pieces, lines);
    }
    return lines;
  }

  /** Adds the items after a start, joined by commas and aligned where they take several lines. */
  static void wrap(String start, List<String> items, List<String> lines) {
    StringBuilder line = new StringBuilder(start).append(items.get(0));
    for (String item : items.subList(1, items.size())) {
      if (Visible.width(line.toString()) + Visible.width(item) + 3 > COLUMNS) {
        lines.add(line + ",");
        line = new StringBuilder(" ".repeat(Visible.width(start))).append(item);
      } else {
        line.append(", ").append(item);
      }
    }
    lines.add(line.toString());
  }

  private static String label(Pattern pattern) {
    return (pattern.bins().size() == 1 ? "bin " : "bins ") + pattern.numbers();
  }

  private static String times(Pattern pattern) {
    return Words.grouped(pattern.bins().size());
  }
}
