package io.multifit.solvers.exact.internal.rules;

import io.multifit.Bound;
import io.multifit.Fraction;
import io.multifit.Proof;
import io.multifit.Result;
import io.multifit.Run;
import io.multifit.Schedule;
import io.multifit.solvers.exact.internal.engine.Meter;
import io.multifit.solvers.exact.internal.rules.model.Goal;
import io.multifit.solvers.exact.internal.rules.model.Placement;
import io.multifit.solvers.exact.internal.rules.model.RuleModel;
import io.multifit.solvers.exact.internal.rules.model.Standing;

/** The search for the best value. A step is one unit of load on the machine with the most steps. */
final class ValueStanding implements Standing {
  private final RuleModel model;
  private final Run run;
  private final Meter meter;
  private final int maxMoves;

  private Result result;
  private int[] best;
  private Goal first;
  private Goal last;
  private int ruler;

  ValueStanding(RuleModel model, Result start, Run run, Meter meter) {
    this.model = model;
    this.run = run;
    this.meter = meter;
    maxMoves = model.instance.rules().maxMoves().orElse(Goal.ANY_MOVES);
    result = start;
    best = model.parcels.placement(start.schedule().assignment());
    first = model.anyLoads(maxMoves);
    last = first;
    setLadder();
    announce("the first schedule");
  }

  Result result() {
    return result;
  }

  @Override
  public int[] best() {
    return best;
  }

  @Override
  public long lastStep() {
    return steps(ruler);
  }

  @Override
  public Goal goal(long step) {
    if (step <= 0 || step >= lastStep()) {
      return step <= 0 ? first : last;
    }
    long load = first.limits[ruler] + (model.covering ? -step : step);
    return model.goal(model.time(ruler, load), false, maxMoves);
  }

  @Override
  public void offer(Placement placement, String finder) {
    if (placement.moves() <= maxMoves
        && model.objective.prefers(placement.value(), result.value())) {
      Schedule schedule = model.parcels.schedule(placement.machineOf);
      best = placement.machineOf.clone();
      publish(Result.of(schedule, result.bound()), finder);
      meter.spend(
          15L * model.instance.jobs()
              + 2000
              + (model.quotas.hasQuotas ? 15L * model.quotas.row.length : 0));
    }
    meter.spend(10L * model.machines);
  }

  /** Some machine must miss its limit, so the best of those misses is a bound. */
  @Override
  public void refute(Goal goal, String finder) {
    Fraction bound = result.value();
    for (int machine = 0; machine < model.machines; machine++) {
      long missed = goal.limits[machine] + (model.covering ? -1 : 1);
      if (missed >= 0 && missed <= model.total) {
        Fraction time = model.time(machine, missed);
        bound = model.objective.prefers(time, bound) ? time : bound;
      }
    }
    raise(Bound.of(model.instance, model.objective, bound, Proof.search()), finder);
  }

  void raise(Bound bound, String finder) {
    if (model.objective.prefers(result.bound().value(), bound.value())) {
      publish(Result.of(result.schedule(), bound), finder);
    }
  }

  private void publish(Result better, String finder) {
    result = better;
    announce(finder);
    Meter.stopIf(result.isOptimal());
    setLadder();
  }

  private void announce(String finder) {
    run.explain(finder + " reached value {} and bound {}", result.value(), result.bound().value());
    run.report(result);
  }

  private void setLadder() {
    first = model.goal(result.bound().value(), false, maxMoves);
    last = model.goal(result.value(), true, maxMoves);
    for (int machine = 0; machine < model.machines; machine++) {
      ruler = steps(machine) > steps(ruler) ? machine : ruler;
    }
  }

  private long steps(int machine) {
    return Math.abs(last.limits[machine] - first.limits[machine]);
  }
}
