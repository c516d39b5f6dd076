package io.multifit.solvers.exact.internal.rules;

import io.multifit.Capability;
import io.multifit.Conflict;
import io.multifit.Instance;
import io.multifit.InstanceBuilder;
import io.multifit.Objective;
import io.multifit.Quota;
import io.multifit.Rules;
import io.multifit.internal.Parcels;
import io.multifit.solvers.exact.internal.engine.Meter;
import io.multifit.solvers.exact.internal.rules.complete.Outcome;
import io.multifit.solvers.exact.internal.rules.model.RuleModel;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Narrows rules that a search found impossible down to a few that are: a deletion filter (Chinneck
 * and Dravnieks, 1991) that drops ever smaller blocks of them while the rest stays impossible.
 */
final class ConflictShrinker {
  /** Naming the cause is worth about half a second. */
  private static final long MAX_WORK = 400_000_000;

  private final Instance instance;
  private final Rules rules;
  private final List<int[]> together;
  private final List<int[]> apart;
  private final Meter meter;
  private List<Part> parts = new ArrayList<>();

  /** One rule: a group, a quota, the allowed machines of a job, or a rule on counts. */
  private record Part(Capability rule, int index) {}

  private ConflictShrinker(Instance instance, Meter meter) {
    this.instance = instance;
    this.meter = meter;
    rules = instance.rules();
    together = rules.together();
    apart = rules.apart();
    for (int job = 0; job < instance.jobs(); job++) {
      if (rules.allowed(job).isPresent()) {
        parts.add(new Part(Capability.ALLOWED, job));
      }
    }
    for (int index = 0; index < rules.quotas().size(); index++) {
      parts.add(new Part(rules.quotas().get(index).rule(), index));
    }
    addParts(Capability.APART, apart.size());
    addParts(Capability.TOGETHER, together.size());
    addParts(Capability.MAX_JOBS, rules.maxJobs().isPresent() ? 1 : 0);
    addParts(Capability.EQUAL_COUNTS, rules.equalCounts() ? 1 : 0);
  }

  /** Returns the smallest cause that it finds before its work is up or the meter stops it. */
  static Conflict shrink(Instance impossible, Meter meter) {
    ConflictShrinker shrinker = new ConflictShrinker(impossible, meter);
    // Wherever the meter stops it, the parts that are left are impossible.
    Meter.untilStopped(() -> shrinker.filter(Math.max(2 * meter.used(), 2_000_000)));
    Set<Capability> rules = shrinker.parts.stream().map(Part::rule).collect(Collectors.toSet());
    return Conflict.of(Conflict.Kind.COMBINATION, rules)
        .withGroups(shrinker.indices(Capability.TOGETHER), shrinker.indices(Capability.APART))
        .withQuotas(shrinker.indices(Capability.SPREAD, Capability.SPREAD_ZONES, Capability.LIMITS))
        .withJobs(shrinker.indices(Capability.ALLOWED));
  }

  private void filter(long workPerTry) {
    long end = meter.after(MAX_WORK);
    for (int block = Integer.highestOneBit(parts.size()); block > 0; block /= 2) {
      for (int from = 0; from < parts.size() && meter.used() < end; ) {
        List<Part> rest = new ArrayList<>(parts);
        rest.subList(from, Math.min(from + block, rest.size())).clear();
        if (isImpossible(rest, workPerTry)) {
          parts = rest;
        } else {
          from += block;
        }
      }
    }
  }

  private boolean isImpossible(List<Part> some, long work) {
    InstanceBuilder builder = instance.withoutRules().toBuilder();
    if (rules.zones() > 0) {
      builder.zones(IntStream.range(0, instance.machines()).map(rules::zone).toArray());
    }
    for (Part part : some) {
      switch (part.rule()) {
        case ALLOWED -> builder.allowed(part.index(), rules.allowed(part.index()).orElseThrow());
        case APART -> builder.apart(apart.get(part.index()));
        case TOGETHER -> builder.together(together.get(part.index()));
        case MAX_JOBS -> builder.maxJobs(rules.maxJobs().orElseThrow());
        case SPREAD -> builder.spread(rules.quotas().get(part.index()).jobs());
        case SPREAD_ZONES -> builder.spreadOverZones(rules.quotas().get(part.index()).jobs());
        case LIMITS -> {
          Quota limit = rules.quotas().get(part.index());
          builder.limit(
              IntStream.range(0, instance.jobs()).mapToLong(limit::weight).toArray(),
              IntStream.range(0, instance.machines()).mapToLong(limit::most).toArray());
        }
        default -> builder.equalCounts();
      }
    }
    meter.spend(300L * instance.jobs() + 5000);
    RuleModel model = new RuleModel(new Parcels(builder.build()), Objective.MAKESPAN, new int[0]);
    return new FirstPlacement(model, meter).search(work) == Outcome.IMPOSSIBLE;
  }

  private void addParts(Capability rule, int count) {
    for (int index = 0; index < count; index++) {
      parts.add(new Part(rule, index));
    }
  }

  private int[] indices(Capability... kinds) {
    return parts.stream()
        .filter(part -> List.of(kinds).contains(part.rule()))
        .mapToInt(Part::index)
        .toArray();
  }
}
