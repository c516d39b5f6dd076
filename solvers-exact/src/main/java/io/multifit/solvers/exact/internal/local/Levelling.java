package io.multifit.solvers.exact.internal.local;

import io.multifit.Fraction;
import io.multifit.Instance;
import io.multifit.Schedule;
import io.multifit.solvers.exact.internal.engine.Meter;
import io.multifit.solvers.exact.internal.engine.Rng;
import io.multifit.solvers.exact.internal.model.Model;
import io.multifit.solvers.exact.internal.model.Target;
import java.util.Arrays;

/**
 * Brings a schedule towards a value by the means that suit its size, without skewing job counts.
 */
public final class Levelling {
  /** From here on, moves on all machines at once beat moves on pairs. */
  static final int MANY_MACHINES = 1000;

  /** This many jobs of each machine mostly suffice to level it to the unit. */
  private static final int SAMPLE = 256;

  private static final int ATTEMPTS = 12;

  private Levelling() {}

  /** Whether the machines have so many jobs each that levelling alone mostly reaches the bound. */
  public static boolean suits(Model model) {
    return model.jobs / model.machines >= PairDifferencing.LEAST_JOBS;
  }

  /** Changes the machine of each rank in place. If the meter stops it, the schedule is whole. */
  public static void towards(Model model, Fraction value, int[] machineOfRank, Meter meter) {
    level(model, Target.reaching(model, value), machineOfRank, 0, meter);
  }

  /** Whether there are so many jobs that {@link #onSample} saves much time. */
  public static boolean suitsSample(Model model) {
    return model.jobs >= 1_000_000 && model.jobs / model.machines >= 3 * SAMPLE;
  }

  /**
   * Levels towards a value by moving a random sample of the jobs. The other jobs of each machine
   * are glued into one, so that this is a small instance, and the large one takes only sequential
   * passes.
   */
  public static Schedule onSample(Model model, Fraction value, Schedule from, Meter meter) {
    Instance instance = from.instance();
    int machines = model.machines;
    int[] sample = new int[SAMPLE * machines];
    int stride = instance.jobs() / sample.length;
    Rng rng = new Rng(0);
    Arrays.setAll(sample, i -> i * stride + rng.below(stride));
    // Job i of the small instance is the glued rest of machine i. The sample follows those.
    long[] sizes = new long[machines + sample.length];
    int[] start = new int[sizes.length];
    Arrays.setAll(start, i -> i < machines ? i : from.machineOf(sample[i - machines]));
    Arrays.setAll(sizes, i -> i < machines ? from.load(i) : instance.size(sample[i - machines]));
    for (int i = machines; i < sizes.length; i++) {
      sizes[start[i]] -= sizes[i];
    }
    Instance glued = Instance.uniform(sizes, instance.speeds());
    Model small = new Model(glued, model.objective);
    int[] machineOfRank = small.ranksOf(Schedule.of(glued, start));
    Layout layout = new Layout(small, machineOfRank, meter);
    Leveller leveller = new Leveller(layout, rng, meter);
    // It draws more jobs after each miss, so a few machines need several attempts.
    long end = meter.after(work(small));
    for (int attempt = 0;
        attempt < ATTEMPTS && model.objective.prefers(value, layout.value());
        attempt++) {
      leveller.level(end - meter.used());
    }
    Schedule level = Schedule.ofRanks(glued, machineOfRank);
    int[] assignment = new int[instance.jobs()];
    Arrays.setAll(assignment, job -> level.machineOf(from.machineOf(job)));
    for (int i = 0; i < sample.length; i++) {
      assignment[sample[i]] = level.machineOf(machines + i);
    }
    return Schedule.of(instance, assignment);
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
    new Leveller(layout, new Rng(0), meter)
        .level(Math.min(work(model), 2_000_000L * model.machines));
    return layout;
  }

  private static long work(Model model) {
    return 20_000_000 + Math.min(400L * model.jobs, 1_000_000_000);
  }
}
