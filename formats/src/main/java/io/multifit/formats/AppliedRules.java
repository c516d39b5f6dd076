package io.multifit.formats;

import io.multifit.Capability;
import io.multifit.Objective;
import io.multifit.formats.read.Inputs;
import io.multifit.formats.read.source.Notes;
import io.multifit.formats.rules.PlanMachines;
import io.multifit.formats.rules.RuleMatching;
import io.multifit.formats.rules.RuleRequest;
import io.multifit.formats.rules.RuleSet;
import io.multifit.formats.rules.Start;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Rules as they bear on one workload.
 *
 * @param machines as they were given, but with the names that they take from an earlier plan
 * @param order the order in which the jobs reach the solver
 * @param notes the workload's, and then those on the rules, warnings included
 */
record AppliedRules(
    RuleSet set, Machines machines, JobOrder order, List<Note> notes, List<Note> warnings) {
  /** Takes rules that are already in terms of the workload. */
  static AppliedRules of(Workload workload, Machines machines, RuleSet set) {
    return new AppliedRules(set, machines, workload.order(), workload.notes(), workload.warnings());
  }

  /** Applies rules that name no machine, as those of bins are. */
  static AppliedRules toBins(Workload workload, RuleOptions options) {
    RuleRequest request = options.request();
    if (request.equalCounts()
        || request.loads().isPresent()
        || request.plan().isPresent()
        || request.columns().stream().anyMatch(column -> column.rule() == Capability.ALLOWED)) {
      throw new InputException("bins take no rules but --max-jobs, --together and --apart");
    }
    return of(workload, Machines.identical(1), Objective.MAKESPAN, options);
  }

  static AppliedRules of(
      Workload workload, Machines given, Objective objective, RuleOptions options) {
    RuleRequest request = options.request();
    if (request.isEmpty()) {
      return of(workload, given, RuleSet.NONE);
    }
    JobOrder order = workload.order();
    List<String> names =
        request.plan().isPresent()
            ? PlanMachines.adoptedNames(request.plan().get(), given)
            : List.of();
    Machines machines = names.isEmpty() ? given : given.named(names);
    Notes matching = new Notes();
    RuleSet set =
        new RuleMatching(request, new Input(workload, order), matching).on(machines, objective);
    List<Note> notes = new ArrayList<>(workload.notes());
    List<Note> warnings = new ArrayList<>(workload.warnings());
    for (Inputs reading : options.readings()) {
      notes.addAll(reading.notes().all());
      warnings.addAll(reading.notes().warnings());
    }
    notes.addAll(matching.all());
    warnings.addAll(matching.warnings());
    return new AppliedRules(
        set, machines, refined(order, workload, set), List.copyOf(notes), List.copyOf(warnings));
  }

  /** Jobs that are otherwise alike may differ in today's machine. */
  private static JobOrder refined(JobOrder order, Workload workload, RuleSet set) {
    if (set.start().isEmpty() || !workload.hasNames()) {
      return order;
    }
    Start start = set.start().get();
    List<List<String>> cells = new ArrayList<>();
    set.inputColumns().forEach(each -> cells.add(workload.cells(each.column())));
    cells.add(
        IntStream.range(0, workload.jobs()).mapToObj(at -> "" + start.machineOf(at)).toList());
    List<String> names =
        IntStream.range(0, workload.jobs()).mapToObj(at -> workload.name(at).orElse("")).toList();
    return JobOrder.byName(names, List.of(workload.sizes()), cells);
  }

  private record Input(Workload workload, JobOrder jobOrder) implements RuleMatching.Input {
    @Override
    public List<String> cells(String column) {
      return workload.cells(column);
    }

    @Override
    public BigDecimal amount(String text) {
      return workload.amount(text, "the load", RoundingMode.CEILING);
    }

    @Override
    public int[] order() {
      return IntStream.range(0, workload.jobs()).map(jobOrder::index).toArray();
    }
  }
}
