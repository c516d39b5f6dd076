package io.multifit;

import org.jspecify.annotations.Nullable;

/** A solver failed to load or to run, or gave an answer that was shown to be false. */
public final class SolverException extends RuntimeException {
  private static final long serialVersionUID = 1;

  private final String solver;

  /** Makes the exception. The fault is the words that follow the solver's name. */
  @SuppressWarnings("exports") // Users need no JSpecify to compile against this.
  public SolverException(String solver, String fault, @Nullable Throwable cause) {
    super("solver " + solver + " " + fault, cause);
    this.solver = solver;
  }

  /** Returns the name of the solver at fault. */
  public String solver() {
    return solver;
  }
}
