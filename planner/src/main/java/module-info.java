/** The one way from jobs and a request to a plan, which the command takes too. */
@org.jspecify.annotations.NullMarked
module io.multifit.planner {
  requires transitive io.multifit.core;
  requires transitive io.multifit.formats;
  requires io.multifit.chores;
  requires io.multifit.solvers.exact;
  requires static org.jspecify;

  exports io.multifit.planner;
}
