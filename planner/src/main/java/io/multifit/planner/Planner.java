package io.multifit.planner;

import io.multifit.Objective;
import io.multifit.formats.ChoreTable;
import io.multifit.formats.CoveringProblem;
import io.multifit.formats.InputException;
import io.multifit.formats.Machines;
import io.multifit.formats.PackingProblem;
import io.multifit.formats.Problem;
import io.multifit.formats.RuleOptions;
import io.multifit.formats.Workload;
import java.io.InputStream;
import java.util.List;

/**
 * Jobs and their rules, of which to make a {@link Request}.
 *
 * @param <T> the type of the items that the jobs stand for
 */
public final class Planner<T> {
  private final Workload workload;
  private RuleOptions rules = RuleOptions.builder().read(InputStream.nullInputStream());
  private Objective objective = Objective.MAKESPAN;

  private Planner(Workload workload) {
    this.workload = workload;
  }

  /** Starts from jobs that were read with {@link RuleOptions#keepColumns}. */
  public static Planner<Integer> of(Workload workload) {
    return new Planner<>(workload);
  }

  /** Asks to divide chores so that nobody pays much more than their maximin share. */
  public static Request<String> chores(ChoreTable table) {
    return new ChoresRequest(table);
  }

  /** Sets the rules. */
  public Planner<T> rules(RuleOptions options) {
    rules = options;
    return this;
  }

  /** Sets what makes a schedule better. The default is the makespan. */
  public Planner<T> objective(Objective goal) {
    objective = goal;
    return this;
  }

  /** Asks for a schedule or, if the rules have today's placement, for a rebalancing. */
  public Request<T> schedule(Machines machines) {
    return new ScheduleRequest<>(Problem.of(workload, machines, objective, rules), rules);
  }

  /**
   * Asks for a schedule on the machines that the input or the rules give.
   *
   * @throws InputException if they give none
   */
  public Request<T> schedule() {
    if (workload.machines().isPresent()) {
      return schedule(Machines.identical(workload.machines().getAsInt()));
    }
    String missing =
        workload.source()
            + " does not say how many machines there are: add -m N or --speeds"
            + (rules.files().isEmpty() ? "" : " (of earlier plans, only JSON gives them)");
    return schedule(rules.machines(workload).orElseThrow(() -> new InputException(missing)));
  }

  /** Asks for the fewest bins, or the least stock. */
  public Request<T> pack(List<String> capacities, String kerf, boolean even) {
    return new PackRequest<>(PackingProblem.of(workload, capacities, kerf, rules), even);
  }

  /** Asks for the most bins that each reach a demand, which is written like a size. */
  public Request<T> cover(String demand) {
    return new CoverRequest<>(CoveringProblem.of(workload, demand, rules));
  }
}
