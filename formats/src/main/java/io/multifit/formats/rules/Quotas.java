package io.multifit.formats.rules;

import io.multifit.InstanceBuilder;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntUnaryOperator;

/**
 * The spreads and limits of one problem.
 *
 * @param spread a group for each category, even one of a single job
 * @param spreadZones the groups of two jobs or more
 * @param zones each machine's, or none if nothing is spread over them
 */
public record Quotas(
    List<Group> spread, List<Group> spreadZones, List<String> zones, List<Limit> limits) {
  /** No quotas. */
  public static final Quotas NONE = new Quotas(List.of(), List.of(), List.of(), List.of());

  boolean isEmpty() {
    return spread.isEmpty() && spreadZones.isEmpty() && zones.isEmpty() && limits.isEmpty();
  }

  /** Returns the quotas of bins among some of the jobs. */
  Quotas pick(int[] indexes) {
    return new Quotas(
        List.of(),
        List.of(),
        List.of(),
        limits.stream().map(limit -> limit.pick(indexes)).toList());
  }

  /** Sets the quotas, so that the instance has first those of {@link #groups}, then the limits. */
  void applyTo(InstanceBuilder builder, IntUnaryOperator jobOfIndex) {
    if (!zones.isEmpty()) {
      builder.zones(zoneNumbers());
    }
    Group.shared(spread).forEach(group -> builder.spread(group.jobs(jobOfIndex)));
    spreadZones.forEach(group -> builder.spreadOverZones(group.jobs(jobOfIndex)));
    limits.forEach(limit -> limit.applyTo(builder, jobOfIndex));
  }

  /** Returns the groups that are quotas of the instance. One job alone is always spread. */
  List<Group> groups() {
    List<Group> groups = new ArrayList<>(Group.shared(spread));
    groups.addAll(spreadZones);
    return groups;
  }

  /** Returns each machine's zone, numbered from 0 in the order of their first machines. */
  public int[] zoneNumbers() {
    Map<String, Integer> numbers = new HashMap<>();
    zones.forEach(zone -> numbers.putIfAbsent(zone, numbers.size()));
    return zones.stream().mapToInt(numbers::get).toArray();
  }
}
