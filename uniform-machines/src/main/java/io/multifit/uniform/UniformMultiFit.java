package io.multifit.uniform;

import io.multifit.Capability;
import io.multifit.Instance;
import io.multifit.Parameters;
import io.multifit.Result;
import io.multifit.Run;
import io.multifit.Solver;
import io.multifit.Solvers;
import io.multifit.solvers.multifit.internal.BinFiller;
import io.multifit.solvers.multifit.internal.Halving;
import io.multifit.solvers.multifit.internal.RuledMultiFit;
import java.util.Set;

/**
 * MultiFit for machines of different speeds, named {@code uniform-multifit}. At a deadline T a
 * machine of speed s is a bin of capacity T·s, and first-fit decreasing tries the slowest first.
 *
 * <p>It bisects over the exact finish times to the end, and is within 1.382 of the optimum (Chen,
 * 1991), or √6/2 on two machines (Burkard and He, 1998). {@code uniform-multifit(iterations=k)}
 * takes k steps instead, which adds 2^-k. It costs one sort, and at worst O(n log n + m) a step. It
 * takes the rules that {@code multifit} takes, and then states no guarantee.
 */
public final class UniformMultiFit extends Solver {
  private static final int TO_THE_END = -1;

  private final int iterations;

  /** Makes the solver that bisects to the end. */
  public UniformMultiFit() {
    this(TO_THE_END);
  }

  private UniformMultiFit(int iterations) {
    super("uniform-multifit", "MultiFit for machines of different speeds (parameter: iterations)");
    this.iterations = iterations;
  }

  @Override
  public Set<Capability> capabilities() {
    return RuledMultiFit.with(Capability.SPEEDS);
  }

  @Override
  protected Solver configure(Parameters parameters, Solvers installed) {
    return new UniformMultiFit(
        (int) parameters.integer("iterations", 0, Halving.MAX_STEPS).orElse(iterations));
  }

  @Override
  protected String refusal(Capability missing) {
    return missing == Capability.MAX_MIN ? BinFiller.NO_MAX_MIN : super.refusal(missing);
  }

  @Override
  protected Result compute(Instance instance, Run run) {
    if (instance.hasRules()) {
      RuledMultiFit search = new RuledMultiFit(instance, run);
      return iterations == TO_THE_END ? search.toTheEnd() : search.textbook(iterations);
    }
    DeadlineSearch search = new DeadlineSearch(instance, run);
    return iterations == TO_THE_END ? search.toTheEnd() : search.textbook(iterations);
  }
}
