package io.multifit;

import io.multifit.internal.Arithmetic;

/**
 * The jobs of an instance from largest to smallest, equal ones in the order of their indices. A
 * job's place in this order is its <em>rank</em>. A solver that works on ranks and finishes with
 * {@link Schedule#ofRanks} gives the same loads however the input is shuffled.
 */
public final class SortedJobs {
  private final int[] jobs;
  private final long[] sums;
  private final long divisor;

  SortedJobs(JobSizes sizes) {
    jobs = new int[sizes.count];
    sums = RadixSort.descending(sizes, jobs);
    long common = 0;
    for (int job = 0; job < sizes.count && common != 1; job++) {
      common = Arithmetic.gcd(sizes.get(job), common);
    }
    divisor = Math.max(common, 1);
    long sum = 0;
    for (int rank = 0; rank < sums.length; rank++) {
      long size = sums[rank];
      sums[rank] = sum;
      sum += size;
    }
  }

  /** Returns the number of jobs. */
  public int count() {
    return jobs.length;
  }

  /** Returns the index in the instance of the job of this rank. */
  public int job(int rank) {
    return jobs[rank];
  }

  /** Returns the size of the job of this rank. */
  public long size(int rank) {
    return sums[rank + 1] - sums[rank];
  }

  /**
   * Returns in constant time the total size of the ranks from {@code from} up to, but without,
   * {@code to}.
   */
  public long sum(int from, int to) {
    return sums[to] - sums[from];
  }

  /**
   * Returns the greatest common divisor of the sizes, or 1 if none is positive. Every load is a
   * multiple of it.
   */
  public long divisor() {
    return divisor;
  }
}
