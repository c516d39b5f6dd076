package io.multifit.solvers.exact.internal.local;

import io.multifit.Fraction;
import io.multifit.internal.Arithmetic;
import io.multifit.solvers.exact.internal.engine.Meter;
import io.multifit.solvers.exact.internal.engine.Rng;
import io.multifit.solvers.exact.internal.model.Model;
import java.util.Arrays;

/** A schedule that local search can change: each machine's ranks and load. */
final class Layout {
  final Model model;
  final int[] machineOf;
  final int[] counts;
  final long[] loads;

  /** Moves avoid giving a machine more jobs than this, which at first is a little over the most. */
  int mostJobs;

  /**
   * Each machine's ranks, from its start on, within its room. One array serves all, as millions of
   * small ones would keep the garbage collector, and so a stop, waiting.
   */
  private int[] ranks;

  private final int[] starts;
  private final int[] rooms;
  private int used;

  /** Takes over the array. */
  Layout(Model model, int[] machineOfRank, Meter meter) {
    this.model = model;
    machineOf = machineOfRank;
    counts = JobCounts.of(model, machineOfRank);
    int largest = Arrays.stream(counts).max().orElse(0);
    mostJobs = Math.max(SubsetSum.MAX_ITEMS, largest + largest / 32 + 1);
    loads = new long[model.machines];
    starts = new int[model.machines];
    rooms = new int[model.machines];
    for (int machine = 0; machine < starts.length; machine++) {
      starts[machine] = used;
      rooms[machine] = counts[machine] + 1;
      used += rooms[machine];
      meter.spend(model.touch);
    }
    ranks = new int[used + used / 8];
    Arrays.fill(counts, 0);
    for (int rank = 0; rank < model.jobs; rank++) {
      add(machineOf[rank], rank);
      meter.spend(model.touch / 2);
    }
  }

  void add(int machine, int rank) {
    if (counts[machine] == rooms[machine]) {
      enlarge(machine);
    }
    ranks[starts[machine] + counts[machine]++] = rank;
    loads[machine] += model.size(rank);
    machineOf[rank] = machine;
  }

  private void enlarge(int machine) {
    rooms[machine] += rooms[machine] / 2 + 4;
    if (used + rooms[machine] > ranks.length) {
      ranks = Arrays.copyOf(ranks, used + used / 2 + rooms[machine]);
    }
    System.arraycopy(ranks, starts[machine], ranks, used, counts[machine]);
    starts[machine] = used;
    used += rooms[machine];
  }

  int anyRank(int machine, Rng rng) {
    return ranks[starts[machine] + rng.below(counts[machine])];
  }

  /** Takes a machine's last job off it. The caller must add it somewhere. */
  int removeLast(int machine) {
    int rank = ranks[starts[machine] + --counts[machine]];
    loads[machine] -= model.size(rank);
    return rank;
  }

  /** Puts a random job of a machine before those drawn already, at the end of its list. */
  int draw(int machine, int drawn, Rng rng) {
    int left = counts[machine] - drawn;
    int last = starts[machine] + left - 1;
    int pick = starts[machine] + rng.below(left);
    int rank = ranks[pick];
    ranks[pick] = ranks[last];
    ranks[last] = rank;
    return rank;
  }

  /** Compares the finish times of two machines. */
  int compare(int a, int b) {
    return Arithmetic.compareProducts(loads[a], model.speed(b), loads[b], model.speed(a));
  }

  /** Returns the machine that sets the value. */
  int critical() {
    int worst = 0;
    for (int machine = 1; machine < loads.length; machine++) {
      int order = compare(machine, worst);
      worst = (model.covering ? order < 0 : order > 0) ? machine : worst;
    }
    return worst;
  }

  Fraction value() {
    int machine = critical();
    return model.time(loads[machine], model.speed(machine));
  }
}
