package io.multifit.solvers.exact;

import io.multifit.Capability;
import io.multifit.Instance;
import io.multifit.Result;
import io.multifit.Run;
import io.multifit.Solver;
import io.multifit.solvers.exact.internal.ScheduleSearch;
import java.util.Set;

/**
 * The size-class method, named {@code size-classes}, for large workloads with few jobs for each
 * machine (de la Vega and Lueker, 1981; Karmarkar and Karp, 1982; Hochbaum and Shmoys, 1987). It
 * gathers the sizes in a few hundred classes, solves the configuration LP on those, deals the jobs
 * as its solution says, and levels the machines. The LP's duals give a bound of kind {@link
 * io.multifit.Proof.Kind#RANGES}.
 *
 * <p>The LP costs the same for any number of jobs, and the rest is linear. The result is never
 * worse than LPT's or the starting schedule. {@link Auto} and {@link Exact} use this method too.
 */
public final class SizeClasses extends Solver {
  /** Makes the solver. */
  public SizeClasses() {
    super("size-classes", "An LP on classes of sizes, for many machines with few jobs each");
  }

  @Override
  public Set<Capability> capabilities() {
    return Set.of(Capability.SPEEDS, Capability.MAX_MIN);
  }

  @Override
  protected Result compute(Instance instance, Run run) {
    return ScheduleSearch.sizeClasses(instance, run);
  }
}
