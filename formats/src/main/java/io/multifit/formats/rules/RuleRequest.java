package io.multifit.formats.rules;

import io.multifit.Capability;
import io.multifit.Objective;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;

/** The rules that the user asked for, with their files read, before any workload is known. */
public record RuleRequest(
    OptionalInt maxJobs,
    boolean equalCounts,
    Optional<String> loads,
    List<RuleColumn> columns,
    Optional<RuleTable> table,
    Optional<EarlierPlan> plan,
    OptionalInt maxMoves,
    Optional<BigDecimal> tolerance) {

  public boolean isEmpty() {
    return maxJobs.isEmpty()
        && !equalCounts
        && loads.isEmpty()
        && columns.isEmpty()
        && plan.isEmpty();
  }

  /** Returns the columns that the input itself must have. */
  public List<RuleColumn> inputColumns() {
    return table.isPresent() ? List.of() : columns;
  }

  /**
   * Returns the flags of the rules that the earlier plan was made under, and this request lacks.
   */
  List<String> forgotten(Objective objective) {
    List<String> flags = new ArrayList<>(plan.map(EarlierPlan::rules).orElse(List.of()));
    flags.remove("--objective " + objective);
    columns.forEach(column -> flags.remove(column.flag()));
    maxJobs.ifPresent(most -> flags.remove("--" + Capability.MAX_JOBS));
    loads.ifPresent(list -> flags.remove("--" + Capability.INITIAL_LOADS));
    if (equalCounts) {
      flags.remove("--" + Capability.EQUAL_COUNTS);
    }
    return flags;
  }
}
