package io.multifit.formats.rules.request;

import io.multifit.Capability;
import io.multifit.Objective;
import io.multifit.formats.rules.RuleColumn;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;

/**
 * The rules that the user asked for, with their files read, before any workload is known.
 *
 * @param amounts by column, those of the limits that are not left to the machine table
 * @param from the plan of {@code --from}, unless it takes a machine column to read it
 */
public record RuleRequest(
    OptionalInt maxJobs,
    boolean equalCounts,
    Optional<String> loads,
    List<RuleColumn> columns,
    Map<String, String> amounts,
    Optional<RuleTable> table,
    Optional<EarlierPlan> from,
    Optional<MachineColumn> machineColumn,
    OptionalInt maxMoves,
    Optional<BigDecimal> tolerance) {

  public boolean isEmpty() {
    return maxJobs.isEmpty() && !equalCounts && loads.isEmpty() && columns.isEmpty() && !hasPlan();
  }

  public boolean hasPlan() {
    return from.isPresent() || machineColumn.isPresent();
  }

  /** Returns today's placement. */
  public Optional<EarlierPlan> plan(RuleMatching.Input input) {
    return machineColumn.map(column -> column.read(input)).or(() -> from);
  }

  /** Returns the input's own column of today's machines. */
  public Optional<String> inputMachineColumn() {
    return machineColumn.filter(column -> column.table().isEmpty()).map(MachineColumn::column);
  }

  /** Returns the columns that the input itself must have. */
  public List<RuleColumn> inputColumns() {
    return columns.stream()
        .filter(column -> table.isEmpty() || !table.get().serves(column))
        .toList();
  }

  /**
   * Returns the flags of the rules that the earlier plan was made under, and this request lacks.
   */
  List<String> forgotten(Objective objective, boolean hasLoads) {
    List<String> flags = new ArrayList<>(from.map(EarlierPlan::rules).orElse(List.of()));
    flags.remove("--objective " + objective);
    columns.forEach(column -> flags.remove(column.flag()));
    maxJobs.ifPresent(most -> flags.remove("--" + Capability.MAX_JOBS));
    if (hasLoads) {
      flags.remove("--" + Capability.INITIAL_LOADS);
    }
    if (equalCounts) {
      flags.remove("--" + Capability.EQUAL_COUNTS);
    }
    return flags;
  }
}
