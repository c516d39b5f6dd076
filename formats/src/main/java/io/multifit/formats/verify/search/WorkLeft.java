package io.multifit.formats.verify.search;

/** Work is counted, never timed, so that a verdict is the same on every computer. */
final class WorkLeft {
  private long left;

  /** A unit is one look at one resource of one machine. */
  WorkLeft(long units) {
    left = units;
  }

  void spend(long units) {
    left -= units;
  }

  boolean isSpent() {
    return left <= 0;
  }
}
