package io.multifit.solvers.exact.internal.local;

import io.multifit.Fraction;
import io.multifit.internal.Arithmetic;
import io.multifit.solvers.exact.internal.model.Meter;
import io.multifit.solvers.exact.internal.model.Model;
import io.multifit.solvers.exact.internal.model.Rng;
import java.util.Arrays;

/** A schedule that local search can change: each machine's ranks and load. */
final class Layout {
  final Model model;
  final int[] machineOf;
  final int[][] ranks;
  final int[] counts;
  final long[] loads;

  /** Moves avoid giving a machine more jobs than this, which at first is a little over the most. */
  int mostJobs;

  /** Takes over the array. */
  Layout(Model model, int[] machineOfRank, Meter meter) {
    this.model = model;
    machineOf = machineOfRank;
    counts = JobCounts.of(model, machineOfRank);
    int largest = Arrays.stream(counts).max().orElse(0);
    mostJobs = Math.max(SubsetSum.MAX_ITEMS, largest + largest / 32 + 1);
    loads = new long[model.machines];
    ranks = new int[model.machines][];
    for (int machine = 0; machine < ranks.length; machine++) {
      ranks[machine] = new int[counts[machine] + 2];
      meter.spend(model.touch);
    }
    Arrays.fill(counts, 0);
    for (int rank = 0; rank < model.jobs; rank++) {
      add(machineOf[rank], rank);
      meter.spend(model.touch / 2);
    }
  }

  void add(int machine, int rank) {
    if (counts[machine] == ranks[machine].length) {
      ranks[machine] = Arrays.copyOf(ranks[machine], counts[machine] + counts[machine] / 8 + 8);
    }
    ranks[machine][counts[machine]++] = rank;
    loads[machine] += model.size(rank);
    machineOf[rank] = machine;
  }

  /** Takes a machine's last job off it. The caller must add it somewhere. */
  int removeLast(int machine) {
    int rank = ranks[machine][--counts[machine]];
    loads[machine] -= model.size(rank);
    return rank;
  }

  /** Puts a random job of a machine before those drawn already, at the end of its list. */
  int draw(int machine, int drawn, Rng rng) {
    int[] own = ranks[machine];
    int last = counts[machine] - 1 - drawn;
    int pick = rng.below(last + 1);
    int rank = own[pick];
    own[pick] = own[last];
    own[last] = rank;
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
