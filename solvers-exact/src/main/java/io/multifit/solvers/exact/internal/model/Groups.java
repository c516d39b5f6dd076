package io.multifit.solvers.exact.internal.model;

import io.multifit.Proof;
import io.multifit.internal.Arithmetic;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * The jobs gathered by size: the way from a target to a question, and from its solution to a
 * schedule.
 */
public final class Groups {
  private final Model model;
  private final long[] sizes;
  private final int[] counts;

  public Groups(Model model) {
    this.model = model;
    sizes = new long[count(model)];
    counts = new int[sizes.length];
    for (int rank = 0, group = -1; rank < model.jobs; rank++) {
      if (group < 0 || model.size(rank) != sizes[group]) {
        sizes[++group] = model.size(rank);
      }
      counts[group]++;
    }
  }

  public static int count(Model model) {
    int count = 0;
    for (int rank = 0; rank < model.jobs; rank++) {
      count += rank == 0 || model.size(rank) != model.size(rank - 1) ? 1 : 0;
    }
    return count;
  }

  public FitQuestion question(Target target) {
    return new FitQuestion(
        model.covering, sizes, counts.clone(), target.limits, model.kindCounts.clone());
  }

  /**
   * Returns the machine of each rank. Jobs that a covering does not need go to the first machine.
   */
  public int[] ranksOf(List<Filling> solution) {
    int[] nextRank = new int[sizes.length];
    for (int group = 1; group < sizes.length; group++) {
      nextRank[group] = nextRank[group - 1] + counts[group - 1];
    }
    int[] nextMachine = new int[model.kindCounts.length];
    int[] machineOfRank = new int[model.instance.jobs()];
    for (Filling filling : solution) {
      while (model.kindOf[nextMachine[filling.kind]] != filling.kind) {
        nextMachine[filling.kind]++;
      }
      for (int group : filling.groups) {
        machineOfRank[nextRank[group]++] = nextMachine[filling.kind];
      }
      nextMachine[filling.kind]++;
    }
    return machineOfRank;
  }

  /** Returns what each machine of a schedule holds. */
  public List<Filling> fillingsOf(int[] machineOfRank) {
    int[] held = new int[model.machines];
    for (int rank = 0; rank < model.jobs; rank++) {
      held[machineOfRank[rank]]++;
    }
    List<Filling> fillings = new ArrayList<>();
    for (int machine = 0; machine < held.length; machine++) {
      fillings.add(new Filling(model.kindOf[machine], new int[held[machine]]));
    }
    for (int group = sizes.length - 1, rank = model.jobs - 1; group >= 0; group--) {
      for (int copy = 0; copy < counts[group]; copy++, rank--) {
        fillings.get(machineOfRank[rank]).groups[--held[machineOfRank[rank]]] = group;
      }
    }
    return fillings;
  }

  /** Returns a certificate from signed weights by group. */
  public Proof certificate(int[] weights) {
    Map<Long, Long> bySize = new TreeMap<>();
    long divisor = 0;
    for (int weight : weights) {
      divisor = Arithmetic.gcd(divisor, Math.abs(weight));
    }
    for (int group = 0; group < sizes.length; group++) {
      bySize.put(sizes[group] * model.divisor, Math.abs(weights[group]) / Math.max(1, divisor));
    }
    return Proof.weights(bySize);
  }
}
