package io.multifit.solvers.multifit.internal;

import io.multifit.Bound;
import io.multifit.Capability;
import io.multifit.Fraction;
import io.multifit.Instance;
import io.multifit.NoScheduleFoundException;
import io.multifit.Objective;
import io.multifit.Result;
import io.multifit.Run;
import io.multifit.Schedule;
import io.multifit.StopReason;
import io.multifit.internal.Arithmetic;
import io.multifit.internal.Parcels;
import io.multifit.internal.QuotaSums;
import io.multifit.internal.Times;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.Set;
import java.util.function.LongUnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * One run of MultiFit under rules. A machine is a bin of what it can do by the deadline less its
 * initial load, and the smallest bin is tried first (Chang and Hwang, 1999). Jobs that stay
 * together are one job, and first fit passes over a bin that holds a job to keep apart.
 */
public final class RuledMultiFit {
  private static final int NONE = -1;

  private final Instance instance;
  private final Run run;
  private final Parcels parcels;
  private final Bound bound;
  private final long[] speeds;
  private final long fastest;

  /** A tree over the bins: the most room in each subtree. The leaves are its second half. */
  private final long[] rooms;

  private @Nullable Schedule best;

  /** Prepares a run on an instance whose rules are among those {@linkplain #with named}. */
  public RuledMultiFit(Instance instance, Run run) {
    this.instance = instance;
    this.run = run;
    parcels = new Parcels(instance);
    bound = Bound.simple(instance, Objective.MAKESPAN);
    speeds = Times.ascendingSpeeds(instance);
    fastest = speeds[speeds.length - 1];
    rooms = new long[2 * Integer.highestOneBit(2 * speeds.length - 1)];
  }

  /** Returns these capabilities and the rules that MultiFit takes. */
  public static Set<Capability> with(Capability... others) {
    Set<Capability> all =
        EnumSet.of(Capability.INITIAL_LOADS, Capability.TOGETHER, Capability.APART);
    all.addAll(Arrays.asList(others));
    return all;
  }

  /** Bisects to the end. The result has no guarantee, which is for the caller to give. */
  public Result toTheEnd() {
    if (!fitsBy(bound.value())) {
      long low = Times.loadBy(bound.value(), fastest);
      long high = Arithmetic.saturatedSum(Times.loadBy(start().makespan(), fastest), 1);
      if (low < high) {
        Times.bisect(speeds, low, high, time -> !run.shouldStop() && fitsBy(time));
      }
    }
    return Result.of(start(), bound);
  }

  /** Takes the textbook's steps between the bound and its double. */
  public Result textbook(int steps) {
    BigInteger low = BigInteger.valueOf(bound.value().numerator());
    start();
    new Halving(low, low.shiftLeft(1), bound.value().denominator())
        .run(
            steps,
            run,
            (numerator, denominator) ->
                fits(speed -> Halving.capacity(numerator, denominator, speed)));
    return Result.of(start(), bound);
  }

  /** Returns the best packing so far: at first, that at twice the bound or with no deadline. */
  private Schedule start() {
    if (best == null
        && !fits(speed -> Arithmetic.saturatedProduct(2, Times.loadBy(bound.value(), speed)))) {
      fits(speed -> Long.MAX_VALUE);
    }
    if (best == null) {
      throw new NoScheduleFoundException(StopReason.FINISHED);
    }
    return best;
  }

  private boolean fitsBy(Fraction deadline) {
    boolean fits = fits(speed -> Times.loadBy(deadline, speed));
    run.explain(fits ? "deadline {}: FFD fits" : "deadline {}: FFD does not fit", deadline);
    return fits;
  }

  private boolean fits(LongUnaryOperator loadOfSpeed) {
    long[] capacities = new long[speeds.length];
    Arrays.setAll(
        capacities,
        machine ->
            loadOfSpeed.applyAsLong(instance.speed(machine))
                - instance.rules().initialLoad(machine));
    int[] machineOfBin =
        IntStream.range(0, capacities.length)
            .boxed()
            .sorted(Comparator.comparingLong(machine -> capacities[machine]))
            .mapToInt(machine -> machine)
            .toArray();
    Arrays.fill(rooms, -1);
    for (int bin = 0; bin < capacities.length; bin++) {
      setRoom(bin, capacities[machineOfBin[bin]]);
    }
    QuotaSums sums = new QuotaSums(parcels.quotas());
    int[] machineOfParcel = new int[parcels.count];
    for (int parcel = 0; parcel < parcels.count; parcel++) {
      int bin = firstFit(parcel, 1, sums);
      if (bin == NONE) {
        return false;
      }
      setRoom(bin, rooms[rooms.length / 2 + bin] - parcels.sizes[parcel]);
      sums.add(parcel, bin, 1);
      machineOfParcel[parcel] = machineOfBin[bin];
    }
    Schedule packed = parcels.schedule(machineOfParcel);
    if (best == null || packed.makespan().compareTo(best.makespan()) < 0) {
      best = packed;
    }
    return true;
  }

  private int firstFit(int parcel, int node, QuotaSums sums) {
    if (rooms[node] < parcels.sizes[parcel]) {
      return NONE;
    }
    int bin = node - rooms.length / 2;
    if (bin >= 0) {
      return sums.admits(parcel, bin) ? bin : NONE;
    }
    int left = firstFit(parcel, 2 * node, sums);
    return left != NONE ? left : firstFit(parcel, 2 * node + 1, sums);
  }

  private void setRoom(int bin, long room) {
    int node = rooms.length / 2 + bin;
    rooms[node] = room;
    for (node >>= 1; node > 0; node >>= 1) {
      rooms[node] = Math.max(rooms[2 * node], rooms[2 * node + 1]);
    }
  }
}
