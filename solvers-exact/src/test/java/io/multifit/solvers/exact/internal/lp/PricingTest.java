package io.multifit.solvers.exact.internal.lp;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.multifit.solvers.exact.internal.engine.Meter;
import io.multifit.solvers.exact.internal.model.Filling;
import io.multifit.solvers.exact.internal.model.FitQuestion;
import io.multifit.solvers.exact.internal.model.Questions;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PricingTest {
  private final Knapsack knapsack = new Knapsack(Meter.free());

  /** Sizes of up to 2^30 are far coarser than the table's cells. */
  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void pricesBoundEveryFillingUnderAnyWeightsCutsAndConflicts(boolean covering) {
    Random random = new Random(2);
    int exact = 0;
    for (int trial = 0; trial < Questions.TRIALS; trial++) {
      int top = new int[] {12, 5000, 1 << 30}[trial % 3];
      FitQuestion question = Questions.tight(random, covering, 10, 2 + random.nextInt(5), top);
      int groups = question.sizes.length;
      List<int[]> conflicts = new ArrayList<>();
      List<int[]> cuts = new ArrayList<>();
      for (int i = random.nextInt(4); i > 0; i--) {
        conflicts.add(random.ints(2, 0, groups).toArray());
        cuts.add(random.ints(3, 0, groups).distinct().toArray());
      }
      int[] weights =
          random
              .ints(groups, 0, 5)
              .map(step -> (covering ? -step : step) * 1000 + (step == 0 ? 0 : random.nextInt(999)))
              .toArray();
      int[] penalties = random.ints(cuts.size(), 0, 3000).toArray();
      Restrictions restrictions = new Restrictions(groups, conflicts, cuts);
      Pricing pricing = new Pricing(question, restrictions, weights, penalties, knapsack);
      // With no effort the search is cut short, and the table has to stand in.
      Prices prices = new Prices(pricing, trial % 2);
      long heaviest = heaviest(question, restrictions, prices.weights, penalties);
      assertTrue(heaviest <= prices.heaviest[0]);
      exact += heaviest == prices.heaviest[0] ? 1 : 0;

      int answer = pricing.heaviest(0, 0, groups, 1 << 20);
      assertEquals(heaviest(question, restrictions, weights, penalties), answer);
      pricing.harvest(0, answer - 2000, 0, 1);
      for (Filling filling : pricing.found) {
        assertTrue(question.allows(filling) && restrictions.allows(filling));
      }
    }
    assertTrue(exact > Questions.TRIALS / 2);
  }

  private static long heaviest(
      FitQuestion question, Restrictions restrictions, int[] weights, int[] penalties) {
    int[] jobs =
        IntStream.range(0, weights.length)
            .flatMap(group -> IntStream.range(0, question.counts[group]).map(copy -> group))
            .toArray();
    long heaviest = Knapsack.NONE;
    for (int set = 0; set < 1 << jobs.length; set++) {
      int[] held = new int[weights.length];
      long load = 0;
      long weight = 0;
      for (int job = 0; job < jobs.length; job++) {
        int copies = set >> job & 1;
        held[jobs[job]] += copies;
        load += copies * question.sizes[jobs[job]];
        weight += (long) copies * weights[jobs[job]];
      }
      boolean allowed = question.covering ? load >= question.limits[0] : load <= question.limits[0];
      for (int[] pair : restrictions.conflicts) {
        allowed &= held[pair[0]] == 0 || held[pair[1]] <= (pair[0] == pair[1] ? 1 : 0);
      }
      for (int cut = 0; cut < penalties.length; cut++) {
        int inCut = 0;
        for (int group : restrictions.cuts.get(cut)) {
          inCut += held[group];
        }
        weight -= (long) penalties[cut] * (inCut / 2);
      }
      heaviest = allowed ? Math.max(heaviest, weight) : heaviest;
    }
    return heaviest;
  }
}
