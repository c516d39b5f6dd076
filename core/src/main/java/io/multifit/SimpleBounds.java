package io.multifit;

import io.multifit.internal.Arithmetic;
import io.multifit.internal.Times;
import org.jspecify.annotations.Nullable;

/** Finds the bounds that cost next to nothing once the jobs are sorted. */
final class SimpleBounds {
  private final Instance instance;
  private final Objective objective;
  private final SortedJobs jobs;
  private final long divisor;

  private SimpleBounds(Instance instance, Objective objective) {
    this.instance = instance;
    this.objective = objective;
    jobs = instance.sorted();
    divisor = jobs.divisor();
  }

  static Bound of(Instance instance, Objective objective) {
    SimpleBounds bounds = new SimpleBounds(instance, objective);
    if (instance.totalSize() == 0) {
      return Bound.of(instance, objective, Fraction.ZERO, Proof.average());
    }
    if (objective == Objective.MAKESPAN) {
      return instance.hasSpeeds() ? bounds.uniformMakespan() : bounds.identicalMakespan();
    }
    return instance.hasSpeeds() ? bounds.uniformMaxMin() : bounds.identicalMaxMin();
  }

  private Bound identicalMakespan() {
    int machines = instance.machines();
    long best = Arithmetic.ceilDivide(instance.totalSize() / divisor, machines) * divisor;
    int bestK = -1;
    // Of the k·m + 1 largest jobs, some machine holds k + 1.
    for (int k = 0; (long) k * machines < jobs.count(); k++) {
      long load = jobs.sum(k * machines - k, k * machines + 1);
      if (load > best) {
        best = load;
        bestK = k;
      }
    }
    Proof proof =
        switch (bestK) {
          case -1 -> Proof.average();
          case 0 -> Proof.largest(1);
          default -> Proof.counting(bestK * machines + 1, 1);
        };
    return Bound.of(instance, objective, Fraction.of(best), proof);
  }

  private Bound identicalMaxMin() {
    int machines = instance.machines();
    long best = Long.MAX_VALUE;
    int bestK = 0;
    for (int k = 0; k < machines && k <= jobs.count(); k++) {
      long load = jobs.sum(k, jobs.count()) / divisor / (machines - k) * divisor;
      if (load < best) {
        best = load;
        bestK = k;
      }
    }
    return Bound.of(instance, objective, Fraction.of(best), proofAbout(bestK));
  }

  private Bound uniformMakespan() {
    long[] speeds = Times.ascendingSpeeds(instance);
    Fraction bound =
        Times.bisect(
            speeds, 0, instance.totalSize(), time -> overflows(speeds, time, false) == null);
    Proof proof = overflows(speeds, bound, true);
    return Bound.of(instance, objective, bound, proof == null ? Proof.average() : proof);
  }

  private Bound uniformMaxMin() {
    long[] speeds = Times.ascendingSpeeds(instance);
    Fraction bound =
        Times.bisect(speeds, -1, instance.totalSize(), time -> starves(speeds, time) != null);
    Proof proof = starves(speeds, bound);
    return Bound.of(instance, objective, bound, proof == null ? Proof.average() : proof);
  }

  /** Returns why the jobs cannot be done by this time, or strictly before it. */
  private @Nullable Proof overflows(long[] speeds, Fraction time, boolean strictly) {
    long room = 0;
    int overfull = 0;
    for (int k = 1; k <= speeds.length; k++) {
      long capacity = Times.mostLoad(time, speeds[speeds.length - k], strictly);
      room = Arithmetic.saturatedSum(room, capacity - capacity % divisor);
      if (overfull == 0 && k <= jobs.count() && jobs.sum(0, k) > room) {
        overfull = k;
      }
    }
    if (room < instance.totalSize()) {
      return Proof.average();
    }
    return overfull == 0 ? null : Proof.largest(overfull);
  }

  /** Returns why the machines cannot all finish later than this time. */
  private @Nullable Proof starves(long[] speeds, Fraction time) {
    long needed = 0;
    for (int slowest = 1; slowest <= speeds.length; slowest++) {
      int k = Math.min(speeds.length - slowest, jobs.count());
      long spare = jobs.sum(k, jobs.count()) / divisor - needed;
      long below = Times.loadBy(time, speeds[slowest - 1]) / divisor;
      if (below >= spare) {
        return proofAbout(k);
      }
      needed += below + 1;
    }
    return null;
  }

  private static Proof proofAbout(int largestJobs) {
    return largestJobs == 0 ? Proof.average() : Proof.largest(largestJobs);
  }
}
