package io.multifit.formats.verify;

import io.multifit.Fraction;
import io.multifit.Objective;
import io.multifit.Proof;
import io.multifit.formats.Machines;
import io.multifit.formats.Problem;
import io.multifit.formats.Rational;
import io.multifit.formats.Workload;
import io.multifit.formats.result.Fault;
import io.multifit.formats.result.Fields;
import io.multifit.formats.result.Key;
import io.multifit.formats.result.ScheduleJson;
import io.multifit.formats.rules.RuleSet;
import io.multifit.formats.show.Figures;
import io.multifit.formats.show.Words;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** Checks the figures and the proof of a result of {@code solve}. */
final class ScheduleCheck extends AnswerCheck {
  private final Objective objective;
  private final boolean makespan;
  private final RoundingMode rounding;

  ScheduleCheck(Workload workload, Fields result, ResultPlacement placement, Findings findings) {
    super(workload, result, placement, findings);
    objective = result.constant(Key.OBJECTIVE, Objective.values());
    makespan = objective == Objective.MAKESPAN;
    rounding = Figures.rounding(objective);
  }

  @Override
  void run() {
    List<Fields> lanes = placement.lanes();
    Machines machines = ScheduleJson.readMachines(lanes);
    RuleSet rules = readRules(lanes.size());
    Rational value = checkTimes(lanes, machines, rules);
    findings.expect(result, Key.VALUE, value, rounding);
    confirmPlaced(
        "on "
            + Words.count(lanes.size(), "machine")
            + (lanes.stream().allMatch(ScheduleCheck::hasUnitSpeed)
                ? ""
                : " of the stated speeds"));
    if (workload.machines().orElse(lanes.size()) != lanes.size()) {
      findings.confirm(
          "The input's header asks for "
              + Words.count(workload.machines().getAsInt(), "machine")
              + " instead");
    }
    findings.confirm(
        (Words.mayBeTime(workload) ? "The loads, the times and the " : "The loads and the ")
            + Words.value(workload, makespan)
            + " "
            + amounts.exact(value)
            + " are right");
    checkRules(rules, machines, "machine");
    if (!rules.isEmpty() && findings.hasFault()) {
      // Moves and bounds mean nothing for a placement that is not whole, or breaks a rule.
      return;
    }
    Problem problem = placement.input().problem(workload, machines, objective, rules);
    Rational bound = result.exact(Key.BOUND);
    if (rules.start().isPresent()) {
      new MovesCheck(problem, rules.start().get(), result, placement, findings).run(value, bound);
    } else if (result.has(Key.MOVES)) {
      findings.fault("the result lists moves, but its rules do not say from where");
    }
    findings.expect(result, Key.BOUND, bound, rounding);
    if (makespan ? bound.compareTo(value) > 0 : bound.compareTo(value) < 0) {
      throw new Fault("the schedule itself disproves the bound " + amounts.exact(bound));
    }
    checkDistance(value, bound);
    checkProof(problem, bound, amounts.exact(bound));
  }

  /** Returns the schedule's true value. */
  private Rational checkTimes(List<Fields> lanes, Machines machines, RuleSet rules) {
    List<Rational> times = new ArrayList<>();
    for (int lane = 0; lane < lanes.size(); lane++) {
      BigDecimal work = placement.load(lane).add(rules.load(lane));
      Rational time = Rational.of(work).divide(Rational.of(machines.speed(lane)));
      findings.expect(lanes.get(lane), Key.LOAD, placement.load(lane));
      findings.expect(lanes.get(lane), Key.TIME, time, rounding);
      times.add(time);
    }
    return makespan ? Collections.max(times) : Collections.min(times);
  }

  private void checkProof(Problem problem, Rational bound, String shown) {
    Proof proof = readProof(problem.toInputSize(1));
    Fraction whole =
        problem
            .toInstanceTime(bound)
            .orElseThrow(() -> new Fault("the bound " + shown + " is off the scale of the sizes"));
    checkBound(proof, shown, problem.instance(), objective, whole, Figures.limit(problem, whole));
  }

  private static boolean hasUnitSpeed(Fields lane) {
    return lane.number(Key.SPEED).compareTo(BigDecimal.ONE) == 0;
  }
}
