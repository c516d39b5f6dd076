package io.multifit.formats.verify;

import io.multifit.Capability;
import io.multifit.Instance;
import io.multifit.Schedule;
import io.multifit.Violation;
import io.multifit.formats.Machines;
import io.multifit.formats.read.source.Text;
import io.multifit.formats.result.Fault;
import io.multifit.formats.rules.Allowance;
import io.multifit.formats.rules.Group;
import io.multifit.formats.rules.MachineNames;
import io.multifit.formats.rules.RuleColumn;
import io.multifit.formats.rules.RuleSet;
import io.multifit.formats.rules.RuleWords;
import java.util.List;
import java.util.Optional;
import java.util.function.IntUnaryOperator;

/** Holds a placement against the rules that its result records, and those against the input. */
final class RulesCheck {
  private final ResultPlacement placement;
  private final Findings findings;
  private final RuleSet rules;
  private final Machines lanes;
  private final String noun;

  RulesCheck(
      ResultPlacement placement, Findings findings, RuleSet rules, Machines lanes, String noun) {
    this.placement = placement;
    this.findings = findings;
    this.rules = rules;
    this.lanes = lanes;
    this.noun = noun;
  }

  void run() {
    rules.inputColumns().forEach(this::checkColumn);
    int jobs = placement.workload().jobs();
    int[] assignment = new int[jobs];
    boolean anyLeft = false;
    for (int index = 0; index < jobs; index++) {
      anyLeft |= placement.laneOf(index) < 0;
      assignment[index] = placement.laneOf(index) < 0 ? lanes.count() : placement.laneOf(index);
    }
    // Jobs in no lane get one of their own, on which only a group that is split breaks a rule.
    int count = lanes.count() + (anyLeft ? 1 : 0);
    IntUnaryOperator same = IntUnaryOperator.identity();
    Instance instance =
        rules.applyTo(Instance.builder(new long[jobs]).machines(count), same).build();
    RuleWords words =
        new RuleWords(
            rules,
            placement.workload(),
            same,
            noun,
            lane -> lane < lanes.count() ? lanes.name(lane) : Optional.of("left over"));
    for (Violation violation : Schedule.of(instance, assignment).violations()) {
      if (violation.rule() == Capability.TOGETHER
          || !violation.machines().contains(lanes.count())) {
        findings.fault(words.describe(violation));
      }
    }
    List<String> summary = RuleWords.summary(rules, noun);
    if (!summary.isEmpty()) {
      findings.confirm("The rules hold: " + String.join("; ", summary));
    }
  }

  private void checkColumn(RuleColumn column) {
    Optional<List<String>> cells = placement.input().cells(placement.workload(), column.column());
    if (cells.isEmpty()) {
      return;
    }
    List<Group> groups = Group.of(column.column(), cells.get());
    List<Group> recorded =
        switch (column.rule()) {
          case TOGETHER -> rules.together();
          case APART -> rules.apart();
          default -> rules.allowed().stream().map(Allowance::jobs).toList();
        };
    boolean allowed = column.rule() == Capability.ALLOWED;
    String fault =
        Text.quote(column.rule().toString())
            + " of the rules is not what the input's column "
            + Text.quote(column.column())
            + " says";
    List<Group> own =
        recorded.stream().filter(group -> group.column().equals(column.column())).toList();
    if (!own.equals(allowed ? groups : Group.shared(groups))) {
      findings.fault(fault);
    } else if (allowed) {
      MachineNames names = new MachineNames(lanes);
      for (Allowance allowance : rules.allowed()) {
        String cell = allowance.jobs().cell();
        if (!names
            .listed(cell, why -> new Fault(Text.quote(cell) + " " + why))
            .equals(allowance.machines())) {
          findings.fault(fault + " in the cell " + Text.quote(cell));
        }
      }
    }
  }
}
