package io.multifit.solvers.exact.internal.rules.local;

import io.multifit.solvers.exact.internal.engine.Meter;
import io.multifit.solvers.exact.internal.engine.Rng;
import io.multifit.solvers.exact.internal.rules.model.Goal;
import io.multifit.solvers.exact.internal.rules.model.Placement;
import io.multifit.solvers.exact.internal.rules.model.RuleModel;
import io.multifit.solvers.exact.internal.rules.model.Standing;
import org.jspecify.annotations.Nullable;

/**
 * The part of the search that only looks for schedules. One walk aims at the bound, which is often
 * the optimum, and another just past the best schedule. Annealing starts afresh each time. It does
 * most of the work where moves count, since the walks spend them freely.
 */
public final class RuleLocalSearch {
  private static final String NAME = "local search";

  private final RuleModel model;
  private final Standing standing;
  private final Meter meter;
  private final Rng rng = new Rng(0);
  private final long slice;

  /** A placement that meets the rules with few moves. */
  private final int[] origin;

  private @Nullable PairWalk bold;
  private @Nullable PairWalk modest;
  private @Nullable Repair repair;
  private int turn;

  /** How many steps beyond the best schedule to aim; it shrinks when that fails. */
  private long stride = Long.MAX_VALUE;

  private long coolings;

  public RuleLocalSearch(RuleModel model, Standing standing, int[] origin, Meter meter) {
    this.model = model;
    this.standing = standing;
    this.origin = origin;
    this.meter = meter;
    slice = Math.max(500_000, 100L * (model.sizes.length + model.machines));
  }

  /** Takes one turn, long enough to pay for handing over a schedule. */
  public void advance() {
    if (model.countsMoves && turn == 0) {
      turn++;
      shed();
    } else if (model.countsMoves && turn++ % 4 != 0) {
      anneal();
    } else if (bold == null) {
      bold = walkFrom(model.countsMoves ? origin : standing.best());
      bold.placement.aimAt(model.anyLoads(standing.better().moves));
      // Under quotas the first schedule may be far from level.
      int turns = model.quotas.hasQuotas && !model.countsMoves ? 16 : 1;
      for (boolean stalled = false; turns > 0 && !stalled; turns--) {
        stalled = bold.level(8 * slice);
        standing.offer(bold.placement, NAME);
      }
    } else {
      long open = standing.lastStep();
      walkBoldly(bold);
      walkModestly();
      if (model.quotas.hasQuotas && standing.lastStep() == open) {
        breakOut();
      }
      if (!model.countsMoves && turn++ % 4 == 3) {
        anneal();
      }
    }
    meter.flush();
  }

  /** Bisects for the hardest goal that shedding reaches. */
  private void shed() {
    for (long failed = -1, step = standing.lastStep(); step > failed; ) {
      PairWalk walk = walkFrom(origin);
      walk.placement.aimAt(standing.goal(step));
      if (model.quotas.hasQuotas) {
        Substitution.run(walk.placement, rng, meter);
      }
      Shedding.run(walk.placement, meter);
      boolean reached = walk.advance(slice / 8, 0) && walk.placement.reachesGoal();
      standing.offer(walk.placement, "shedding");
      if (!reached && step == standing.lastStep()) {
        return;
      }
      failed = reached ? failed : step;
      step = standing.lastStep() - (standing.lastStep() - failed) / 2;
    }
  }

  private void walkBoldly(PairWalk walk) {
    walk.placement.aimAt(standing.goal(0));
    walk.advance(slice, heat());
    standing.offer(walk.placement, NAME);
  }

  private void walkModestly() {
    PairWalk walk = modest == null || model.countsMoves ? walkFrom(standing.best()) : modest;
    modest = walk;
    for (long end = meter.after(slice); meter.used() < end; ) {
      walk.placement.aimAt(strideAhead());
      boolean reached = walk.advance(slice, heat()) && walk.placement.reachesGoal();
      standing.offer(walk.placement, NAME);
      stride = reached ? 2 * stride + 1 : stride - (stride + 3) / 4;
    }
  }

  /**
   * A part of the open gap, and less with more machines, which must all keep their limits at once.
   */
  private double heat() {
    return (double) (standing.lastStep() + 1)
        * rng.fraction()
        * Math.min(0.4, 8.0 / model.machines);
  }

  /** Tight quotas can wall in the walks, which keep them. This search may pass through a breach. */
  private void breakOut() {
    Repair search =
        repair == null || rng.oneIn(16)
            ? new Repair(new Placement(model, standing.best(), meter), meter)
            : repair;
    repair = search;
    for (long end = meter.after(model.countsMoves ? 16 * slice : slice); meter.used() < end; ) {
      search.placement.aimAt(strideAhead());
      if (!search.advance(end - meter.used())) {
        return;
      }
      standing.offer(search.placement, "breakout");
      modest = null;
    }
  }

  private Goal strideAhead() {
    long last = standing.lastStep();
    stride = Math.min(stride, last / 2);
    meter.spend(40L * model.machines + 100);
    return standing.goal(last - stride);
  }

  /** Cools for a length from a ruler sequence, so that short and long runs get equal work. */
  private void anneal() {
    boolean afresh = model.countsMoves && (coolings == 0 || rng.oneIn(3));
    Placement placement = new Placement(model, afresh ? origin : standing.best(), meter);
    long work = slice * (model.countsMoves ? 8 : 1) * Math.min(32, Long.lowestOneBit(++coolings));
    double largest = (double) model.sizes[0] + 1;
    double typical = (double) model.total / model.sizes.length + 1;
    double price = !model.countsMoves ? 0 : afresh ? largest : typical * 2 * rng.fraction();
    double temperature = typical * StrictMath.pow(0.5, 1 + 11 * rng.fraction());
    placement.aimAt(afresh ? standing.goal(standing.lastStep() / 2) : standing.better());
    new Annealing(placement, rng, meter)
        .cool(
            price,
            temperature,
            work,
            () -> {
              standing.offer(placement, "annealing");
              placement.aimAt(standing.better());
              meter.spend(40L * model.machines);
            });
    standing.offer(placement, "annealing");
    PairWalk polish = new PairWalk(placement, rng, meter);
    placement.aimAt(standing.better());
    polish.advance(work / 8, 0);
    standing.offer(placement, "annealing");
    modest = placement.missing.size() <= 1 && rng.oneIn(2) ? polish : modest;
  }

  private PairWalk walkFrom(int[] machineOfParcel) {
    return new PairWalk(new Placement(model, machineOfParcel, meter), rng, meter);
  }
}
