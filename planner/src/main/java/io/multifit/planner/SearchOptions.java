package io.multifit.planner;

import io.multifit.Instance;
import io.multifit.Objective;
import io.multifit.Options;
import io.multifit.Solver;
import io.multifit.Solvers;
import io.multifit.solvers.exact.Auto;
import io.multifit.solvers.exact.Exact;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Who solves a {@link Request}, and for how long. It is immutable: each method returns a copy.
 *
 * <pre>{@code
 * SearchOptions.defaults().solver("exact").limits(Options.builder().timeLimit(limit).build())
 * }</pre>
 */
public final class SearchOptions {
  Solver solver = new Auto();
  String name = solver.name();
  boolean firstFit;
  Options limits = Options.defaults();
  boolean explain;
  @Nullable Consumer<Plan<?>> progress;

  /** The solvers to suggest if this one refuses. Without them, the solver looks for itself. */
  private @Nullable Solvers installed;

  private SearchOptions() {}

  /** Returns the solver {@code auto} with no limits. */
  public static SearchOptions defaults() {
    return new SearchOptions();
  }

  /** Takes this solver. */
  public SearchOptions solver(Solver chosen) {
    return with(chosen, chosen.name(), null);
  }

  /**
   * Takes the installed solver of an expression, as {@code --solver} does, or for a packing {@code
   * ffd}, which is first-fit decreasing.
   *
   * @see Solvers#get
   */
  public SearchOptions solver(String expression) {
    // Discovery would only cost time for these.
    return switch (expression) {
      case "auto" -> solver(new Auto());
      case "exact" -> solver(new Exact());
      case "ffd" -> firstFit();
      default -> solver(expression, Solvers.discover());
    };
  }

  /** Takes the solver of an expression from among these. */
  public SearchOptions solver(String expression, Solvers among) {
    return with(among.get(expression), expression.replace(" ", ""), among);
  }

  /**
   * Takes the time and work limits, threads, gap, cancellation and listeners. The limits are for
   * the whole request, however many searches that takes.
   *
   * @throws IllegalArgumentException if they have an objective, which {@link Planner#objective}
   *     sets, or a schedule to start from
   */
  public SearchOptions limits(Options options) {
    if (options.objective() != Objective.MAKESPAN || options.start().isPresent()) {
      throw new IllegalArgumentException(
          "limits have no objective and no start: give the planner the one, and rules the other");
    }
    SearchOptions copy = copy();
    copy.limits = options;
    return copy;
  }

  /** Has a schedule's report show how it came about, as {@code --explain} does. */
  public SearchOptions explain() {
    SearchOptions copy = copy();
    copy.explain = true;
    return copy;
  }

  /**
   * Takes a listener for ever better schedules, which is called from one thread at a time. Under a
   * tolerance they are the fresh schedules that the moves are measured against.
   */
  public SearchOptions progress(Consumer<Plan<?>> listener) {
    SearchOptions copy = copy();
    copy.progress = listener;
    return copy;
  }

  /** Refuses a problem that the solver does not handle, with the names of those that do. */
  void requireSupport(Instance instance, Options options) {
    if (installed != null) {
      installed.requireSupport(solver, instance, options);
    }
  }

  /** Bins that are to be even are then levelled by auto. */
  private SearchOptions firstFit() {
    SearchOptions copy = with(new Auto(), "ffd", null);
    copy.firstFit = true;
    return copy;
  }

  private SearchOptions with(Solver chosen, String called, @Nullable Solvers among) {
    SearchOptions copy = copy();
    copy.solver = chosen;
    copy.name = called;
    copy.firstFit = false;
    copy.installed = among;
    return copy;
  }

  private SearchOptions copy() {
    SearchOptions copy = new SearchOptions();
    copy.solver = solver;
    copy.name = name;
    copy.firstFit = firstFit;
    copy.installed = installed;
    copy.limits = limits;
    copy.explain = explain;
    copy.progress = progress;
    return copy;
  }
}
