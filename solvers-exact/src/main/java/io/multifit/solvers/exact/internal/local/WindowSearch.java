package io.multifit.solvers.exact.internal.local;

import io.multifit.internal.Arithmetic;
import io.multifit.solvers.exact.internal.engine.Meter;
import io.multifit.solvers.exact.internal.model.Model;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * A complete search, for few jobs, for a schedule in which every load lies between a demand and a
 * capacity. It fills one machine at a time, always that of the largest job left. The dominance
 * rules of the one-sided searches do not hold here, but two limits leave few subsets to try.
 */
final class WindowSearch {
  private static final int NOWHERE = -1;

  private final Model model;
  private final long[] demands;
  private final long[] capacities;
  private final int mostJobs;
  private final Meter meter;
  private final long end;
  private final int[] machineOfRank;
  private final boolean[] filled;

  /** Takes the limits of each kind of machine, and gives up at this reading of the meter. */
  WindowSearch(
      Model model, long[] demands, long[] capacities, int mostJobs, Meter meter, long end) {
    this.model = model;
    this.demands = demands;
    this.capacities = capacities;
    this.mostJobs = mostJobs;
    this.meter = meter;
    this.end = end;
    machineOfRank = new int[model.instance.jobs()];
    Arrays.fill(machineOfRank, 0, model.jobs, NOWHERE);
    filled = new boolean[model.machines];
  }

  /** Returns the machine of each rank, or null if there is no such schedule or the work is done. */
  int @Nullable [] find() {
    return fillNext(0, model.instance.totalSize() / model.divisor) ? machineOfRank : null;
  }

  private boolean fillNext(int first, long left) {
    while (first < model.jobs && machineOfRank[first] != NOWHERE) {
      first++;
    }
    if (first == model.jobs) {
      return sumOfOpen(demands) == 0;
    }
    boolean[] tried = new boolean[demands.length];
    for (int machine = 0; machine < filled.length; machine++) {
      int kind = model.kindOf[machine];
      if (!filled[machine] && !tried[kind]) {
        tried[kind] = true;
        filled[machine] = true;
        machineOfRank[first] = machine;
        long least = Math.max(demands[kind], left - sumOfOpen(capacities));
        long most = Math.min(capacities[kind], left - sumOfOpen(demands));
        long size = model.size(first);
        if (least <= most
            && size <= most
            && extend(
                new Window(machine, first, least, most, left), first + 1, size, left - size, 1)) {
          return true;
        }
        machineOfRank[first] = NOWHERE;
        filled[machine] = false;
      }
    }
    return false;
  }

  /** The loads that a machine may have if the others are to take the rest of what is left. */
  private record Window(int machine, int first, long least, long most, long left) {}

  /** Tries the subsets of the open jobs from this rank on, whose sizes add up to {@code supply}. */
  private boolean extend(Window window, int from, long load, long supply, int count) {
    if (load >= window.least && fillNext(window.first + 1, window.left - load)) {
      return true;
    }
    long lastTried = 0;
    for (int rank = from;
        rank < model.jobs
            && count < mostJobs
            && load + supply >= window.least
            && meter.used() < end;
        rank++) {
      meter.spend(4);
      if (machineOfRank[rank] == NOWHERE) {
        long size = model.size(rank);
        supply -= size;
        if (size != lastTried && load + size <= window.most) {
          machineOfRank[rank] = window.machine;
          if (extend(window, rank + 1, load + size, supply, count + 1)) {
            return true;
          }
          machineOfRank[rank] = NOWHERE;
        }
        lastTried = size;
      }
    }
    return false;
  }

  private long sumOfOpen(long[] limits) {
    long sum = 0;
    for (int machine = 0; machine < filled.length; machine++) {
      if (!filled[machine]) {
        sum = Arithmetic.saturatedSum(sum, Math.max(0, limits[model.kindOf[machine]]));
      }
    }
    meter.spend(10L + 2L * filled.length);
    return sum;
  }
}
