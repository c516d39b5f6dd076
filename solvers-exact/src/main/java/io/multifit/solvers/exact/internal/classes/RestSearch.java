package io.multifit.solvers.exact.internal.classes;

import io.multifit.Fraction;
import io.multifit.Instance;
import io.multifit.Objective;
import io.multifit.Options;
import io.multifit.solvers.exact.internal.engine.Meter;
import io.multifit.solvers.exact.internal.local.Levelling;
import io.multifit.solvers.exact.internal.lp.Knapsack;
import io.multifit.solvers.exact.internal.lp.WarmStart;
import io.multifit.solvers.exact.internal.model.Filling;
import io.multifit.solvers.exact.internal.model.FitQuestion;
import io.multifit.solvers.exact.internal.model.Groups;
import io.multifit.solvers.exact.internal.model.Model;
import io.multifit.solvers.exact.internal.model.Target;
import io.multifit.solvers.exact.internal.tree.FitSearch;
import io.multifit.solvers.exact.internal.tree.Frontier;
import io.multifit.solvers.lpt.Lpt;
import java.util.List;

/** Solves the small problem that is left when the LP's whole machines are filled. */
final class RestSearch {
  private static final long WALK_WORK = 15_000_000;
  private static final long SEARCH_WORK = 15_000_000;

  private RestSearch() {}

  /** Returns the machine of each rank in a schedule that reaches the value, or else comes near. */
  static int[] schedule(Instance rest, Objective objective, Fraction value, Meter meter) {
    Model model = new Model(rest, objective);
    Target target = Target.reaching(model, value);
    Options options = Options.builder().objective(objective).build();
    int[] machineOfRank = model.ranksOf(new Lpt().solve(rest, options).schedule());
    if (Levelling.reach(model, target, machineOfRank, WALK_WORK, meter)) {
      return machineOfRank;
    }
    Groups groups = new Groups(model);
    FitQuestion question = groups.question(target);
    FitSearch search =
        new FitSearch(question, WarmStart.cold(question, List.of(), 1), new Frontier(), false);
    List<Filling> solution = search.advance(SEARCH_WORK, new Knapsack(meter)).solution;
    return solution == null ? machineOfRank : groups.ranksOf(solution);
  }
}
