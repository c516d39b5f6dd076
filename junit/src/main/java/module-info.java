/**
 * Runs one shard of a JUnit Platform suite. It has no API: put it on the test class path, and set
 * these as system properties or configuration parameters.
 *
 * <dl>
 *   <dt>{@code multifit.shard=2/4}
 *   <dd>runs the second of four shards; without it, every test runs
 *   <dt>{@code multifit.timings=PATH}
 *   <dd>a file or folder of earlier recordings
 *   <dt>{@code multifit.record=DIR}
 *   <dd>where each class's wall time is recorded; by default {@code target/multifit-timings}
 * </dl>
 */
@org.jspecify.annotations.NullMarked
module io.multifit.junit {
  requires io.multifit.solvers.exact;
  requires org.junit.platform.launcher;
  requires static org.jspecify;

  provides org.junit.platform.launcher.LauncherDiscoveryListener with
      io.multifit.junit.DiscoveryWatcher;
  provides org.junit.platform.launcher.PostDiscoveryFilter with
      io.multifit.junit.ShardFilter;
  provides org.junit.platform.launcher.TestExecutionListener with
      io.multifit.junit.ClassTimer;
}
