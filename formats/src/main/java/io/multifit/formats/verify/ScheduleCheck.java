package io.multifit.formats.verify;

import io.multifit.Fraction;
import io.multifit.Objective;
import io.multifit.Proof;
import io.multifit.formats.Machines;
import io.multifit.formats.Problem;
import io.multifit.formats.Rational;
import io.multifit.formats.Workload;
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

  ScheduleCheck(Workload workload, Node result, Placement placement, Findings findings) {
    super(workload, result, placement, findings);
    objective = result.constant("objective", Objective.values());
    makespan = objective == Objective.MAKESPAN;
    rounding = Figures.rounding(objective);
  }

  @Override
  void run() {
    List<Node> lanes = result.objects("machines");
    Machines machines = machines(lanes);
    RuleSet rules = readRules(lanes.size());
    Rational value = checkTimes(lanes, machines, rules);
    result.expect("value", value, rounding, findings);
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
    Rational bound = result.exact("bound");
    if (rules.start().isPresent()) {
      new MovesCheck(problem, rules.start().get(), result, placement, findings).run(value, bound);
    } else if (result.has("moves")) {
      findings.fault("the result lists moves, but its rules do not say from where");
    }
    result.expect("bound", bound, rounding, findings);
    if (makespan ? bound.compareTo(value) > 0 : bound.compareTo(value) < 0) {
      throw new Fault("the schedule itself disproves the bound " + amounts.exact(bound));
    }
    checkDistance(value, bound);
    checkProof(problem, bound, amounts.exact(bound));
  }

  /** Returns the schedule's true value. */
  private Rational checkTimes(List<Node> lanes, Machines machines, RuleSet rules) {
    List<Rational> times = new ArrayList<>();
    for (int lane = 0; lane < lanes.size(); lane++) {
      BigDecimal work = placement.load(lane).add(rules.load(lane));
      Rational time = Rational.of(work).divide(Rational.of(machines.speed(lane)));
      lanes.get(lane).expect("load", placement.load(lane), findings);
      lanes.get(lane).expect("time", time, rounding, findings);
      times.add(time);
    }
    return makespan ? Collections.max(times) : Collections.min(times);
  }

  private void checkProof(Problem problem, Rational bound, String shown) {
    Proof proof = readProof(problem.toInputSize(1), problem::toInstanceSize);
    Fraction whole =
        problem
            .toInstanceTime(bound)
            .orElseThrow(() -> new Fault("the bound " + shown + " is off the scale of the sizes"));
    checkBound(proof, shown, problem.instance(), objective, whole, Figures.limit(problem, whole));
  }

  private static boolean hasUnitSpeed(Node lane) {
    return lane.number("speed").compareTo(BigDecimal.ONE) == 0;
  }

  private static Machines machines(List<Node> lanes) {
    List<BigDecimal> speeds = new ArrayList<>();
    List<String> names = new ArrayList<>();
    boolean identical = true;
    for (Node lane : lanes) {
      speeds.add(lane.number("speed"));
      identical &= hasUnitSpeed(lane);
      if (lane.has("name")) {
        names.add(lane.string("name"));
      }
    }
    boolean named = names.size() == lanes.size();
    return identical && !named
        ? stated(() -> Machines.identical(lanes.size()))
        : stated(() -> Machines.of(speeds, named ? names : List.of()));
  }
}
