package io.multifit.solvers.exact.internal.complete;

import io.multifit.solvers.exact.internal.engine.Meter;
import io.multifit.solvers.exact.internal.model.FitQuestion;
import java.util.Arrays;

/**
 * The subsets of a question's smallest jobs, up to half of all jobs, in ascending order of their
 * sums.
 */
final class SmallSubsets {
  /** At most 24 MB, and as much again while a job is merged in. */
  private static final int MAX_SUBSETS = 1 << 21;

  /** The place, among the open groups, of the first one whose jobs are in here. */
  final int firstGroup;

  private final Meter meter;
  private final int[] groupOfBit = new int[Integer.SIZE];
  private long[] sums = {0};
  private int[] subsets = {0};

  /** Lists at most {@code most} subsets, each with a sum of at most {@code top}. */
  SmallSubsets(FitQuestion question, int[] open, long top, long most, Meter meter) {
    this.meter = meter;
    int maxBits = Math.min(Integer.SIZE, question.jobCount() / 2);
    int first = open.length;
    for (int bits = 0; first > 0; first--) {
      int group = open[first - 1];
      int copies = question.counts[group];
      if (bits + copies > maxBits || (copies + 1L) * sums.length > Math.min(most, MAX_SUBSETS)) {
        break;
      }
      // Equal jobs join in order, each only where the one before it is, so no subset comes twice.
      for (int copy = 0; copy < copies; copy++, bits++) {
        groupOfBit[bits] = group;
        merge(question.size(group), 1 << bits, copy == 0 ? 0 : 1 << (bits - 1), top);
      }
    }
    firstGroup = first;
  }

  private void merge(long size, int bit, int required, long top) {
    long[] mergedSums = new long[2 * sums.length];
    int[] merged = new int[mergedSums.length];
    int length = 0;
    int without = 0;
    for (int with = 0; with < sums.length && sums[with] <= top - size; with++) {
      if ((subsets[with] & required) == required) {
        for (; without < sums.length && sums[without] <= sums[with] + size; without++) {
          mergedSums[length] = sums[without];
          merged[length++] = subsets[without];
        }
        mergedSums[length] = sums[with] + size;
        merged[length++] = subsets[with] | bit;
      }
    }
    int rest = sums.length - without;
    System.arraycopy(sums, without, mergedSums, length, rest);
    System.arraycopy(subsets, without, merged, length, rest);
    sums = Arrays.copyOf(mergedSums, length + rest);
    subsets = Arrays.copyOf(merged, length + rest);
    meter.spend(8L * sums.length);
  }

  int count() {
    return sums.length;
  }

  long sum(int subset) {
    return sums[subset];
  }

  int firstAtLeast(long sum) {
    int low = 0;
    for (int high = sums.length; low < high; ) {
      int middle = (low + high) >>> 1;
      if (sums[middle] < sum) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    meter.spend(6L * (Integer.SIZE - Integer.numberOfLeadingZeros(sums.length)));
    return low;
  }

  /** Appends a subset's groups in ascending order, and returns the new length. */
  int append(int subset, int[] groups, int length) {
    for (int bits = subsets[subset]; bits != 0; bits ^= Integer.highestOneBit(bits)) {
      groups[length++] = groupOfBit[31 - Integer.numberOfLeadingZeros(bits)];
    }
    return length;
  }
}
