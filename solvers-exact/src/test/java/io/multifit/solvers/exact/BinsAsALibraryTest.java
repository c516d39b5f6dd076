package io.multifit.solvers.exact;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.multifit.Bound;
import io.multifit.Instance;
import io.multifit.Options;
import io.multifit.Packing;
import io.multifit.Proof;
import io.multifit.Result;
import io.multifit.SearchEffort;
import io.multifit.Solver;
import io.multifit.SolverException;
import io.multifit.Stock;
import io.multifit.UnsupportedProblemException;
import io.multifit.solvers.lpt.Lpt;
import io.multifit.solvers.multifit.MultiFit;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class BinsAsALibraryTest {
  private static final Options DEFAULTS = Options.defaults();

  /** First fit needs four bins of 61, and three are enough. */
  private static final long[] SIZES = {44, 24, 24, 22, 21, 17, 8, 8, 6, 6};

  private static final Instance JOBS = Instance.identical(SIZES, 1);

  private final List<String> steps = new ArrayList<>();
  private final List<Integer> machines = new ArrayList<>();
  private final Options listening =
      Options.builder()
          .explain(step -> steps.add(step.toString()))
          .progress(result -> machines.add(result.schedule().instance().machines()))
          .build();

  @Test
  void aWrapperThatDeclaresTheEffortOfAutoPacksAsAutoDoes() {
    Solver wrapper = new AskedSolver(SearchEffort.FIXED, (jobs, run) -> run.call(new Auto()));
    Stock stock = Stock.of(70).and(45);
    assertArrayEquals(
        BinPacking.pack(JOBS, stock, new Auto(), DEFAULTS).jobsByBin(),
        BinPacking.pack(JOBS, stock, wrapper, DEFAULTS).jobsByBin());
    Solver noMaxMin = Solver.best(new MultiFit(), new Auto());
    assertThrows(
        UnsupportedProblemException.class, () -> BinCovering.cover(JOBS, 60, noMaxMin, DEFAULTS));
  }

  @Test
  void theListenersHearEachBetterPacking() {
    BinPacking.auto(SIZES, 61, listening);
    assertEquals(List.of("auto: value 4, bound 3", "auto: value 3, bound 3"), steps);
    assertEquals(List.of(4, 3), machines);
  }

  @Test
  void theListenersHearOfPricesUnderRules() {
    Instance jobs = JOBS.toBuilder().maxJobs(4).build();
    Packing packing = BinPacking.pack(jobs, Stock.priced(61, 10), new Exact(), listening);
    assertEquals(List.of("exact: value 40, bound 30", "exact: value 30, bound 30"), steps);
    assertEquals(List.of(4, 3), machines);
    assertTrue(packing.certificate().isPresent() && packing.proof().isCheckable());
  }

  @Test
  void theListenersHearEachBetterCovering() {
    BinCovering.auto(new long[] {48, 27, 25, 48, 27, 25, 48, 27, 25}, 100, listening);
    assertEquals(List.of("auto: value 2, bound 3", "auto: value 3, bound 3"), steps);
    assertEquals(List.of(3, 4), machines);
  }

  @Test
  void aClaimThatOtherBinsDisproveIsAnError() {
    Solver boaster =
        new AskedSolver(
            SearchEffort.NONE,
            (jobs, run) -> {
              Result lpt = run.call(new Lpt());
              Bound claim = Bound.of(jobs, lpt.objective(), lpt.value(), Proof.claimed());
              return Result.of(lpt.schedule(), claim);
            });
    Instance jobs = Instance.identical(new long[] {5, 5, 4, 4, 3, 3, 3}, 1);
    for (Stock stock : List.of(Stock.of(9), Stock.of(9).and(2))) {
      assertEquals(
          "solver asked claims that 3 bins cannot hold the jobs, which a packing disproves",
          assertThrows(SolverException.class, () -> BinPacking.pack(jobs, stock, boaster, DEFAULTS))
              .getMessage());
    }
    assertThrows(SolverException.class, () -> BinCovering.cover(jobs, 9, boaster, DEFAULTS));
  }
}
