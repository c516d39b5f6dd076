package io.multifit.formats.write;

import io.multifit.Covering;
import io.multifit.StopReason;
import io.multifit.formats.Rational;
import io.multifit.formats.patterns.PatternList;
import io.multifit.formats.show.Figures;
import io.multifit.formats.show.Words;
import java.io.IOException;
import java.io.Writer;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Bins that each reach a demand, and the jobs that are left over. */
public final class CoveringPlan extends BinPlan {
  private static final int MOST_LISTED = 50;

  private final BigDecimal demand;
  private final Covering covering;
  private final Covering relaxed;

  /** Takes the bins from one covering, and the bound from one by the sizes rounded up. */
  public CoveringPlan(
      Input input, BigDecimal demand, Covering covering, Covering relaxed, String solver) {
    super(input, demand, solver, covering.bins(), covering::binOf, covering::load);
    this.demand = demand;
    this.covering = covering;
    this.relaxed = relaxed;
  }

  @Override
  public String summary() {
    return Words.summary(Integer.toString(lanes()), Integer.toString(relaxed.bound()), gap());
  }

  @Override
  BigDecimal limit(int bin) {
    return demand;
  }

  @Override
  int laneOf(int job) {
    return covering.binOf(job) == Covering.LEFT_OVER ? NOWHERE : covering.binOf(job);
  }

  @Override
  Rational value() {
    return Figures.whole(lanes());
  }

  @Override
  Rational bound() {
    return Figures.whole(relaxed.bound());
  }

  @Override
  StopReason solversStopReason() {
    return covering.isOptimal() ? relaxed.stopReason() : covering.stopReason();
  }

  @Override
  Mark mark() {
    return new Mark("demand " + beside.nearest(demand), demand.doubleValue());
  }

  @Override
  List<String> answer() {
    int missing = relaxed.bound() - lanes();
    List<String> lines = new ArrayList<>();
    lines.add(
        Words.count(lanes(), "bin")
            + (lanes() == 1 ? " reaches " : " reach ")
            + words.described(demand)
            + (missing == 0 ? ", proven optimal" : ", at most " + missing + " fewer than optimal")
            + underRules()
            + bySolver());
    lines.add(
        Words.count(jobs(), "job")
            + "; upper bound "
            + Words.count(relaxed.bound(), "bin")
            + ", "
            + Words.source(relaxed.proof(), false));
    addRules(lines, input.rules());
    Words.addStop(lines, stopReason());
    return lines;
  }

  @Override
  boolean writeText(Writer out) throws IOException {
    boolean abridged =
        hasIdenticalBins()
            ? new PatternList(patterns(), words, BigDecimal.ZERO, true).write(out)
            : super.writeText(out);
    List<String> items = leftovers(MOST_LISTED);
    List<String> lines = new ArrayList<>(List.of("", leftoverHeading()));
    if (!items.isEmpty()) {
      PatternList.wrap("  ", items, lines);
    }
    out.write(String.join("\n", lines) + "\n");
    return abridged || items.size() > MOST_LISTED;
  }

  @Override
  HtmlBody htmlBody() {
    HtmlBody chart = super.htmlBody();
    return new HtmlBody() {
      @Override
      public List<String> scripts() {
        return chart.scripts();
      }

      @Override
      public void write(Writer out) throws IOException {
        chart.write(out);
        HtmlPage.element("h2", leftoverHeading(), out);
        HtmlPage.element("p", String.join(", ", leftovers(Integer.MAX_VALUE)), out);
      }

      @Override
      public void writeData(Json json) throws IOException {
        chart.writeData(json);
      }
    };
  }

  @Override
  void writeLimits(Json json) throws IOException {
    json.number("demand", demand);
  }

  @Override
  void writeLanes(Json json) throws IOException {
    super.writeLanes(json);
    writeJobs(json, "leftover", leftover());
  }

  @Override
  void writeProof(Json json) throws IOException {
    json.proof(relaxed.proof(), "demand", toInput(relaxed.demand()), input.step());
  }

  private String leftoverHeading() {
    int[] jobs = leftover();
    BigDecimal total =
        Arrays.stream(jobs).mapToObj(this::size).reduce(BigDecimal.ZERO, BigDecimal::add);
    return jobs.length == 0
        ? "Nothing is left over"
        : "Left over: " + Words.count(jobs.length, "job") + ", together " + words.amount(total);
  }

  /** The largest so many, and after them a count of any others. */
  private List<String> leftovers(int most) {
    int[] jobs = leftover();
    List<String> items = new ArrayList<>();
    for (int job : largestOf(jobs, most)) {
      items.add(words.piece(piece(job)));
    }
    if (jobs.length > most) {
      items.add("+" + Words.grouped(jobs.length - most) + " more");
    }
    return items;
  }
}
