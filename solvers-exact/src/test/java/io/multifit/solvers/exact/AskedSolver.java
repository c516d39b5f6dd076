package io.multifit.solvers.exact;

import io.multifit.Capability;
import io.multifit.Instance;
import io.multifit.Result;
import io.multifit.Run;
import io.multifit.SearchEffort;
import io.multifit.Solver;
import java.util.Set;
import java.util.function.BiFunction;

/** A plug-in for every rule, which declares a given effort. */
final class AskedSolver extends Solver {
  private final SearchEffort effort;
  private final BiFunction<Instance, Run, Result> answer;

  AskedSolver(SearchEffort effort, BiFunction<Instance, Run, Result> answer) {
    super("asked", "A test's solver");
    this.effort = effort;
    this.answer = answer;
  }

  /** The exact solver, to be asked like any plug-in. */
  static Solver exact() {
    return new AskedSolver(SearchEffort.NONE, (instance, run) -> run.call(new Exact()));
  }

  @Override
  public Set<Capability> capabilities() {
    return new Exact().capabilities();
  }

  @Override
  protected Capability newestCapability() {
    return Capability.LIMITS;
  }

  @Override
  public SearchEffort searchEffort() {
    return effort;
  }

  @Override
  protected Result compute(Instance instance, Run run) {
    return answer.apply(instance, run);
  }
}
