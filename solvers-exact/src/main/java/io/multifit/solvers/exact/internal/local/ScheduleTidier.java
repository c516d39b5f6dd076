package io.multifit.solvers.exact.internal.local;

import io.multifit.Schedule;
import io.multifit.solvers.exact.internal.model.Meter;
import io.multifit.solvers.exact.internal.model.Model;
import io.multifit.solvers.exact.internal.model.Rng;
import java.util.PriorityQueue;
import java.util.function.BooleanSupplier;

/** Turns a schedule into the one a person expects, without making its value worse. */
public final class ScheduleTidier {
  private static final long LEVELLING_WORK = 80_000_000;

  /** What is done even when the run has been told to stop: a few milliseconds. */
  private static final long LEAST_WORK = 2_000_000;

  /** Beyond this, merely laying the jobs out takes too long for a run in a hurry. */
  private static final int MANY_JOBS = 200_000;

  private ScheduleTidier() {}

  public static Schedule tidy(Model model, Schedule schedule, BooleanSupplier hurry) {
    int[] machineOfRank = model.ranksOf(schedule);
    if (model.jobs > 0 && !(model.jobs > MANY_JOBS && hurry.getAsBoolean())) {
      level(model, machineOfRank, hurry);
    }
    int[] counts = new int[model.machines];
    for (int rank = 0; rank < model.jobs; rank++) {
      counts[machineOfRank[rank]]++;
    }
    if (!model.instance.hasSpeeds()) {
      fillEmpty(model, machineOfRank, counts);
    }
    spreadZeros(model, machineOfRank, counts);
    return Schedule.ofRanks(model.instance, machineOfRank);
  }

  private static void level(Model model, int[] machineOfRank, BooleanSupplier hurry) {
    long[] done = {0};
    Meter meter =
        new Meter(
            work -> {
              done[0] += work;
              if (done[0] > LEAST_WORK && hurry.getAsBoolean()) {
                throw new Meter.Stop();
              }
            });
    try {
      new Leveller(new Layout(model, machineOfRank, meter), new Rng(0), meter)
          .level(LEVELLING_WORK);
    } catch (Meter.Stop stop) {
      // The meter only stops between moves, so the layout is whole.
    }
  }

  /** A job alone on a machine finishes no later than it did in company. */
  private static void fillEmpty(Model model, int[] machineOfRank, int[] counts) {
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
  private static void spreadZeros(Model model, int[] machineOfRank, int[] counts) {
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
