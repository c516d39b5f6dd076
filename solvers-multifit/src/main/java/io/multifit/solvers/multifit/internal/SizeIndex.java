package io.multifit.solvers.multifit.internal;

import io.multifit.SortedJobs;

/**
 * Finds the first rank whose job fits a room, by a table of size ranges and a search within one.
 */
final class SizeIndex {
  private static final int FEW = 6;

  private final SortedJobs jobs;
  private final int shift;

  /** For each range, the first rank of a size below it. */
  private final int[] below;

  /** Makes an index whose cost is in proportion to the expected number of look-ups. */
  SizeIndex(SortedJobs jobs, int lookUps) {
    this.jobs = jobs;
    long largest = jobs.count() == 0 ? 0 : jobs.size(0);
    int ranges = Math.max(2, Math.min(jobs.count() / 2, lookUps));
    shift = Math.max(0, Long.numberOfLeadingZeros(ranges) - Long.numberOfLeadingZeros(largest));
    below = new int[(int) (largest >>> shift) + 2];
    for (int range = below.length - 2; range >= 0; range--) {
      long size = ((long) range << shift) - 1;
      int from = below[range + 1];
      int to = from;
      for (long step = 1; to < jobs.count() && jobs.size(to) > size; step *= 2) {
        from = to + 1;
        to = (int) Math.min(jobs.count(), to + step);
      }
      below[range] = search(from, to, size);
    }
  }

  /** Returns the first rank of at most this size, which must be less than the largest one. */
  int firstAtMost(long size) {
    int range = (int) (size >>> shift);
    int from = below[range + 1];
    int to = below[range];
    if (to - from > FEW || from > jobs.count() - FEW) {
      return search(from, to, size);
    }
    // Counting the larger ones takes no branch that the processor could mispredict.
    int rank = from;
    for (int next = from; next < from + FEW; next++) {
      rank += (int) ((size - jobs.size(next)) >>> 63);
    }
    return rank;
  }

  private int search(int from, int to, long size) {
    while (from < to) {
      int middle = (from + to) >>> 1;
      if (jobs.size(middle) > size) {
        from = middle + 1;
      } else {
        to = middle;
      }
    }
    return from;
  }
}
