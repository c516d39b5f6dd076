package io.multifit;

import io.multifit.internal.Arithmetic;
import io.multifit.internal.Times;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Finds the simple bounds of an instance with rules, by bisecting for the time at which the
 * arguments about its {@link Relaxation} cease to apply.
 */
final class RuleBounds {
  private final Relaxation view;
  private final Instance instance;
  private final SortedJobs items;
  private final long[] speeds;

  /** The capacity or demand of each machine at the time last tried, ascending. */
  private final long[] limits;

  /** Of the k·m + 1 largest items some machine holds k + 1: the k for which those weigh most. */
  private int crowd;

  private RuleBounds(Relaxation view) {
    this.view = view;
    instance = view.instance;
    items = view.items;
    speeds = Times.ascendingSpeeds(instance);
    limits = new long[speeds.length];
    for (int k = 1; (long) k * speeds.length < items.count(); k++) {
      crowd = crowded(k) > crowded(crowd) ? k : crowd;
    }
  }

  static Bound of(Relaxation view, Objective objective) {
    RuleBounds bounds = new RuleBounds(view);
    return objective == Objective.MAKESPAN ? bounds.makespan() : bounds.maxMin();
  }

  private Bound makespan() {
    Fraction bound = Fraction.ZERO;
    for (int machine = 0; machine < speeds.length; machine++) {
      Fraction free = Fraction.of(view.busy(machine), instance.speed(machine));
      bound = free.compareTo(bound) > 0 ? free : bound;
    }
    if (overflows(bound, false) != null) {
      bound = Times.bisect(speeds, -1, allOnFastest(), time -> overflows(time, false) == null);
    }
    Proof proof = overflows(bound, true);
    return Bound.of(instance, Objective.MAKESPAN, bound, proof == null ? Proof.average() : proof);
  }

  private Bound maxMin() {
    Fraction bound = Times.bisect(speeds, -1, allOnFastest(), time -> starves(time) != null);
    Proof proof = starves(bound);
    return Bound.of(instance, Objective.MAX_MIN, bound, proof == null ? Proof.average() : proof);
  }

  private long allOnFastest() {
    int fastest = 0;
    while (instance.speed(fastest) != speeds[speeds.length - 1]) {
      fastest++;
    }
    return view.busy(fastest) + items.sum(0, items.count());
  }

  /** Returns why the jobs cannot be done by this time, or strictly before it. */
  private @Nullable Proof overflows(Fraction time, boolean strictly) {
    for (int machine = 0; machine < limits.length; machine++) {
      long room = Times.mostLoad(time, instance.speed(machine), strictly) - view.busy(machine);
      if (room < 0) {
        return Proof.average();
      }
      limits[machine] = room - room % items.divisor();
    }
    Arrays.sort(limits);
    long room = 0;
    int overfull = 0;
    for (int k = 1; k <= limits.length; k++) {
      room = Arithmetic.saturatedSum(room, limits[limits.length - k]);
      if (overfull == 0 && k <= items.count() && view.leastWithLargest(k, k) > room) {
        overfull = k;
      }
    }
    if (room < items.sum(0, items.count())) {
      return Proof.average();
    }
    if (overfull > 0) {
      return Proof.largest(overfull);
    }
    boolean crowded = crowd > 0 && crowded(crowd) > limits[limits.length - 1];
    return crowded ? Proof.counting(crowd * limits.length + 1, 1) : null;
  }

  private long crowded(int k) {
    return items.sum(k * speeds.length - k, k * speeds.length + 1);
  }

  /** Returns why the machines cannot all finish later than this time. */
  private @Nullable Proof starves(Fraction time) {
    // Each limit is one step short of the demand, which itself may pass the range of a long.
    for (int machine = 0; machine < limits.length; machine++) {
      long shortOf = Times.loadBy(time, instance.speed(machine)) - view.busy(machine);
      limits[machine] = shortOf < 0 ? -1 : shortOf / items.divisor();
    }
    Arrays.sort(limits);
    long needed = 0;
    Proof proof = null;
    for (int k = 1; k <= limits.length; k++) {
      if (limits[k - 1] >= Long.MAX_VALUE - needed) {
        return Proof.average();
      }
      needed += limits[k - 1] + 1;
      int t = Math.min(limits.length - k, items.count());
      if (needed > view.mostWithoutLargest(t, k) / items.divisor()) {
        proof = t == 0 ? Proof.average() : Proof.largest(t);
      }
    }
    return proof;
  }
}
