package io.multifit.solvers.exact.internal.rules;

import io.multifit.solvers.exact.internal.engine.Meter;
import io.multifit.solvers.exact.internal.rules.model.Goal;
import io.multifit.solvers.exact.internal.rules.model.Placement;
import io.multifit.solvers.exact.internal.rules.model.RuleModel;
import io.multifit.solvers.exact.internal.rules.model.Standing;
import java.util.Arrays;

/** The search for the fewest moves that keep given limits. A step is one move. */
final class MoveStanding implements Standing {
  private final long[] limits;
  private final Meter meter;

  /** The search ends once it has this few moves. */
  private final int enough;

  private int[] best;
  private int moves;
  private int bound;

  /** Starts from a placement that keeps the limits. */
  MoveStanding(RuleModel model, long[] limits, int[] start, int enough, Meter meter) {
    this.limits = limits;
    this.enough = enough;
    this.meter = meter;
    best = start;
    for (int parcel = 0; parcel < start.length; parcel++) {
      moves += model.homes.moves(parcel, start[parcel]);
    }
    bound = Arrays.stream(model.homes.least).sum();
  }

  int moves() {
    return moves;
  }

  int bound() {
    return bound;
  }

  boolean isSettled() {
    return moves <= Math.max(bound, enough);
  }

  @Override
  public int[] best() {
    return best;
  }

  @Override
  public long lastStep() {
    return moves - 1L - Math.max(bound, enough);
  }

  @Override
  public Goal goal(long step) {
    return new Goal(limits, Math.max(bound, enough) + (int) Math.min(step, lastStep()));
  }

  @Override
  public void offer(Placement placement, String finder) {
    meter.spend(2L * limits.length);
    boolean better = placement.moves() < moves;
    for (int machine = 0; better && machine < limits.length; machine++) {
      long load = placement.loads[machine];
      better = placement.model.covering ? load >= limits[machine] : load <= limits[machine];
    }
    if (better) {
      best = placement.machineOf.clone();
      moves = placement.moves();
      Meter.stopIf(isSettled());
      meter.spend(best.length / 2);
    }
  }

  @Override
  public void refute(Goal goal, String finder) {
    bound = Math.max(bound, goal.moves + 1);
    Meter.stopIf(isSettled());
  }
}
