package io.multifit.formats.rules;

import io.multifit.Capability;
import io.multifit.Objective;
import io.multifit.formats.InputException;
import io.multifit.formats.Machines;
import io.multifit.formats.Note;
import io.multifit.formats.Unit;
import io.multifit.formats.Workload;
import io.multifit.formats.read.size.Numbers;
import io.multifit.formats.read.source.Notes;
import io.multifit.formats.read.source.Origin;
import io.multifit.formats.read.source.Text;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Applies a request for rules to one workload and its machines. */
public final class RuleMatching {
  /** What rules need of a workload beyond its exported methods. */
  public interface Input {
    Workload workload();

    /** Returns each job's cell in a column that was kept. */
    List<String> cells(String column);

    /** Reads an amount that is written like a size, or throws an {@link InputException}. */
    BigDecimal amount(String text);

    /** Returns the indexes in an order that the input's does not affect. */
    int[] order();
  }

  private final RuleRequest request;
  private final Input input;
  private final Notes notes;
  private final Origin origin;
  private final Function<RuleColumn, List<Group>> groups;

  /** Adds to the notes whatever is in doubt. */
  public RuleMatching(RuleRequest request, Input input, Notes notes) {
    this.request = request;
    this.input = input;
    this.notes = notes;
    if (request.table().isPresent()) {
      origin = withNotes(request.table().get().origin(), notes);
      groups = request.table().get().match(input.workload(), origin)::groups;
    } else {
      origin = new Origin(input.workload().source(), "line", notes);
      groups = column -> Group.of(column.column(), input.cells(column.column()));
    }
  }

  /**
   * Returns the rules. Machines and objective matter only to loads, allowed machines and an earlier
   * plan.
   */
  public RuleSet on(Machines machines, Objective objective) {
    List<Group> together = new ArrayList<>();
    List<Group> apart = new ArrayList<>();
    List<Allowance> allowed = new ArrayList<>();
    for (RuleColumn column : request.columns()) {
      List<Group> found = groups.apply(column);
      if (column.rule() == Capability.ALLOWED) {
        MachineNames names = new MachineNames(machines);
        found.forEach(group -> allowed.add(allowance(group, names)));
      } else {
        warnOfDoubtfulCells(column, found);
        (column.rule() == Capability.TOGETHER ? together : apart).addAll(Group.shared(found));
      }
    }
    return new RuleSet(
        request.maxJobs(),
        request.equalCounts(),
        request.loads().map(list -> Loads.parse(list, machines, this::load)).orElse(List.of()),
        together,
        apart,
        allowed,
        request.inputColumns(),
        request
            .plan()
            .map(
                plan ->
                    start(
                        plan,
                        machines,
                        objective,
                        earlier -> new CopySwaps(earlier, together, apart, allowed))));
  }

  /** Reads a load. A bare "30" beside sizes such as "20m" is 30 seconds, so it brings a warning. */
  private BigDecimal load(String text) {
    Workload workload = input.workload();
    BigDecimal load = input.amount(text);
    if ((workload.unit() == Unit.SECONDS || workload.unit() == Unit.BYTES)
        && load.signum() > 0
        && text.matches("[0-9.]+")
        && IntStream.range(0, workload.jobs())
            .mapToObj(workload::size)
            .noneMatch(size -> size.signum() > 0 && size.compareTo(load) <= 0)) {
      new Origin("--loads", "entry", notes)
          .warn(
              Text.quote(text)
                  + " is read as "
                  + workload.unit()
                  + ", less than any job: give it a unit");
    }
    return load;
  }

  private Allowance allowance(Group group, MachineNames names) {
    String cell =
        "the cell "
            + Text.quote(group.cell())
            + " of job "
            + Text.quote(JobNames.of(input.workload(), group.indexes().get(0)))
            + " in the column "
            + Text.quote(group.column());
    return new Allowance(group, names.listed(group.cell(), why -> origin.error(cell + " " + why)));
  }

  /** Cells count as they are written, though people also write "-" for none and "Red" for red. */
  private void warnOfDoubtfulCells(RuleColumn column, List<Group> found) {
    if (column.column().equalsIgnoreCase(RuleColumn.NAME)) {
      return;
    }
    String where = " in the column " + Text.quote(column.column());
    Set<String> cells = found.stream().map(Group::cell).collect(Collectors.toSet());
    Optional<String> list =
        found.stream()
            .map(Group::cell)
            .filter(cell -> cell.indexOf(';') >= 0)
            .filter(
                cell -> Stream.of(cell.split(";", -1)).map(Text::trim).anyMatch(cells::contains))
            .findFirst();
    if (list.isPresent()) {
      origin.warn(
          Text.quote(list.get())
              + where
              + " is one group, not a list: for a job in several, repeat "
              + column.flag()
              + " with another column, or give the job several rows in --rules");
    } else if (found.size() > 1 && Group.shared(found).isEmpty()) {
      origin.warn(
          "no two jobs share a cell"
              + where
              + ", so "
              + column.flag()
              + " binds none: name another column, or leave it out");
    }
    Map<String, String> spellings = new HashMap<>();
    List<String> twins = new ArrayList<>();
    for (Group group : found) {
      String caseless = CellText.caseless(group.cell());
      if (CellText.isPlaceholder(group.cell()) && group.indexes().size() > 1) {
        origin.warn(
            Note.Kind.ASSUMED,
            group.indexes().size(),
            "the "
                + group.indexes().size()
                + " jobs with "
                + Text.quote(group.cell())
                + where
                + " are kept "
                + column.rule()
                + ": for jobs in no group, leave the cell empty");
      }
      String twin = spellings.putIfAbsent(caseless, group.cell());
      if (twin != null) {
        twins.add(Text.quote(twin) + " and " + Text.quote(group.cell()));
      }
    }
    if (!twins.isEmpty()) {
      origin.warn(
          Note.Kind.ASSUMED,
          twins.size(),
          twins.get(0)
              + where
              + " are two groups"
              + (twins.size() > 1 ? ", as are other cells that differ only in letter case" : "")
              + ": spell them alike if they are one");
    }
  }

  private Start start(
      EarlierPlan plan, Machines machines, Objective objective, Function<int[], CopySwaps> swaps) {
    Origin from = withNotes(plan.origin(), notes);
    List<String> forgotten = request.forgotten(objective);
    if (!forgotten.isEmpty()) {
      from.warn(
          Note.Kind.SKIPPED,
          forgotten.size(),
          "the plan was made with "
              + String.join(" and ", forgotten)
              + ", and a plan does not pass its rules on: give them again, or start from a CSV"
              + " result to drop them");
    }
    int[] today = PlanMachines.match(plan, machines, from);
    int[] machineOfIndex =
        new PlanJobs(input.workload(), from)
            .match(plan, today, input.order(), text -> size(text, plan.isResult()));
    swaps.apply(machineOfIndex).run(input.workload(), input.order());
    return new Start(machineOfIndex, request.maxMoves(), request.tolerance());
  }

  /** A plan's sizes only tell jobs of one name apart, so one that cannot be read is no fault. */
  private Optional<BigDecimal> size(String text, boolean bare) {
    try {
      return text.isEmpty()
          ? Optional.empty()
          : Optional.ofNullable(bare ? Numbers.parse(text) : input.amount(text));
    } catch (InputException | NumberFormatException e) {
      return Optional.empty();
    }
  }

  /**
   * Returns the file's origin with this workload's notes, since one file may serve many workloads.
   */
  private static Origin withNotes(Origin file, Notes notes) {
    return new Origin(file.name(), file.lineWord(), notes);
  }
}
