package io.multifit;

import io.multifit.internal.CountRange;
import io.multifit.internal.Parcels;
import java.util.Arrays;

/**
 * What a proof argues about: items to place, on machines that may be busy already. The rules that
 * it leaves out only remove schedules, so a bound for it holds for the instance.
 */
final class Relaxation {
  final Instance instance;
  final SortedJobs items;
  final CountRange counts;

  /** By machine, or empty if all are 0. */
  private final long[] busy;

  /** How many jobs are in {@link #busy} and the first t items, or empty if that is t. */
  private final int[] jobsBefore;

  private Relaxation(Instance instance, SortedJobs items, long[] busy, int[] jobsBefore) {
    this.instance = instance;
    this.items = items;
    this.busy = busy;
    this.jobsBefore = jobsBefore;
    counts = CountRange.of(instance);
  }

  /** Each job is an item. */
  static Relaxation ofJobs(Instance instance) {
    return new Relaxation(instance, instance.sorted(), instance.rules().initialLoads, new int[0]);
  }

  /** Jobs that stay together are one item, and an item with one allowed machine is a load of it. */
  static Relaxation ofParcels(Parcels parcels) {
    long[] busy = new long[parcels.machines];
    Arrays.setAll(busy, parcels.instance.rules()::initialLoad);
    long[] sizes = new long[parcels.count];
    int[] jobsBefore = new int[parcels.count + 1];
    int free = 0;
    for (int parcel = 0; parcel < parcels.count; parcel++) {
      if (parcels.choices(parcel) == 1) {
        busy[parcels.choice(parcel, 0)] += parcels.sizes[parcel];
        jobsBefore[0] += parcels.jobs[parcel];
      } else {
        sizes[free++] = parcels.sizes[parcel];
        jobsBefore[free] = parcels.jobs[parcel];
      }
    }
    for (int item = 0; item < free; item++) {
      jobsBefore[item + 1] += jobsBefore[item];
    }
    SortedJobs items =
        free == parcels.instance.jobs()
            ? parcels.instance.sorted()
            : new JobSizes(Arrays.copyOf(sizes, free)).sorted();
    return new Relaxation(parcels.instance, items, busy, jobsBefore);
  }

  boolean hasBusyMachines() {
    return busy.length > 0;
  }

  long busy(int machine) {
    return busy.length == 0 ? 0 : busy[machine];
  }

  /**
   * Returns the least load of k machines that hold the t largest items: the rules on counts may
   * make them take further jobs, which are at best the smallest.
   */
  long leastWithLargest(int t, int k) {
    int further = counts.fewestOn(k) - (jobsBefore.length == 0 ? t : jobsBefore[t]);
    int n = instance.jobs();
    return items.sum(0, t) + instance.sorted().sum(n - Math.max(0, further), n);
  }

  /** Returns the most load of k machines that hold none of the t largest items. */
  long mostWithoutLargest(int t, int k) {
    return items.sum(t, t + Math.min(items.count() - t, counts.mostOn(k)));
  }
}
