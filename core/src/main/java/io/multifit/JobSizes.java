package io.multifit;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The sizes of the jobs, which instances with the same jobs share. They take four bytes each where
 * all fit an {@code int}, since memory touched for the first time is most of a first call's cost.
 */
final class JobSizes {
  final int count;
  final long total;
  final long largest;

  // One of the two is empty.
  private final int[] narrow;
  private final long[] wide;

  private @Nullable SortedJobs sorted;

  /** Copies the sizes. */
  JobSizes(long[] sizes) {
    count = sizes.length;
    total = Instance.checkedSum(sizes, 0, "size", "job");
    long most = 0;
    for (long size : sizes) {
      most = Math.max(most, size);
    }
    largest = most;
    boolean fit = largest <= Integer.MAX_VALUE;
    wide = fit ? new long[0] : sizes.clone();
    narrow = new int[fit ? count : 0];
    for (int job = 0; job < narrow.length; job++) {
      narrow[job] = (int) sizes[job];
    }
  }

  long get(int job) {
    return wide.length == 0 ? narrow[job] : wide[job];
  }

  long[] toArray() {
    long[] sizes = new long[count];
    for (int job = 0; job < count; job++) {
      sizes[job] = get(job);
    }
    return sizes;
  }

  synchronized SortedJobs sorted() {
    if (sorted == null) {
      sorted = new SortedJobs(this);
    }
    return sorted;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof JobSizes that
        && Arrays.equals(narrow, that.narrow)
        && Arrays.equals(wide, that.wide);
  }

  @Override
  public int hashCode() {
    return Arrays.hashCode(narrow) ^ Arrays.hashCode(wide);
  }
}
