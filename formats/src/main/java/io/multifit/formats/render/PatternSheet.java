package io.multifit.formats.render;

import io.multifit.formats.patterns.Pattern;
import io.multifit.formats.patterns.PatternWords;
import io.multifit.formats.show.Visible;
import io.multifit.formats.show.Words;
import java.io.IOException;
import java.io.Writer;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * The patterns as markup for {@code patterns.css}: each drawn to one scale, with its cuts and its
 * offcut, and then the list of pieces. It needs no script, so all of it prints.
 */
final class PatternSheet {
  /** Up to so many bins of a pattern get a box each, to tick at the saw. */
  private static final int MOST_BOXES = 20;

  /** The copies of a piece narrower than this percentage are drawn as one block. */
  private static final double NARROW = 0.8;

  /** About the percentage of a printed line that a character takes. */
  private static final double CHARACTER = 1.1;

  /** So many characters fit the height of a bar, turned on their side. */
  private static final int MOST_UPRIGHT = 4;

  private final List<Pattern> patterns;
  private final PatternWords words;
  private final BigDecimal kerf;
  private final BigDecimal longest;

  /** Takes at least one pattern, the first of the largest capacity. */
  PatternSheet(List<Pattern> patterns, BinsWording wording) {
    this.patterns = patterns;
    words = wording.words;
    kerf = wording.bins.kerf();
    longest = patterns.get(0).capacity();
  }

  /** Writes the markup. */
  void write(Writer out) throws IOException {
    out.write("<h2>" + Words.count(patterns.size(), "pattern") + "</h2>\n");
    for (Pattern pattern : patterns) {
      int times = pattern.bins().size();
      out.write("<section class=\"pattern\">\n<h3>");
      out.write(HtmlPage.escape(Words.grouped(times) + " × " + words.amount(pattern.capacity())));
      out.write(" <small>" + (times == 1 ? "bin " : "bins ") + pattern.numbers() + "</small>");
      out.write("<span>" + "<i></i>".repeat(times <= MOST_BOXES ? times : 1) + "</span></h3>\n");
      draw(pattern, out);
      out.write("<p>" + HtmlPage.escape(String.join(", ", words.pieces(pattern))));
      out.write(" <b>" + HtmlPage.escape(words.rest(pattern.left(kerf), false)) + "</b></p>\n");
      out.write("</section>\n");
    }
    listPieces(out);
  }

  private void draw(Pattern pattern, Writer out) throws IOException {
    String width = percent(pattern.capacity(), longest).toPlainString();
    out.write("<div class=\"bar\" style=\"width:" + width + "%\">");
    BigDecimal at = BigDecimal.ZERO;
    for (Pattern.Run run : pattern.runs()) {
      Pattern.Piece piece = run.piece();
      boolean asOne = run.copies() > 1 && percent(piece.size(), longest).doubleValue() < NARROW;
      BigDecimal pitch =
          piece.size().add(kerf).multiply(BigDecimal.valueOf(asOne ? run.copies() : 1));
      String size = (asOne ? Words.grouped(run.copies()) + " × " : "") + words.size(piece.size());
      for (int copy = asOne ? 1 : run.copies(); copy > 0; copy--) {
        String kind = asOne ? "piece many" : "piece";
        block(kind, pattern, at, pitch.subtract(kerf), size, Visible.escape(piece.name()), out);
        at = at.add(pitch);
      }
    }
    BigDecimal left = pattern.left(kerf);
    if (left.signum() > 0) {
      block("offcut", pattern, at.subtract(kerf), left, words.size(left), "left", out);
    }
    out.write("</div>\n");
  }

  /**
   * A size that would not fit whole is left to the line below, since a part of it would mislead.
   */
  private void block(
      String kind,
      Pattern pattern,
      BigDecimal from,
      BigDecimal length,
      String size,
      String name,
      Writer out)
      throws IOException {
    out.write("<div class=\"" + kind + "\" style=\"left:");
    out.write(percent(from, pattern.capacity()).toPlainString() + "%;width:");
    out.write(percent(length, pattern.capacity()).toPlainString() + "%\">");
    double width = percent(length, longest).doubleValue();
    if (width >= CHARACTER * size.length() + NARROW / 2) {
      out.write("<b>" + HtmlPage.escape(size) + "</b>");
      out.write(name.isEmpty() ? "" : "<span>" + HtmlPage.escape(name) + "</span>");
    } else if (width >= 1.5 * CHARACTER && size.length() <= MOST_UPRIGHT) {
      out.write("<b class=\"upright\">" + HtmlPage.escape(size) + "</b>");
    }
    out.write("</div>");
  }

  private void listPieces(Writer out) throws IOException {
    Map<Pattern.Piece, Long> counts =
        new TreeMap<>(
            Comparator.comparing(Pattern.Piece::name)
                .thenComparing(Pattern.Piece::size, Comparator.reverseOrder()));
    for (Pattern pattern : patterns) {
      for (Pattern.Run run : pattern.runs()) {
        counts.merge(run.piece(), (long) run.copies() * pattern.bins().size(), Long::sum);
      }
    }
    if (counts.values().stream().allMatch(count -> count == 1)) {
      return;
    }
    out.write("<h2>Pieces</h2>\n<ul class=\"pieces\">\n");
    for (Map.Entry<Pattern.Piece, Long> entry : counts.entrySet()) {
      out.write("<li><b>" + Words.grouped(entry.getValue()) + " ×</b> ");
      out.write(HtmlPage.escape(words.piece(entry.getKey())) + "</li>\n");
    }
    out.write("</ul>\n");
  }

  private static BigDecimal percent(BigDecimal part, BigDecimal whole) {
    return part.movePointRight(2).divide(whole, 3, RoundingMode.HALF_UP).stripTrailingZeros();
  }
}
