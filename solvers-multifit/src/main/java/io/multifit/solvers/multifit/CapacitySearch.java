package io.multifit.solvers.multifit;

import io.multifit.Fraction;
import io.multifit.Instance;
import io.multifit.Result;
import io.multifit.Run;
import io.multifit.Schedule;
import io.multifit.SortedJobs;
import io.multifit.internal.Arithmetic;
import io.multifit.solvers.multifit.internal.BinFiller;
import io.multifit.solvers.multifit.internal.Halving;
import java.math.BigInteger;
import java.util.Optional;
import java.util.function.BooleanSupplier;

/**
 * One run of MultiFit on identical machines, between L = max(S/m, largest job), below which nothing
 * fits, and U = max(2S/m, largest job), where first-fit decreasing always does.
 */
final class CapacitySearch {
  private final Instance instance;
  private final Run run;
  private final int machines;
  private final long total;
  private final long largest;
  private final BinFiller filler;

  /** Every capacity from here up to the last one that fitted is known to fit without a try. */
  private long fitsFrom;

  /** Whether the last try was given up because the run is over. */
  private boolean cutShort;

  CapacitySearch(Instance instance, Run run) {
    this.instance = instance;
    this.run = run;
    machines = instance.machines();
    total = instance.totalSize();
    largest = instance.jobs() == 0 ? 0 : instance.sorted().size(0);
    filler = new BinFiller(instance.sorted(), machines);
    fitsFrom = safeCapacity(instance.sorted());
  }

  /**
   * A job always finds room once the capacity is its size above the average load before it. Taking
   * the jobs in blocks errs only upwards, and saves a pass over them all.
   */
  private long safeCapacity(SortedJobs jobs) {
    int block = Math.max(machines / 8, 64);
    long safe = 0;
    for (long from = 0; from < jobs.count(); from += block) {
      long average = jobs.sum(0, (int) Math.min(jobs.count(), from + block)) / machines;
      safe = Math.max(safe, Arithmetic.saturatedSum(average, jobs.size((int) from)));
    }
    return safe;
  }

  Result toTheEnd() {
    long low = Math.max(Arithmetic.ceilDivide(total, machines), largest);
    long high =
        fitsUnlessStopped(low)
            ? low
            : Math.max(Arithmetic.multiplyDivide(total, 2, machines), largest);
    while (high - low > 1 && !stopNow()) {
      long middle = low + (high - low) / 2;
      if (fitsUnlessStopped(middle)) {
        high = middle;
      } else {
        low = middle;
      }
    }
    if (!cutShort) {
      return packAt(high).withGuarantee(MultiFit.guarantee(machines));
    }
    // One more packing would delay the stop, so a schedule at hand has to do.
    Optional<Schedule> start = run.options().start();
    return start.isPresent() ? run.result(start.get()) : packAt(high).withGuarantee(Fraction.of(2));
  }

  Result textbook(int steps) {
    BigInteger sum = BigInteger.valueOf(total);
    BigInteger floor = BigInteger.valueOf(largest).multiply(BigInteger.valueOf(machines));
    Halving halving = new Halving(sum.max(floor), sum.shiftLeft(1).max(floor), machines);
    halving.run(
        steps,
        run,
        (numerator, denominator) -> fits(Halving.capacity(numerator, denominator, 1), () -> false));
    return packAt(halving.capacity(1))
        .withGuarantee(halving.guarantee(MultiFit.guarantee(machines)));
  }

  private boolean fitsUnlessStopped(long capacity) {
    return fits(capacity, this::stopNow);
  }

  private boolean stopNow() {
    cutShort = run.shouldStop();
    return cutShort;
  }

  private boolean fits(long capacity, BooleanSupplier stop) {
    boolean fits = capacity >= fitsFrom;
    long room = Arithmetic.saturatedProduct(capacity, machines);
    if (!fits && filler.fits(machines, bin -> capacity, room, stop)) {
      fits = true;
      // Down to the fullest bin, each capacity gives this very packing.
      fitsFrom = Math.min(capacity, filler.fullest());
    }
    if (!cutShort) {
      run.explain(
          fits ? "capacity {}: FFD fits" : "capacity {}: FFD does not fit", Fraction.of(capacity));
    }
    return fits;
  }

  private Result packAt(long capacity) {
    return run.result(
        Schedule.ofRuns(instance, placer -> filler.pack(machines, bin -> capacity, placer)));
  }
}
