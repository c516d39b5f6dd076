package io.multifit;

/** It is proven that no schedule meets the rules of an instance. */
public final class ImpossibleRulesException extends IllegalArgumentException {
  private static final long serialVersionUID = 1;

  /** The cause. */
  private final Conflict conflict;

  /** Makes the exception, which a solver may throw from {@link Solver#compute}. */
  public ImpossibleRulesException(Conflict conflict) {
    this(conflict, conflict.toString());
  }

  ImpossibleRulesException(Conflict conflict, String description) {
    super("no schedule meets the rules: " + description);
    this.conflict = conflict;
  }

  /** Returns the smallest cause that was found. */
  public Conflict conflict() {
    return conflict;
  }
}
