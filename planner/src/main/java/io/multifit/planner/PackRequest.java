package io.multifit.planner;

import io.multifit.Instance;
import io.multifit.Options;
import io.multifit.Packing;
import io.multifit.Solver;
import io.multifit.Stock;
import io.multifit.formats.Note;
import io.multifit.formats.PackingProblem;
import io.multifit.formats.planning.BinProblems;
import io.multifit.solvers.exact.BinPacking;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/** Jobs in the fewest bins, the least stock or at the lowest price. */
final class PackRequest<T> extends Request<T> {
  private final BinProblems<PackingProblem, Packing> groups;
  private final boolean even;
  private final IntFunction<T> item;

  PackRequest(BinProblems<PackingProblem, Packing> groups, boolean even, IntFunction<T> item) {
    this.groups = groups;
    this.even = even;
    this.item = item;
  }

  @Override
  public List<Note> warnings() {
    return groups.warnings();
  }

  /** Sizes rounded up give bins that truly fit, and sizes rounded down a bound that truly holds. */
  @Override
  public Plan<T> solve(SearchOptions search) {
    boolean rounded = groups.problems().stream().anyMatch(PackingProblem::isRounded);
    Allotment limits = new Allotment(search.limits(), 1 + (rounded ? 1 : 0) + (even ? 1 : 0));
    List<Packing> packings =
        pack(PackingProblem::instance, PackingProblem::stock, search, limits.next());
    List<Packing> relaxed =
        rounded
            ? pack(
                PackingProblem::relaxedInstance,
                PackingProblem::relaxedStock,
                search,
                limits.next())
            : packings;
    List<Packing> result = even ? level(packings, search.solver(), limits.next()) : packings;
    return new Plan<>(() -> groups.answer(result, relaxed, search.name()), item);
  }

  private List<Packing> pack(
      Function<PackingProblem, Instance> jobsOf,
      Function<PackingProblem, Stock> stockOf,
      SearchOptions search,
      Options limits) {
    List<Instance> jobs = groups.problems().stream().map(jobsOf).toList();
    List<Stock> stocks = groups.problems().stream().map(stockOf).toList();
    jobs.forEach(each -> search.requireSupport(each, limits));
    if (!search.isFirstFit()) {
      return groups.require(BinPacking.packEach(jobs, stocks, search.solver(), limits));
    }
    return groups.require(
        IntStream.range(0, jobs.size())
            .<Supplier<Packing>>mapToObj(
                at -> () -> BinPacking.firstFit(jobs.get(at), stocks.get(at)))
            .toList());
  }

  private static List<Packing> level(List<Packing> packings, Solver solver, Options options) {
    Allotment limits = new Allotment(options, packings.size());
    return packings.stream().map(each -> BinPacking.even(each, solver, limits.next())).toList();
  }
}
