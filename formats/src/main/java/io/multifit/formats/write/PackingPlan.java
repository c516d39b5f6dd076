package io.multifit.formats.write;

import io.multifit.Packing;
import io.multifit.StockCertificate;
import io.multifit.StopReason;
import io.multifit.formats.Rational;
import io.multifit.formats.patterns.PatternList;
import io.multifit.formats.patterns.PatternSheet;
import io.multifit.formats.patterns.PatternWords;
import io.multifit.formats.show.Figures;
import io.multifit.formats.show.Words;
import java.io.IOException;
import java.io.Writer;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.StringJoiner;
import java.util.stream.IntStream;

/** Jobs in bins from a stock. */
public final class PackingPlan extends BinPlan {
  /** The capacity of each kind of bin and the kerf in the input's units, and whether to level. */
  public record Supply(List<BigDecimal> capacities, BigDecimal kerf, boolean even) {}

  private final Supply supply;
  private final Packing packing;
  private final Packing relaxed;
  private final int[] mix;

  /** The total capacity of the bins. */
  private final BigDecimal used;

  /** Takes the bins from one packing, and the bound from one of the sizes rounded down. */
  public PackingPlan(Input input, Supply supply, Packing packing, Packing relaxed, String solver) {
    super(input, supply.capacities.get(0), solver, packing.bins(), packing::binOf, packing::load);
    this.supply = supply;
    this.packing = packing;
    this.relaxed = relaxed;
    mix = new int[packing.stock().kinds()];
    for (int bin = 0; bin < packing.bins(); bin++) {
      mix[packing.kindOf(bin)]++;
    }
    BigDecimal sum = BigDecimal.ZERO;
    for (int kind = 0; kind < mix.length; kind++) {
      sum = sum.add(supply.capacities.get(kind).multiply(BigDecimal.valueOf(mix[kind])));
    }
    used = Figures.plain(sum);
  }

  @Override
  public String summary() {
    return hasSeveralLimits()
        ? Words.summary(beside.nearest(used), beside.atMost(bound()), gap())
        : Words.summary(Integer.toString(lanes()), Integer.toString(relaxed.bound()), gap());
  }

  @Override
  boolean hasSeveralLimits() {
    return mix.length > 1;
  }

  @Override
  BigDecimal limit(int bin) {
    return supply.capacities.get(packing.kindOf(bin));
  }

  @Override
  int laneOf(int job) {
    return packing.binOf(job);
  }

  @Override
  Rational value() {
    return hasSeveralLimits() ? Rational.of(used) : Figures.whole(lanes());
  }

  @Override
  Rational bound() {
    return hasSeveralLimits()
        ? Rational.of(toInput(relaxed.valueBound()))
        : Figures.whole(relaxed.bound());
  }

  @Override
  StopReason solversStopReason() {
    return packing.isOptimal() ? relaxed.stopReason() : packing.stopReason();
  }

  @Override
  Mark mark() {
    BigDecimal capacity = supply.capacities.get(0);
    return new Mark("capacity " + beside.nearest(capacity), capacity.doubleValue());
  }

  @Override
  List<String> answer() {
    List<String> lines = new ArrayList<>();
    String bins = Words.count(lanes(), "bin");
    String bound;
    if (hasSeveralLimits()) {
      String distance = Words.distance(gap(), true);
      lines.add(
          bins
              + " of total capacity "
              + words.amount(used)
              + ", "
              + distance
              + underRules()
              + bySolver());
      bound = (isOptimal() ? words.amount(used) : words.atMost(bound())) + ", " + source();
    } else {
      int spare = lanes() - relaxed.bound();
      String distance = spare == 0 ? "proven optimal" : "at most " + spare + " more than optimal";
      String capacity = words.described(supply.capacities.get(0));
      lines.add(bins + " of capacity " + capacity + ", " + distance + underRules() + bySolver());
      bound = Words.count(relaxed.bound(), "bin") + (relaxed.bound() > 1 ? ", " + source() : "");
    }
    lines.add(Words.count(jobs(), "job") + "; lower bound " + bound);
    addRules(lines, input.rules());
    if (lanes() > 0) {
      lines.add("Stock needed: " + stockNeeded());
      lines.add("Waste in all: " + waste());
    }
    if (supply.even && lanes() > 1) {
      List<BigDecimal> loads = IntStream.range(0, lanes()).mapToObj(this::load).sorted().toList();
      lines.add(
          "Levelled: loads from "
              + words.amount(loads.get(0))
              + " to "
              + words.amount(loads.get(lanes() - 1)));
    }
    Words.addStop(lines, stopReason());
    return lines;
  }

  @Override
  boolean writeText(Writer out) throws IOException {
    return isCutList()
        ? new PatternList(patterns(), words, supply.kerf, false).write(out)
        : super.writeText(out);
  }

  @Override
  HtmlBody htmlBody() {
    if (!isCutList()) {
      return super.htmlBody();
    }
    return new HtmlBody() {
      @Override
      public List<String> styles() {
        return List.of("patterns.css");
      }

      @Override
      public void write(Writer out) throws IOException {
        new PatternSheet(patterns(), words, supply.kerf, HtmlPage::escape).write(out);
      }
    };
  }

  @Override
  void writeLimits(Json json) throws IOException {
    json.number("capacity", supply.capacities.get(0));
    if (hasSeveralLimits() || packing.stock().count(0).isPresent()) {
      json.startArray("stock");
      for (int kind = 0; kind < mix.length; kind++) {
        json.startObject();
        json.number("capacity", supply.capacities.get(kind));
        if (packing.stock().count(kind).isPresent()) {
          json.number("count", packing.stock().count(kind).getAsInt());
        }
        json.number("used", mix[kind]);
        json.endObject();
      }
      json.endArray();
    }
    if (supply.kerf.signum() > 0) {
      json.number("kerf", supply.kerf);
    }
    if (supply.even) {
      json.bool("even", true);
    }
  }

  @Override
  void writeProof(Json json) throws IOException {
    StockCertificate certificate = relaxed.certificate().orElse(null);
    if (certificate == null) {
      BigDecimal room = toInput(relaxed.capacity()).add(toInput(relaxed.stock().kerf()));
      json.proof(relaxed.proof(), "capacity", Figures.plain(room), input.step());
      return;
    }
    json.startObject("proof");
    json.string("kind", "stock");
    json.number("step", toInput(certificate.step()));
    json.startArray("weightings");
    for (long[] weights : certificate.weightings()) {
      json.startObject();
      json.startArray("weights");
      for (long weight : weights) {
        json.element(weight);
      }
      json.endArray();
      json.endObject();
    }
    json.endArray();
    json.endObject();
  }

  /** Times and bytes in bins that all differ read better as the bars of a schedule. */
  private boolean isCutList() {
    return !patterns().isEmpty()
        && (PatternWords.isMaterial(workload)
            || supply.kerf.signum() > 0
            || hasSeveralLimits()
            || hasIdenticalBins());
  }

  private String source() {
    return relaxed
        .certificate()
        .map(PatternWords::source)
        .orElseGet(() -> Words.source(relaxed.proof(), true));
  }

  private String stockNeeded() {
    StringJoiner kinds = new StringJoiner(", ");
    for (int kind = 0; kind < mix.length; kind++) {
      OptionalInt count = packing.stock().count(kind);
      if (mix[kind] > 0) {
        kinds.add(
            Words.grouped(mix[kind])
                + " × "
                + words.amount(supply.capacities.get(kind))
                + (count.isPresent() ? " (of " + Words.grouped(count.getAsInt()) + ")" : ""));
      }
    }
    return kinds.toString();
  }

  private String waste() {
    BigDecimal waste = used.subtract(workload.totalSize());
    BigDecimal percent = waste.movePointRight(2).divide(used, 1, RoundingMode.HALF_UP);
    String text = words.amount(waste) + " (" + percent.toPlainString() + "%)";
    int cuts = jobs() - lanes();
    return supply.kerf.signum() == 0 || cuts <= 0
        ? text
        : text + ", with " + Words.count(cuts, "cut") + " of " + words.amount(supply.kerf);
  }
}
