package io.multifit.cli.flags;

import io.multifit.cli.process.Logging;
import picocli.CommandLine.Option;

/** The flags of every command. */
public final class CommonFlags {
  @Option(
      names = {"-h", "--help"},
      usageHelp = true,
      order = 101,
      description = "Show this help.")
  boolean help;

  @Option(
      names = {"-v", "--verbose"},
      order = 100,
      description = "Log timings and stack traces to standard error.")
  void verbose(boolean on) {
    if (on) {
      Logging.enable();
    }
  }
}
