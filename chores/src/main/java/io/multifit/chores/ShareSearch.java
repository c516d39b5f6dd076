package io.multifit.chores;

import io.multifit.Instance;
import io.multifit.Options;
import io.multifit.Result;
import io.multifit.Solver;
import io.multifit.StopReason;
import io.multifit.internal.Arithmetic;
import io.multifit.solvers.exact.Exact;
import io.multifit.solvers.lpt.Lpt;
import io.multifit.solvers.multifit.MultiFit;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Bounds all agents' shares under one budget. Agents with the same sorted costs have one search
 * between them. The heuristics go first; the shares they leave open divide a quarter of the budget,
 * and those that are still open then divide the rest.
 */
final class ShareSearch {
  private static final long DEFAULT_WORK = 1_000_000_000;
  private static final int FIRST_ROUND_DIVISOR = 4;
  private static final Solver HEURISTICS = Solver.best(new Lpt(), new MultiFit());
  private static final Solver EXACT = new Exact();

  private final Costs costs;
  private final Options options;
  private final long started = System.nanoTime();
  private final List<Result> results = new ArrayList<>();
  private final List<MaximinShare> shares = new ArrayList<>();
  private StopReason stopReason = StopReason.FINISHED;

  ShareSearch(Costs costs, Options options) {
    this.costs = costs;
    this.options = options;
    if (costs.chores() <= costs.agents()) {
      takeDearestChores();
    } else {
      search();
    }
  }

  List<MaximinShare> shares() {
    return shares;
  }

  StopReason stopReason() {
    return shares.stream().allMatch(MaximinShare::isProven) ? StopReason.OPTIMAL : stopReason;
  }

  /** With a bundle for each chore, a share is the dearest chore. */
  private void takeDearestChores() {
    for (int agent = 0; agent < costs.agents(); agent++) {
      long dearest = costs.chores() == 0 ? 0 : costs.ranked(agent).size(0);
      shares.add(MaximinShare.between(dearest, dearest, costs.ranked(agent), costs.agents(), null));
    }
  }

  private void search() {
    Map<Instance, Integer> known = new HashMap<>();
    int[] problemOf = new int[costs.agents()];
    for (int agent = 0; agent < problemOf.length; agent++) {
      Instance problem = costs.shareProblem(agent);
      problemOf[agent] = known.computeIfAbsent(problem, unseen -> results.size());
      if (problemOf[agent] == results.size()) {
        results.add(HEURISTICS.solve(problem));
      }
    }
    long work =
        options.workLimit().orElse(options.timeLimit().isPresent() ? Long.MAX_VALUE : DEFAULT_WORK);
    // A lone search gains nothing from being started twice.
    long spent = open().size() > 1 ? round(work / FIRST_ROUND_DIVISOR, FIRST_ROUND_DIVISOR) : 0;
    round(work - spent, 1);
    for (int agent = 0; agent < problemOf.length; agent++) {
      Result result = results.get(problemOf[agent]);
      shares.add(
          MaximinShare.between(
              wholeBound(result),
              result.value().numerator(),
              costs.ranked(agent),
              costs.agents(),
              result.schedule()));
    }
  }

  /** Divides this work, and a part of the time left, among the open shares. Returns the work. */
  private long round(long work, int timeDivisor) {
    List<Integer> open = open();
    for (int i = 0; i < open.size() && stopReason != StopReason.CANCELLED; i++) {
      Result before = results.get(open.get(i));
      Options.Builder slice =
          options.toBuilder().start(before.schedule()).workLimit(work / open.size());
      if (options.timeLimit().isPresent()) {
        Duration left = options.timeLimit().get().minusNanos(System.nanoTime() - started);
        if (left.isNegative()) {
          stopReason = StopReason.TIME_LIMIT;
          break;
        }
        slice.timeLimit(left.dividedBy((long) timeDivisor * (open.size() - i)));
      }
      Result after = EXACT.solve(before.schedule().instance(), slice.build());
      Result better = after.value().compareTo(before.value()) <= 0 ? after : before;
      results.set(
          open.get(i), Result.of(better.schedule(), before.bound().stronger(after.bound())));
      if (!after.isOptimal()) {
        stopReason = after.stopReason();
      }
    }
    return work;
  }

  private List<Integer> open() {
    List<Integer> open = new ArrayList<>();
    for (int problem = 0; problem < results.size(); problem++) {
      if (!results.get(problem).isOptimal()) {
        open.add(problem);
      }
    }
    return open;
  }

  private static long wholeBound(Result result) {
    return Arithmetic.ceilDivide(
        result.bound().value().numerator(), result.bound().value().denominator());
  }
}
