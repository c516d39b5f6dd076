package io.multifit.chores;

import io.multifit.Schedule;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Puts the splits found by the search for the shares to use: the other agents choose from one
 * agent's bundles in turn, and that agent takes the last. Among two agents, or agents with the same
 * costs, nobody then pays more than their share's upper bound, which HFFD cannot promise.
 */
final class DivideAndChoose {
  private static final int MAX_DIVIDERS = 8;

  private DivideAndChoose() {}

  /** Returns each rank's agent, for each of the first few agents as the divider. */
  static List<int[]> proposals(Costs costs, List<MaximinShare> shares) {
    List<int[]> proposals = new ArrayList<>();
    for (int divider = 0; divider < Math.min(costs.agents(), MAX_DIVIDERS); divider++) {
      Schedule split = shares.get(divider).split();
      if (split != null) {
        proposals.add(choose(costs, split.assignment(), divider));
      }
    }
    return proposals;
  }

  private static int[] choose(Costs costs, int[] bundleOfRank, int divider) {
    int[] agentOfBundle = Owners.none(costs.agents());
    long[] bundleCosts = new long[costs.agents()];
    for (int turn = 1; turn <= costs.agents(); turn++) {
      int agent = (divider + turn) % costs.agents();
      Arrays.fill(bundleCosts, 0);
      for (int rank = 0; rank < bundleOfRank.length; rank++) {
        bundleCosts[bundleOfRank[rank]] += costs.ranked(agent).size(rank);
      }
      agentOfBundle[cheapestFree(bundleCosts, agentOfBundle)] = agent;
    }
    return Arrays.stream(bundleOfRank).map(bundle -> agentOfBundle[bundle]).toArray();
  }

  private static int cheapestFree(long[] bundleCosts, int[] agentOfBundle) {
    int cheapest = -1;
    for (int bundle = 0; bundle < bundleCosts.length; bundle++) {
      if (agentOfBundle[bundle] == Owners.NOBODY
          && (cheapest < 0 || bundleCosts[bundle] < bundleCosts[cheapest])) {
        cheapest = bundle;
      }
    }
    return cheapest;
  }
}
