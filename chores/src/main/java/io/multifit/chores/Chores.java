package io.multifit.chores;

import io.multifit.Objective;
import io.multifit.Options;
import io.multifit.StopReason;
import java.util.Arrays;
import java.util.List;

/**
 * Allocates every chore so that no agent pays much more than their maximin share.
 *
 * <p>An agent's <em>share</em> is what the dearest bundle would cost them if they split the chores,
 * as well as possible, into one bundle for each agent. An agent whose share is proven pays at most
 * r times it, where r is MultiFit's guarantee for that many machines: 13/11, or less for up to
 * seven agents (Huang and Segal-Halevi, 2023). Any other agent pays at most 5/4 times it (Huang and
 * Lu, 2021). Those are ceilings: the allocation is the best that a search below them finds.
 *
 * <p>Chores of equal cost, and agents with equal costs, are told apart by their position, so pass
 * them in a fixed order where separate processes must agree.
 */
public final class Chores {
  private Chores() {}

  /**
   * Allocates the chores with the default options, which give the same answer on every run.
   *
   * @param costs {@code costs[agent][chore]}, for at least one agent
   * @throws IllegalArgumentException if a cost is missing or negative, or one agent's costs add up
   *     to more than {@link Long#MAX_VALUE}
   */
  public static Allocation allocate(long[][] costs) {
    return allocate(costs, Options.defaults());
  }

  /**
   * Allocates the chores. The options govern the search for the shares: a time or work limit is for
   * all of them together, and with neither they get about a second's work. Listeners hear of each
   * share's search in turn. However early that search ends, every chore is then allocated, in
   * polynomial time.
   *
   * @param costs {@code costs[agent][chore]}, for at least one agent
   * @throws IllegalArgumentException if a cost is missing or negative, one agent's costs add up to
   *     more than {@link Long#MAX_VALUE}, or the options have a starting schedule or another
   *     objective than the makespan
   */
  public static Allocation allocate(long[][] costs, Options options) {
    if (options.objective() != Objective.MAKESPAN || options.start().isPresent()) {
      throw new IllegalArgumentException(
          "chores take neither another objective than the makespan nor a starting schedule");
    }
    Costs table = new Costs(costs);
    ShareSearch search = new ShareSearch(table, options);
    return allocate(table, search.shares(), search.stopReason());
  }

  static Allocation allocate(Costs costs, List<MaximinShare> shares, StopReason stopReason) {
    Bundles best = new Bundles(costs, shares, costs.pick(RatioSearch.allocateRanks(costs, shares)));
    for (int[] agentOfRank : DivideAndChoose.proposals(costs, shares)) {
      Bundles proposed = new Bundles(costs, shares, costs.pick(agentOfRank));
      if (proposed.isWithinCeilings() && proposed.ratio().compareTo(best.ratio()) < 0) {
        best = proposed;
      }
    }
    new Balancing(costs, best).run();
    if (!best.isWithinCeilings()) {
      throw new IllegalStateException(
          "the guarantee does not hold for the costs " + Arrays.toString(best.costs()));
    }
    return new Allocation(best.agentOfChore(), best.costs(), shares, stopReason);
  }
}
