package io.multifit.formats.render;

import io.multifit.formats.answer.BinGroup;
import io.multifit.formats.answer.BinKind;
import io.multifit.formats.answer.BinMeasure;
import io.multifit.formats.answer.BinsAnswer;
import io.multifit.formats.answer.Evidence;
import io.multifit.formats.patterns.Pattern;
import io.multifit.formats.patterns.PatternFinder;
import io.multifit.formats.patterns.PatternWords;
import io.multifit.formats.show.Amounts;
import io.multifit.formats.show.Words;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.StringJoiner;
import java.util.stream.IntStream;

/** The wording of a packing or a covering. */
final class BinsWording extends Wording {
  final BinsAnswer bins;
  final PatternWords words;
  private final BinGroup group;

  /** The largest capacity, or the demand. */
  private final BigDecimal limit;

  /** Shows loads in the notation of that limit. */
  private final Amounts beside;

  BinsWording(BinsAnswer bins) {
    super(bins, new Terms("bin", "job", "size", "load"), Amounts.of(bins.workload()));
    this.bins = bins;
    group = bins.groups().get(0);
    limit = group.kinds().get(0).size();
    beside = amounts.like(limit);
    words = new PatternWords(bins.workload(), beside);
  }

  @Override
  public String summary() {
    return bins.hasSeveralKinds()
        ? Words.summary(beside.nearest(bins.value()), beside.atMost(bins.bound()), bins.gap())
        : Words.summary(bins.value().toString(), bins.bound().toString(), bins.gap());
  }

  @Override
  List<String> headline() {
    List<String> lines = bins.isCovering() ? covering() : packing();
    Words.addStop(lines, bins.stopReason());
    return lines;
  }

  private List<String> covering() {
    int bound = group.bound(BinMeasure.COUNT).intValueExact();
    int missing = bound - bins.lanes();
    return opening(
        bins,
        Words.count(bins.lanes(), "bin")
            + (bins.lanes() == 1 ? " reaches " : " reach ")
            + words.described(limit)
            + (missing == 0 ? ", proven optimal" : ", at most " + missing + " fewer than optimal"),
        (Words.count(bins.jobs(), "job") + "; upper bound " + Words.count(bound, "bin"))
            + (", " + source()));
  }

  private List<String> packing() {
    String verdict = Words.count(bins.lanes(), "bin");
    String bound;
    if (bins.hasSeveralKinds()) {
      String used = words.amount(bins.total(BinMeasure.CAPACITY));
      verdict += " of total capacity " + used + ", " + Words.distance(bins.gap(), true);
      bound = (bins.isOptimal() ? used : words.atMost(bins.bound())) + ", " + source();
    } else {
      int least = group.bound(BinMeasure.COUNT).intValueExact();
      int spare = bins.lanes() - least;
      String distance = spare == 0 ? "proven optimal" : "at most " + spare + " more than optimal";
      verdict += " of capacity " + words.described(limit) + ", " + distance;
      bound = Words.count(least, "bin") + (least > 1 ? ", " + source() : "");
    }
    List<String> lines =
        opening(bins, verdict, Words.count(bins.jobs(), "job") + "; lower bound " + bound);
    if (bins.lanes() > 0) {
      lines.add("Stock needed: " + stockNeeded());
      lines.add("Waste in all: " + waste());
    }
    if (bins.isEven() && bins.lanes() > 1) {
      List<BigDecimal> loads =
          IntStream.range(0, bins.lanes()).mapToObj(bins::load).sorted().toList();
      lines.add(
          ("Levelled: loads from " + words.amount(loads.get(0)))
              + (" to " + words.amount(loads.get(bins.lanes() - 1))));
    }
    return lines;
  }

  private String source() {
    Evidence evidence = group.evidence();
    return evidence
        .certificate()
        .map(PatternWords::source)
        .orElseGet(() -> Words.source(evidence.proof(), !bins.isCovering()));
  }

  private String stockNeeded() {
    StringJoiner kinds = new StringJoiner(", ");
    for (int at = 0; at < group.kinds().size(); at++) {
      BinKind kind = group.kinds().get(at);
      if (group.used(at) > 0) {
        String of =
            kind.count().isPresent() ? " (of " + Words.grouped(kind.count().getAsInt()) + ")" : "";
        kinds.add(Words.grouped(group.used(at)) + " × " + words.amount(kind.size()) + of);
      }
    }
    return kinds.toString();
  }

  private String waste() {
    BigDecimal used = bins.total(BinMeasure.CAPACITY);
    BigDecimal waste = used.subtract(bins.workload().totalSize());
    BigDecimal percent = waste.movePointRight(2).divide(used, 1, RoundingMode.HALF_UP);
    String text = words.amount(waste) + " (" + percent.toPlainString() + "%)";
    int cuts = bins.jobs() - bins.lanes();
    return bins.kerf().signum() == 0 || cuts <= 0
        ? text
        : text + ", with " + Words.count(cuts, "cut") + " of " + words.amount(bins.kerf());
  }

  @Override
  Mark mark() {
    String name = bins.isCovering() ? "demand " : "capacity ";
    return new Mark(name + beside.nearest(limit), limit.doubleValue());
  }

  @Override
  List<Column> columns() {
    Column load = new Column("load", bin -> beside.nearest(bins.load(bin)));
    return bins.hasSeveralKinds()
        ? List.of(load, new Column("capacity", bin -> beside.nearest(bins.kind(bin).size())))
        : List.of(load);
  }

  /**
   * The patterns to show, or none where the bins read better as the bars of a schedule, as times
   * and bytes do in bins that all differ.
   */
  List<Pattern> patterns() {
    List<Pattern> patterns = PatternFinder.find(bins);
    boolean cut =
        !bins.isCovering()
            && (PatternWords.isMaterial(bins.workload())
                || bins.kerf().signum() > 0
                || bins.hasSeveralKinds());
    return cut || patterns.size() < bins.lanes() ? patterns : List.of();
  }

  String leftoverHeading() {
    int[] jobs = bins.leftover();
    BigDecimal total =
        Arrays.stream(jobs).mapToObj(bins::size).reduce(BigDecimal.ZERO, BigDecimal::add);
    return jobs.length == 0
        ? "Nothing is left over"
        : "Left over: " + Words.count(jobs.length, "job") + ", together " + words.amount(total);
  }

  /** The largest so many, and after them a count of any others. */
  List<String> leftovers(int most) {
    int[] jobs = bins.leftover();
    List<String> items = new ArrayList<>();
    for (int job : bins.largestOf(jobs, most)) {
      items.add(words.piece(Pattern.Piece.of(bins, job)));
    }
    if (jobs.length > most) {
      items.add("+" + Words.grouped(jobs.length - most) + " more");
    }
    return items;
  }
}
