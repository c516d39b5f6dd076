package io.multifit.junit;

/** Tells where in Surefire or Failsafe a discovery takes place, which only the call stack shows. */
final class Surefire {
  private Surefire() {}

  /** Returns whether this is Maven's own JVM, looking for the tests that it hands to its forks. */
  static boolean isOutsideForks() {
    return isCalledBy(".ForkStarter");
  }

  /**
   * Returns whether Surefire only asks if one class has tests. It leaves out those with none, and
   * discovers the others again before it runs them.
   */
  static boolean isScanning() {
    return isCalledBy(".TestPlanScannerFilter");
  }

  private static boolean isCalledBy(String className) {
    return StackWalker.getInstance()
        .walk(frames -> frames.anyMatch(frame -> frame.getClassName().endsWith(className)));
  }
}
