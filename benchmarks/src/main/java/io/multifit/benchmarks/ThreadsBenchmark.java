package io.multifit.benchmarks;

import io.multifit.Instance;
import io.multifit.Options;
import io.multifit.solvers.exact.Exact;
import java.time.Duration;
import java.util.Arrays;
import java.util.Random;

/**
 * What a second thread gains, on those seeded instances that one thread proves in more than a
 * second and within the limit. Some have log-normal sizes, as measured run times do; the others are
 * of the hardest class of Mrad and Souayah (2018).
 */
public final class ThreadsBenchmark {
  private static final int LIMIT_SECONDS = 5;

  private ThreadsBenchmark() {}

  /** Prints the results. */
  public static void main(String[] args) {
    Random random = new Random(1);
    double one = 0;
    double two = 0;
    int slow = 0;
    int open = 0;
    int instances = 400;
    for (int trial = 0; trial < instances; trial++) {
      Instance instance =
          trial % 20 == 0
              ? logNormal(random)
              : Instance.identical(random.longs(198, 198, 4 * 198 + 1).toArray(), 88);
      double alone = seconds(instance, 1);
      if (alone >= LIMIT_SECONDS) {
        open++;
      } else if (alone > 1) {
        slow++;
        one += alone;
        two += seconds(instance, 2);
      }
    }
    System.out.printf(
        "of %d instances, %d stay open and %d take over a second: %.1f s on one thread, %.1f s on two%n",
        instances, open, slow, one, two);
  }

  private static Instance logNormal(Random random) {
    long[] sizes = new long[120];
    Arrays.setAll(
        sizes,
        job -> (long) Math.min(50_000, 10_000 * StrictMath.exp(0.9 * random.nextGaussian())));
    return Instance.identical(sizes, 30);
  }

  private static double seconds(Instance instance, int threads) {
    Options options =
        Options.builder().timeLimit(Duration.ofSeconds(LIMIT_SECONDS)).threads(threads).build();
    long start = System.nanoTime();
    new Exact().solve(instance, options);
    return (double) (System.nanoTime() - start) / 1e9;
  }
}
