package io.multifit.planner;

import io.multifit.Covering;
import io.multifit.ImpossibleRulesException;
import io.multifit.Instance;
import io.multifit.Objective;
import io.multifit.Solver;
import io.multifit.formats.CoveringProblem;
import io.multifit.formats.InputException;
import io.multifit.formats.Note;
import io.multifit.formats.Report;
import io.multifit.solvers.exact.BinCovering;
import java.util.List;

/** Jobs in the most bins that each reach a demand. */
final class CoverRequest<T> extends Request<T> {
  private final CoveringProblem problem;

  CoverRequest(CoveringProblem problem) {
    this.problem = problem;
  }

  @Override
  public List<Note> warnings() {
    return problem.warnings();
  }

  /**
   * Sizes rounded down give bins that truly reach the demand, and sizes rounded up a true bound.
   */
  @Override
  public Plan<T> solve(SearchOptions search) {
    if (search.isFirstFit()) {
      throw new InputException("ffd packs, but does not cover: use auto, exact or lpt");
    }
    Instance jobs = problem.instance();
    Solver solver =
        search.solverFor(jobs, search.limits().toBuilder().objective(Objective.MAX_MIN).build());
    long demand = problem.wholeDemand();
    Allotment limits = new Allotment(search.limits(), problem.isRounded() ? 2 : 1);
    try {
      Covering covering = BinCovering.cover(jobs, demand, solver, limits.next());
      Covering relaxed =
          problem.isRounded()
              ? BinCovering.cover(problem.relaxedInstance(), demand, solver, limits.next())
              : covering;
      return new Plan<>(
          covering.bins(), () -> Report.of(problem, covering, relaxed, search.name()));
    } catch (ImpossibleRulesException e) {
      throw new InputException(
          "the rules contradict each other: " + problem.describe(e.conflict()), e);
    }
  }
}
