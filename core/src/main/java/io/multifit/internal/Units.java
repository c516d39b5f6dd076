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
 * An instance with rules as algorithms see it. Jobs that stay together are one <em>unit</em>, which
 * counts as several jobs, and any other job is a unit of its own. Units are numbered from largest
 * to smallest. The arrays are shared, and must not be changed.
 */
public final class Units {
  public final Instance instance;
  public final int count;
  public final int machines;
  public final JobCounts counts;
  public final int[] unitOf;
  public final long[] sizes;

  /** The number of jobs in each unit. */
  public final int[] jobs;

  /** The units of each group to keep apart. */
  public final int[][] members;

  /** The groups to keep apart that each unit is in. */
  public final int[][] groups;

  /** The machines that may take each unit, or null for any. */
  private final int[] @Nullable [] allowed;

  /** Merges the jobs of an instance. */
  public Units(Instance instance) {
    this.instance = instance;
    Rules rules = instance.rules();
    machines = instance.machines();
    counts = JobCounts.of(instance);
    unitOf = new int[instance.jobs()];
    count = number(rules.together());
    sizes = new long[count];
    jobs = new int[count];
    allowed = new int[count][];
    for (int job = 0; job < unitOf.length; job++) {
      int unit = unitOf[job];
      sizes[unit] += instance.size(job);
      jobs[unit]++;
      int[] own = rules.allowed(job).orElse(null);
      if (own != null) {
        int[] earlier = allowed[unit];
        allowed[unit] = earlier == null ? own : IntSets.common(earlier, own);
      }
    }
    members = rules.apart().toArray(new int[0][]);
    for (int group = 0; group < members.length; group++) {
      int[] units = members[group];
      for (int i = 0; i < units.length; i++) {
        units[i] = unitOf[units[i]];
      }
      members[group] = IntSets.of(units);
    }
    groups = IntSets.invert(members, count);
  }

  /** Returns the machines that may take a unit, or null for any. */
  public int @Nullable [] allowed(int unit) {
    return allowed[unit];
  }

  /** Returns whether a machine may take a unit. */
  public boolean allows(int unit, int machine) {
    int[] list = allowed[unit];
    return list == null || Arrays.binarySearch(list, machine) >= 0;
  }

  /** Returns how many machines may take a unit. */
  public int choices(int unit) {
    int[] list = allowed[unit];
    return list == null ? machines : list.length;
  }

  /** Returns one of the machines that may take a unit, by its index among them. */
  public int choice(int unit, int index) {
    int[] list = allowed[unit];
    return list == null ? index : list[index];
  }

  /** Returns the indices of the groups together by which some units are made. */
  public int[] joiningGroups(IntPredicate units) {
    List<int[]> together = instance.rules().together();
    return IntStream.range(0, together.size())
        .filter(
            group -> together.get(group).length > 1 && units.test(unitOf[together.get(group)[0]]))
        .toArray();
  }

  /** Returns the schedule that puts each unit on this machine. */
  public Schedule schedule(int[] machineOfUnit) {
    int[] assignment = new int[unitOf.length];
    for (int job = 0; job < assignment.length; job++) {
      assignment[job] = machineOfUnit[unitOf[job]];
    }
    return Schedule.of(instance, assignment);
  }

  /** Returns the machine of each unit: that of its first job, should its jobs be on several. */
  public int[] placement(int[] machineOfJob) {
    int[] machineOfUnit = new int[count];
    for (int job = unitOf.length - 1; job >= 0; job--) {
      machineOfUnit[unitOf[job]] = machineOfJob[job];
    }
    return machineOfUnit;
  }

  /** Fills {@link #unitOf} by union-find, and returns the number of units. */
  private int number(List<int[]> together) {
    int[] parent = new int[unitOf.length];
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
    int units = 0;
    for (int rank = 0; rank < parent.length; rank++) {
      if (parent[order.job(rank)] == order.job(rank)) {
        unitOf[order.job(rank)] = units++;
      }
    }
    for (int job = 0; job < parent.length; job++) {
      unitOf[job] = unitOf[root(parent, job)];
    }
    return units;
  }

  private static int root(int[] parent, int job) {
    while (parent[job] != job) {
      parent[job] = parent[parent[job]];
      job = parent[job];
    }
    return job;
  }
}
