package io.multifit.benchmarks.rules;

import io.multifit.Instance;
import io.multifit.InstanceBuilder;
import io.multifit.Objective;
import io.multifit.solvers.lpt.Lpt;
import java.util.Arrays;
import java.util.Locale;
import java.util.Random;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/** Seeded instances for each rule and for mixtures, in which the rules bind. */
enum Family {
  MAX_JOBS,
  EQUAL_COUNTS,
  LOADS,
  TOGETHER,
  APART,
  ALLOWED,
  MAX_MOVES,
  /** The fewest moves that come within 1% of LPT's value. */
  TOLERANCE,
  /** Equal counts, groups together and apart, and allowed machines. */
  MIXTURE,
  /** Max-min with speeds, initial loads, a limit on jobs and groups apart. */
  MAX_MIN_MIXTURE,
  /** Teams: equal counts, four roles of unequal numbers, and a second column of two values. */
  QUOTA_SPREAD,
  /** Two or three copies in three zones, of which the first is the largest. */
  QUOTA_ZONES,
  /** Two limits with 3% to spare, of which one differs by machine. */
  QUOTA_LIMITS,
  /** Max-min with speeds, roles, copies in zones and a limit. */
  QUOTA_MIXTURE,
  /** A limit on moves, from a plan that heeds neither the limit nor the copies' zones. */
  QUOTA_MOVES;

  /** An instance, and today's machines where moves count. */
  @SuppressWarnings("ArrayRecordComponent") // Cases are never compared.
  record Case(Instance instance, Objective objective, int[] current) {}

  /** Sizes are log-normal about 1,000 for an even seed, and uniform up to 1,000 for an odd one. */
  Case generate(int n, int m, long seed) {
    Random random = new Random(1_000_003 * seed + 101L * n + name().hashCode());
    random.nextLong();
    long[] sizes = new long[n];
    Arrays.setAll(
        sizes,
        job ->
            1
                + (seed % 2 == 0
                    ? (long) (1000 * StrictMath.exp(0.6 * random.nextGaussian()))
                    : random.nextInt(1000)));
    InstanceBuilder builder = Instance.builder(sizes).machines(m);
    int[] current =
        this == MAX_MOVES || this == TOLERANCE || this == QUOTA_MOVES
            ? drifted(random, sizes, m)
            : new int[0];
    int even = (n + m - 1) / m;
    switch (this) {
      case MAX_JOBS -> builder.maxJobs(n % m == 0 ? even + 1 : even);
      case EQUAL_COUNTS -> builder.equalCounts();
      case LOADS -> builder.initialLoads(loads(random, sizes, m));
      case TOGETHER -> groups(random, 0, n / 2, 3, builder::together);
      case APART -> apartTwice(random, n, m, builder);
      case ALLOWED -> allowed(random, 0, n, m, builder);
      case MAX_MOVES -> builder.maxMoves(2 + n / 20, current);
      case TOLERANCE -> {}
      case MIXTURE -> {
        groups(random, 0, n / 5, 2, builder::together);
        groups(random, n / 5, n, Math.min(4, m - 1), builder::apart);
        allowed(random, 3 * n / 4, n, m, builder.equalCounts());
      }
      case MAX_MIN_MIXTURE -> {
        long[] speeds = new long[m];
        Arrays.setAll(speeds, machine -> 1 + machine % 2);
        builder.speeds(speeds).initialLoads(loads(random, sizes, m)).maxJobs(even + 1 + even / 4);
        groups(random, 0, n, Math.min(4, m - 1), builder::apart);
      }
      case QUOTA_SPREAD -> spread(random, n, 2, spread(random, n, 4, builder.equalCounts()));
      case QUOTA_ZONES -> copies(random, n, m, builder);
      case QUOTA_LIMITS -> {
        long[] uses = uses(random, n);
        long[] amounts = new long[m];
        IntStream.range(0, n).forEach(job -> amounts[job % m] += uses[job] * 103 / 100);
        limit(random, n, m, 103, builder.limit(uses, amounts));
      }
      case QUOTA_MIXTURE -> {
        builder.speeds(
            IntStream.range(0, m).mapToLong(machine -> machine % 4 == 3 ? 1 : 2).toArray());
        copies(random, n / 2, m, spread(random, n, 3, builder));
        limit(random, n, m, 115, builder);
      }
      case QUOTA_MOVES -> {
        copies(random, n / 4, m, builder.maxMoves(4 + n / 5, current));
        limit(random, n, m, 115, builder);
      }
    }
    Objective objective =
        this == MAX_MIN_MIXTURE || this == QUOTA_MIXTURE ? Objective.MAX_MIN : Objective.MAKESPAN;
    return new Case(builder.build(), objective, current);
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  /** LPT's plan for sizes that were up to 30% off, on a tenth fewer machines, rounded down. */
  private static int[] drifted(Random random, long[] sizes, int m) {
    long[] old = new long[sizes.length];
    Arrays.setAll(old, job -> sizes[job] * (70 + random.nextInt(61)) / 100);
    return new Lpt().solve(Instance.identical(old, m - m / 10)).schedule().assignment();
  }

  private static long[] loads(Random random, long[] sizes, int m) {
    long[] loads = new long[m];
    Arrays.setAll(loads, machine -> random.nextInt((int) (Arrays.stream(sizes).sum() / m / 2)));
    return loads;
  }

  /** Consecutive jobs, two up to {@code most} in each group. */
  private static void groups(Random random, int from, int to, int most, Consumer<int[]> rule) {
    while (from + 1 < to) {
      int first = from;
      int[] group = new int[Math.min(to - from, 2 + random.nextInt(most - 1))];
      Arrays.setAll(group, i -> first + i);
      rule.accept(group);
      from += group.length;
    }
  }

  /** A column of this many categories, of which the first are the more likely. */
  private static InstanceBuilder spread(Random random, int n, int count, InstanceBuilder builder) {
    int[] cells = new int[n];
    Arrays.setAll(cells, job -> Math.min(random.nextInt(count), random.nextInt(2 * count)));
    for (int cell : IntStream.range(0, count).toArray()) {
      builder.spread(IntStream.range(0, n).filter(job -> cells[job] == cell).toArray());
    }
    return builder;
  }

  private static void copies(Random random, int jobs, int m, InstanceBuilder builder) {
    builder.zones(IntStream.range(0, m).map(machine -> machine % 10 % 3).toArray());
    groups(random, 0, jobs, 3, builder::spreadOverZones);
  }

  /** The amount is a percentage of the mean use of a machine. */
  private static void limit(Random random, int n, int m, int percent, InstanceBuilder builder) {
    long[] uses = uses(random, n);
    builder.limit(uses, Arrays.stream(uses).sum() * percent / 100 / m);
  }

  private static long[] uses(Random random, int n) {
    return IntStream.range(0, n).mapToLong(job -> 1 + random.nextInt(1000)).toArray();
  }

  /** Each job is in a group of up to one job for each machine, and on average in one pair. */
  private static void apartTwice(Random random, int n, int m, InstanceBuilder builder) {
    groups(random, 0, n, m, builder::apart);
    for (int pair = 0; pair < n / 2; pair++) {
      builder.apart(random.nextInt(n), random.nextInt(n));
    }
  }

  /** Two to four draws each, in which the first machines are the more likely. */
  private static void allowed(Random random, int from, int to, int m, InstanceBuilder builder) {
    for (int job = from; job < to; job++) {
      int[] machines = new int[2 + random.nextInt(3)];
      Arrays.setAll(machines, i -> Math.min(random.nextInt(m), random.nextInt(2 * m)));
      builder.allowed(job, machines);
    }
  }
}
