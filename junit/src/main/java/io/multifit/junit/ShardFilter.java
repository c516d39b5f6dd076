package io.multifit.junit;

import java.util.List;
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
 */
public final class ShardFilter implements PostDiscoveryFilter {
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
    for (TestDescriptor child : List.copyOf(engine.getChildren())) {
      if (!shard.runs(Shard.nameOf(child.getSource(), child.getDisplayName()))) {
        engine.removeChild(child);
      }
    }
  }
}
