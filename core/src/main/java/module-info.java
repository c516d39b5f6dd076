/** Instances, schedules, bounds, the solver SPI, composition and discovery. */
@SuppressWarnings({"module", "requires-automatic"})
@org.jspecify.annotations.NullMarked
module io.multifit.core {
  requires org.slf4j;
  requires static com.google.guice;
  requires static org.jspecify;

  exports io.multifit;
  exports io.multifit.guice;
  exports io.multifit.internal to
      io.multifit.solvers.lpt,
      io.multifit.solvers.multifit,
      io.multifit.uniform,
      io.multifit.solvers.exact,
      io.multifit.chores,
      io.multifit.formats,
      io.multifit.planner,
      io.multifit.junit,
      io.multifit.cli;

  uses io.multifit.Solver;
}
