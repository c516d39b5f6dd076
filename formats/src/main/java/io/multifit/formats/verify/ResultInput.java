package io.multifit.formats.verify;

import io.multifit.Objective;
import io.multifit.formats.Machines;
import io.multifit.formats.Problem;
import io.multifit.formats.Unit;
import io.multifit.formats.Workload;
import io.multifit.formats.rules.RuleSet;
import java.util.List;
import java.util.Optional;

/** The input that a result is held against. */
public interface ResultInput {
  /**
   * Reads it, once at most.
   *
   * @param columns those that the result's rules name
   * @param unit the result's, which settles sizes whose letter has several meanings
   */
  Workload read(List<String> columns, Optional<Unit> unit);

  /** Returns each job's cell in a column, if that was kept. */
  Optional<List<String>> cells(Workload workload, String column);

  Problem problem(Workload workload, Machines machines, Objective objective, RuleSet rules);
}
