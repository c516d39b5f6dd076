package io.multifit.formats.verify.search;

import io.multifit.Instance;
import io.multifit.Objective;
import io.multifit.Stock;
import io.multifit.formats.Rational;
import java.math.BigInteger;
import java.util.Arrays;

/** Looks for an answer that beats a bound. All its questions share about a second of work. */
public final class Recheck {
  private static final long WORK = 40_000_000;

  /** The tables grow with the square of these, and larger searches would hardly end. */
  private static final int MOST_JOBS = 1000;

  private static final int MOST_MACHINES = 200;

  private final WorkLeft work = new WorkLeft(WORK);

  /** Looks for a schedule whose value is better than a time or, if {@code orEqual}, as good. */
  public Existence schedule(
      Instance instance, Objective objective, Rational time, boolean orEqual) {
    if (isOutOfReach(instance.jobs(), instance.machines())) {
      return Existence.UNKNOWN;
    }
    boolean makespan = objective == Objective.MAKESPAN;
    long[] least = new long[instance.machines()];
    long[] most = new long[least.length];
    Arrays.fill(most, Long.MAX_VALUE);
    for (int machine = 0; machine < least.length; machine++) {
      BigInteger[] load =
          time.numerator()
              .multiply(BigInteger.valueOf(instance.speed(machine)))
              .divideAndRemainder(time.denominator());
      boolean whole = load[1].signum() == 0;
      int step = makespan ? (whole && !orEqual ? -1 : 0) : (whole && orEqual ? 0 : 1);
      BigInteger limit =
          load[0].add(BigInteger.valueOf(step - instance.rules().initialLoad(machine)));
      if (!makespan && limit.compareTo(BigInteger.valueOf(instance.totalSize())) > 0) {
        return Existence.NONE;
      }
      long clamped = limit.min(BigInteger.valueOf(instance.totalSize())).longValue();
      if (makespan) {
        most[machine] = clamped;
      } else {
        least[machine] = Math.max(0, clamped);
      }
    }
    return new Backtracking(instance, 0, false, work).search(least, most);
  }

  /** Looks for a covering of so many bins. */
  public Existence covering(Instance jobs, long demand, int bins) {
    if (isOutOfReach(jobs.jobs(), bins)) {
      return Existence.UNKNOWN;
    }
    long[] least = new long[bins];
    long[] most = new long[bins];
    Arrays.fill(least, demand);
    Arrays.fill(most, Long.MAX_VALUE);
    return new Backtracking(jobs.withMachines(bins), 0, true, work).search(least, most);
  }

  /** Looks for a packing whose price, total capacity or number of bins is below a bound. */
  public Existence packing(Instance jobs, Stock stock, long bound) {
    if (bound <= 0) {
      return Existence.NONE;
    }
    CheaperMixes mixes = new CheaperMixes(stock, bound, jobs.jobs(), work);
    if (isOutOfReach(jobs.jobs(), mixes.mostBins())) {
      return Existence.UNKNOWN;
    }
    Backtracking search =
        new Backtracking(
            jobs.withMachines(Math.max(1, mixes.mostBins())), stock.kerf(), false, work);

    return mixes.anyHolds(rooms -> search.search(new long[rooms.length], rooms));
  }

  private boolean isOutOfReach(int jobs, int machines) {
    return jobs > MOST_JOBS || machines > MOST_MACHINES || work.isSpent();
  }
}
