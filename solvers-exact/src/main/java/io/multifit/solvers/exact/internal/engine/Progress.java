package io.multifit.solvers.exact.internal.engine;

import io.multifit.Result;
import io.multifit.Run;

/** Hears of each better schedule or bound that a search finds. */
public interface Progress {
  /** Tells nobody. */
  Progress NONE = (result, finder) -> {};

  /** Takes the new result, and the name of the part that found it. */
  void improved(Result result, String finder);

  /** Tells the listeners of a run. */
  static Progress of(Run run) {
    return (result, finder) -> {
      run.explain(
          finder + " reached value {} and bound {}", result.value(), result.bound().value());
      run.report(result);
    };
  }
}
