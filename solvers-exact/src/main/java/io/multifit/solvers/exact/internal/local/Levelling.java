package io.multifit.solvers.exact.internal.local;

import io.multifit.Fraction;
import io.multifit.solvers.exact.internal.engine.Meter;
import io.multifit.solvers.exact.internal.engine.Rng;
import io.multifit.solvers.exact.internal.model.Model;
import io.multifit.solvers.exact.internal.model.Target;

/**
 * Brings a schedule towards a value by the means that suit its size, without skewing job counts.
 */
public final class Levelling {
  /** From here on, moves on all machines at once beat moves on pairs. */
  static final int MANY_MACHINES = 1000;

  private Levelling() {}

  /** Whether the machines have so many jobs each that levelling alone mostly reaches the bound. */
  public static boolean suits(Model model) {
    return model.jobs / model.machines >= PairDifferencing.LEAST_JOBS;
  }

  /** Changes the machine of each rank in place. If the meter stops it, the schedule is whole. */
  public static void towards(Model model, Fraction value, int[] machineOfRank, Meter meter) {
    level(model, Target.reaching(model, value), machineOfRank, 0, meter);
  }

  /** Levels and then walks for some work, and returns whether the target is reached. */
  public static boolean reach(
      Model model, Target target, int[] machineOfRank, long work, Meter meter) {
    new Rearrangement(model, machine -> target.limits[model.kindOf[machine]], machineOfRank, meter)
        .level();
    Layout layout = new Layout(model, machineOfRank, meter);
    return new OverflowWalk(layout, target, false, new Rng(0), meter).advance(work);
  }

  static Layout level(Model model, Target target, int[] machineOfRank, int mostJobs, Meter meter) {
    if (model.machines >= MANY_MACHINES) {
      new Rearrangement(
              model, machine -> target.limits[model.kindOf[machine]], machineOfRank, meter)
          .levelKeepingCounts();
    }
    Layout layout = new Layout(model, machineOfRank, meter);
    layout.mostJobs = mostJobs > 0 ? mostJobs : layout.mostJobs;
    long work = 20_000_000 + Math.min(400L * model.jobs, 1_000_000_000);
    new Leveller(layout, new Rng(0), meter).level(Math.min(work, 2_000_000L * model.machines));
    return layout;
  }
}
