package io.multifit.cli.flags;

import io.multifit.formats.PackingProblem;
import io.multifit.formats.RuleOptions;
import io.multifit.formats.Workload;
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
  public boolean even;

  /** Returns whether any of these flags is given. */
  public boolean isGiven() {
    return !capacities.isEmpty() || kerf != null || even;
  }

  /** Returns the problem of packing a workload into these bins. */
  public PackingProblem problem(Workload workload, RuleOptions rules) {
    return PackingProblem.of(workload, capacities, kerf == null ? "0" : kerf, rules);
  }
}
