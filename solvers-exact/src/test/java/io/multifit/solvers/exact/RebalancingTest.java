package io.multifit.solvers.exact;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.multifit.Capability;
import io.multifit.Fraction;
import io.multifit.Instance;
import io.multifit.InstanceBuilder;
import io.multifit.Objective;
import io.multifit.Options;
import io.multifit.Rules;
import io.multifit.Schedule;
import io.multifit.UnsupportedProblemException;
import io.multifit.solvers.lpt.Lpt;
import io.multifit.testkit.internal.BruteForce;
import io.multifit.testkit.internal.RandomInstances;
import io.multifit.testkit.internal.RandomRules;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class RebalancingTest {
  private static final int ROUNDS = Integer.getInteger("rounds", 400);
  private static final Instance FOUR = Instance.identical(new long[] {50, 30, 10, 20}, 2);

  @Test
  void makesTheFewestMovesForAnyMixture() {
    Random random = new Random(14);
    for (int round = 0; round < ROUNDS; round++) {
      Instance plain =
          round % 2 == 0
              ? RandomInstances.identical(random, 6)
              : RandomInstances.uniform(random, 7);
      Instance instance =
          RandomRules.add(random, plain, EnumSet.complementOf(EnumSet.of(Capability.MAX_MOVES)));
      int[] current = RandomRules.placement(random, instance);
      Objective objective = random.nextBoolean() ? Objective.MAKESPAN : Objective.MAX_MIN;
      Options options = Options.builder().objective(objective).build();
      int percent = new int[] {0, 1, 10, 25, 150}[random.nextInt(5)];
      int limit = random.nextInt(4);
      String what = objective + " of " + instance + " from " + Arrays.toString(current);
      List<Schedule> valid = BruteForce.schedules(instance);
      BruteForce.best(valid, objective)
          .ifPresent(
              best ->
                  requireFewest(
                      Rebalancing.withTolerance(
                          instance, current, percent / 100.0, new Exact(), options),
                      valid.stream()
                          .filter(s -> within(s.value(objective), best, percent, objective))
                          .toList(),
                      current,
                      what + " within " + percent));
      List<Schedule> near = valid.stream().filter(s -> moves(s, current) <= limit).toList();
      BruteForce.best(near, objective)
          .ifPresent(
              best ->
                  requireFewest(
                      Rebalancing.withMaxMoves(instance, current, limit, new Exact(), options),
                      near.stream().filter(s -> s.value(objective).equals(best)).toList(),
                      current,
                      what + " with " + limit));
    }
  }

  @Test
  void listsTheMovesAndTheValueBefore() {
    Rebalancing done =
        Rebalancing.withMaxMoves(FOUR, new int[] {0, 0, 0, 1}, 1, new Auto(), Options.defaults());
    assertEquals(List.of(new Rebalancing.Move(1, 0, 1)), done.moves());
    assertEquals(Fraction.of(90), done.before());
    assertEquals(Fraction.of(60), done.result().value());
    assertEquals(Optional.empty(), done.fresh());
  }

  @Test
  void aPlanThatIsGoodEnoughComesBackUnchangedEvenWithNoTime() {
    int[] current = {1, 0, 0, 1};
    Options cancelled = Options.builder().cancellation(() -> true).build();
    Rebalancing done = Rebalancing.withTolerance(FOUR, current, 0.17, new Lpt(), cancelled);
    assertArrayEquals(current, done.result().schedule().assignment());
    assertEquals(Optional.of(Fraction.of(60)), done.fresh());
    assertEquals(
        1, Rebalancing.withTolerance(FOUR, current, 0.16, new Lpt(), cancelled).moves().size());
  }

  @Test
  void aNewJobIsNoMove() {
    int[] current = {0, 1, Rules.UNPLACED, 1};
    assertEquals(
        List.of(),
        Rebalancing.withTolerance(FOUR, current, 0, new Auto(), Options.defaults()).moves());
  }

  @Test
  void refusesWhatItCannotDo() {
    Options options = Options.defaults();
    assertThrows(
        UnsupportedProblemException.class,
        () -> Rebalancing.withMaxMoves(FOUR, new int[4], 1, new Lpt(), options));
    assertEquals(
        "job 3 is now on machine 2, but the machines are 0 to 1",
        assertThrows(
                IllegalArgumentException.class,
                () ->
                    Rebalancing.withTolerance(FOUR, new int[] {0, 0, 0, 2}, 0, new Lpt(), options))
            .getMessage());
    assertThrows(
        IllegalArgumentException.class,
        () -> Rebalancing.withTolerance(FOUR, new int[4], Double.NaN, new Lpt(), options));
  }

  @Test
  void newMachinesTakeFewJobs() {
    Random random = new Random(6);
    long[] sizes = new long[10_000];
    Arrays.setAll(sizes, job -> (long) (1000 * StrictMath.exp(random.nextGaussian())));
    Instance before = Instance.identical(sizes, 100);
    int[] current = new Lpt().solve(before).schedule().assignment();
    Options brief = Options.builder().workLimit(100_000_000).build();
    Rebalancing done =
        Rebalancing.withTolerance(before.withMachines(105), current, 0.01, new Lpt(), brief);
    assertTrue(done.moves().size() <= 150, done.moves().size() + " moves");
  }

  @Test
  void separatingReplicasIsProvenToTakeOneMoveForEachClash() {
    Random random = new Random(7);
    InstanceBuilder builder = Instance.builder(random.longs(900, 1, 1000).toArray()).machines(8);
    int[] current = random.ints(900, 0, 8).toArray();
    long clashes = 0;
    for (int job = 0; job < 900; job += 3) {
      builder.apart(job, job + 1, job + 2);
      clashes += 3 - Arrays.stream(current, job, job + 3).distinct().count();
    }
    Options brief = Options.builder().workLimit(100_000_000).build();
    Rebalancing done = Rebalancing.withTolerance(builder.build(), current, 0.5, new Lpt(), brief);
    assertEquals(clashes, done.moves().size());
    assertTrue(done.hasFewestMoves());
  }

  private static void requireFewest(
      Rebalancing done, List<Schedule> goodEnough, int[] current, String what) {
    int[] chosen = done.result().schedule().assignment();
    assertTrue(goodEnough.stream().anyMatch(s -> Arrays.equals(s.assignment(), chosen)), what);
    long fewest = goodEnough.stream().mapToLong(s -> moves(s, current)).min().orElseThrow();
    assertEquals(fewest, done.moves().size(), what);
    assertEquals(fewest, done.movesBound(), what);
    assertTrue(done.hasFewestMoves(), what);
  }

  private static long moves(Schedule schedule, int[] current) {
    return IntStream.range(0, current.length)
        .filter(job -> current[job] >= 0 && current[job] != schedule.machineOf(job))
        .count();
  }

  private static boolean within(Fraction value, Fraction best, int percent, Objective objective) {
    int sign = objective == Objective.MAKESPAN ? 1 : -1;
    return sign
            * product(value.numerator(), best.denominator(), 100)
                .compareTo(product(best.numerator(), value.denominator(), 100 + sign * percent))
        <= 0;
  }

  private static BigInteger product(long a, long b, long c) {
    return BigInteger.valueOf(a).multiply(BigInteger.valueOf(b)).multiply(BigInteger.valueOf(c));
  }
}
