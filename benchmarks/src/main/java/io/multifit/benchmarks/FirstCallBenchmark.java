package io.multifit.benchmarks;

import io.multifit.Instance;
import io.multifit.solvers.multifit.MultiFit;
import java.util.Arrays;
import java.util.Random;

/** The one call of MultiFit that a fresh JVM makes, as a ratio to sorting the same sizes. */
public final class FirstCallBenchmark {
  private static final long LARGEST = 1_000_000_000;

  private FirstCallBenchmark() {}

  /** Takes the numbers of jobs and of machines. */
  public static void main(String[] args) {
    int jobs = Integer.parseInt(args[0]);
    int machines = Integer.parseInt(args[1]);
    long[] sizes = new Random(1).longs(jobs, 1, LARGEST + 1).toArray();
    long started = System.nanoTime();
    int[] assignment =
        new MultiFit().solve(Instance.identical(sizes, machines)).schedule().assignment();
    long solved = System.nanoTime();
    // In place, so that the sort pays for no memory.
    Arrays.sort(sizes);
    long sorted = System.nanoTime();
    System.out.printf(
        "%d jobs, %d machines: %d ms, %.2f sorts%n",
        assignment.length,
        machines,
        (solved - started) / 1_000_000,
        (double) (solved - started) / (sorted - solved));
  }
}
