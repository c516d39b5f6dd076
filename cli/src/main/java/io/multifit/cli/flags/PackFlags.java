package io.multifit.cli.flags;

import io.multifit.planner.Planner;
import io.multifit.planner.Request;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The bins to pack into, for {@code pack} and {@code batch}. */
public final class PackFlags {
  @Option(
      names = "--capacity",
      paramLabel = "C",
      description =
          "What a bin holds, written like a size: 60, 1h30m or 4.7GB. Repeat it for several sizes;"
              + " 900x2 is at most two of 900. A bpp or csp file gives its own.")
  List<String> capacities = new ArrayList<>();

  @Option(
      names = "--kerf",
      paramLabel = "K",
      description = "What is lost between two pieces of a bin, such as a saw's cut: 3mm.")
  @Nullable String kerf;

  @Option(names = "--even", description = "The fewest bins, then loads as level as possible.")
  boolean even;

  /** Returns whether any of these flags is given. */
  public boolean isGiven() {
    return !capacities.isEmpty() || kerf != null || even;
  }

  /** Asks to pack the jobs into these bins. */
  public <T> Request<T> request(Planner<T> jobs) {
    return jobs.pack(capacities, kerf == null ? "0" : kerf, even);
  }
}
