package io.multifit.benchmarks.rules;

import io.multifit.Fraction;
import io.multifit.ImpossibleRulesException;
import io.multifit.NoScheduleFoundException;
import io.multifit.Objective;
import io.multifit.Options;
import io.multifit.Result;
import io.multifit.benchmarks.rules.Family.Case;
import io.multifit.solvers.exact.Exact;
import io.multifit.solvers.exact.Rebalancing;
import io.multifit.solvers.lpt.Lpt;
import java.time.Duration;
import java.util.Arrays;

/**
 * {@code exact} for 1 s beside CP-SAT for 10 s, with two threads each, on instances of 20 to 2,000
 * jobs with rules. It fails if they contradict each other.
 */
public final class RulesBenchmark {
  private static final int[][] SHAPES = {{20, 4}, {50, 12}, {200, 20}, {2000, 50}};
  private static final int THREADS = 2;
  private static final double PEER_SECONDS = 10;

  private RulesBenchmark() {}

  /** Takes, optionally, a pattern for the families and a seed (0). */
  public static void main(String[] args) {
    String pattern = args.length > 0 ? args[0] : ".*";
    long seed = args.length > 1 ? Long.parseLong(args[1]) : 0;
    int[] values = new int[3];
    int[] proven = new int[3];
    for (Family family : Family.values()) {
      for (int shape = 0; family.toString().matches(pattern) && shape < SHAPES.length; shape++) {
        int[] size = SHAPES[shape];
        Case task = family.generate(size[0], size[1], seed + shape + family.name().length());
        long start = System.nanoTime();
        Range ours =
            ours(family, task, Options.builder().timeLimit(Duration.ofSeconds(1)).threads(THREADS));
        long middle = System.nanoTime();
        Range peer = peer(family, task, PEER_SECONDS);
        System.out.printf(
            "%s\t%d on %d\texact %s, %.2f s\tCP-SAT %s, %.2f s%n",
            family,
            size[0],
            size[1],
            ours,
            (double) (middle - start) / 1e9,
            peer,
            (double) (System.nanoTime() - middle) / 1e9);
        if (peer.value() < ours.bound() || ours.value() < peer.bound()) {
          throw new IllegalStateException("the solvers contradict each other");
        }
        values[1 + Integer.signum(Long.compare(ours.value(), peer.value()))]++;
        proven[0] += ours.isProven() ? 1 : 0;
        proven[1] += peer.isProven() ? 1 : 0;
        proven[2] += peer.isProven() && !ours.isProven() ? 1 : 0;
      }
    }
    System.out.printf(
        "exact's value is better in %d, equal in %d, worse in %d%n",
        values[0], values[1], values[2]);
    System.out.printf(
        "exact proved %d and CP-SAT %d, %d of them alone%n", proven[0], proven[1], proven[2]);
  }

  static Range ours(Family family, Case task, Options.Builder limits) {
    Options options = limits.objective(task.objective()).build();
    if (family == Family.TOLERANCE) {
      Rebalancing done =
          Rebalancing.withTolerance(task.instance(), task.current(), 0.01, new Lpt(), options);
      return new Range(done.movesBound(), done.moves().size());
    }
    try {
      Result result = new Exact().solve(task.instance(), options);
      return new Range(cost(task, result.bound().value()), cost(task, result.value()));
    } catch (ImpossibleRulesException e) {
      return new Range(Range.NONE, Range.NONE);
    } catch (NoScheduleFoundException e) {
      return new Range(Long.MIN_VALUE, Range.NONE);
    }
  }

  static Range peer(Family family, Case task, double seconds) {
    AssignmentModel model = new AssignmentModel(task.instance(), task.current());
    if (family != Family.TOLERANCE) {
      return model.bestValue(task.objective(), seconds, THREADS);
    }
    long fresh = new Lpt().solve(task.instance()).value().longValueExact();
    return model.fewestMoves(fresh * 101 / 100, seconds, THREADS);
  }

  private static long cost(Case task, Fraction time) {
    long topSpeed = Arrays.stream(task.instance().speeds()).max().orElseThrow();
    long cost = Fraction.of(time.numerator() * topSpeed, time.denominator()).longValueExact();
    return task.objective() == Objective.MAKESPAN ? cost : -cost;
  }
}
