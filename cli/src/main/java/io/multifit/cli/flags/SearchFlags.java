package io.multifit.cli.flags;

import io.multifit.Options;
import io.multifit.cli.process.Interruption;
import java.time.Duration;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** How long to search. */
public final class SearchFlags {
  private static final int MOST_THREADS = 1024;

  @Option(
      names = "--time-limit",
      paramLabel = "TIME",
      description =
          "Search by the clock, reading included: 500ms, 10s, 1h30m. Runs may then differ.")
  public @Nullable String timeLimit;

  @Option(
      names = "--threads",
      paramLabel = "N",
      description = "Threads to use under --time-limit. Default: one for each core.")
  @Nullable String threads;

  @Option(
      names = "--gap",
      paramLabel = "GAP",
      description = "Stop once this close to the bound: 0.1%% or 0.001.")
  @Nullable String gap;

  /** Checks the flags and returns them as options, with the whole of the time limit. */
  public Options options(Interruption interruption) {
    Options.Builder options = Options.builder().cancellation(interruption::isRequested);
    if (timeLimit != null) {
      options.timeLimit(Values.duration("--time-limit", timeLimit));
    }
    if (threads != null) {
      options.threads(Values.count("--threads", threads, 1, MOST_THREADS));
    }
    if (gap != null) {
      options.gap(Values.share("--gap", gap).doubleValue());
    }
    return options.build();
  }

  /** Returns options whose time limit is what is left of it since a {@link System#nanoTime}. */
  public static Options remaining(Options options, long started) {
    Options.Builder rest = options.toBuilder();
    if (options.timeLimit().isPresent()) {
      Duration left = options.timeLimit().get().minusNanos(System.nanoTime() - started);
      rest.timeLimit(left.isNegative() ? Duration.ZERO : left);
    }
    return rest.build();
  }
}
