package io.multifit.formats.verify;

import io.multifit.Objective;
import io.multifit.formats.Machines;
import io.multifit.formats.Problem;
import io.multifit.formats.RuleOptions;
import io.multifit.formats.Unit;
import io.multifit.formats.Workload;
import io.multifit.formats.read.size.Decimals;
import io.multifit.formats.rules.RuleSet;
import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** What {@code verify} needs of workloads and rules beyond their exported methods. */
public interface ResultInput {
  /** Returns a workload of jobs that were read from no file. */
  Workload listed(String source, @Nullable List<String> names, Decimals sizes, Unit unit);

  /** Returns the workload in a result's unit, if the one letter of its sizes can mean that. */
  Workload as(Workload workload, Unit unit);

  Workload pick(Workload workload, int[] indexes);

  /** Returns each job's cell in a column, if that was kept. */
  Optional<List<String>> cells(Workload workload, String column);

  /** Returns each job's amount in a column, if that was kept. */
  Optional<List<BigDecimal>> amounts(Workload workload, String column);

  Problem problem(Workload workload, Machines machines, Objective objective, RuleSet rules);

  /** Applies the rules that the user gave to machines or, without any, to bins. */
  RuleSet apply(
      RuleOptions rules, Workload workload, Optional<Machines> machines, Objective objective);
}
