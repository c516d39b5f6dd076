package io.multifit;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.Test;

class OptionsTest {
  @Test
  void printsWhatWasSet() {
    assertEquals("objective makespan", Options.defaults().toString());
    assertEquals(
        "objective makespan, time limit PT2S, threads 3, gap 0.01, start of value 9",
        Options.builder()
            .timeLimit(Duration.ofSeconds(2))
            .threads(3)
            .gap(0.01)
            .start(Fixed.NINE)
            .build()
            .toString());
  }

  @Test
  void whatTheCallersOwnCodeThrowsIsNotBlamedOnASolver() {
    RuntimeException mine = new IllegalStateException("my listener");
    Solver talkative =
        new Fixed(
            "talkative",
            (instance, run) -> {
              run.explain("starting");
              run.report(run.result(Fixed.WORST));
              return run.result(run.shouldStop() ? Fixed.WORST : Fixed.NINE);
            });
    for (Options.Builder options :
        List.of(
            Options.builder().progress(result -> fail(mine)),
            Options.builder().explain(step -> fail(mine)),
            Options.builder().cancellation(() -> fail(mine)))) {
      for (Solver solver : List.of(talkative, Solver.best(Solver.then(talkative)))) {
        assertSame(
            mine,
            assertThrows(
                RuntimeException.class, () -> solver.solve(Fixed.SEVEN_JOBS, options.build())));
      }
    }
  }

  private static boolean fail(RuntimeException failure) {
    throw failure;
  }
}
