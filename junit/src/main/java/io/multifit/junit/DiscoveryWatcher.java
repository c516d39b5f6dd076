package io.multifit.junit;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Optional;
import org.junit.platform.launcher.LauncherDiscoveryListener;
import org.junit.platform.launcher.LauncherDiscoveryRequest;

/** Finds the shard of each discovery for {@link ShardFilter}, which is shown no parameters. */
public final class DiscoveryWatcher implements LauncherDiscoveryListener {
  private static final ThreadLocal<Deque<Optional<Shard>>> UNDER_WAY =
      ThreadLocal.withInitial(ArrayDeque::new);

  /** For the service loader. */
  public DiscoveryWatcher() {}

  /** Returns the shard that this thread's discovery is limited to. */
  static Optional<Shard> shard() {
    Deque<Optional<Shard>> shards = UNDER_WAY.get();
    return shards.isEmpty() ? Optional.empty() : shards.element();
  }

  @Override
  public void launcherDiscoveryStarted(LauncherDiscoveryRequest request) {
    // A launch from within a test is part of that test, and needs all that it selects.
    Optional<Settings> settings =
        ClassTimer.isShardRunning()
            ? Optional.empty()
            : Settings.of(request.getConfigurationParameters());
    UNDER_WAY.get().push(settings.filter(DiscoveryWatcher::agreesWithForks).map(Shard::of));
  }

  @Override
  public void launcherDiscoveryFinished(LauncherDiscoveryRequest request) {
    UNDER_WAY.get().poll();
  }

  /**
   * Before it starts several forks, Surefire looks for tests in Maven's own JVM, which has another
   * working folder and lacks the pom's system properties. A class that is dropped there reaches no
   * fork, so the choice is left to the forks unless they are sure to read the same timings.
   */
  private static boolean agreesWithForks(Settings settings) {
    return (settings.timings() != null && settings.timings().isAbsolute())
        || !Surefire.isOutsideForks();
  }
}
