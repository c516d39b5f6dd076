package io.multifit.testkit.internal;

import io.multifit.Capability;
import io.multifit.Instance;
import io.multifit.InstanceBuilder;
import java.util.Arrays;
import java.util.Random;
import java.util.Set;

/** Seeded mixtures of rules for small instances, a fair share of which no schedule can meet. */
public final class RandomRules {
  private RandomRules() {}

  /** Returns the instance with some of the rules that are among these capabilities. */
  public static Instance add(Random random, Instance plain, Set<Capability> capabilities) {
    InstanceBuilder builder = plain.toBuilder();
    int odds = 2 + random.nextInt(3);
    for (Capability rule : Capability.values()) {
      if (capabilities.contains(rule) && random.nextInt(odds) == 0) {
        add(random, plain, rule, builder);
      }
    }
    return builder.build();
  }

  private static void add(Random random, Instance plain, Capability rule, InstanceBuilder builder) {
    int n = plain.jobs();
    int m = plain.machines();
    switch (rule) {
      case MAX_JOBS ->
          builder.maxJobs(Math.max(1, (n + m - 1) / m + (random.nextInt(12) + 5) / 6 - 1));
      case EQUAL_COUNTS -> builder.equalCounts();
      case INITIAL_LOADS -> builder.initialLoads(loads(random, plain));
      case TOGETHER -> {
        for (int groups = n == 0 ? 0 : 1 + random.nextInt(2); groups > 0; groups--) {
          builder.together(some(random, 2, n));
        }
      }
      case APART -> {
        for (int groups = n == 0 ? 0 : 1 + random.nextInt(4); groups > 0; groups--) {
          builder.apart(some(random, 2 + random.nextInt(Math.max(1, m - 1)), n));
        }
      }
      case ALLOWED -> {
        for (int job = 0, odds = 1 + random.nextInt(3); job < n; job++) {
          if (random.nextInt(odds) == 0) {
            builder.allowed(job, some(random, 1 + random.nextInt(m + 1), m));
          }
        }
      }
      case MAX_MOVES -> builder.maxMoves(random.nextInt(n / 2 + 2), placement(random, plain));
      default -> {}
    }
  }

  /** Returns a machine for each job, or now and then none. */
  public static int[] placement(Random random, Instance instance) {
    int used = Math.max(1, instance.machines() - random.nextInt(2));
    boolean gaps = random.nextInt(3) == 0;
    int[] machines = new int[instance.jobs()];
    Arrays.setAll(machines, job -> gaps && random.nextInt(4) == 0 ? -1 : random.nextInt(used));
    return machines;
  }

  private static long[] loads(Random random, Instance plain) {
    long spare = (Long.MAX_VALUE - plain.totalSize()) / plain.machines();
    long most = Math.min(spare, plain.totalSize() / (1 + random.nextInt(4)) / 2 + 3);
    long[] loads = new long[plain.machines()];
    Arrays.setAll(
        loads, machine -> random.nextInt(3) == 0 ? 0 : Math.floorMod(random.nextLong(), most + 1));
    return loads;
  }

  /** The values may repeat. */
  private static int[] some(Random random, int count, int limit) {
    int[] values = new int[count];
    Arrays.setAll(values, i -> random.nextInt(limit));
    return values;
  }
}
