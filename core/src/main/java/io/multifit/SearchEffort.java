package io.multifit;

/**
 * How long the library's own searches run in a solver's name, on problems that are more than one
 * schedule: the fewest bins, the most covered bins, and the fewest moves. The constants go from the
 * least effort to the most.
 */
public enum SearchEffort {
  /**
   * The solver itself is asked about one number of bins after another. The fewest moves are sought
   * as for {@link #FIXED}.
   */
  NONE,
  /** The work of {@code auto}: a fixed amount, unless the options set a limit in its place. */
  FIXED,
  /**
   * The work of {@code exact}: until the answer is proven, or a limit of the options is reached.
   */
  UNTIL_PROVEN
}
