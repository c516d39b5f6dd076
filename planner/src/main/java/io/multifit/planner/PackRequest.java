package io.multifit.planner;

import io.multifit.ImpossibleRulesException;
import io.multifit.Instance;
import io.multifit.NotEnoughStockException;
import io.multifit.Options;
import io.multifit.Packing;
import io.multifit.Solver;
import io.multifit.Stock;
import io.multifit.formats.InputException;
import io.multifit.formats.Note;
import io.multifit.formats.PackingProblem;
import io.multifit.formats.Report;
import io.multifit.solvers.exact.BinPacking;
import java.util.List;

/** Jobs in the fewest bins, or the least stock. */
final class PackRequest<T> extends Request<T> {
  private final PackingProblem problem;
  private final boolean even;

  PackRequest(PackingProblem problem, boolean even) {
    this.problem = problem;
    this.even = even;
  }

  @Override
  public List<Note> warnings() {
    return problem.warnings();
  }

  @Override
  public Plan<T> solve(SearchOptions search) {
    try {
      return pack(search);
    } catch (NotEnoughStockException e) {
      String remedy =
          e.atLeast() > 0 ? "add to --capacity" : "add to --capacity, or try --solver exact";
      throw new InputException(problem.describe(e) + ": " + remedy, e);
    } catch (ImpossibleRulesException e) {
      throw new InputException(
          "the rules contradict each other: " + problem.describe(e.conflict()), e);
    }
  }

  /** Sizes rounded up give bins that truly fit, and sizes rounded down a bound that truly holds. */
  private Plan<T> pack(SearchOptions search) {
    Instance jobs = problem.instance();
    Solver solver = search.solverFor(jobs, search.limits());
    Allotment limits =
        new Allotment(search.limits(), 1 + (even ? 1 : 0) + (problem.isRounded() ? 1 : 0));
    Packing packing = pack(jobs, problem.stock(), search, limits.next());
    Packing relaxed =
        problem.isRounded()
            ? pack(problem.relaxedInstance(), problem.relaxedStock(), search, limits.next())
            : packing;
    if (!even) {
      return new Plan<>(packing.bins(), () -> Report.of(problem, packing, relaxed, search.name()));
    }
    Packing level = BinPacking.even(packing, solver, limits.next());
    return new Plan<>(level.bins(), () -> Report.ofEven(problem, level, relaxed, search.name()));
  }

  private static Packing pack(Instance jobs, Stock stock, SearchOptions search, Options limits) {
    return search.isFirstFit()
        ? BinPacking.firstFit(jobs, stock)
        : BinPacking.pack(jobs, stock, search.solverFor(jobs, limits), limits);
  }
}
