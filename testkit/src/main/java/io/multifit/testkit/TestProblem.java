package io.multifit.testkit;

import io.multifit.Instance;
import io.multifit.Objective;
import io.multifit.Options;

/** An instance and what to optimise on it. */
record TestProblem(Instance instance, Objective objective) {
  Options.Builder options() {
    return Options.builder().objective(objective);
  }

  @Override
  public String toString() {
    return objective + " of " + instance;
  }
}
