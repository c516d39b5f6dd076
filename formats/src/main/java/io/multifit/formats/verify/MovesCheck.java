package io.multifit.formats.verify;

import io.multifit.Objective;
import io.multifit.Rules;
import io.multifit.Schedule;
import io.multifit.formats.Problem;
import io.multifit.formats.Rational;
import io.multifit.formats.read.source.Text;
import io.multifit.formats.result.Fields;
import io.multifit.formats.result.Key;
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
  private final Fields result;
  private final ResultPlacement placement;
  private final Findings findings;
  private final Start start;
  private final Moves moves;

  MovesCheck(
      Problem problem, Start start, Fields result, ResultPlacement placement, Findings findings) {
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
    if (result.has(Key.VALUE_FRESH) && !problem.isRounded()) {
      checkTolerance(value, valueBound);
    }
    checkList(Key.MOVES, moves.moved());
    checkList(Key.PLACED, moves.placed());
    findings.expect(
        result, Key.VALUE_BEFORE, moves.valueBefore(), Figures.rounding(problem.objective()));
    int count = moves.moved().size();
    int bound = result.count(Key.MOVES_BOUND);
    if (bound > count) {
      findings.fault("the moves themselves disprove " + result.name(Key.MOVES_BOUND));
    } else if (result.bool(Key.MOVES_OPTIMAL) != (bound == count)) {
      findings.fault(result.name(Key.MOVES_OPTIMAL) + " does not agree with \"moves_bound\"");
    }
    findings.confirm(
        "The list of "
            + Words.count(count, "move")
            + " and the value before are right"
            + (bound == 0 ? "" : "; that no fewer than " + bound + " would do is NOT checked"));
  }

  private void checkTolerance(Rational value, Rational bound) {
    int worse = problem.objective() == Objective.MAKESPAN ? 1 : -1;
    Rational fresh = result.exact(Key.VALUE_FRESH);
    BigDecimal share =
        start.tolerance().orElse(BigDecimal.ZERO).multiply(BigDecimal.valueOf(worse));
    Rational worst = fresh.multiply(Rational.of(BigDecimal.ONE.add(share)));
    if (Integer.signum(bound.compareTo(fresh)) == worse) {
      findings.fault(result.name(Key.VALUE_FRESH) + " beats the bound");
    } else if (start.tolerance().isPresent() && Integer.signum(value.compareTo(worst)) == worse) {
      findings.fault("the value is not within the tolerance of " + result.name(Key.VALUE_FRESH));
    }
  }

  private void checkList(String key, List<Integer> jobs) {
    BitSet missing = new BitSet();
    jobs.forEach(job -> missing.set(problem.index(job)));
    for (Fields entry : result.objects(key)) {
      int index = (int) entry.whole(Key.INDEX, problem.workload().jobs() - 1);
      if (!missing.get(index)) {
        findings.fault(
            placement.describe(index) + " is in " + result.name(key) + " once too often");
        continue;
      }
      missing.clear(index);
      placement.checkNameAndSize(
          index, entry.has(Key.NAME) ? entry.string(Key.NAME) : null, entry.number(Key.SIZE));
      int from = moves.from(problem.job(index));
      if (from != Rules.UNPLACED) {
        checkMachine(entry, Key.FROM, from, index);
      }
      checkMachine(entry, Key.TO, placement.laneOf(index), index);
    }
    missing.stream()
        .forEach(
            index ->
                findings.fault(placement.describe(index) + " is missing from " + result.name(key)));
  }

  private void checkMachine(Fields entry, String key, int machine, int index) {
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
