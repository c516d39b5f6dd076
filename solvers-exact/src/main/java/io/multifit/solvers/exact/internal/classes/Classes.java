package io.multifit.solvers.exact.internal.classes;

/**
 * Jobs, or machines, gathered by size or limit.
 *
 * @param sizes descending
 * @param counts how many each class has, which need not be whole
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared or printed.
record Classes(long[] sizes, double[] counts) {
  /** Returns a class for each mark but 0 that has a share. */
  static Classes ofMarks(double[] shares) {
    int count = 0;
    for (int mark = 1; mark < shares.length; mark++) {
      count += shares[mark] > 0 ? 1 : 0;
    }
    Classes classes = new Classes(new long[count], new double[count]);
    for (int mark = 1; mark < shares.length; mark++) {
      if (shares[mark] > 0) {
        classes.sizes[--count] = mark;
        classes.counts[count] = shares[mark];
      }
    }
    return classes;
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
