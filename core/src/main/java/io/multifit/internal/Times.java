package io.multifit.internal;

import io.multifit.Fraction;
import io.multifit.Instance;
import java.util.Arrays;
import java.util.TreeSet;
import java.util.function.Predicate;

/** The times at which a machine can finish: a whole load divided by that machine's speed. */
public final class Times {
  private Times() {}

  /** Returns the largest load that a machine of this speed finishes by the given time. */
  public static long loadBy(Fraction time, long speed) {
    return Arithmetic.multiplyDivide(time.numerator(), speed, time.denominator());
  }

  /** Returns the largest load that is finished by a time, or strictly before it, or else -1. */
  public static long mostLoad(Fraction time, long speed, boolean strictly) {
    long load = loadBy(time, speed);
    boolean onTime =
        Arithmetic.compareProducts(load, time.denominator(), time.numerator(), speed) == 0;
    return strictly && onTime ? load - 1 : load;
  }

  /** Returns the speeds from slowest to fastest. */
  public static long[] ascendingSpeeds(Instance instance) {
    long[] speeds = instance.speeds();
    Arrays.sort(speeds);
    return speeds;
  }

  /** Returns the machines from slowest to fastest, equal ones in their own order. */
  public static int[] slowestFirst(Instance instance) {
    long[] speeds = ascendingSpeeds(instance);
    int[] taken = new int[speeds.length];
    int[] order = new int[speeds.length];
    for (int machine = 0; machine < order.length; machine++) {
      int first = firstAtLeast(speeds, instance.speed(machine));
      order[first + taken[first]++] = machine;
    }
    return order;
  }

  /**
   * Bisects for a time that passes the test while the finish time just before it does not. If the
   * test is monotone, that is the first time to pass. Otherwise it is no later than any time from
   * which on the test always passes.
   *
   * @param speeds the speeds in ascending order
   * @param fails a load of the fastest machine whose time fails the test, or -1
   * @param passes a greater load of the fastest machine whose time passes it
   */
  public static Fraction bisect(long[] speeds, long fails, long passes, Predicate<Fraction> test) {
    long fastest = speeds[speeds.length - 1];
    while (passes - 1 > fails) {
      long middle = fails + ((passes - fails) >>> 1);
      if (test.test(Fraction.of(middle, fastest))) {
        passes = middle;
      } else {
        fails = middle;
      }
    }
    Fraction best = Fraction.of(passes, fastest);
    if (fails < 0) {
      return best;
    }
    Fraction[] between = between(speeds, Fraction.of(fails, fastest), best);
    for (int low = 0, high = between.length; low < high; ) {
      int middle = (low + high) >>> 1;
      if (test.test(between[middle])) {
        best = between[middle];
        high = middle;
      } else {
        low = middle + 1;
      }
    }
    return best;
  }

  /** Between two consecutive times of the fastest machine, each slower one has at most one. */
  private static Fraction[] between(long[] speeds, Fraction from, Fraction to) {
    TreeSet<Fraction> times = new TreeSet<>();
    for (int i = 0; i < speeds.length; i++) {
      if (i == 0 || speeds[i] != speeds[i - 1]) {
        Fraction next = Fraction.of(loadBy(from, speeds[i]) + 1, speeds[i]);
        if (next.compareTo(to) < 0) {
          times.add(next);
        }
      }
    }
    return times.toArray(new Fraction[0]);
  }

  private static int firstAtLeast(long[] ascending, long value) {
    int low = 0;
    for (int high = ascending.length; low < high; ) {
      int middle = (low + high) >>> 1;
      if (ascending[middle] < value) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low;
  }
}
