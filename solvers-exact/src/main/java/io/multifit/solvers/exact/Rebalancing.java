package io.multifit.solvers.exact;

import io.multifit.Fraction;
import io.multifit.Instance;
import io.multifit.Objective;
import io.multifit.Options;
import io.multifit.Result;
import io.multifit.Rules;
import io.multifit.Schedule;
import io.multifit.Solver;
import io.multifit.solvers.exact.internal.ScheduleSearch;
import io.multifit.solvers.exact.internal.engine.Budget;
import io.multifit.solvers.exact.internal.rules.MoveSearch;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A schedule that stays close to today's placement, with the moves that lead to it.
 *
 * <p>Today's placement gives each job its machine, or {@link Rules#UNPLACED} if the job is new or
 * its machine is gone. Such a job is placed freely and is no move. The placement may break the
 * instance's rules; the schedule does not.
 *
 * <p>The solver runs first, with half of any time or work limit. A search for the fewest moves gets
 * the rest. Without a limit that search does as much work as {@link Auto}, or goes on until they
 * are proven fewest if the solver {@linkplain Solver#searchEffort() declares} that, as {@link
 * Exact} does. Both calls throw what {@link Solver#solve} throws.
 */
public final class Rebalancing {
  private final Result result;
  private final List<Move> moves;
  private final int movesBound;
  private final Fraction before;
  private final @Nullable Fraction fresh;

  /**
   * A job that changes its machine.
   *
   * @param job the job
   * @param from its machine today
   * @param to its machine in the schedule
   */
  public record Move(int job, int from, int to) {}

  private Rebalancing(Result result, int[] current, int movesBound, @Nullable Fraction fresh) {
    this.result = result;
    this.movesBound = movesBound;
    this.fresh = fresh;
    Instance instance = result.schedule().instance();
    long[] work = new long[instance.machines()];
    List<Move> list = new ArrayList<>();
    for (int job = 0; job < current.length; job++) {
      if (current[job] != Rules.UNPLACED) {
        work[current[job]] += instance.size(job);
        if (current[job] != result.schedule().machineOf(job)) {
          list.add(new Move(job, current[job], result.schedule().machineOf(job)));
        }
      }
    }
    moves = List.copyOf(list);
    Fraction worst = time(instance, 0, work);
    for (int machine = 1; machine < work.length; machine++) {
      Fraction time = time(instance, machine, work);
      worst = result.objective().prefers(worst, time) ? time : worst;
    }
    before = worst;
  }

  /**
   * Finds the best value that at most this many moves reach, and then the fewest moves for it. The
   * result's instance has the limit as a rule, in place of any other, which the solver must
   * declare.
   */
  public static Rebalancing withMaxMoves(
      Instance instance, int[] currentMachines, int maxMoves, Solver solver, Options options) {
    int[] current = currentMachines.clone();
    Budget budget = budgetForMoves(solver, options);
    Instance limited = instance.toBuilder().maxMoves(maxMoves, current).build();
    Result best = solver.solve(limited, firstHalf(options, limited));
    MoveSearch.Found found = MoveSearch.fewest(best, best.value(), current, budget);
    Result result = Result.of(found.schedule(), best.bound()).withStopReason(best.stopReason());
    return new Rebalancing(result, current, found.bound(), null);
  }

  /**
   * Finds the fewest moves that come this close to the value of the solver's fresh schedule. A
   * placement that is close enough already comes back unchanged. The result has the fresh bound.
   *
   * @param tolerance the share of the fresh value that may be lost: 0.01 is 1%
   */
  public static Rebalancing withTolerance(
      Instance instance, int[] currentMachines, double tolerance, Solver solver, Options options) {
    if (instance.rules().maxMoves().isPresent()) {
      throw new IllegalArgumentException("a tolerance does not go with a limit on moves: drop one");
    }
    if (!(tolerance >= 0 && Double.isFinite(tolerance))) {
      throw new IllegalArgumentException(
          "the tolerance is " + tolerance + ": it must be 0 or more");
    }
    // The builder checks the placement.
    int[] current = currentMachines.clone();
    instance.toBuilder().maxMoves(0, current).build();
    Budget budget = budgetForMoves(solver, options);
    Result fresh = solver.solve(instance, firstHalf(options, instance));
    MoveSearch.Found found =
        MoveSearch.fewest(fresh, worstWithin(fresh, tolerance), current, budget);
    Result result = Result.of(found.schedule(), fresh.bound());
    result = fresh.isOptimal() ? result : result.withStopReason(fresh.stopReason());
    return new Rebalancing(result, current, found.bound(), fresh.value());
  }

  /** Returns the new schedule and its bound. */
  public Result result() {
    return result;
  }

  /** Returns the moves, in the order of their jobs. */
  public List<Move> moves() {
    return moves;
  }

  /**
   * Returns how many moves it takes at least to come within the tolerance or, with a limit on
   * moves, to reach the value that the solver found.
   */
  public int movesBound() {
    return movesBound;
  }

  /** Returns whether the number of moves is proven least. */
  public boolean hasFewestMoves() {
    return moves.size() == movesBound;
  }

  /** Returns the value of today's placement, without the jobs that have no machine. */
  public Fraction before() {
    return before;
  }

  /** Returns the value of the fresh schedule, if a tolerance was measured from one. */
  public Optional<Fraction> fresh() {
    return Optional.ofNullable(fresh);
  }

  /** Starts the clock, and takes the solver's half off any work limit. */
  private static Budget budgetForMoves(Solver solver, Options options) {
    Budget whole = Budget.of(options, Long.MAX_VALUE);
    whole.spend(options.workLimit().orElse(0) / 2);
    return whole.separate(ScheduleSearch.workFor(solver, options));
  }

  private static Options firstHalf(Options options, Instance instance) {
    Options.Builder half = options.toBuilder();
    options.timeLimit().ifPresent(limit -> half.timeLimit(limit.dividedBy(2)));
    options.workLimit().ifPresent(limit -> half.workLimit(limit / 2));
    options.start().ifPresent(start -> half.start(Schedule.of(instance, start.assignment())));
    return half.build();
  }

  /** Returns the worst time within the tolerance at which any machine can finish. */
  private static Fraction worstWithin(Result fresh, double tolerance) {
    Instance instance = fresh.schedule().instance();
    boolean makespan = fresh.objective() == Objective.MAKESPAN;
    BigDecimal factor = BigDecimal.ONE.add(BigDecimal.valueOf(makespan ? tolerance : -tolerance));
    BigDecimal scaled =
        factor.max(BigDecimal.ZERO).multiply(BigDecimal.valueOf(fresh.value().numerator()));
    BigDecimal denominator = BigDecimal.valueOf(fresh.value().denominator());
    Fraction worst = fresh.value();
    for (long speed : Arrays.stream(instance.speeds()).distinct().toArray()) {
      BigDecimal work =
          scaled
              .multiply(BigDecimal.valueOf(speed))
              .divide(denominator, 0, makespan ? RoundingMode.FLOOR : RoundingMode.CEILING);
      Fraction time = Fraction.of(work.min(BigDecimal.valueOf(Long.MAX_VALUE)).longValue(), speed);
      worst = fresh.objective().prefers(worst, time) ? time : worst;
    }
    return worst;
  }

  private static Fraction time(Instance instance, int machine, long[] loads) {
    return Fraction.of(
        loads[machine] + instance.rules().initialLoad(machine), instance.speed(machine));
  }
}
