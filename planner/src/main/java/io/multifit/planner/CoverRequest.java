package io.multifit.planner;

import io.multifit.Covering;
import io.multifit.Instance;
import io.multifit.Objective;
import io.multifit.Options;
import io.multifit.formats.CoveringProblem;
import io.multifit.formats.InputException;
import io.multifit.formats.Note;
import io.multifit.formats.planning.BinProblems;
import io.multifit.solvers.exact.BinCovering;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntFunction;

/** Jobs in the most bins that each reach a demand. */
final class CoverRequest<T> extends Request<T> {
  private final BinProblems<CoveringProblem, Covering> groups;
  private final IntFunction<T> item;

  CoverRequest(BinProblems<CoveringProblem, Covering> groups, IntFunction<T> item) {
    this.groups = groups;
    this.item = item;
  }

  @Override
  public List<Note> warnings() {
    return groups.warnings();
  }

  /** Sizes rounded down give bins that truly reach the demand, and rounded up a true bound. */
  @Override
  public Plan<T> solve(SearchOptions search) {
    if (search.isFirstFit()) {
      throw new InputException("ffd packs, but does not cover: use auto, exact or lpt");
    }
    boolean rounded = groups.problems().stream().anyMatch(CoveringProblem::isRounded);
    Allotment limits = new Allotment(search.limits(), rounded ? 2 : 1);
    List<Covering> coverings = cover(CoveringProblem::instance, search, limits.next());
    List<Covering> relaxed =
        rounded ? cover(CoveringProblem::relaxedInstance, search, limits.next()) : coverings;
    return new Plan<>(() -> groups.answer(coverings, relaxed, search.name()), item);
  }

  private List<Covering> cover(
      Function<CoveringProblem, Instance> jobsOf, SearchOptions search, Options limits) {
    List<Instance> jobs = groups.problems().stream().map(jobsOf).toList();
    Options maxMin = limits.toBuilder().objective(Objective.MAX_MIN).build();
    jobs.forEach(each -> search.requireSupport(each, maxMin));
    List<Long> demands = groups.problems().stream().map(CoveringProblem::wholeDemand).toList();
    return groups.require(BinCovering.coverEach(jobs, demands, search.solver(), limits));
  }
}
