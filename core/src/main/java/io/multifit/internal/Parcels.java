package io.multifit.internal;

import io.multifit.Instance;
import io.multifit.Rules;
import io.multifit.Schedule;
import io.multifit.SortedJobs;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * An instance with rules as algorithms see it. Jobs that stay together are one <em>parcel</em>,
 * which counts as several jobs, and any other job is a parcel of its own. Parcels are numbered from
 * largest to smallest. The arrays are shared, and must not be changed.
 */
public final class Parcels {
  public final Instance instance;
  public final int count;
  public final int machines;
  public final CountRange counts;
  public final int[] parcelOf;
  public final long[] sizes;

  /** The number of jobs in each parcel. */
  public final int[] jobs;

  /** The parcels of each group to keep apart. */
  public final int[][] members;

  /** The groups to keep apart that each parcel is in. */
  public final int[][] groups;

  /** The machines that may take each parcel, or null for any. */
  private final int[] @Nullable [] allowed;

  private volatile @Nullable QuotaTable quotas;

  /** Merges the jobs of an instance. */
  public Parcels(Instance instance) {
    this.instance = instance;
    Rules rules = instance.rules();
    machines = instance.machines();
    counts = CountRange.of(instance);
    parcelOf = new int[instance.jobs()];
    count = number(rules.together());
    sizes = new long[count];
    jobs = new int[count];
    allowed = new int[count][];
    for (int job = 0; job < parcelOf.length; job++) {
      int parcel = parcelOf[job];
      sizes[parcel] += instance.size(job);
      jobs[parcel]++;
      int[] own = rules.allowed(job).orElse(null);
      if (own != null) {
        int[] earlier = allowed[parcel];
        allowed[parcel] = earlier == null ? own : IntSets.common(earlier, own);
      }
    }
    members = rules.apart().toArray(new int[0][]);
    for (int group = 0; group < members.length; group++) {
      int[] parcels = members[group];
      for (int i = 0; i < parcels.length; i++) {
        parcels[i] = parcelOf[parcels[i]];
      }
      members[group] = IntSets.of(parcels);
    }
    groups = IntSets.invert(members, count);
  }

  /** Returns the rules that bound sums. Threads that race here make equal values. */
  public QuotaTable quotas() {
    QuotaTable made = quotas;
    if (made == null) {
      made = new QuotaTable(this);
      quotas = made;
    }
    return made;
  }

  /** Returns the machines that may take a parcel, or null for any. */
  public int @Nullable [] allowed(int parcel) {
    return allowed[parcel];
  }

  /** Returns whether a machine may take a parcel. */
  public boolean allows(int parcel, int machine) {
    int[] list = allowed[parcel];
    return list == null || Arrays.binarySearch(list, machine) >= 0;
  }

  /** Returns how many machines may take a parcel. */
  public int choices(int parcel) {
    int[] list = allowed[parcel];
    return list == null ? machines : list.length;
  }

  /** Returns one of the machines that may take a parcel, by its index among them. */
  public int choice(int parcel, int index) {
    int[] list = allowed[parcel];
    return list == null ? index : list[index];
  }

  /** Returns the indices of the groups together by which some parcels are made. */
  public int[] joiningGroups(IntPredicate parcels) {
    List<int[]> together = instance.rules().together();
    return IntStream.range(0, together.size())
        .filter(
            group ->
                together.get(group).length > 1 && parcels.test(parcelOf[together.get(group)[0]]))
        .toArray();
  }

  /** Returns the schedule that puts each parcel on this machine. */
  public Schedule schedule(int[] machineOfParcel) {
    int[] assignment = new int[parcelOf.length];
    for (int job = 0; job < assignment.length; job++) {
      assignment[job] = machineOfParcel[parcelOf[job]];
    }
    return Schedule.of(instance, assignment);
  }

  /** Returns the machine of each parcel: that of its first job, should its jobs be on several. */
  public int[] placement(int[] machineOfJob) {
    int[] machineOfParcel = new int[count];
    for (int job = parcelOf.length - 1; job >= 0; job--) {
      machineOfParcel[parcelOf[job]] = machineOfJob[job];
    }
    return machineOfParcel;
  }

  /** Fills {@link #parcelOf} by union-find, and returns the number of parcels. */
  private int number(List<int[]> together) {
    int[] parent = new int[parcelOf.length];
    Arrays.setAll(parent, job -> job);
    for (int[] group : together) {
      for (int job : group) {
        int a = root(parent, group[0]);
        int b = root(parent, job);
        parent[Math.max(a, b)] = Math.min(a, b);
      }
    }
    long[] merged = new long[parent.length];
    for (int job = 0; job < parent.length; job++) {
      merged[root(parent, job)] += instance.size(job);
    }
    SortedJobs order = (together.isEmpty() ? instance : Instance.identical(merged, 1)).sorted();
    int parcels = 0;
    for (int rank = 0; rank < parent.length; rank++) {
      if (parent[order.job(rank)] == order.job(rank)) {
        parcelOf[order.job(rank)] = parcels++;
      }
    }
    for (int job = 0; job < parent.length; job++) {
      parcelOf[job] = parcelOf[root(parent, job)];
    }
    return parcels;
  }

  private static int root(int[] parent, int job) {
    while (parent[job] != job) {
      parent[job] = parent[parent[job]];
      job = parent[job];
    }
    return job;
  }
}
