package io.multifit.formats.patterns;

import io.multifit.formats.answer.Answer;
import io.multifit.formats.answer.BinKind;
import io.multifit.formats.show.Words;
import java.math.BigDecimal;
import java.util.List;
import java.util.StringJoiner;

/**
 * Bins of one group and one kind that have pieces of the same names and sizes.
 *
 * @param bins their numbers from 0, ascending
 */
public record Pattern(BinKind kind, List<Run> runs, List<Integer> bins) {
  private static final int MOST_RANGES = 3;

  /** What tells pieces apart. The name is empty where jobs have none. */
  public record Piece(String name, BigDecimal size) {
    public static Piece of(Answer answer, int job) {
      return new Piece(answer.name(job).orElse(""), answer.size(job));
    }
  }

  /** The copies of one piece in a bin. */
  public record Run(Piece piece, int copies) {}

  /** Returns the bins as users count them, such as {@code 1-3, 7}. */
  public String numbers() {
    StringJoiner ranges = new StringJoiner(", ");
    for (int from = 0, shown = 0; from < bins.size(); shown++) {
      if (shown == MOST_RANGES) {
        return ranges + " and " + Words.grouped(bins.size() - from) + " more";
      }
      int to = from;
      while (to + 1 < bins.size() && bins.get(to + 1) == bins.get(to) + 1) {
        to++;
      }
      ranges.add((bins.get(from) + 1) + (to > from ? "-" + (bins.get(to) + 1) : ""));
      from = to + 1;
    }
    return ranges.toString();
  }
}
