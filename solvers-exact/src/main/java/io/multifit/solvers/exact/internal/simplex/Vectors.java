package io.multifit.solvers.exact.internal.simplex;

/** Dense loops, in the shapes that the JIT compiler runs fastest. */
final class Vectors {
  private Vectors() {}

  static void addMultiple(double[] target, double[] source, double factor) {
    for (int i = 0; i < source.length; i++) {
      target[i] += factor * source[i];
    }
  }

  /** Java may not reorder a sum, so four are kept to let the additions overlap. */
  static double dot(double[] a, double[] b) {
    double first = 0;
    double second = 0;
    double third = 0;
    double fourth = 0;
    int i = 0;
    for (; i < a.length - 3; i += 4) {
      first += a[i] * b[i];
      second += a[i + 1] * b[i + 1];
      third += a[i + 2] * b[i + 2];
      fourth += a[i + 3] * b[i + 3];
    }
    for (; i < a.length; i++) {
      first += a[i] * b[i];
    }
    return (first + second) + (third + fourth);
  }
}
