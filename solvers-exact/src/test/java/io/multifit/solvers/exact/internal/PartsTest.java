package io.multifit.solvers.exact.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.multifit.Fraction;
import io.multifit.Instance;
import io.multifit.Objective;
import io.multifit.Options;
import io.multifit.Proof;
import io.multifit.Result;
import io.multifit.Schedule;
import io.multifit.solvers.exact.Exact;
import io.multifit.solvers.exact.internal.complete.BinCompletion;
import io.multifit.solvers.exact.internal.complete.CoverSearch;
import io.multifit.solvers.exact.internal.complete.Dive;
import io.multifit.solvers.exact.internal.local.SubsetSum;
import io.multifit.solvers.exact.internal.lp.ConfigurationLp;
import io.multifit.solvers.exact.internal.lp.Knapsack;
import io.multifit.solvers.exact.internal.lp.Master;
import io.multifit.solvers.exact.internal.lp.Prices;
import io.multifit.solvers.exact.internal.model.Filling;
import io.multifit.solvers.exact.internal.model.FitQuestion;
import io.multifit.solvers.exact.internal.model.Groups;
import io.multifit.solvers.exact.internal.model.Incumbent;
import io.multifit.solvers.exact.internal.model.Meter;
import io.multifit.solvers.exact.internal.model.Model;
import io.multifit.solvers.exact.internal.model.Rng;
import io.multifit.solvers.exact.internal.model.Target;
import io.multifit.solvers.exact.internal.model.Verdict;
import io.multifit.solvers.lpt.Lpt;
import io.multifit.testkit.internal.BruteForce;
import io.multifit.testkit.internal.RandomInstances;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Each search and bound on its own, since local search would hide their faults. */
class PartsTest {
  private static final long UNLIMITED = Long.MAX_VALUE;
  private static final int TRIALS = Integer.getInteger("trials", 1200);

  private final Meter meter = new Meter(work -> {});
  private final Knapsack knapsack = new Knapsack(meter);
  private final Rng rng = new Rng(0);

  @ParameterizedTest
  @EnumSource(Objective.class)
  void binCompletionDecides(Objective objective) {
    assertTrue(
        decided(objective, (groups, question) -> BinCompletion.search(question, UNLIMITED, meter))
            > 0.999);
  }

  @ParameterizedTest
  @EnumSource(Objective.class)
  void coverSearchDecidesWithoutPrices(Objective objective) {
    assertTrue(
        decided(
                objective,
                (groups, question) ->
                    CoverSearch.search(question, null, knapsack, UNLIMITED, meter))
            > 0.9);
  }

  @ParameterizedTest
  @EnumSource(Objective.class)
  void coverSearchDecidesWithAnyPrices(Objective objective) {
    Random random = new Random(14);
    double share =
        decided(
            objective,
            (groups, question) -> {
              if (!ConfigurationLp.suits(question)) {
                return Verdict.UNKNOWN;
              }
              ConfigurationLp lp = lp(question);
              int[] weights = lp.prices().weights.clone();
              if (random.nextBoolean()) {
                Arrays.setAll(
                    weights, group -> (int) (weights[group] * (1 - random.nextDouble() / 3)));
              }
              return CoverSearch.search(
                  question, new Prices(question, weights, knapsack), knapsack, UNLIMITED, meter);
            });
    assertTrue(share > 0.4);
  }

  @ParameterizedTest
  @EnumSource(Objective.class)
  void theLpRefutesAndTheDiveSolvesMostOfWhatSuitsThem(Objective objective) {
    double share =
        decided(
            objective,
            (groups, question) -> {
              if (!ConfigurationLp.suits(question)) {
                return Verdict.UNKNOWN;
              }
              ConfigurationLp lp = lp(question);
              return lp.isRefuted()
                  ? Verdict.IMPOSSIBLE
                  : new Dive(lp, knapsack, rng, meter).advance(100_000);
            });
    assertTrue(share > 0.4);
  }

  @ParameterizedTest
  @EnumSource(Objective.class)
  void theProverAloneReachesTheOptimum(Objective objective) {
    Random random = new Random(15);
    int certificates = 0;
    for (int trial = 0; trial < TRIALS; trial++) {
      Instance instance = instance(random, trial);
      Model model = new Model(instance, objective);
      Incumbent incumbent = start(model);
      Meter stopping =
          new Meter(
              work -> {
                if (incumbent.isSettled()) {
                  throw new Meter.Stop();
                }
              });
      assertThrows(Meter.Stop.class, () -> new BoundRaiser(model, incumbent, stopping).run());
      assertEquals(
          BruteForce.optimum(instance, objective), incumbent.result().value(), instance::toString);
      certificates += incumbent.result().bound().proof().kind() == Proof.Kind.WEIGHTS ? 1 : 0;
    }
    assertTrue(certificates > TRIALS / 10);
  }

  @ParameterizedTest
  @EnumSource(Objective.class)
  void countingNeverPassesTheOptimum(Objective objective) {
    Random random = new Random(16);
    int raised = 0;
    for (int trial = 0; trial < TRIALS; trial++) {
      Instance instance = RandomInstances.identical(random, 9);
      Model model = new Model(instance, objective);
      Incumbent incumbent = start(model);
      Fraction before = incumbent.hope();
      CountingBound.apply(model, incumbent, meter);
      assertFalse(
          objective.prefers(BruteForce.optimum(instance, objective), incumbent.hope()),
          instance::toString);
      raised += before.equals(incumbent.hope()) ? 0 : 1;
    }
    assertTrue(raised > 10);
  }

  @ParameterizedTest
  @EnumSource(Objective.class)
  void goingOnFromABasisGivesTheLpOfTheRest(Objective objective) {
    Random random = new Random(22);
    for (int trial = 0; trial < 60; trial++) {
      Instance instance =
          Instance.uniform(
              random.longs(60, 100, 400).toArray(), random.longs(15, 2, 3 + trial % 2).toArray());
      Model model = new Model(instance, objective);
      FitQuestion rest = new Groups(model).question(Target.reaching(model, start(model).toBeat()));
      Master whole = lp(rest.copy()).master();
      Filling filled =
          whole.solution().stream()
              .map(Master.Share::filling)
              .filter(rest::allows)
              .findFirst()
              .orElseThrow();
      rest.remove(filled);
      ConfigurationLp warm =
          new ConfigurationLp(new Master(rest, whole, List.of(filled)), null, knapsack, meter);
      warm.optimize(UNLIMITED);
      ConfigurationLp cold = lp(rest);
      if (!warm.isRefuted() && !cold.isRefuted()) {
        assertEquals(cold.master().objective(), warm.master().objective(), 0.01);
      }
      assertEquals(cold.isRefuted(), warm.isRefuted());
    }
  }

  /** Beyond the reach of brute force, the two complete searches check each other. */
  @ParameterizedTest
  @EnumSource(Objective.class)
  void theSearchesAgreeOnLargerInstances(Objective objective) {
    Random random = new Random(17);
    for (int trial = 0; trial < TRIALS / 12; trial++) {
      long top = new long[] {60, 1000, 20_000}[trial % 3];
      long[] sizes =
          random.longs(16 + random.nextInt(10), top / (2 + random.nextInt(20)), top).toArray();
      Instance instance =
          Instance.uniform(
              sizes, random.longs(4 + random.nextInt(5), 1, 2 + trial % 2 * 2).toArray());
      Result result = new Exact().solve(instance, Options.builder().objective(objective).build());
      Model model = new Model(instance, objective);
      Groups groups = new Groups(model);
      for (boolean beat : new boolean[] {false, true}) {
        FitQuestion question =
            groups.question(
                beat
                    ? Target.beating(model, result.value())
                    : Target.reaching(model, result.value()));
        Prices prices = ConfigurationLp.suits(question) ? lp(question).prices() : null;
        for (Verdict verdict :
            List.of(
                BinCompletion.search(question, 50_000_000, meter),
                CoverSearch.search(question, prices, knapsack, 50_000_000, meter))) {
          assertTrue(verdict.isUnknown() || verdict.isImpossible() == beat, instance::toString);
        }
      }
    }
  }

  @Test
  void binCompletionGoesDeepWithoutRecursion() {
    FitQuestion question =
        new FitQuestion(
            false,
            new long[] {3, 2},
            new int[] {200_000, 200_000},
            new long[] {5},
            new int[] {200_000});
    assertEquals(200_000, BinCompletion.search(question, UNLIMITED, meter).solution.size());
  }

  @Test
  void subsetSumEqualsEnumeration() {
    Random random = new Random(18);
    SubsetSum subsetSum = new SubsetSum(rng, meter);
    for (int trial = 0; trial < 3000; trial++) {
      long[] sizes = RandomInstances.sizes(random, 11);
      long limit = random.nextLong(Math.max(1, Arrays.stream(sizes).sum()));
      long expected =
          IntStream.range(0, 1 << sizes.length)
              .mapToLong(set -> sum(sizes, set))
              .filter(sum -> sum <= limit)
              .max()
              .orElseThrow();
      assertEquals(expected, subsetSum.largestWithin(sizes, sizes.length, limit));
      assertEquals(expected, sum(sizes, subsetSum.chosen()));
    }
  }

  private static long sum(long[] sizes, int set) {
    long sum = 0;
    for (int i = 0; i < sizes.length; i++) {
      sum += (set >> i & 1) * sizes[i];
    }
    return sum;
  }

  private ConfigurationLp lp(FitQuestion question) {
    ConfigurationLp lp =
        new ConfigurationLp(new Master(question, List.of(), rng, meter), null, knapsack, meter);
    lp.optimize(UNLIMITED);
    return lp;
  }

  private static Incumbent start(Model model) {
    Options options = Options.builder().objective(model.objective).build();
    return new Incumbent(model, work -> false, new Lpt().solve(model.instance, options), null);
  }

  private static Instance instance(Random random, int trial) {
    return trial % 2 == 0
        ? RandomInstances.identical(random, 9)
        : RandomInstances.uniform(random, 9);
  }

  /**
   * Asks to reach and to beat each optimum, checks every answer, and returns the share answered.
   */
  private static double decided(
      Objective objective, BiFunction<Groups, FitQuestion, Verdict> search) {
    Random random = new Random(19);
    int asked = 0;
    int answered = 0;
    for (int trial = 0; trial < TRIALS; trial++) {
      Instance instance = instance(random, trial);
      Fraction optimum = BruteForce.optimum(instance, objective);
      if (optimum.equals(Fraction.ZERO) || instance.machines() == 1) {
        continue;
      }
      Model model = new Model(instance, objective);
      Groups groups = new Groups(model);
      Verdict reach = search.apply(groups, groups.question(Target.reaching(model, optimum)));
      assertFalse(reach.isImpossible(), instance::toString);
      if (reach.solution != null) {
        assertEquals(
            optimum,
            Schedule.ofRanks(instance, groups.ranksOf(reach.solution)).value(objective),
            instance::toString);
      }
      Verdict beat = search.apply(groups, groups.question(Target.beating(model, optimum)));
      assertNull(beat.solution, instance::toString);
      asked += 2;
      answered += (reach.isUnknown() ? 0 : 1) + (beat.isUnknown() ? 0 : 1);
    }
    return (double) answered / asked;
  }
}
