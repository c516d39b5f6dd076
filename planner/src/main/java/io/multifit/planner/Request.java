package io.multifit.planner;

import io.multifit.formats.Machines;
import io.multifit.formats.Note;
import java.util.List;
import java.util.Optional;

/**
 * An immutable problem that is read and checked, but not yet solved.
 *
 * @param <T> the type of the items
 */
public abstract sealed class Request<T>
    permits ScheduleRequest, PackRequest, CoverRequest, ChoresRequest {
  Request() {}

  /** Returns the doubts whether this is the problem that was meant. Each says how to settle it. */
  public abstract List<Note> warnings();

  /** Returns the machines, if this asks for a schedule. */
  public Optional<Machines> machines() {
    return Optional.empty();
  }

  /** Solves with the fixed amount of work of {@code auto}, to the same plan on every run. */
  public final Plan<T> solve() {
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
  public abstract Plan<T> solve(SearchOptions search);
}
