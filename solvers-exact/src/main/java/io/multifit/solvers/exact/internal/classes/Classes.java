package io.multifit.solvers.exact.internal.classes;

import java.util.Arrays;

/**
 * Jobs, or machines, gathered by size or limit.
 *
 * @param sizes descending
 * @param counts how many each class has, which need not be whole
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared or printed.
record Classes(long[] sizes, double[] counts) {
  /**
   * Takes classes in descending order, and merges those that rounding has made no smaller. Size 0
   * is left out.
   */
  static final class Builder {
    private long[] sizes = new long[64];
    private double[] counts = new double[64];
    private int length;

    void add(long size, double count) {
      if (length > 0 && sizes[length - 1] <= size) {
        counts[length - 1] += count;
      } else if (size > 0 && count > 0) {
        if (length == sizes.length) {
          sizes = Arrays.copyOf(sizes, 2 * length);
          counts = Arrays.copyOf(counts, 2 * length);
        }
        sizes[length] = size;
        counts[length++] = count;
      }
    }

    Classes build() {
      return new Classes(Arrays.copyOf(sizes, length), Arrays.copyOf(counts, length));
    }
  }

  /** Returns a class for each mark that has a share. */
  static Classes ofMarks(double[] shares) {
    Builder classes = new Builder();
    for (int mark = shares.length - 1; mark > 0; mark--) {
      classes.add(mark, shares[mark]);
    }
    return classes.build();
  }

  int length() {
    return sizes.length;
  }

  double volume() {
    double volume = 0;
    for (int i = 0; i < sizes.length; i++) {
      volume += (double) sizes[i] * counts[i];
    }
    return volume;
  }

  /** Returns where each class starts among the real ones in descending order, and the end. */
  int[] starts(int most) {
    int[] starts = new int[sizes.length + 1];
    double sum = 0;
    for (int i = 0; i < sizes.length; i++) {
      sum += counts[i];
      starts[i + 1] = (int) Math.min(most, Math.round(sum));
    }
    return starts;
  }

  /** Returns the class of this size, or -1. */
  int indexOf(long size) {
    for (int low = 0, high = sizes.length; low < high; ) {
      int middle = (low + high) >>> 1;
      if (sizes[middle] == size) {
        return middle;
      } else if (sizes[middle] > size) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return -1;
  }
}
