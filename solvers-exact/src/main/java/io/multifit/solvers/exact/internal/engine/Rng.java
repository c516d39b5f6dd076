package io.multifit.solvers.exact.internal.engine;

/** SplitMix64. The JDK does not promise that its fast generators keep their sequences. */
public final class Rng {
  private long state;

  public Rng(long seed) {
    state = seed;
  }

  public long next() {
    state += 0x9E3779B97F4A7C15L;
    return mix(state);
  }

  public static long mix(long bits) {
    bits = (bits ^ (bits >>> 30)) * 0xBF58476D1CE4E5B9L;
    bits = (bits ^ (bits >>> 27)) * 0x94D049BB133111EBL;
    return bits ^ (bits >>> 31);
  }

  public int below(int limit) {
    return (int) (((next() >>> 32) * limit) >>> 32);
  }

  public boolean oneIn(int chances) {
    return below(chances) == 0;
  }

  public double fraction() {
    return (double) (next() >>> 11) * 0x1p-53;
  }
}
