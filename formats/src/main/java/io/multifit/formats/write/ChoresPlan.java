package io.multifit.formats.write;

import io.multifit.Fraction;
import io.multifit.StopReason;
import io.multifit.formats.ChoreTable;
import io.multifit.formats.Note;
import io.multifit.formats.Rational;
import io.multifit.formats.show.Amounts;
import io.multifit.formats.show.Figures;
import io.multifit.formats.show.Words;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Chores with their agents. A bar's length is the agent's ratio of cost to share. */
public final class ChoresPlan extends Plan {
  private static final int RATIO_PLACES = 3;

  private final ChoreTable table;
  private final int[] agentOfChore;
  private final long[][] wholeCosts;
  private final List<Agent> agents = new ArrayList<>();
  private final StopReason stopReason;
  private final Rational ratio;
  private final Rational guarantee;
  private final int proven;

  private record Agent(
      BigDecimal cost, BigDecimal lower, BigDecimal upper, Rational ratio, Rational guarantee) {
    boolean isProven() {
      return lower.compareTo(upper) == 0;
    }
  }

  /** Restates an allocation for the original costs. */
  public ChoresPlan(
      ChoreTable table,
      int[] agentOfChore,
      long[] shareLower,
      long[] shareUpper,
      List<Fraction> guarantees,
      StopReason stopReason) {
    super(
        new Terms("agent", "chore", "cost", "ratio"),
        new Amounts(table::format, table.unit()),
        table.notes());
    int count = table.agents().size();
    if (agentOfChore.length != table.chores().size()
        || shareLower.length != count
        || shareUpper.length != count
        || guarantees.size() != count) {
      throw new IllegalArgumentException("the allocation is for another table");
    }
    this.table = table;
    this.agentOfChore = agentOfChore.clone();
    wholeCosts = table.costs();
    Rational highest = Figures.whole(0);
    Rational weakest = highest;
    int provenShares = 0;
    for (int lane = 0; lane < count; lane++) {
      Agent agent = agent(lane, shareLower[lane], shareUpper[lane], guarantees.get(lane));
      agents.add(agent);
      highest = larger(highest, agent.ratio);
      weakest = larger(weakest, agent.guarantee);
      provenShares += agent.isProven() ? 1 : 0;
    }
    ratio = highest;
    guarantee = weakest;
    proven = provenShares;
    this.stopReason = Figures.stopReason(proven == count, stopReason);
  }

  @Override
  public int lanes() {
    return table.agents().size();
  }

  @Override
  public String summary() {
    return "ratio " + shown(ratio) + ", guarantee " + Words.ratio(guarantee);
  }

  @Override
  public List<Note> warnings() {
    return table.warnings();
  }

  @Override
  List<String> answer() {
    List<String> lines = new ArrayList<>();
    lines.add(
        "Nobody pays more than "
            + shown(ratio)
            + " times their maximin share (guarantee "
            + Words.ratio(guarantee)
            + ")");
    lines.add(
        Words.count(jobs(), "chore")
            + " for "
            + Words.count(lanes(), "agent")
            + (proven == lanes()
                ? "; every share is proven"
                : "; " + Words.count(lanes() - proven, "share") + " known only as a range"));
    Words.addStop(lines, stopReason);
    return lines;
  }

  @Override
  Mark mark() {
    return new Mark("share", 1);
  }

  @Override
  List<String> headings() {
    return List.of("cost", "share", "ratio");
  }

  @Override
  List<String> figures(int lane) {
    Agent agent = agents.get(lane);
    String share =
        agent.isProven()
            ? amounts().nearest(agent.lower)
            : amounts().atMost(Rational.of(agent.lower))
                + ".."
                + amounts().atLeast(Rational.of(agent.upper));
    return List.of(amounts().nearest(agent.cost), share, shown(agent.ratio));
  }

  @Override
  List<String> csvHeadings() {
    return List.of("agent_cost", "share_lower", "share_upper", "ratio");
  }

  @Override
  List<String> csvFigures(int lane) {
    Agent agent = agents.get(lane);
    return List.of(
        agent.cost.toPlainString(),
        agent.lower.toPlainString(),
        agent.upper.toPlainString(),
        Figures.decimal(agent.ratio, RoundingMode.CEILING).toPlainString());
  }

  @Override
  int compare(int lane, int other) {
    return agents.get(lane).ratio.compareTo(agents.get(other).ratio);
  }

  @Override
  double length(int lane) {
    return agents.get(lane).ratio.doubleValue();
  }

  @Override
  String label(int lane) {
    return table.agents().get(lane);
  }

  @Override
  int jobs() {
    return agentOfChore.length;
  }

  @Override
  int laneOf(int job) {
    return agentOfChore[job];
  }

  @Override
  int index(int job) {
    return table.index(job);
  }

  @Override
  Optional<String> name(int job) {
    return Optional.of(table.chores().get(job));
  }

  @Override
  BigDecimal size(int job) {
    return table.cost(laneOf(job), job);
  }

  @Override
  long wholeSize(int job) {
    return wholeCosts[laneOf(job)][job];
  }

  @Override
  void writeHead(Json json) throws IOException {
    json.string("unit", table.unit().toString());
    json.rational("ratio", ratio, RoundingMode.CEILING);
    json.rational("guarantee", guarantee, RoundingMode.CEILING);
    writeEnding(json, stopReason, table.isRounded(), table.toInputCost(1));
  }

  @Override
  void writeLanes(Json json) throws IOException {
    json.startArray("agents");
    for (int lane = 0; lane < lanes(); lane++) {
      Agent agent = agents.get(lane);
      json.startObject();
      json.string("name", label(lane));
      json.number("cost", agent.cost);
      json.number("share_lower", agent.lower);
      json.number("share_upper", agent.upper);
      json.rational("ratio", agent.ratio, RoundingMode.CEILING);
      json.rational("guarantee", agent.guarantee, RoundingMode.CEILING);
      json.startArray("chores");
      for (int chore : jobsOf(lane)) {
        json.element(table.chores().get(chore));
      }
      json.endArray();
      json.endObject();
    }
    json.endArray();
  }

  @Override
  void writeProof(Json json) {}

  private Agent agent(int lane, long wholeLower, long wholeUpper, Fraction promised) {
    BigDecimal cost = BigDecimal.ZERO;
    for (int chore : jobsOf(lane)) {
      cost = cost.add(size(chore));
    }
    BigDecimal lower = table.toInputCost(wholeLower);
    // Rounding may have wiped out an agent's costs, but no share is below the dearest chore.
    for (int chore = 0; table.isRounded() && chore < jobs(); chore++) {
      lower = lower.max(table.cost(lane, chore));
    }
    Rational paid =
        cost.signum() == 0 ? Figures.whole(0) : Rational.of(cost).divide(Rational.of(lower));
    // A guarantee for rounded costs may be missed by a hair for the original ones.
    return new Agent(
        Figures.plain(cost),
        lower,
        table.toInputUpperBound(lane, wholeUpper),
        paid,
        larger(Rational.of(promised), paid));
  }

  private static Rational larger(Rational a, Rational b) {
    return a.compareTo(b) >= 0 ? a : b;
  }

  private static String shown(Rational ratio) {
    return Figures.decimal(ratio, RoundingMode.CEILING)
        .setScale(RATIO_PLACES, RoundingMode.CEILING)
        .toPlainString();
  }
}
