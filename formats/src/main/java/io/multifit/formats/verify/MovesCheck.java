package io.multifit.formats.verify;

import io.multifit.Objective;
import io.multifit.Rules;
import io.multifit.Schedule;
import io.multifit.formats.Problem;
import io.multifit.formats.Rational;
import io.multifit.formats.read.source.Text;
import io.multifit.formats.rules.Moves;
import io.multifit.formats.rules.Start;
import io.multifit.formats.show.Figures;
import io.multifit.formats.show.Words;
import java.math.BigDecimal;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;

/** Checks that a result's moves are just those that lead from the recorded placement to its own. */
final class MovesCheck {
  private final Problem problem;
  private final Node result;
  private final Placement placement;
  private final Findings findings;
  private final Start start;
  private final Moves moves;

  MovesCheck(Problem problem, Start start, Node result, Placement placement, Findings findings) {
    this.problem = problem;
    this.start = start;
    this.result = result;
    this.placement = placement;
    this.findings = findings;
    int[] assignment = new int[problem.workload().jobs()];
    for (int job = 0; job < assignment.length; job++) {
      assignment[job] = placement.laneOf(problem.index(job));
    }
    moves = new Moves(problem, start, Schedule.of(problem.instance(), assignment));
  }

  /** Checks the moves, given the schedule's true value and the stated bound. */
  void run(Rational value, Rational valueBound) {
    if (result.has("value_fresh") && !problem.isRounded()) {
      checkTolerance(value, valueBound);
    }
    checkList("moves", moves.moved());
    checkList("placed", moves.placed());
    result.expect(
        "value_before", moves.valueBefore(), Figures.rounding(problem.objective()), findings);
    int count = moves.moved().size();
    int bound = result.count("moves_bound");
    if (bound > count) {
      findings.fault("the moves themselves disprove " + result.name("moves_bound"));
    } else if (result.bool("moves_optimal") != (bound == count)) {
      findings.fault(result.name("moves_optimal") + " does not agree with \"moves_bound\"");
    }
    findings.confirm(
        "The list of "
            + Words.count(count, "move")
            + " and the value before are right"
            + (bound == 0 ? "" : "; that no fewer than " + bound + " would do is NOT checked"));
  }

  private void checkTolerance(Rational value, Rational bound) {
    int worse = problem.objective() == Objective.MAKESPAN ? 1 : -1;
    Rational fresh = result.exact("value_fresh");
    BigDecimal share =
        start.tolerance().orElse(BigDecimal.ZERO).multiply(BigDecimal.valueOf(worse));
    Rational worst = fresh.multiply(Rational.of(BigDecimal.ONE.add(share)));
    if (Integer.signum(bound.compareTo(fresh)) == worse) {
      findings.fault(result.name("value_fresh") + " beats the bound");
    } else if (start.tolerance().isPresent() && Integer.signum(value.compareTo(worst)) == worse) {
      findings.fault("the value is not within the tolerance of " + result.name("value_fresh"));
    }
  }

  private void checkList(String key, List<Integer> jobs) {
    BitSet missing = new BitSet();
    jobs.forEach(job -> missing.set(problem.index(job)));
    for (Node entry : result.objects(key)) {
      int index = (int) entry.whole("index", problem.workload().jobs() - 1);
      if (!missing.get(index)) {
        findings.fault(
            placement.describe(index) + " is in " + result.name(key) + " once too often");
        continue;
      }
      missing.clear(index);
      placement.checkNameAndSize(entry, index);
      int from = moves.from(problem.job(index));
      if (from != Rules.UNPLACED) {
        checkMachine(entry, "from", from, index);
      }
      checkMachine(entry, "to", placement.laneOf(index), index);
    }
    missing.stream()
        .forEach(
            index ->
                findings.fault(placement.describe(index) + " is missing from " + result.name(key)));
  }

  private void checkMachine(Node entry, String key, int machine, int index) {
    Optional<String> name = problem.machines().name(machine);
    boolean right =
        name.isPresent()
            ? entry.string(key).equals(name.get())
            : entry.number(key).compareTo(BigDecimal.valueOf(machine + 1L)) == 0;
    if (!right) {
      findings.fault(
          placement.describe(index)
              + " goes "
              + key
              + " machine "
              + name.map(Text::quote).orElse("" + (machine + 1))
              + ", which is not what "
              + entry.name(key)
              + " says");
    }
  }
}
