package io.multifit.solvers.exact.internal.model;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** What a search found out about a question. */
public final class Verdict {
  public static final Verdict IMPOSSIBLE = new Verdict(null);
  public static final Verdict UNKNOWN = new Verdict(null);

  public final @Nullable List<Filling> solution;

  private Verdict(@Nullable List<Filling> solution) {
    this.solution = solution;
  }

  public static Verdict solved(List<Filling> solution) {
    return new Verdict(solution);
  }

  public boolean isImpossible() {
    return this == IMPOSSIBLE;
  }

  public boolean isUnknown() {
    return this == UNKNOWN;
  }
}
