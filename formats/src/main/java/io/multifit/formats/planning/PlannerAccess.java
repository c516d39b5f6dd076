package io.multifit.formats.planning;

import io.multifit.Covering;
import io.multifit.Packing;
import io.multifit.formats.BinOptions;
import io.multifit.formats.CoveringProblem;
import io.multifit.formats.PackingProblem;
import io.multifit.formats.Problem;
import io.multifit.formats.ReadOptions;
import io.multifit.formats.Report;
import io.multifit.formats.RuleOptions;
import io.multifit.formats.Workload;
import io.multifit.formats.answer.Answer;
import io.multifit.formats.rules.RuleSet;
import java.lang.invoke.MethodHandles;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The planner's way to members of the exported package that are not to be public. That package
 * installs the one implementation when {@link BinOptions} is initialized, as the JDK does with its
 * shared secrets.
 */
public abstract class PlannerAccess {
  private static volatile @Nullable PlannerAccess installed;

  protected PlannerAccess() {}

  public static void install(PlannerAccess access) {
    installed = access;
  }

  public static PlannerAccess get() {
    try {
      MethodHandles.lookup().ensureInitialized(BinOptions.class);
    } catch (IllegalAccessException e) {
      throw new IllegalStateException(e);
    }
    return Objects.requireNonNull(installed);
  }

  /**
   * Returns a job for each size, with no guessing.
   *
   * @param names one for each job, or none
   * @param columns each job's cell, by heading
   * @param options the unit, and the columns that rules read
   */
  public abstract Workload workload(
      String source,
      List<String> names,
      List<BigDecimal> sizes,
      Map<String, List<String>> columns,
      ReadOptions options);

  public abstract RuleSet rules(Problem problem);

  public abstract BinProblems<PackingProblem, Packing> packing(
      Workload workload, BinOptions bins, RuleOptions rules);

  public abstract BinProblems<CoveringProblem, Covering> covering(
      Workload workload, String demand, Optional<String> per, RuleOptions rules);

  public abstract Report report(Answer answer);
}
