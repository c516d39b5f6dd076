package io.multifit.formats;

import io.multifit.formats.read.size.Decimals;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;

/**
 * The order in which jobs reach a solver. Solvers break ties by position, so named jobs are sorted
 * by name and then by size: jobs that still tie cannot be told apart.
 */
final class JobOrder {
  static final JobOrder AS_READ = new JobOrder(new int[0]);

  private final int[] indexOfJob;
  private final int[] jobOfIndex;

  private JobOrder(int[] indexOfJob) {
    this.indexOfJob = indexOfJob;
    jobOfIndex = new int[indexOfJob.length];
    for (int job = 0; job < indexOfJob.length; job++) {
      jobOfIndex[indexOfJob[job]] = job;
    }
  }

  static JobOrder byName(List<String> names, List<Decimals> columns) {
    Integer[] indexes = new Integer[names.size()];
    for (int index = 0; index < indexes.length; index++) {
      indexes[index] = index;
    }
    Arrays.sort(indexes, new ByName(names, columns));
    int[] order = new int[indexes.length];
    for (int job = 0; job < order.length; job++) {
      order[job] = indexes[job];
    }
    return new JobOrder(order);
  }

  int index(int job) {
    return this == AS_READ ? job : indexOfJob[job];
  }

  int job(int index) {
    return this == AS_READ ? index : jobOfIndex[index];
  }

  /** Rearranges values from input order into this order; the result may be the same array. */
  long[] arrange(long[] byIndex) {
    if (this == AS_READ) {
      return byIndex;
    }
    long[] byJob = new long[byIndex.length];
    for (int job = 0; job < byJob.length; job++) {
      byJob[job] = byIndex[indexOfJob[job]];
    }
    return byJob;
  }

  private record ByName(List<String> names, List<Decimals> columns) implements Comparator<Integer> {
    @Override
    public int compare(Integer a, Integer b) {
      int order = names.get(a).compareTo(names.get(b));
      for (int column = 0; order == 0 && column < columns.size(); column++) {
        order = columns.get(column).get(a).compareTo(columns.get(column).get(b));
      }
      return order;
    }
  }
}
