package io.multifit;

import java.util.Collection;

/** An expression names a solver that is not installed. */
public final class UnknownSolverException extends IllegalArgumentException {
  private static final long serialVersionUID = 1;

  private final String name;

  UnknownSolverException(String name, Collection<String> installed) {
    super(
        "unknown solver '"
            + name
            + "'; the installed ones are: "
            + (installed.isEmpty() ? "none" : String.join(", ", installed))
            + " (a shaded jar keeps its solvers only if it merges their"
            + " META-INF/services/io.multifit.Solver files)");
    this.name = name;
  }

  /** Returns the name that was asked for. */
  public String name() {
    return name;
  }
}
