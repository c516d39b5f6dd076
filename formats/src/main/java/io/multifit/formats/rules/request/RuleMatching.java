package io.multifit.formats.rules.request;

import io.multifit.Capability;
import io.multifit.Objective;
import io.multifit.Rules;
import io.multifit.formats.InputException;
import io.multifit.formats.Machines;
import io.multifit.formats.Note;
import io.multifit.formats.Unit;
import io.multifit.formats.Workload;
import io.multifit.formats.read.size.AmountColumn;
import io.multifit.formats.read.size.Notation;
import io.multifit.formats.read.size.Numbers;
import io.multifit.formats.read.source.Notes;
import io.multifit.formats.read.source.Origin;
import io.multifit.formats.read.source.Text;
import io.multifit.formats.read.source.WarningId;
import io.multifit.formats.rules.Allowance;
import io.multifit.formats.rules.Group;
import io.multifit.formats.rules.JobNames;
import io.multifit.formats.rules.Limit;
import io.multifit.formats.rules.Quotas;
import io.multifit.formats.rules.RuleColumn;
import io.multifit.formats.rules.RuleSet;
import io.multifit.formats.rules.Start;
import io.multifit.formats.show.Amounts;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;

/** Applies a request for rules to one workload and its machines. */
public final class RuleMatching {
  /** What rules need of a workload beyond its exported methods. */
  public interface Input {
    Workload workload();

    /** Returns each job's cell in a column that was kept. */
    List<String> cells(String column);

    /** Returns a column that was kept as amounts. */
    AmountColumn amounts(String column);

    /** Reads an amount that is written like a size, or throws an {@link InputException}. */
    BigDecimal amount(String text);

    /** Returns the indexes in an order that the input's does not affect. */
    int[] order();
  }

  private final RuleRequest request;
  private final Input input;
  private final Notes notes;
  private final Origin origin;
  private final Optional<RuleTable.Matched> rows;

  /** Adds to the notes whatever is in doubt. */
  public RuleMatching(RuleRequest request, Input input, Notes notes) {
    this.request = request;
    this.input = input;
    this.notes = notes;
    origin =
        request
            .table()
            .map(table -> withNotes(table.origin(), notes))
            .orElse(new Origin(input.workload().source(), "line", notes));
    rows = request.table().map(table -> table.match(input.workload(), origin));
  }

  /** Returns the rules on these machines, of which the table knows more. */
  public RuleSet on(
      Machines machines, MachineTable table, Optional<EarlierPlan> plan, Objective objective) {
    List<Group> together = Group.shared(groups(Capability.TOGETHER));
    List<Group> apart = Group.shared(groups(Capability.APART));
    MachineNames names = new MachineNames(machines);
    List<Allowance> allowed =
        groups(Capability.ALLOWED).stream().map(group -> allowance(group, names)).toList();
    Quotas quotas = quotas(table);
    List<BigDecimal> loads = loads(machines, table);
    Optional<Start> start =
        plan.map(
            earlier ->
                start(
                    earlier,
                    machines,
                    request.forgotten(objective, !loads.isEmpty()),
                    placed -> new CopySwaps(placed, together, apart, allowed)));
    return new RuleSet(
        request.maxJobs(),
        request.equalCounts(),
        loads,
        together,
        apart,
        allowed,
        request.inputColumns(),
        start,
        quotas);
  }

  private List<RuleColumn> columns(Capability rule) {
    return request.columns().stream().filter(column -> column.rule() == rule).toList();
  }

  private List<Group> groups(Capability rule) {
    List<Group> all = new ArrayList<>();
    for (RuleColumn column : columns(rule)) {
      List<Group> found =
          rows.isPresent()
              ? rows.get().groups(column)
              : Group.of(column.column(), input.cells(column.column()));
      if (rule != Capability.ALLOWED) {
        CellDoubts.warn(origin, column, found);
      }
      all.addAll(found);
    }
    return all;
  }

  private Quotas quotas(MachineTable table) {
    List<RuleColumn> limits = columns(Capability.LIMITS);
    table.warnOfUnread(limits.stream().map(RuleColumn::column).toList(), notes);
    return new Quotas(
        groups(Capability.SPREAD),
        Group.shared(groups(Capability.SPREAD_ZONES)),
        columns(Capability.SPREAD_ZONES).isEmpty() ? List.of() : table.zones(notes),
        limits.stream().map(column -> limit(column, table)).toList());
  }

  private Limit limit(RuleColumn column, MachineTable table) {
    String name = column.column();
    AmountColumn uses =
        request.inputColumns().contains(column)
            ? input.amounts(name)
            : rows.orElseThrow().uses(column);
    Function<String, BigDecimal> parse =
        text -> uses.parse(MachineTable.required(text, name), "the limit", RoundingMode.FLOOR);
    String given = request.amounts().get(name);
    if (given != null && table.has(name)) {
      throw new InputException(
          "--limit gives an amount of "
              + Text.quote(name)
              + ", and so does the machine table: leave out one");
    }
    List<BigDecimal> amounts =
        given == null
            ? table.amounts(name, "--limit with no =AMOUNT", parse)
            : List.of(parse.apply(given));
    Notation notation = uses.notation();
    return new Limit(
        name,
        notation.unit(),
        new Amounts(notation::format, notation.unit()).like(amounts.get(0)),
        uses.values(),
        amounts);
  }

  private List<BigDecimal> loads(Machines machines, MachineTable table) {
    if (!table.has(MachineTable.LOAD)) {
      return request.loads().map(list -> Loads.parse(list, machines, this::load)).orElse(List.of());
    }
    if (request.loads().isPresent()) {
      throw new InputException("the machine table has a column 'load': leave out --loads");
    }
    return table.amounts(
        MachineTable.LOAD, "--loads", text -> text.isEmpty() ? BigDecimal.ZERO : load(text));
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
              WarningId.RULE,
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

  private Start start(
      EarlierPlan plan,
      Machines machines,
      List<String> forgotten,
      Function<int[], CopySwaps> swaps) {
    Origin from = withNotes(plan.origin(), notes);
    if (!forgotten.isEmpty()) {
      from.warn(
          WarningId.PLAN,
          Note.Kind.SKIPPED,
          forgotten.size(),
          "the plan was made with "
              + String.join(" and ", forgotten)
              + ", and a plan does not pass its rules on: give them again, or start from a CSV"
              + " result to drop them");
    }
    int[] today = PlanMachines.match(plan, machines, from);
    if (request.inputMachineColumn().isPresent()) {
      int[] own =
          plan.entries().stream()
              .mapToInt(entry -> entry.machine() < 0 ? Rules.UNPLACED : today[entry.machine()])
              .toArray();
      return new Start(own, request.maxMoves(), request.tolerance());
    }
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
