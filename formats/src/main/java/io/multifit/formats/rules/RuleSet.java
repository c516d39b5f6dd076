package io.multifit.formats.rules;

import io.multifit.Capability;
import io.multifit.InstanceBuilder;
import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.IntUnaryOperator;

/**
 * The rules of one problem, with jobs as indexes of the workload and loads in its unit. It is made
 * from the user's flags and files, written into a result, and read from there by {@code verify}.
 *
 * @param loads one for each machine, or none
 * @param inputColumns the columns that came from the input itself, and not from a table of rules
 */
public record RuleSet(
    OptionalInt maxJobs,
    boolean equalCounts,
    List<BigDecimal> loads,
    List<Group> together,
    List<Group> apart,
    List<Allowance> allowed,
    List<RuleColumn> inputColumns,
    Optional<Start> start,
    Quotas quotas) {
  /** No rules. */
  public static final RuleSet NONE =
      new RuleSet(
          OptionalInt.empty(),
          false,
          List.of(),
          List.of(),
          List.of(),
          List.of(),
          List.of(),
          Optional.empty(),
          Quotas.NONE);

  /** Returns whether nothing was asked for, not even a rule that turned out to bind no job. */
  public boolean isEmpty() {
    return maxJobs.isEmpty()
        && !equalCounts
        && loads.isEmpty()
        && together.isEmpty()
        && apart.isEmpty()
        && allowed.isEmpty()
        && inputColumns.isEmpty()
        && start.isEmpty()
        && quotas.isEmpty();
  }

  /** Returns whether a rule that reads a column was asked for, even if it binds no job. */
  public boolean has(Capability rule) {
    List<?> groups =
        switch (rule) {
          case TOGETHER -> together;
          case APART -> apart;
          case ALLOWED -> allowed;
          case SPREAD -> quotas.spread();
          case SPREAD_ZONES -> quotas.zones();
          case LIMITS -> quotas.limits();
          default -> throw new IllegalArgumentException(rule + " reads no column");
        };
    return !groups.isEmpty() || inputColumns.stream().anyMatch(column -> column.rule() == rule);
  }

  /** Returns the work that a machine already has. */
  public BigDecimal load(int machine) {
    return loads.isEmpty() ? BigDecimal.ZERO : loads.get(machine);
  }

  /** Returns the rules of bins among some of the jobs, which are numbered from 0 in their order. */
  public RuleSet pick(int[] ascendingIndexes) {
    return new RuleSet(
        maxJobs,
        false,
        List.of(),
        Group.pick(together, ascendingIndexes),
        Group.pick(apart, ascendingIndexes),
        List.of(),
        inputColumns,
        Optional.empty(),
        quotas.pick(ascendingIndexes));
  }

  /** Sets every rule but the loads, which depend on the scale. Groups keep their order. */
  public InstanceBuilder applyTo(InstanceBuilder builder, IntUnaryOperator jobOfIndex) {
    maxJobs.ifPresent(builder::maxJobs);
    if (equalCounts) {
      builder.equalCounts();
    }
    for (Group group : together) {
      builder.together(group.jobs(jobOfIndex));
    }
    for (Group group : apart) {
      builder.apart(group.jobs(jobOfIndex));
    }
    for (Allowance allowance : allowed) {
      int[] machines = allowance.machines().stream().mapToInt(Integer::intValue).toArray();
      for (int index : allowance.jobs().indexes()) {
        builder.allowed(jobOfIndex.applyAsInt(index), machines);
      }
    }
    if (start.isPresent() && start.get().maxMoves().isPresent()) {
      builder.maxMoves(start.get().maxMoves().getAsInt(), start.get().byJob(jobOfIndex));
    }
    quotas.applyTo(builder, jobOfIndex);
    return builder;
  }
}
