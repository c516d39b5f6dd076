package io.multifit.cli.process;

import org.slf4j.LoggerFactory;

/** The command's own log. It starts Logback only under {@code --verbose}, since that takes time. */
public final class Logging {
  private static volatile boolean verbose;

  private Logging() {}

  public static void enable() {
    verbose = true;
  }

  static boolean isVerbose() {
    return verbose;
  }

  /** Logs that a stage is over, so long after the start. */
  public static void done(String stage, long started) {
    if (verbose) {
      long millis = (System.nanoTime() - started) / 1_000_000;
      LoggerFactory.getLogger("Main").debug("{} at {} ms", stage, millis);
    }
  }

  public static void trace(Throwable thrown) {
    if (verbose) {
      LoggerFactory.getLogger("Main").debug("the failure came from here", thrown);
    }
  }
}
