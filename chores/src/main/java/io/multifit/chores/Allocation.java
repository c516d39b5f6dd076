package io.multifit.chores;

import io.multifit.Fraction;
import io.multifit.StopReason;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/**
 * An immutable answer from {@link Chores}: each chore's agent, and how each agent's cost compares
 * with their maximin share. Agents and chores are counted from 0.
 */
public final class Allocation {
  private final int[] agentOfChore;
  private final int[][] choresOfAgent;
  private final long[] costs;
  private final List<MaximinShare> shares;
  private final StopReason stopReason;

  Allocation(int[] agentOfChore, long[] costs, List<MaximinShare> shares, StopReason stopReason) {
    this.agentOfChore = agentOfChore;
    this.choresOfAgent = Owners.group(agentOfChore, costs.length);
    this.costs = costs;
    this.shares = shares;
    this.stopReason = stopReason;
  }

  /** Returns the number of agents. */
  public int agents() {
    return costs.length;
  }

  /** Returns the number of chores. */
  public int chores() {
    return agentOfChore.length;
  }

  /** Returns the agent who does a chore. */
  public int agentOf(int chore) {
    return agentOfChore[chore];
  }

  /** Returns, in a new array, an agent's chores in ascending order. */
  public int[] choresOf(int agent) {
    return choresOfAgent[agent].clone();
  }

  /** Returns what an agent's chores cost that agent. */
  public long cost(int agent) {
    return costs[agent];
  }

  /** Returns a proven lower bound on an agent's share. */
  public long shareLower(int agent) {
    return shares.get(agent).lower();
  }

  /** Returns a proven upper bound on an agent's share. */
  public long shareUpper(int agent) {
    return shares.get(agent).upper();
  }

  /** Returns whether the two bounds on an agent's share meet. */
  public boolean isShareProven(int agent) {
    return shares.get(agent).isProven();
  }

  /**
   * Returns an agent's cost divided by {@link #shareLower}, or 0 if all chores are free to them.
   * The ratio to the true share is never higher, and is the same where the share is proven.
   */
  public Fraction ratio(int agent) {
    return Fraction.of(costs[agent], shares.get(agent).unit());
  }

  /** Returns the highest {@linkplain #ratio(int) ratio} of any agent. */
  public Fraction ratio() {
    return highest(this::ratio);
  }

  /**
   * Returns the worst {@linkplain #ratio(int) ratio} that the algorithm can give this agent:
   * MultiFit's guarantee for that many machines if their own share is proven, and otherwise 5/4.
   */
  public Fraction guarantee(int agent) {
    return shares.get(agent).guarantee();
  }

  /** Returns the guarantee that holds for all agents, which is 5/4 unless every share is proven. */
  public Fraction guarantee() {
    return highest(this::guarantee);
  }

  /**
   * Returns why the search for the shares stopped. {@link StopReason#OPTIMAL} says that every share
   * is proven, not that no allocation has a lower ratio.
   */
  public StopReason stopReason() {
    return stopReason;
  }

  @Override
  public String toString() {
    String head = agents() <= 50 ? "costs " + Arrays.toString(costs) : agents() + " agents";
    return head + ", ratio " + ratio() + ", guarantee " + guarantee();
  }

  private Fraction highest(IntFunction<Fraction> ofAgent) {
    return IntStream.range(0, agents()).mapToObj(ofAgent).max(Fraction::compareTo).orElseThrow();
  }
}
