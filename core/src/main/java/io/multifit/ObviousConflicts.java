package io.multifit;

import io.multifit.Conflict.Kind;
import io.multifit.internal.IntSets;
import io.multifit.internal.JobCounts;
import io.multifit.internal.Units;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * The conflicts that show in one group or in one count. They are looked for before any solver runs,
 * in linear time, so that no solver has to.
 */
final class ObviousConflicts {
  private final Units units;
  private final Instance instance;
  private final Rules rules;

  private ObviousConflicts(Units units) {
    this.units = units;
    instance = units.instance;
    rules = instance.rules();
  }

  static Optional<Conflict> find(Units units) {
    ObviousConflicts conflicts = new ObviousConflicts(units);
    return conflicts
        .togetherAndApart()
        .or(conflicts::noMachine)
        .or(conflicts::tooFewMachines)
        .or(conflicts::groupTooLarge)
        .or(conflicts::tooManyJobs);
  }

  private Optional<Conflict> togetherAndApart() {
    for (int group = 0; group < rules.apart.size(); group++) {
      int[] jobs = rules.apart.get(group);
      if (units.members[group].length < jobs.length) {
        BitSet seen = new BitSet();
        int at = 0;
        for (; !seen.get(units.unitOf[jobs[at]]); at++) {
          seen.set(units.unitOf[jobs[at]]);
        }
        int unit = units.unitOf[jobs[at]];
        int first =
            Arrays.stream(jobs).filter(job -> units.unitOf[job] == unit).min().orElseThrow();
        Set<Capability> cause = EnumSet.of(Capability.APART);
        return Optional.of(
            inUnit(Kind.TOGETHER_AND_APART, cause, new int[] {first, jobs[at]}, group));
      }
    }
    return Optional.empty();
  }

  private Optional<Conflict> noMachine() {
    for (int unit = 0; unit < units.count; unit++) {
      if (units.choices(unit) == 0) {
        Set<Capability> cause = EnumSet.of(Capability.ALLOWED);
        return Optional.of(inUnit(Kind.NO_MACHINE, cause, excluding(unit)));
      }
    }
    return Optional.empty();
  }

  /**
   * Returns a job of the unit that has no machine, or else those that narrow its choice to none.
   */
  private int[] excluding(int unit) {
    int[] restricted = jobsOf(unit).filter(job -> rules.allowed(job).isPresent()).toArray();
    int[] left = rules.allowed(restricted[0]).orElseThrow();
    List<Integer> narrowing = new ArrayList<>(List.of(restricted[0]));
    for (int job : restricted) {
      int[] own = rules.allowed(job).orElseThrow();
      if (own.length == 0) {
        return new int[] {job};
      }
      int[] fewer = IntSets.common(left, own);
      if (fewer.length < left.length) {
        narrowing.add(job);
      }
      left = fewer;
    }
    return narrowing.stream().mapToInt(job -> job).toArray();
  }

  private Optional<Conflict> tooFewMachines() {
    for (int group = 0; group < rules.apart.size(); group++) {
      int[] jobs = rules.apart.get(group);
      if (jobs.length > units.machines) {
        return Optional.of(
            Conflict.of(Kind.TOO_FEW_MACHINES, Set.of(Capability.APART))
                .withGroups(new int[0], new int[] {group})
                .withJobs(jobs)
                .withMachines(IntStream.range(0, units.machines).toArray())
                .withCount(jobs.length, units.machines));
      }
    }
    return Optional.empty();
  }

  private Optional<Conflict> groupTooLarge() {
    JobCounts counts = units.counts;
    for (int unit = 0; unit < units.count; unit++) {
      if (units.jobs[unit] > counts.most()) {
        int[] jobs = jobsOf(unit).toArray();
        Set<Capability> cause = counts.cause(instance);
        return Optional.of(
            inUnit(Kind.GROUP_TOO_LARGE, cause, jobs).withCount(jobs.length, counts.most()));
      }
    }
    return Optional.empty();
  }

  private Optional<Conflict> tooManyJobs() {
    long places = (long) units.counts.most() * units.machines;
    if (places >= instance.jobs()) {
      return Optional.empty();
    }
    return Optional.of(
        Conflict.of(Kind.TOO_MANY_JOBS, Set.of(Capability.MAX_JOBS))
            .withCount(instance.jobs(), (int) places));
  }

  private IntStream jobsOf(int unit) {
    return IntStream.range(0, instance.jobs()).filter(job -> units.unitOf[job] == unit);
  }

  /** The jobs are of one unit. If they are several, the groups that join them take part too. */
  private Conflict inUnit(Kind kind, Set<Capability> cause, int[] jobs, int... apart) {
    int[] together = units.joiningGroups(unit -> jobs.length > 1 && unit == units.unitOf[jobs[0]]);
    if (together.length > 0) {
      cause.add(Capability.TOGETHER);
    }
    return Conflict.of(kind, cause).withGroups(together, apart).withJobs(jobs);
  }
}
