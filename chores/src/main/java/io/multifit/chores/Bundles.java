package io.multifit.chores;

import io.multifit.Fraction;
import io.multifit.internal.Arithmetic;
import java.util.List;
import java.util.stream.IntStream;

/** A complete allocation that is being improved, with each agent's cost kept up to date. */
final class Bundles {
  private final Costs table;
  private final int[] agentOfChore;
  private final long[] costs;
  private final int[] counts;
  private final long[] units;
  private final long[] ceilings;

  Bundles(Costs table, List<MaximinShare> shares, int[] agentOfChore) {
    this.table = table;
    this.agentOfChore = agentOfChore;
    costs = table.totals(agentOfChore);
    counts = new int[table.agents()];
    for (int agent : agentOfChore) {
      counts[agent]++;
    }
    units = shares.stream().mapToLong(MaximinShare::unit).toArray();
    ceilings = shares.stream().mapToLong(MaximinShare::ceiling).toArray();
  }

  int agentOf(int chore) {
    return agentOfChore[chore];
  }

  int[] agentOfChore() {
    return agentOfChore.clone();
  }

  long cost(int agent) {
    return costs[agent];
  }

  long[] costs() {
    return costs.clone();
  }

  int count(int agent) {
    return counts[agent];
  }

  /** Returns roughly what part of the agent's share a chore is. */
  double burden(int agent, int chore) {
    return (double) table.of(agent, chore) / (double) units[agent];
  }

  boolean allows(int agent, long cost) {
    return cost <= ceilings[agent];
  }

  boolean isWithinCeilings() {
    return IntStream.range(0, costs.length).allMatch(agent -> allows(agent, costs[agent]));
  }

  /** Returns whether one agent at one cost has a lower ratio than another at another. */
  boolean isLower(int agent, long cost, int other, long otherCost) {
    return Arithmetic.compareProducts(cost, units[other], otherCost, units[agent]) < 0;
  }

  /** Returns the first agent with the highest ratio. */
  int worstOff() {
    int worst = 0;
    for (int agent = 1; agent < costs.length; agent++) {
      worst = isLower(worst, costs[worst], agent, costs[agent]) ? agent : worst;
    }
    return worst;
  }

  Fraction ratio() {
    int worst = worstOff();
    return Fraction.of(costs[worst], units[worst]);
  }

  void move(int chore, int to) {
    int from = agentOfChore[chore];
    costs[from] -= table.of(from, chore);
    counts[from]--;
    costs[to] += table.of(to, chore);
    counts[to]++;
    agentOfChore[chore] = to;
  }
}
