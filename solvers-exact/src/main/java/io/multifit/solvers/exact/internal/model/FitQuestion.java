package io.multifit.solvers.exact.internal.model;

import java.math.BigInteger;
import java.util.Arrays;

/**
 * The yes-or-no question behind a target, or what is left of it once some machines are filled: can
 * these jobs, in <em>groups</em> of one size, be split so that every machine keeps its limit?
 */
public final class FitQuestion {
  public final boolean covering;

  /** The size of each group, descending. */
  public final long[] sizes;

  public final int[] counts;

  /** The capacity or demand of each kind of machine, descending. */
  public final long[] limits;

  public final int[] machines;

  public FitQuestion(boolean covering, long[] sizes, int[] counts, long[] limits, int[] machines) {
    this.covering = covering;
    this.sizes = sizes;
    this.counts = counts;
    this.limits = limits;
    this.machines = machines;
  }

  public FitQuestion copy() {
    return new FitQuestion(covering, sizes, counts.clone(), limits, machines.clone());
  }

  /** Returns a group's size. For covering it is cut to the largest demand: more is of no use. */
  public long size(int group) {
    return covering ? Math.min(sizes[group], limits[0]) : sizes[group];
  }

  /** Returns the first group of this range whose size is at most this, or the range's end. */
  public int firstAtMost(int from, int to, long size) {
    while (from < to) {
      int middle = (from + to) >>> 1;
      if (size(middle) > size) {
        from = middle + 1;
      } else {
        to = middle;
      }
    }
    return from;
  }

  public long load(int[] groups) {
    long load = 0;
    for (int group : groups) {
      load += size(group);
    }
    return load;
  }

  /**
   * Returns the total by which machines may stay under their capacities or pass their demands. It
   * is negative if that alone rules out a solution, and the largest {@code long} if it is more.
   */
  public long slack() {
    long jobs = 0;
    for (int group = 0; group < sizes.length; group++) {
      jobs += size(group) * counts[group];
    }
    BigInteger slack = BigInteger.valueOf(-jobs);
    for (int kind = 0; kind < limits.length; kind++) {
      slack =
          slack.add(BigInteger.valueOf(limits[kind]).multiply(BigInteger.valueOf(machines[kind])));
    }
    slack = covering ? slack.negate() : slack;
    return slack.signum() < 0 ? -1 : slack.min(BigInteger.valueOf(Long.MAX_VALUE)).longValue();
  }

  public int jobCount() {
    return Arrays.stream(counts).sum();
  }

  public int machineCount() {
    return Arrays.stream(machines).sum();
  }

  /** Returns the groups that still have jobs. */
  public int[] openGroups() {
    int[] open = new int[sizes.length];
    int count = 0;
    for (int group = 0; group < sizes.length; group++) {
      if (counts[group] > 0) {
        open[count++] = group;
      }
    }
    return Arrays.copyOf(open, count);
  }

  /** Whether nothing is left to do: no job to place or, for covering, no machine to serve. */
  public boolean isSolved() {
    return covering ? machineCount() == 0 : jobCount() == 0;
  }

  /** Whether there are enough jobs for this filling, and it keeps its kind's limit. */
  public boolean allows(Filling filling) {
    int[] groups = filling.groups;
    for (int i = 0, copies = 0; i < groups.length; i++) {
      copies = i > 0 && groups[i] == groups[i - 1] ? copies + 1 : 1;
      if (copies > counts[groups[i]]) {
        return false;
      }
    }
    return covering ? load(groups) >= limits[filling.kind] : load(groups) <= limits[filling.kind];
  }

  /** Takes out a machine and its jobs. */
  public void remove(Filling filling) {
    machines[filling.kind]--;
    for (int group : filling.groups) {
      counts[group]--;
    }
  }
}
