package io.multifit.solvers.multifit;

import io.multifit.Capability;
import io.multifit.Fraction;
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
import org.jspecify.annotations.Nullable;

/**
 * The MultiFit algorithm of Coffman, Garey and Johnson (1978), named {@code multifit}: it bisects
 * for a capacity at which {@linkplain FirstFitDecreasing first-fit decreasing} needs no more bins
 * than there are machines.
 *
 * <p>It tries the lower end first and then bisects over whole numbers to the end, which gives the
 * {@linkplain #guarantee(int) guarantee} of at most 13/11. With many jobs for each machine, the one
 * sort is nearly the whole cost; at worst a step takes O(n log n). Instances with speeds are handed
 * to {@code uniform-multifit} where that is installed.
 *
 * <p>It takes initial loads, with which it is within 9/7 (Chang and Hwang, 1999), and jobs
 * together, which are one job. With jobs apart it has no guarantee, and where their groups overlap
 * it may find no schedule.
 */
public final class MultiFit extends Solver {
  private static final String UNIFORM = "uniform-multifit";
  private static final int TO_THE_END = -1;

  private final int iterations;
  private volatile @Nullable Solvers installed;

  /** Makes the solver that bisects to the end. */
  public MultiFit() {
    this(TO_THE_END, null);
  }

  private MultiFit(int iterations, @Nullable Solvers installed) {
    super(
        "multifit",
        "Bisects for a capacity at which first-fit decreasing fits (parameter: iterations)");
    this.iterations = iterations;
    this.installed = installed;
  }

  /**
   * Returns the textbook's variant, {@code multifit(iterations=k)}: k steps, from 0 to 200, with no
   * first try at the lower end. That adds 2^-k to the guarantee.
   */
  public static MultiFit withIterations(int steps) {
    if (steps < 0 || steps > Halving.MAX_STEPS) {
      throw new IllegalArgumentException(
          steps + " iterations: it must be from 0 to " + Halving.MAX_STEPS);
    }
    return new MultiFit(steps, null);
  }

  /**
   * Returns the ratio r such that first-fit decreasing fits at every capacity from r times the
   * optimum on: 8/7 for two identical machines, 15/13 for three, 20/17 up to seven, then 13/11.
   */
  public static Fraction guarantee(int machines) {
    if (machines < 1) {
      throw new IllegalArgumentException(machines + " machines: there must be at least 1");
    }
    return switch (machines) {
      case 1 -> Fraction.ONE;
      case 2 -> Fraction.of(8, 7);
      case 3 -> Fraction.of(15, 13);
      case 4, 5, 6, 7 -> Fraction.of(20, 17);
      default -> Fraction.of(13, 11);
    };
  }

  @Override
  public Set<Capability> capabilities() {
    return installed().names().contains(UNIFORM)
        ? RuledMultiFit.with(Capability.SPEEDS)
        : RuledMultiFit.with();
  }

  @Override
  protected Solver configure(Parameters parameters, Solvers others) {
    return new MultiFit(
        (int) parameters.integer("iterations", 0, Halving.MAX_STEPS).orElse(iterations), others);
  }

  @Override
  protected String refusal(Capability missing) {
    return switch (missing) {
      case MAX_MIN -> BinFiller.NO_MAX_MIN;
      case SPEEDS -> "handles speeds only where multifit-uniform-machines is installed";
      default -> super.refusal(missing);
    };
  }

  @Override
  protected Result compute(Instance instance, Run run) {
    if (instance.hasSpeeds()) {
      return run.call(
          installed()
              .get(
                  iterations == TO_THE_END
                      ? UNIFORM
                      : UNIFORM + "(iterations=" + iterations + ")"));
    }
    if (instance.hasRules()) {
      return underRules(instance, run);
    }
    CapacitySearch search = new CapacitySearch(instance, run);
    return iterations == TO_THE_END ? search.toTheEnd() : search.textbook(iterations);
  }

  private Result underRules(Instance instance, Run run) {
    RuledMultiFit search = new RuledMultiFit(instance, run);
    if (iterations != TO_THE_END) {
      return search.textbook(iterations);
    }
    Result result = search.toTheEnd();
    Set<Capability> rules = instance.rules().inForce();
    if (rules.contains(Capability.APART) || run.shouldStop()) {
      return result;
    }
    return result.withGuarantee(
        rules.contains(Capability.INITIAL_LOADS)
            ? Fraction.of(9, 7)
            : guarantee(instance.machines()));
  }

  private Solvers installed() {
    Solvers solvers = installed;
    if (solvers == null) {
      solvers = Solvers.discover();
      // A miss may be due to this thread's class loader, so only a find is kept.
      if (solvers.names().contains(UNIFORM)) {
        installed = solvers;
      }
    }
    return solvers;
  }
}
