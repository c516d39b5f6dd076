package io.multifit.solvers.exact.internal.local;

import io.multifit.Fraction;
import io.multifit.Objective;
import io.multifit.Schedule;
import io.multifit.solvers.exact.internal.engine.Meter;
import io.multifit.solvers.exact.internal.engine.Rng;
import io.multifit.solvers.exact.internal.model.Model;
import io.multifit.solvers.exact.internal.model.Target;
import java.util.PriorityQueue;

/**
 * Turns a schedule into the one a person expects, without making its value worse: with job counts
 * like LPT's, and with the machine at the other extreme as near to the value as can be.
 */
public final class ScheduleTidier {
  private static final long LEVELLING_WORK = 80_000_000;
  private static final long SEARCH_WORK = 40_000_000;

  /** Beyond this many jobs the complete search has no chance. */
  private static final int SEARCHED_JOBS = 60;

  /** Up to here a more even schedule is taken whatever its job counts. */
  private static final int FEW_JOBS = 24;

  private final Model model;
  private final Fraction value;
  private final Target target;
  private final int mostJobs;
  private final Meter meter;
  private int[] machineOfRank;

  private ScheduleTidier(Model model, Schedule schedule, JobCounts counts, Meter meter) {
    this.model = model;
    this.meter = meter;
    value = schedule.value(model.objective);
    target = Target.reaching(model, value);
    machineOfRank = model.ranksOf(schedule);
    mostJobs = Math.max(counts.allowed(), JobCounts.largest(model, machineOfRank));
  }

  /** Tidies until it is done or the meter stops it. */
  public static Schedule tidy(Model model, Schedule schedule, JobCounts counts, Meter meter) {
    ScheduleTidier tidier = new ScheduleTidier(model, schedule, counts, meter);
    if (model.jobs > 0) {
      // The meter only stops between moves, so the schedule is whole.
      Meter.untilStopped(() -> tidier.even(schedule));
    }
    int[] held = JobCounts.of(model, tidier.machineOfRank);
    if (!model.instance.hasSpeeds()) {
      tidier.fillEmpty(held);
    }
    tidier.spreadZeros(held);
    return Schedule.ofRanks(model.instance, tidier.machineOfRank);
  }

  private void even(Schedule schedule) {
    if (model.machines >= Levelling.MANY_MACHINES && !model.instance.hasSpeeds()) {
      long spread = schedule.makespan().numerator() - schedule.value(Objective.MAX_MIN).numerator();
      if (spread > value.numerator() / 100) {
        rearrange();
      }
    }
    // With more, the work would not even reach every machine once.
    if (model.machines <= LEVELLING_WORK / 1000) {
      level();
    }
    if (model.jobs <= SEARCHED_JOBS && model.machines <= SEARCHED_JOBS) {
      narrow(mostJobs);
      if (model.jobs <= FEW_JOBS && mostJobs < model.jobs) {
        narrow(model.jobs);
      }
    }
  }

  private void rearrange() {
    int[] changed = machineOfRank.clone();
    new Rearrangement(model, machine -> target.limits[0], changed, meter).even();
    if (JobCounts.largest(model, changed) <= mostJobs) {
      machineOfRank = changed;
    }
  }

  private void level() {
    Layout layout = new Layout(model, machineOfRank, meter);
    layout.mostJobs = mostJobs;
    new Leveller(layout, new Rng(0), meter).level(LEVELLING_WORK);
  }

  /** Asks for a better other extreme until there is none. */
  private void narrow(int most) {
    Model opposite =
        new Model(model.instance, model.covering ? Objective.MAKESPAN : Objective.MAX_MIN);
    for (long end = meter.after(SEARCH_WORK); ; ) {
      Fraction extreme = Schedule.ofRanks(model.instance, machineOfRank).value(opposite.objective);
      long[] better = Target.beating(opposite, extreme).limits;
      long[] demands = model.covering ? target.limits : better;
      long[] capacities = model.covering ? better : target.limits;
      int[] found = new WindowSearch(model, demands, capacities, most, meter, end).find();
      if (found == null) {
        return;
      }
      machineOfRank = found;
      level();
    }
  }

  /** A job alone on a machine finishes no later than it did in company. */
  private void fillEmpty(int[] counts) {
    int empty = 0;
    for (int rank = 0; rank < model.jobs; rank++) {
      while (empty < counts.length && counts[empty] > 0) {
        empty++;
      }
      if (empty < counts.length && counts[machineOfRank[rank]] > 1) {
        counts[machineOfRank[rank]]--;
        counts[empty]++;
        machineOfRank[rank] = empty;
      }
    }
  }

  /** Each job of size zero goes to the machine with the fewest jobs. */
  private void spreadZeros(int[] counts) {
    if (model.jobs == machineOfRank.length) {
      return;
    }
    PriorityQueue<Long> fewest = new PriorityQueue<>();
    for (int machine = 0; machine < counts.length; machine++) {
      fewest.add(((long) counts[machine] << 32) | machine);
    }
    for (int rank = model.jobs; rank < machineOfRank.length; rank++) {
      long entry = fewest.remove();
      machineOfRank[rank] = (int) entry;
      fewest.add(entry + (1L << 32));
    }
  }
}
