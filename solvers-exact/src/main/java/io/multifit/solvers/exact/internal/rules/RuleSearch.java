package io.multifit.solvers.exact.internal.rules;

import io.multifit.Bound;
import io.multifit.Capability;
import io.multifit.Conflict;
import io.multifit.Fraction;
import io.multifit.ImpossibleRulesException;
import io.multifit.Instance;
import io.multifit.NoScheduleFoundException;
import io.multifit.Objective;
import io.multifit.Result;
import io.multifit.Run;
import io.multifit.Schedule;
import io.multifit.Solver;
import io.multifit.StopReason;
import io.multifit.internal.Limits;
import io.multifit.internal.ListScheduling;
import io.multifit.internal.Parcels;
import io.multifit.solvers.exact.internal.engine.Meter;
import io.multifit.solvers.exact.internal.engine.Rng;
import io.multifit.solvers.exact.internal.model.SearchControl;
import io.multifit.solvers.exact.internal.rules.complete.Outcome;
import io.multifit.solvers.exact.internal.rules.local.PairWalk;
import io.multifit.solvers.exact.internal.rules.model.Goal;
import io.multifit.solvers.exact.internal.rules.model.Placement;
import io.multifit.solvers.exact.internal.rules.model.RuleModel;
import io.multifit.solvers.lpt.Lpt;
import io.multifit.solvers.multifit.MultiFit;
import io.multifit.uniform.UniformMultiFit;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** One run of {@code exact}, {@code auto} or {@code improve} on an instance with rules. */
public final class RuleSearch {
  /** What is done for a first schedule, or a level one, even after the word to stop: some ms. */
  private static final long LEAST_WORK = 3_000_000;

  private static final long LEVELLING_WORK = 60_000_000;
  private static final long MAX_PATIENCE = 175_000_000;

  private final RuleModel model;
  private final SearchControl control;
  private final Supplier<StopReason> reason;

  private RuleSearch(
      Instance instance, Objective objective, SearchControl control, Supplier<StopReason> reason) {
    int[] current = new int[instance.rules().maxMoves().isPresent() ? instance.jobs() : 0];
    Arrays.setAll(current, instance.rules()::currentMachine);
    model = new RuleModel(new Parcels(instance), objective, current);
    this.control = control;
    this.reason = reason;
  }

  private static RuleSearch of(Instance instance, Run run, long work) {
    Budget budget = new Budget(run, work);
    return new RuleSearch(instance, run.options().objective(), budget, budget::reason);
  }

  /** Returns what these solvers declare. */
  public static Set<Capability> capabilities() {
    return EnumSet.range(Capability.SPEEDS, Capability.MAX_MOVES);
  }

  /**
   * Runs {@code exact}.
   *
   * @param plain the exact solver for instances without rules
   */
  public static Result exact(Instance instance, Run run, Solver plain) {
    return of(instance, run, Long.MAX_VALUE).afterHeuristics(run, plain);
  }

  /** Runs {@code auto}, with this much work. */
  public static Result auto(Instance instance, Run run, long work, Solver plain) {
    // The run's own signal also fires at the optimum, which is no reason to hurry the finish.
    Limits clock = new Limits(run.options());
    RuleSearch search = of(instance, run, work);
    Result result = search.afterHeuristics(run, plain);
    return search.model.countsMoves ? result : search.level(result, () -> clock.reached() != null);
  }

  /** Runs {@code improve}, with at most this much work. */
  public static Result improve(Instance instance, Run run, long work) {
    long jobs = Math.min(instance.jobs(), 1000);
    long patience = Math.min(MAX_PATIENCE, 10_000 * jobs * jobs);
    RuleSearch search = of(instance, run, work);
    Optional<Schedule> start = run.options().start();
    return search.search(
        start.orElseGet(search::first),
        null,
        (standing, meter) ->
            new RulePortfolio(search.model, standing, standing.best(), meter).improve(patience));
  }

  /**
   * Searches until it knows whether every machine can finish by a deadline, or is told to stop. The
   * answer is yes if the result's value is within the deadline, and no if its bound is beyond it.
   * The rules must have passed {@link Solver#solve}'s own checks on at most as many machines.
   *
   * @throws ImpossibleRulesException if no schedule meets the rules
   * @throws NoScheduleFoundException if it is told to stop before it has one
   */
  static Result within(Instance instance, long deadline, Solver plain, SearchControl control) {
    return new RuleSearch(instance, Objective.MAKESPAN, control, () -> StopReason.FINISHED)
        .prove(Optional.empty(), Fraction.of(deadline), plain);
  }

  /** Where LPT or MultiFit take the rules, the result is no worse, and inherits their guarantee. */
  private Result afterHeuristics(Run run, Solver plain) {
    Solver quick =
        model.covering
            ? new Lpt()
            : Solver.best(
                new Lpt(), model.instance.hasSpeeds() ? new UniformMultiFit() : new MultiFit());
    Optional<Schedule> start = run.options().start();
    Optional<Fraction> guarantee = Optional.empty();
    if (quick.capabilities().containsAll(model.instance.rules().inForce())) {
      try {
        Result first = run.call(quick);
        guarantee = first.guarantee();
        start = Optional.of(better(first.schedule(), start));
      } catch (NoScheduleFoundException deadEnd) {
        // The search finds a first schedule of its own.
      }
    }
    Result result = prove(start, null, plain);
    return guarantee.map(result::withGuarantee).orElse(result);
  }

  private Schedule better(Schedule own, Optional<Schedule> given) {
    Objective objective = model.objective;
    return given
        .filter(other -> !objective.prefers(own.value(objective), other.value(objective)))
        .orElse(own);
  }

  private Result prove(Optional<Schedule> given, @Nullable Fraction deadline, Solver plain) {
    Schedule own = given.isPresent() ? firstOr(given.get()) : first();
    int[] origin = model.parcels.placement(own.assignment());
    return search(
        better(own, given),
        deadline,
        (standing, meter) ->
            new RulePortfolio(model, standing, origin, meter)
                .prove(new PlainRelaxation(model, standing, plain, control, meter)::advance));
  }

  private Result search(
      Schedule start, @Nullable Fraction deadline, BiConsumer<ValueStanding, Meter> how) {
    Result result = Result.of(start, Bound.simple(model.instance, model.objective));
    control.improved(result, "the first schedule");
    Meter meter = meter(0, control);
    ValueStanding standing = new ValueStanding(model, result, deadline, control, meter);
    try {
      if (!standing.isSettled()) {
        meter.flush();
        how.accept(standing, meter);
      }
    } catch (Meter.Stop stop) {
      // The standing holds the answer.
    }
    return standing.result().withStopReason(reason.get());
  }

  /** Returns LPT's schedule if that meets the rules. */
  private Schedule firstOr(Schedule other) {
    Schedule greedy = model.parcels.schedule(ListScheduling.place(model.parcels, model.objective));
    return greedy.violations().isEmpty() ? greedy : other;
  }

  private Schedule first() {
    Meter meter = meter(LEAST_WORK, control);
    FirstPlacement first = new FirstPlacement(model, meter);
    try {
      if (first.search(Long.MAX_VALUE) == Outcome.IMPOSSIBLE) {
        throw new ImpossibleRulesException(
            first.cause().orElseGet(() -> ConflictShrinker.shrink(model.instance, meter)));
      }
    } catch (Meter.Stop stop) {
      throw new NoScheduleFoundException(reason.get());
    }
    return model.parcels.schedule(withFewEnoughMoves(first.found(), meter));
  }

  private int[] withFewEnoughMoves(int[] placement, Meter meter) {
    int allowed = model.instance.rules().maxMoves().orElse(Goal.ANY_MOVES);
    long[] limits = model.anyLoads(allowed).limits;
    MoveStanding standing = new MoveStanding(model, limits, placement, allowed, meter);
    MoveSearch.run(model, standing, placement, meter);
    if (standing.bound() > allowed) {
      Set<Capability> rules = EnumSet.copyOf(model.instance.rules().inForce());
      rules.remove(Capability.INITIAL_LOADS);
      throw new ImpossibleRulesException(
          Conflict.of(Conflict.Kind.TOO_FEW_MOVES, rules).withCount(standing.bound(), allowed));
    }
    if (standing.moves() > allowed) {
      throw new NoScheduleFoundException(reason.get());
    }
    return standing.best();
  }

  /** Evens out the machines that do not set the value. */
  private Result level(Result result, BooleanSupplier hurry) {
    int[] start = model.parcels.placement(result.schedule().assignment());
    Placement placement = new Placement(model, start, unmetered());
    try {
      new PairWalk(placement, new Rng(0), meter(LEAST_WORK, work -> hurry.getAsBoolean()))
          .level(LEVELLING_WORK);
    } catch (Meter.Stop stop) {
      // The meter only stops between exchanges, so the placement is whole.
    }
    Result level = Result.of(model.parcels.schedule(placement.machineOf), result.bound());
    return result
        .guarantee()
        .map(level::withGuarantee)
        .orElse(level)
        .withStopReason(result.stopReason());
  }

  /** Returns a meter for work that is done even after the word to stop. */
  static Meter unmetered() {
    return new Meter(work -> {});
  }

  /** Returns a meter that obeys the word to stop once it has counted some work. */
  static Meter meter(long grace, SearchControl control) {
    long[] done = {0};
    return new Meter(
        work -> {
          done[0] += work;
          if (control.spend(work) && done[0] >= grace) {
            throw new Meter.Stop();
          }
        });
  }
}
