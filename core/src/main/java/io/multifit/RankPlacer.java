package io.multifit;

import java.util.Arrays;

/** Collects an assignment run by run, and gives it away whole. */
final class RankPlacer implements Schedule.Placer {
  private static final int NOWHERE = -1;

  private final SortedJobs jobs;
  private final int[] assignment;
  private long placed;
  private boolean finished;

  RankPlacer(SortedJobs jobs) {
    this.jobs = jobs;
    assignment = new int[jobs.count()];
    Arrays.fill(assignment, NOWHERE);
  }

  @Override
  public void place(int from, int to, int machine) {
    if (finished) {
      throw new IllegalStateException("the schedule has been made already");
    }
    for (int rank = from; rank < to; rank++) {
      assignment[jobs.job(rank)] = machine;
    }
    placed += Math.max(0, to - from);
  }

  /** If one job was placed twice and another not at all, the schedule finds that one nowhere. */
  int[] finish() {
    finished = true;
    if (placed != assignment.length) {
      throw new IllegalArgumentException(
          placed + " jobs are assigned, but the instance has " + assignment.length);
    }
    return assignment;
  }
}
