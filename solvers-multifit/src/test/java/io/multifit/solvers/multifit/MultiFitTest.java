package io.multifit.solvers.multifit;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.multifit.Fraction;
import io.multifit.Instance;
import io.multifit.Objective;
import io.multifit.Options;
import io.multifit.Packing;
import io.multifit.Result;
import io.multifit.Schedule;
import io.multifit.Solvers;
import io.multifit.Step;
import io.multifit.UnsupportedProblemException;
import io.multifit.testkit.internal.RandomInstances;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class MultiFitTest {
  private static final Instance NOT_MONOTONE =
      Instance.identical(new long[] {44, 24, 24, 22, 21, 17, 8, 8, 6, 6}, 3);

  @Test
  void triesTheLowerEndFirstWherePlainBisectionMissesIt() {
    assertEquals(Fraction.of(60), new MultiFit().solve(NOT_MONOTONE).value());
    assertEquals(Fraction.of(62), MultiFit.withIterations(20).solve(NOT_MONOTONE).value());
  }

  @Test
  void theTextbookVariantPaysForItsSteps() {
    Result result = Solvers.discover().get("multifit(iterations=3)").solve(NOT_MONOTONE);
    assertEquals(Fraction.of(15 * 8 + 13, 13 * 8), result.guarantee().orElseThrow());
  }

  @Test
  void explainsEachCapacity() {
    List<String> steps = new ArrayList<>();
    Instance instance =
        Instance.identical(new long[] {9, 7, 6, 5, 5, 4, 4, 4, 4, 4, 4, 4, 4, 4}, 4);
    new MultiFit()
        .solve(
            instance,
            Options.builder().explain(step -> steps.add(step.text(Fraction::toString))).build());
    assertEquals(
        List.of(
            "capacity 17: FFD does not fit",
            "capacity 25: FFD fits",
            "capacity 21: FFD fits",
            "capacity 19: FFD does not fit",
            "capacity 20: FFD fits"),
        steps);
  }

  @Test
  void skipsNoCapacityThatFirstFitWouldFail() {
    Random random = new Random(21);
    for (int trial = 0; trial < 300; trial++) {
      Instance instance =
          Instance.identical(RandomInstances.sizes(random, 600), 1 + random.nextInt(40));
      List<Step> steps = new ArrayList<>();
      new MultiFit().solve(instance, Options.builder().explain(steps::add).build());
      for (Step step : steps) {
        String text = step.text(Fraction::toString);
        Packing packing =
            FirstFitDecreasing.pack(instance.sizes(), Long.parseLong(text.replaceAll("\\D", "")));
        assertEquals(packing.bins() <= instance.machines(), text.endsWith("fits"), text);
      }
    }
  }

  @Test
  void refusesSpeedsWithoutTheUniformModule() {
    Instance instance = Instance.uniform(new long[] {1}, new long[] {1, 2});
    var error =
        assertThrows(UnsupportedProblemException.class, () -> new MultiFit().solve(instance));
    assertTrue(error.getMessage().contains("multifit-uniform-machines"));
  }

  @Test
  void refusesMaxMinAndSaysWhy() {
    Options maxMin = Options.builder().objective(Objective.MAX_MIN).build();
    var error =
        assertThrows(
            UnsupportedProblemException.class, () -> new MultiFit().solve(NOT_MONOTONE, maxMin));
    assertTrue(error.getMessage().contains("leave the last empty"));
  }

  @Test
  void aStopWithinATryReturnsTheScheduleAtHand() {
    Instance instance = Instance.identical(new Random(1).longs(60_000, 1, 1000).toArray(), 20_000);
    Schedule start = Schedule.of(instance, new int[instance.jobs()]);
    List<Step> tries = new ArrayList<>();
    Options options =
        Options.builder().start(start).cancellation(() -> true).explain(tries::add).build();
    assertEquals(start, new MultiFit().solve(instance, options).schedule());
    assertEquals(List.of(), tries);
  }
}
