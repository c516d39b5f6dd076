package io.multifit.formats.write;

import io.multifit.Fraction;
import io.multifit.Objective;
import io.multifit.Result;
import io.multifit.Rules;
import io.multifit.Step;
import io.multifit.formats.Problem;
import io.multifit.formats.Rational;
import io.multifit.formats.rules.Moves;
import io.multifit.formats.rules.RuleSet;
import io.multifit.formats.rules.Start;
import io.multifit.formats.show.Figures;
import io.multifit.formats.show.Visible;
import io.multifit.formats.show.Words;
import java.io.IOException;
import java.io.Writer;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Jobs on machines, and the moves that lead there from today's placement. */
public final class RebalancedPlan extends SchedulePlan {
  private static final int ROWS = 20;

  /** People act on a list of moves, so only a name of absurd length is cut. */
  private static final int WIDEST_NAME = 160;

  private final Start start;
  private final Moves moves;
  private final int movesBound;
  private final Optional<Rational> fresh;

  /**
   * Restates a rebalancing for the original numbers.
   *
   * @param movesBound how many moves are proven to be needed
   * @param fresh the value of a schedule made with no regard to today's, if one was made
   */
  public RebalancedPlan(
      Problem problem,
      RuleSet rules,
      Result result,
      int movesBound,
      Optional<Fraction> fresh,
      String solver,
      List<Step> steps) {
    super(problem, rules, result, solver, steps);
    start = rules.start().orElseThrow();
    moves = new Moves(problem, start, result.schedule());
    // What is proven of rounded sizes need not hold for the original ones.
    this.movesBound = problem.isRounded() ? 0 : movesBound;
    this.fresh = fresh.map(problem::toInputTime);
  }

  @Override
  List<String> answer() {
    List<String> lines = super.answer();
    int placed = moves.placed().size();
    lines.add(
        "Before: "
            + Words.value(workload, problem.objective() == Objective.MAKESPAN)
            + " "
            + amounts().described(moves.valueBefore())
            + (placed == 0 ? "" : " without the " + Words.count(placed, "job") + " to place")
            + "; after: "
            + amounts().described(value()));
    lines.add(verdict());
    return lines;
  }

  private String verdict() {
    int count = moves.moved().size();
    String goal = "reach this value";
    if (start.tolerance().isPresent() && fresh.isPresent()) {
      BigDecimal percent = Figures.plain(start.tolerance().get().movePointRight(2));
      goal =
          "come within "
              + percent.toPlainString()
              + "% of a fresh schedule's "
              + amounts().nearest(fresh.get());
    }
    if (count == 0) {
      return "No move is needed to " + goal;
    }
    return Words.count(count, "move")
        + " to "
        + goal
        + (count == movesBound
            ? ", proven least"
            : ", not proven least"
                + (movesBound > 0 ? " (at least " + Words.grouped(movesBound) + ")" : ""));
  }

  @Override
  List<String> headings() {
    List<String> headings = new ArrayList<>(super.headings());
    headings.add(headings.size() - 1, "before");
    return headings;
  }

  @Override
  List<String> figures(int lane) {
    List<String> figures = new ArrayList<>(super.figures(lane));
    figures.add(figures.size() - 1, amounts().nearest(moves.timeBefore(lane)));
    return figures;
  }

  @Override
  boolean writeText(Writer out) throws IOException {
    boolean abridged = writeTable("move", moves.moved(), out);
    abridged |= writeTable("place", moves.placed(), out);
    abridged |= super.writeText(out);
    return abridged;
  }

  /**
   * Lists the largest of some jobs with their machines, and returns whether others are left out.
   */
  private boolean writeTable(String verb, List<Integer> jobs, Writer out) throws IOException {
    if (jobs.isEmpty()) {
      return false;
    }
    int[] shown = largestOf(jobs.stream().mapToInt(job -> job).toArray(), ROWS);
    boolean leaving = moves.from(shown[0]) != Rules.UNPLACED;
    List<List<String>> rows = new ArrayList<>();
    rows.add(leaving ? List.of(verb, "size", "from", "to") : List.of(verb, "size", "on"));
    for (int job : shown) {
      List<String> row = new ArrayList<>();
      row.add(Visible.fit(shownName(job), WIDEST_NAME));
      row.add(amounts().nearest(size(job)));
      if (leaving) {
        row.add(Visible.fit(label(moves.from(job)), WIDEST_NAME));
      }
      row.add(Visible.fit(label(laneOf(job)), WIDEST_NAME));
      rows.add(row);
    }
    out.write('\n');
    for (String line : LaneTable.align(rows)) {
      out.write(line.stripTrailing() + "\n");
    }
    if (shown.length < jobs.size()) {
      out.write("… and " + Words.grouped(jobs.size() - shown.length) + " more\n");
    }
    return shown.length < jobs.size();
  }

  @Override
  List<String> csvHeadings() {
    return List.of("from");
  }

  @Override
  List<String> csvCells(int job, List<String> laneFigures) {
    int from = moves.from(job);
    return List.of(from == Rules.UNPLACED ? "" : CsvTable.text(label(from)));
  }

  @Override
  int formerLane(int job) {
    return moves.from(job) == Rules.UNPLACED ? NOWHERE : moves.from(job);
  }

  @Override
  void writeHead(Json json) throws IOException {
    super.writeHead(json);
    json.rational("value_before", moves.valueBefore(), rounding());
    if (fresh.isPresent()) {
      json.rational("value_fresh", fresh.get(), rounding());
    }
    json.number("moves_bound", movesBound);
    json.bool("moves_optimal", movesBound == moves.moved().size());
    writeMoves("moves", moves.moved(), json);
    writeMoves("placed", moves.placed(), json);
  }

  private void writeMoves(String key, List<Integer> jobs, Json json) throws IOException {
    json.startArray(key);
    for (int job : jobs) {
      startJob(json, job);
      if (moves.from(job) != Rules.UNPLACED) {
        writeMachine("from", moves.from(job), json);
      }
      writeMachine("to", laneOf(job), json);
      json.endObject();
    }
    json.endArray();
  }

  private void writeMachine(String key, int machine, Json json) throws IOException {
    if (problem.machines().name(machine).isPresent()) {
      json.string(key, label(machine));
    } else {
      json.number(key, machine + 1L);
    }
  }
}
