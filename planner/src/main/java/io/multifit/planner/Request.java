package io.multifit.planner;

import io.multifit.formats.Machines;
import io.multifit.formats.Note;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/**
 * An immutable problem that is read and checked, but not yet solved.
 *
 * @param <T> the type of the items
 */
public final class Request<T> {
  private final List<Note> warnings;
  private final Optional<Machines> machines;
  private final Function<SearchOptions, Plan<T>> method;

  Request(
      List<Note> warnings, Optional<Machines> machines, Function<SearchOptions, Plan<T>> method) {
    this.warnings = warnings;
    this.machines = machines;
    this.method = method;
  }

  /** Returns the doubts whether this is the problem that was meant. Each says how to settle it. */
  public List<Note> warnings() {
    return warnings;
  }

  /** Returns the machines, if this asks for a schedule. */
  public Optional<Machines> machines() {
    return machines;
  }

  /** Solves with the fixed amount of work of {@code auto}, to the same plan on every run. */
  public Plan<T> solve() {
    return solve(SearchOptions.defaults());
  }

  /**
   * Solves as the options say. A search that is stopped returns its best plan.
   *
   * @throws io.multifit.formats.InputException if the rules contradict each other, or the stock is
   *     too little; the message has the jobs' names, and the cause has the details
   * @throws io.multifit.UnsupportedProblemException if the solver does not handle the problem
   * @throws io.multifit.NoScheduleFoundException if the search stops before it meets the rules
   */
  public Plan<T> solve(SearchOptions search) {
    return method.apply(search);
  }
}
