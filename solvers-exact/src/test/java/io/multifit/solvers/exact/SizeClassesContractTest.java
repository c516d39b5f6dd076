package io.multifit.solvers.exact;

import io.multifit.Solver;
import io.multifit.testkit.SolverContract;

class SizeClassesContractTest extends SolverContract {
  @Override
  protected Solver solver() {
    return new SizeClasses();
  }
}
