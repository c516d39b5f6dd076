package io.multifit.junit;

import java.util.List;
import java.util.Set;
import org.junit.platform.engine.FilterResult;
import org.junit.platform.engine.TestDescriptor;
import org.junit.platform.launcher.PostDiscoveryFilter;

/**
 * Keeps those children of each engine that belong to this shard: classes and suites, each with all
 * that is nested in it, inherited by it or made by it as it runs.
 *
 * <p>The others are taken off their engine whole, because a filter's verdict only removes leaves. A
 * suite that has lost its leaves fails for want of tests, and a JUnit 4 runner that cannot filter
 * would run them in every shard.
 *
 * <p>Not every engine obeys. Kotest runs a spec that was taken off, and then reports no failure. So
 * an engine that is not known to obey keeps all that it is about to run. Under Surefire it is split
 * all the same, since the classes of other shards are dropped by the scan and never reach it.
 */
public final class ShardFilter implements PostDiscoveryFilter {
  /** Add an engine only with a test that shows it to run and report just the children it keeps. */
  private static final Set<String> OBEDIENT_ENGINES =
      Set.of(
          "junit-jupiter",
          "junit-vintage",
          "junit-platform-suite",
          "archunit",
          "cucumber",
          "jqwik",
          "spock");

  /** For the service loader. */
  public ShardFilter() {}

  @Override
  public FilterResult apply(TestDescriptor descriptor) {
    if (descriptor.isRoot()) {
      DiscoveryWatcher.shard().ifPresent(shard -> keepOnly(shard, descriptor));
    }
    return FilterResult.included(null);
  }

  private static void keepOnly(Shard shard, TestDescriptor engine) {
    List<? extends TestDescriptor> foreign =
        engine.getChildren().stream()
            .filter(child -> !shard.runs(Shard.nameOf(child.getSource(), child.getDisplayName())))
            .toList();
    if (foreign.isEmpty()) {
      return;
    }
    String id = Shard.engineOf(engine.getUniqueId());
    if (OBEDIENT_ENGINES.contains(id) || Surefire.isScanning()) {
      foreign.forEach(engine::removeChild);
    } else {
      shard.runWhole(id);
    }
  }
}
