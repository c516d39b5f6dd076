package io.multifit;

import io.multifit.Conflict.Kind;
import io.multifit.internal.Arithmetic;
import io.multifit.internal.CountRange;
import io.multifit.internal.IntSets;
import io.multifit.internal.Parcels;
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
  private final Parcels parcels;
  private final Instance instance;
  private final Rules rules;

  private ObviousConflicts(Parcels parcels) {
    this.parcels = parcels;
    instance = parcels.instance;
    rules = instance.rules();
  }

  static Optional<Conflict> find(Parcels parcels) {
    ObviousConflicts conflicts = new ObviousConflicts(parcels);
    return conflicts
        .togetherAndApart()
        .or(conflicts::noMachine)
        .or(conflicts::tooFewMachines)
        .or(conflicts::groupTooLarge)
        .or(conflicts::tooManyJobs)
        .or(conflicts::tooLargeForQuota)
        .or(conflicts::overLimit);
  }

  private Optional<Conflict> togetherAndApart() {
    for (int group = 0; group < rules.apart.size(); group++) {
      int[] jobs = rules.apart.get(group);
      if (parcels.members[group].length < jobs.length) {
        BitSet seen = new BitSet();
        int at = 0;
        for (; !seen.get(parcels.parcelOf[jobs[at]]); at++) {
          seen.set(parcels.parcelOf[jobs[at]]);
        }
        int parcel = parcels.parcelOf[jobs[at]];
        int first =
            Arrays.stream(jobs).filter(job -> parcels.parcelOf[job] == parcel).min().orElseThrow();
        Set<Capability> cause = EnumSet.of(Capability.APART);
        return Optional.of(
            inParcel(Kind.TOGETHER_AND_APART, cause, new int[] {first, jobs[at]}, group));
      }
    }
    return Optional.empty();
  }

  private Optional<Conflict> noMachine() {
    for (int parcel = 0; parcel < parcels.count; parcel++) {
      if (parcels.choices(parcel) == 0) {
        Set<Capability> cause = EnumSet.of(Capability.ALLOWED);
        return Optional.of(inParcel(Kind.NO_MACHINE, cause, excluding(parcel)));
      }
    }
    return Optional.empty();
  }

  /**
   * Returns a job of the parcel that has no machine, or else those that narrow its choice to none.
   */
  private int[] excluding(int parcel) {
    int[] restricted = jobsOf(parcel).filter(job -> rules.allowed(job).isPresent()).toArray();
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
      if (jobs.length > parcels.machines) {
        return Optional.of(
            Conflict.of(Kind.TOO_FEW_MACHINES, Set.of(Capability.APART))
                .withGroups(new int[0], new int[] {group})
                .withJobs(jobs)
                .withMachines(IntStream.range(0, parcels.machines).toArray())
                .withCount(jobs.length, parcels.machines));
      }
    }
    return Optional.empty();
  }

  private Optional<Conflict> groupTooLarge() {
    CountRange counts = parcels.counts;
    for (int parcel = 0; parcel < parcels.count; parcel++) {
      if (parcels.jobs[parcel] > counts.most()) {
        int[] jobs = jobsOf(parcel).toArray();
        Set<Capability> cause = counts.cause(instance);
        return Optional.of(
            inParcel(Kind.GROUP_TOO_LARGE, cause, jobs).withCount(jobs.length, counts.most()));
      }
    }
    return Optional.empty();
  }

  private Optional<Conflict> tooManyJobs() {
    long places = (long) parcels.counts.most() * parcels.machines;
    if (places >= instance.jobs()) {
      return Optional.empty();
    }
    return Optional.of(
        Conflict.of(Kind.TOO_MANY_JOBS, Set.of(Capability.MAX_JOBS))
            .withCount(instance.jobs(), (int) places));
  }

  private Optional<Conflict> tooLargeForQuota() {
    long[] weights = new long[rules.quotas().isEmpty() ? 0 : parcels.count];
    for (int index = 0; index < rules.quotas().size(); index++) {
      Quota quota = rules.quotas().get(index);
      if (Arrays.stream(quota.jobs).anyMatch(job -> quota.weight(job) < 0)) {
        // Another job may make room for a large one.
        continue;
      }
      long roomiest = quota.most(0);
      for (int place = 1; quota.rule() == Capability.LIMITS && place < quota.places(); place++) {
        roomiest = Math.max(roomiest, quota.most(place));
      }
      for (int job : quota.jobs) {
        weights[parcels.parcelOf[job]] += quota.weight(job);
      }
      for (int job : quota.jobs) {
        int parcel = parcels.parcelOf[job];
        int[] allowed = parcels.allowed(parcel);
        long room = allowed == null ? roomiest : roomiest(quota, allowed);
        if (weights[parcel] > room) {
          Set<Capability> cause = EnumSet.of(quota.rule());
          if (weights[parcel] <= roomiest) {
            cause.add(Capability.ALLOWED);
          }
          int[] jobs = jobsOf(parcel).toArray();
          return Optional.of(
              inParcel(Kind.TOO_LARGE_FOR_QUOTA, cause, jobs)
                  .withQuotas(index)
                  .withAmounts(weights[parcel], weights[parcel] <= roomiest ? room : roomiest));
        }
        weights[parcel] = 0;
      }
    }
    return Optional.empty();
  }

  private static long roomiest(Quota quota, int[] machines) {
    return Arrays.stream(machines).map(quota::placeOf).mapToLong(quota::most).max().orElse(0);
  }

  private Optional<Conflict> overLimit() {
    for (int index = 0; index < rules.quotas().size(); index++) {
      Quota quota = rules.quotas().get(index);
      long room = 0;
      for (int place = 0; place < quota.places() && room < quota.total(); place++) {
        room = Arithmetic.saturatedSum(room, quota.most(place));
      }
      if (room < quota.total()) {
        return Optional.of(
            Conflict.of(Kind.OVER_LIMIT, Set.of(quota.rule()))
                .withQuotas(index)
                .withAmounts(quota.total(), room));
      }
    }
    return Optional.empty();
  }

  private IntStream jobsOf(int parcel) {
    return IntStream.range(0, instance.jobs()).filter(job -> parcels.parcelOf[job] == parcel);
  }

  /** The jobs are of one parcel. If they are several, the groups that join them take part too. */
  private Conflict inParcel(Kind kind, Set<Capability> cause, int[] jobs, int... apart) {
    int[] together =
        parcels.joiningGroups(parcel -> jobs.length > 1 && parcel == parcels.parcelOf[jobs[0]]);
    if (together.length > 0) {
      cause.add(Capability.TOGETHER);
    }
    return Conflict.of(kind, cause).withGroups(together, apart).withJobs(jobs);
  }
}
