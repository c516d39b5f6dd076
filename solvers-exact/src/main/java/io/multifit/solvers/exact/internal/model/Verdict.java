package io.multifit.solvers.exact.internal.model;

import java.util.ArrayList;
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

  /** Returns this verdict on the rest of a question with the fillings that came before. */
  public Verdict after(List<Filling> fixed) {
    if (solution == null) {
      return this;
    }
    List<Filling> all = new ArrayList<>(fixed);
    all.addAll(solution);
    return solved(all);
  }
}
