package io.multifit.junit;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.junit.platform.commons.JUnitException;
import org.junit.platform.engine.ConfigurationParameters;

/**
 * What a sharded run was asked for.
 *
 * @param shard counted from 1
 * @param timings the earlier recordings, if any were named
 * @param record the folder for new recordings
 */
record Settings(int shard, int shards, @Nullable Path timings, Path record) {
  static final String SHARD = "multifit.shard";
  static final String TIMINGS = "multifit.timings";
  static final String RECORD = "multifit.record";

  private static final Pattern FRACTION = Pattern.compile("\\s*(\\d{1,9})\\s*/\\s*(\\d{1,9})\\s*");

  /**
   * Returns the settings, or nothing if the run is not sharded.
   *
   * @throws JUnitException if they are malformed
   */
  static Optional<Settings> of(ConfigurationParameters parameters) {
    Optional<String> shard = parameters.get(SHARD);
    if (shard.isEmpty()) {
      return Optional.empty();
    }
    Matcher fraction = FRACTION.matcher(shard.get());
    boolean wellFormed = fraction.matches();
    int number = wellFormed ? Integer.parseInt(fraction.group(1)) : 0;
    int count = wellFormed ? Integer.parseInt(fraction.group(2)) : 0;
    if (number < 1 || number > count) {
      throw new JUnitException(
          SHARD
              + " is '"
              + shard.get()
              + "': write it like 2/4 for the second of four shards, counted from 1,"
              + " or leave it out to run every test");
    }
    Path timings = path(parameters, TIMINGS).orElse(null);
    Path record = path(parameters, RECORD).orElse(Path.of("target", "multifit-timings"));
    return Optional.of(new Settings(number, count, timings, record));
  }

  /**
   * Refuses to record among the timings: a fork or shard that starts later would read other
   * timings, make another split, and so lose tests.
   */
  void requireFixedTimings() throws IOException {
    if (timings == null) {
      return;
    }
    Path read = real(timings);
    Path written = real(record);
    if (written.startsWith(read)
        || (Files.isRegularFile(read) && written.equals(read.getParent()))) {
      throw new JUnitException(
          "the run would record into "
              + written
              + " and so change its own timings, "
              + read
              + ": copy the recordings to another folder and name that in "
              + TIMINGS
              + ", or set "
              + RECORD);
    }
  }

  /** Follows the links in as much of a path as exists. */
  private static Path real(Path path) throws IOException {
    Path absolute = path.toAbsolutePath();
    Path parent = absolute.getParent();
    return parent == null || Files.exists(absolute)
        ? absolute.toRealPath()
        : real(parent).resolve(absolute.getFileName()).normalize();
  }

  private static Optional<Path> path(ConfigurationParameters parameters, String key) {
    try {
      return parameters.get(key).filter(text -> !text.isBlank()).map(text -> Path.of(text.strip()));
    } catch (InvalidPathException e) {
      throw new JUnitException(key + " is no path (" + e.getMessage() + "): name a folder", e);
    }
  }
}
