package io.multifit.solvers.exact.internal.local;

import io.multifit.Schedule;
import io.multifit.solvers.exact.internal.engine.Meter;
import io.multifit.solvers.exact.internal.engine.Rng;
import io.multifit.solvers.exact.internal.model.Model;
import io.multifit.solvers.exact.internal.model.Target;
import java.util.Arrays;

/**
 * Keeps the most jobs on one machine within a tenth, plus two, of LPT's. Real jobs have overhead
 * that their sizes do not show, so a machine with thousands of tiny ones is late in practice. Jobs
 * of size zero are not counted here.
 */
public final class JobCounts {
  private static final long WALK_WORK = 60_000_000;

  private final Model model;
  private final Schedule lpt;
  private final int allowed;

  public JobCounts(Model model, Schedule lpt) {
    this.model = model;
    this.lpt = lpt;
    int largest = largest(lpt);
    allowed = largest + largest / 10 + 2;
  }

  int allowed() {
    return allowed;
  }

  /**
   * Returns the schedule if its counts are in order. Otherwise it searches for one that is as good,
   * from this one thinned out and from LPT's, and returns the given one only if it finds none.
   */
  public Schedule repair(Schedule schedule, Meter meter) {
    if (largest(schedule) <= allowed) {
      return schedule;
    }
    Target target = Target.reaching(model, schedule.value(model.objective));
    for (boolean fromLpt : new boolean[] {Levelling.suits(model), !Levelling.suits(model)}) {
      int[] start = fromLpt ? model.ranksOf(lpt) : thinnedOut(schedule, target, meter);
      Layout layout = Levelling.level(model, target, start, allowed, meter);
      if (new OverflowWalk(layout, target, true, new Rng(0), meter).advance(WALK_WORK)) {
        return Schedule.ofRanks(model.instance, layout.machineOf);
      }
    }
    return schedule;
  }

  /** Moves the smallest jobs of the crowded machines to the roomiest of the others. */
  private int[] thinnedOut(Schedule schedule, Target target, Meter meter) {
    int[] machineOfRank = model.ranksOf(schedule);
    int[] counts = of(model, machineOfRank);
    long[] rooms = new long[model.machines];
    Arrays.setAll(rooms, at -> target.limits[model.kindOf[at]] - schedule.load(at) / model.divisor);
    RoomHeap heap = new RoomHeap(rooms, meter);
    for (int rank = model.jobs - 1; rank >= 0; rank--) {
      if (counts[machineOfRank[rank]] > allowed) {
        while (counts[heap.roomiest()] >= allowed) {
          heap.retire();
        }
        counts[machineOfRank[rank]]--;
        machineOfRank[rank] = heap.add(model.size(rank));
        counts[machineOfRank[rank]]++;
        meter.spend(4L * model.touch);
      }
    }
    return machineOfRank;
  }

  private int largest(Schedule schedule) {
    int[] counts = new int[model.machines];
    for (int job = 0; job < model.instance.jobs(); job++) {
      counts[schedule.machineOf(job)] += model.instance.size(job) > 0 ? 1 : 0;
    }
    return Arrays.stream(counts).max().orElse(0);
  }

  static int largest(Model model, int[] machineOfRank) {
    return Arrays.stream(of(model, machineOfRank)).max().orElse(0);
  }

  static int[] of(Model model, int[] machineOfRank) {
    int[] counts = new int[model.machines];
    for (int rank = 0; rank < model.jobs; rank++) {
      counts[machineOfRank[rank]]++;
    }
    return counts;
  }
}
