package io.multifit.formats.verify;

import io.multifit.Objective;
import io.multifit.formats.Machines;
import io.multifit.formats.Problem;
import io.multifit.formats.Workload;
import io.multifit.formats.rules.RuleSet;
import java.util.List;
import java.util.Optional;

/** The input that a result is held against. */
public interface ResultInput {
  /** Reads it, keeping the columns that the result's rules name. This is called once at most. */
  Workload read(List<String> columns);

  /** Returns each job's cell in a column, if that was kept. */
  Optional<List<String>> cells(Workload workload, String column);

  Problem problem(Workload workload, Machines machines, Objective objective, RuleSet rules);
}
