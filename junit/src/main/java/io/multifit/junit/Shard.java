package io.multifit.junit;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import org.junit.platform.commons.JUnitException;
import org.junit.platform.engine.TestSource;
import org.junit.platform.engine.UniqueId;
import org.junit.platform.engine.support.descriptor.ClassSource;

/** The shard that this JVM runs. It is worked out and announced once, however many launches ask. */
final class Shard {
  /** Times are shown to a tenth of a second. */
  private static final int SHOWN_MILLIS = 100;

  private static final Map<Settings, Shard> KNOWN = new ConcurrentHashMap<>();

  private final Settings settings;
  private final ClassSchedule split;
  private final Map<String, Long> nanosOfClass = new HashMap<>();
  private final Set<String> wholeEngines = ConcurrentHashMap.newKeySet();
  private boolean recordingFailed;

  private Shard(Settings settings) {
    this.settings = settings;
    SortedMap<String, Long> millis = timings(settings);
    split = new ClassSchedule(millis, settings.shards());
    System.out.println(
        "MultiFit shard "
            + settings.shard()
            + "/"
            + settings.shards()
            + ": "
            + (millis.isEmpty() ? firstRun() : prediction(millis.size()))
            + "; fingerprint "
            + split.fingerprint());
    describeLongClass(millis);
  }

  /**
   * Returns the shard.
   *
   * @throws JUnitException if its timings cannot be read or might change
   */
  static Shard of(Settings settings) {
    return KNOWN.computeIfAbsent(settings, Shard::new);
  }

  /**
   * Returns the name under which a child of an engine is placed and recorded. Where that is no
   * class, its source and id may hold a path that differs between runners, but what it shows does
   * not.
   */
  static String nameOf(Optional<TestSource> source, String displayName) {
    return source.orElse(null) instanceof ClassSource type ? type.getClassName() : displayName;
  }

  static String engineOf(UniqueId node) {
    return node.getSegments().get(0).getValue();
  }

  /** Notes that an engine runs the classes of other shards too, and says so once. */
  void runWhole(String engine) {
    if (wholeEngines.add(engine)) {
      System.out.println(
          "MultiFit does not split the engine '"
              + engine
              + "', which may ignore a filter and then hide failures: every shard runs all its"
              + " tests");
    }
  }

  /** An engine that runs whole costs every shard the same, so its times must not steer a split. */
  boolean splits(String engine) {
    return !wholeEngines.contains(engine);
  }

  boolean runs(String name) {
    return split.shardOf(name) == settings.shard();
  }

  /** Adds to a class's time: it may run under two engines, or again after a failure. */
  synchronized void record(String name, long nanos) {
    long total = nanosOfClass.merge(name, nanos, Long::sum);
    try {
      Recordings.write(settings.record(), name, Math.round(total / 1e6));
    } catch (IOException e) {
      // The tests' results stand, and the next run merely knows less.
      if (!recordingFailed) {
        System.err.println(
            "MultiFit cannot record times ("
                + e
                + "): set "
                + Settings.RECORD
                + " to a writable folder");
      }
      recordingFailed = true;
    }
  }

  private static SortedMap<String, Long> timings(Settings settings) {
    Path timings = settings.timings();
    try {
      settings.requireFixedTimings();
      return timings == null || Files.notExists(timings)
          ? new TreeMap<>()
          : Recordings.read(timings);
    } catch (IOException e) {
      throw new JUnitException(
          "the timings in "
              + timings
              + " cannot be read ("
              + e
              + "): make them readable, or delete them on every runner",
          e);
    }
  }

  /** Names the longest class if no split can be even because of it. */
  private void describeLongClass(SortedMap<String, Long> millis) {
    double share = millis.values().stream().mapToDouble(time -> time).sum() / settings.shards();
    millis.entrySet().stream()
        .max(Map.Entry.comparingByValue())
        .filter(longest -> longest.getValue() >= share + SHOWN_MILLIS)
        .ifPresent(
            longest ->
                System.out.printf(
                    Locale.ROOT,
                    "MultiFit: %s takes %.1f s, more than a fair share of %.1f s, and so limits the"
                        + " split: more shards will not help unless you divide it%n",
                    longest.getKey(),
                    longest.getValue() / 1e3,
                    share / 1e3));
  }

  private String firstRun() {
    Path timings = settings.timings();
    return "first run, split by name, since "
        + (timings == null
            ? Settings.TIMINGS + " is not set"
            : "there are no timings in " + timings.toAbsolutePath());
  }

  private String prediction(int recorded) {
    long[] own = split.millisOf(settings.shard());
    return String.format(
        Locale.ROOT,
        "predicted %.1f s for %d of %d recorded classes",
        Arrays.stream(own).sum() / 1e3,
        own.length,
        recorded);
  }
}
