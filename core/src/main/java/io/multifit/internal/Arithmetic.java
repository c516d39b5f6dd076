package io.multifit.internal;

import java.math.BigInteger;

/** Exact arithmetic on non-negative {@code long}s whose intermediate results need 128 bits. */
public final class Arithmetic {
  private Arithmetic() {}

  /** Returns the greatest common divisor, which is 0 only for two zeros. */
  public static long gcd(long a, long b) {
    while (b != 0) {
      long rest = a % b;
      a = b;
      b = rest;
    }
    return a;
  }

  /** Compares a·b with c·d. */
  public static int compareProducts(long a, long b, long c, long d) {
    int high = Long.compare(Math.multiplyHigh(a, b), Math.multiplyHigh(c, d));
    return high != 0 ? high : Long.compareUnsigned(a * b, c * d);
  }

  /** Returns ⌊a·b/c⌋, or the largest {@code long} if that is less. */
  public static long multiplyDivide(long a, long b, long c) {
    if (Math.multiplyHigh(a, b) == 0 && a * b >= 0) {
      return a * b / c;
    }
    BigInteger quotient =
        BigInteger.valueOf(a).multiply(BigInteger.valueOf(b)).divide(BigInteger.valueOf(c));
    return quotient.bitLength() < Long.SIZE ? quotient.longValue() : Long.MAX_VALUE;
  }

  /** Returns a·b, or the largest {@code long} if that is less. */
  public static long saturatedProduct(long a, long b) {
    return Math.multiplyHigh(a, b) == 0 && a * b >= 0 ? a * b : Long.MAX_VALUE;
  }

  /** Returns a + b, or the largest {@code long} if that is less. */
  public static long saturatedSum(long a, long b) {
    return a + b >= 0 ? a + b : Long.MAX_VALUE;
  }

  /** Returns ⌈a/b⌉. */
  public static long ceilDivide(long a, long b) {
    return a / b + (a % b == 0 ? 0 : 1);
  }

  /** Returns the first place of a value of at most this in a descending array, or its length. */
  public static int firstAtMost(long[] descending, long value) {
    int low = 0;
    for (int high = descending.length; low < high; ) {
      int middle = (low + high) >>> 1;
      if (descending[middle] > value) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low;
  }
}
