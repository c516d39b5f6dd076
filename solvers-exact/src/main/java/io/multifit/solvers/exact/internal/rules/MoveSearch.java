package io.multifit.solvers.exact.internal.rules;

import io.multifit.Fraction;
import io.multifit.Result;
import io.multifit.Schedule;
import io.multifit.internal.Parcels;
import io.multifit.solvers.exact.internal.engine.Budget;
import io.multifit.solvers.exact.internal.engine.Meter;
import io.multifit.solvers.exact.internal.rules.complete.Outcome;
import io.multifit.solvers.exact.internal.rules.model.Goal;
import io.multifit.solvers.exact.internal.rules.model.Placement;
import io.multifit.solvers.exact.internal.rules.model.RuleModel;

/** Looks for the schedule with the fewest moves of those that reach a value. */
public final class MoveSearch {
  /** What is done even after the word to stop, since the start may move nearly every job. */
  private static final long LEAST_WORK = 20_000_000;

  /**
   * The best schedule found.
   *
   * @param bound the moves that any schedule which reaches the value takes at least
   */
  public record Found(Schedule schedule, int bound) {}

  private MoveSearch() {}

  /**
   * Searches until the fewest moves are proven or it is told to stop.
   *
   * @param known a result that reaches the value
   */
  public static Found fewest(Result known, Fraction value, int[] current, Budget budget) {
    Schedule start = known.schedule();
    Parcels parcels = new Parcels(start.instance());
    RuleModel model = new RuleModel(parcels, known.objective(), current);
    Meter meter = budget.meter(LEAST_WORK + 1000L * parcels.count);
    long[] limits = model.goal(value, false, Goal.ANY_MOVES).limits;
    MoveStanding standing =
        new MoveStanding(model, limits, parcels.placement(start.assignment()), 0, meter);
    Meter.untilStopped(
        () -> {
          int[] origin = standing.best();
          FirstPlacement today = new FirstPlacement(model, meter);
          if (today.search(LEAST_WORK) == Outcome.REACHED) {
            origin = today.found();
            standing.offer(new Placement(model, origin, meter), "today's plan");
          }
          run(model, standing, origin, meter);
        });
    return new Found(parcels.schedule(standing.best()), standing.bound());
  }

  static void run(RuleModel model, MoveStanding standing, int[] origin, Meter meter) {
    if (!standing.isSettled()) {
      Meter.untilStopped(() -> new RulePortfolio(model, standing, origin, meter).prove(work -> {}));
    }
  }
}
