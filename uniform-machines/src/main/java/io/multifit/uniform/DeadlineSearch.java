package io.multifit.uniform;

import io.multifit.Bound;
import io.multifit.Fraction;
import io.multifit.Instance;
import io.multifit.Objective;
import io.multifit.Result;
import io.multifit.Run;
import io.multifit.Schedule;
import io.multifit.internal.Arithmetic;
import io.multifit.internal.Times;
import io.multifit.solvers.multifit.internal.BinFiller;
import io.multifit.solvers.multifit.internal.Halving;
import java.math.BigInteger;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.LongUnaryOperator;

/**
 * One run of MultiFit with speeds, between the simple bound L and 2L.
 *
 * <p>First-fit decreasing always fits at 2L. Were job j of size p left over, each machine that
 * could hold p would carry more than L·s plus p/2 for each job after its first, and each other
 * machine has L·s below p/2. The j largest jobs would then exceed L times the j fastest speeds.
 */
final class DeadlineSearch {
  private final Instance instance;
  private final Run run;
  private final Bound bound;
  private final long[] speeds;
  private final long fastest;
  private final long[] capacities;
  private final BinFiller filler;
  private boolean cutShort;

  DeadlineSearch(Instance instance, Run run) {
    this.instance = instance;
    this.run = run;
    bound = Bound.simple(instance, Objective.MAKESPAN);
    speeds = Times.ascendingSpeeds(instance);
    fastest = speeds[speeds.length - 1];
    capacities = new long[speeds.length];
    filler = new BinFiller(instance.sorted(), speeds.length);
  }

  Result toTheEnd() {
    Fraction deadline = bound.value();
    if (!fitsBy(deadline)) {
      long low = Times.loadBy(deadline, fastest);
      long high = Math.min(instance.totalSize(), Arithmetic.saturatedProduct(2, low + 1));
      // Once told to stop, every further deadline counts as a failure, which keeps the last fit.
      deadline = Times.bisect(speeds, low, high, time -> !stopNow() && fitsBy(time));
    }
    // One more packing would delay the stop, so a schedule at hand has to do.
    if (cutShort && run.options().start().isPresent()) {
      return Result.of(run.options().start().get(), bound);
    }
    Fraction chosen = deadline;
    Result result = pack(speed -> Times.loadBy(chosen, speed));
    return cutShort ? result : result.withGuarantee(guarantee());
  }

  Result textbook(int steps) {
    BigInteger low = BigInteger.valueOf(bound.value().numerator());
    Halving halving = new Halving(low, low.shiftLeft(1), bound.value().denominator());
    halving.run(
        steps,
        run,
        (numerator, denominator) ->
            fits(
                speed -> Halving.capacity(numerator, denominator, speed),
                Fraction.of(Halving.capacity(numerator, denominator, fastest), fastest),
                () -> false));
    return pack(halving::capacity).withGuarantee(halving.guarantee(guarantee()));
  }

  private boolean stopNow() {
    cutShort = run.shouldStop();
    return cutShort;
  }

  private boolean fitsBy(Fraction deadline) {
    return fits(speed -> Times.loadBy(deadline, speed), deadline, this::stopNow);
  }

  private boolean fits(LongUnaryOperator capacityOfSpeed, Fraction deadline, BooleanSupplier stop) {
    long total = setCapacities(capacityOfSpeed);
    boolean fits = filler.fits(capacities.length, bin -> capacities[bin], total, stop);
    if (!cutShort) {
      run.explain(fits ? "deadline {}: FFD fits" : "deadline {}: FFD does not fit", deadline);
    }
    return fits;
  }

  private long setCapacities(LongUnaryOperator capacityOfSpeed) {
    long total = 0;
    for (int bin = 0; bin < speeds.length; bin++) {
      boolean same = bin > 0 && speeds[bin] == speeds[bin - 1];
      capacities[bin] = same ? capacities[bin - 1] : capacityOfSpeed.applyAsLong(speeds[bin]);
      total = Arithmetic.saturatedSum(total, capacities[bin]);
    }
    return total;
  }

  private Result pack(LongUnaryOperator capacityOfSpeed) {
    setCapacities(capacityOfSpeed);
    int[] machineOfBin = Times.slowestFirst(instance);
    Consumer<Schedule.Placer> placement =
        placer ->
            filler.pack(
                capacities.length,
                bin -> capacities[bin],
                (from, to, bin) -> placer.place(from, to, machineOfBin[bin]));
    return Result.of(Schedule.ofRuns(instance, placement), bound);
  }

  /** √6/2 is rounded up. */
  private Fraction guarantee() {
    return switch (speeds.length) {
      case 1 -> Fraction.ONE;
      case 2 -> Fraction.of(12_248, 10_000);
      default -> Fraction.of(1_382, 1_000);
    };
  }
}
