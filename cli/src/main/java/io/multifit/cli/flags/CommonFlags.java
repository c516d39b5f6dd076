package io.multifit.cli.flags;

import io.multifit.cli.process.Failure;
import io.multifit.cli.process.Logging;
import io.multifit.cli.process.Streams;
import io.multifit.formats.Note;
import java.util.List;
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
      names = "--strict",
      order = 99,
      description = "Stop at any warning, with status 2 and no result.")
  boolean strict;

  @Option(
      names = {"-v", "--verbose"},
      order = 100,
      description = "Log timings and stack traces to standard error.")
  void verbose(boolean on) {
    if (on) {
      Logging.enable();
    }
  }

  /**
   * Gives the warnings on an input. Under {@code --strict}, fails if there are any, or have been
   * others since the last call. A command calls this before it solves or writes anything.
   */
  public void heed(Streams streams, List<Note> warnings) {
    for (Note warning : warnings) {
      streams.warn(warning.message());
    }
    int count = streams.warnings().takeCount();
    if (strict && count > 0) {
      throw Failure.usage(
          "--strict allows no warning; settle "
              + (count == 1 ? "it" : "them")
              + ", or leave out --strict");
    }
  }
}
