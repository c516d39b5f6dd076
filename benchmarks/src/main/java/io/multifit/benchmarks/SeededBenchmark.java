package io.multifit.benchmarks;

import io.multifit.Instance;
import io.multifit.Options;
import io.multifit.solvers.exact.Exact;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;

/** The exact solver, on one thread, on the kinds of instance that the public collections lack. */
public final class SeededBenchmark {
  private SeededBenchmark() {}

  /** Prints the results. */
  public static void main(String[] args) {
    Random random = new Random(1);
    for (int machines : new int[] {2, 3, 5, 8}) {
      List<Instance> instances = new ArrayList<>();
      while (instances.size() < 10) {
        instances.add(Instance.identical(random.longs(35, 1, 1L << 48).toArray(), machines));
      }
      report("35 sizes of 48 bits on " + machines + " machines", instances, 10);
    }
    List<Instance> uniform = new ArrayList<>();
    while (uniform.size() < 100) {
      long[] sizes = random.longs(random.nextInt(20, 201), 1, 1001).toArray();
      uniform.add(Instance.uniform(sizes, random.longs(random.nextInt(2, 21), 1, 11).toArray()));
    }
    report("20 to 200 jobs on 2 to 20 machines with speeds", uniform, 1);
    // The hardest class of Mrad and Souayah (2018).
    List<Instance> pairs = new ArrayList<>();
    while (pairs.size() < 300) {
      pairs.add(Instance.identical(random.longs(198, 198, 4 * 198 + 1).toArray(), 88));
    }
    report("198 sizes from 198 to 792 on 88 machines", pairs, 1);
    for (int[] shape : new int[][] {{40, 16}, {120, 52}}) {
      List<Instance> instances = new ArrayList<>();
      while (instances.size() < 10) {
        instances.add(Instance.identical(random.longs(shape[0], 1, 1L << 48).toArray(), shape[1]));
      }
      report(shape[0] + " sizes of 48 bits on " + shape[1] + " machines", instances, 2);
    }
  }

  private static void report(String kind, List<Instance> instances, int seconds) {
    Options options = Options.builder().timeLimit(Duration.ofSeconds(seconds)).threads(1).build();
    int proven = 0;
    long slowest = 0;
    for (Instance instance : instances) {
      long start = System.nanoTime();
      proven += new Exact().solve(instance, options).isOptimal() ? 1 : 0;
      slowest = Math.max(slowest, System.nanoTime() - start);
    }
    System.out.printf(
        "%s: %d of %d proven within %d s, slowest %.2f s%n",
        kind, proven, instances.size(), seconds, (double) slowest / 1e9);
  }
}
