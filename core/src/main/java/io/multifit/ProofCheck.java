package io.multifit;

import static java.math.BigInteger.ONE;
import static java.math.BigInteger.ZERO;

import io.multifit.internal.Times;
import java.math.BigInteger;
import java.util.NavigableMap;
import java.util.TreeMap;

/**
 * Checks a proof against the definitions in {@link Proof.Kind}. It shares no reasoning with the
 * code that finds bounds, and uses unbounded integers wherever a {@code long} could overflow.
 */
final class ProofCheck {
  private final Instance instance;
  private final SortedJobs jobs;
  private final boolean makespan;
  private final Fraction bound;

  /** How many machines have each capacity or demand in a schedule that beats the bound. */
  private final NavigableMap<BigInteger, Integer> limits = new TreeMap<>();

  ProofCheck(Instance instance, Objective objective, Fraction bound) {
    this.instance = instance;
    this.jobs = instance.sorted();
    this.makespan = objective == Objective.MAKESPAN;
    this.bound = bound;
    if (!instance.hasSpeeds()) {
      limits.put(limit(1), instance.machines());
      return;
    }
    long[] speeds = Times.ascendingSpeeds(instance);
    for (int from = 0, to = 1; to <= speeds.length; to++) {
      if (to == speeds.length || speeds[to] != speeds[from]) {
        limits.merge(limit(speeds[from]), to - from, Integer::sum);
        from = to;
      }
    }
  }

  boolean accepts(Proof proof) {
    if (makespan && bound.equals(Fraction.ZERO)) {
      return true;
    }
    int n = jobs.count();
    int m = instance.machines();
    int t = proof.jobs();
    int k = proof.machines();
    if (t < 0 || t > n) {
      return false;
    }
    return switch (proof.kind()) {
      case AVERAGE -> cannotServe(0, n, m);
      case LARGEST ->
          makespan ? cannotServe(0, t, Math.min(t, m)) : t < m && cannotServe(t, n, m - t);
      case COUNTING -> k >= 1 && (makespan ? crowded(t, k) : sparse(t, k));
      case WEIGHTS -> new WeightsCheck(jobs, proof.weights()).refutes(limits, makespan);
      case RANGES -> new RangesCheck(jobs, proof).refutes(limits, makespan);
      case SEARCH, CLAIMED -> false;
    };
  }

  /** The k machines with the most of the t largest jobs hold at least an even share of them. */
  private boolean crowded(int t, int k) {
    int m = instance.machines();
    return k <= m && cannotServe(t - (k * (t / m) + Math.min(k, t % m)), t, k);
  }

  /** Of m − t machines without the t largest jobs, the k emptiest hold at most an even share. */
  private boolean sparse(int t, int k) {
    int m = instance.machines() - t;
    int n = jobs.count() - t;
    return k <= m && cannotServe(t, t + k * (n / m) + Math.max(0, k - (m - n % m)), k);
  }

  /** Whether these ranks overflow even the roomiest, or starve even the most modest, machines. */
  private boolean cannotServe(int from, int to, int machines) {
    BigInteger total = ZERO;
    for (var entry : (makespan ? limits.descendingMap() : limits).entrySet()) {
      int count = Math.min(machines, entry.getValue());
      total = total.add(entry.getKey().multiply(BigInteger.valueOf(count)));
      machines -= count;
    }
    int comparison = BigInteger.valueOf(jobs.sum(from, to)).compareTo(total);
    return makespan ? comparison > 0 : comparison < 0;
  }

  /** The possible load nearest to the bound on its better side. */
  private BigInteger limit(long speed) {
    BigInteger divisor = BigInteger.valueOf(jobs.divisor());
    BigInteger load = BigInteger.valueOf(bound.numerator()).multiply(BigInteger.valueOf(speed));
    BigInteger step = BigInteger.valueOf(bound.denominator()).multiply(divisor);
    BigInteger steps = makespan ? load.subtract(ONE).divide(step) : load.divide(step).add(ONE);
    return steps.multiply(divisor);
  }
}
