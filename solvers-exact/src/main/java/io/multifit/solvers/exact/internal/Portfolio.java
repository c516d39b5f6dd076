package io.multifit.solvers.exact.internal;

import io.multifit.Fraction;
import io.multifit.solvers.exact.internal.engine.Budget;
import io.multifit.solvers.exact.internal.engine.Meter;
import io.multifit.solvers.exact.internal.local.LocalSearch;
import io.multifit.solvers.exact.internal.lp.ConfigurationLp;
import io.multifit.solvers.exact.internal.model.FitQuestion;
import io.multifit.solvers.exact.internal.model.Groups;
import io.multifit.solvers.exact.internal.model.Incumbent;
import io.multifit.solvers.exact.internal.model.Model;
import io.multifit.solvers.exact.internal.tree.FitSearch;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;

/**
 * Runs the prover and the local search on one incumbent. On one thread they take turns by work
 * done, which makes the outcome repeatable. Further threads do the same with other seeds, and share
 * the tree search; where the LP has no part, they only run local search.
 */
final class Portfolio {
  /** Work of local search alone at the start, which settles most instances with many jobs. */
  private static final long HEAD_START = 3_000_000;

  /** Each further thread copies the schedule, so together they get at most this many jobs. */
  private static final long MAX_COPIED_JOBS = 4_000_000;

  /** Up to here the complete searches have a chance without the LP. */
  private static final int FEW_SIZES = 70;

  /** From here on the LP takes seconds. */
  private static final int MANY_SIZES = 2000;

  /** The heap that each thread needs to prove, at the most. */
  private static final long PROVER_BYTES = 256L << 20;

  private final Model model;
  private final Incumbent incumbent;
  private final Budget budget;
  private final AtomicReference<@Nullable Throwable> failure = new AtomicReference<>();
  private volatile boolean over;

  /** Whether the first thread is done with the LP, which the others would only solve again. */
  private volatile boolean relaxed;

  Portfolio(Model model, Incumbent incumbent, Budget budget) {
    this.model = model;
    this.incumbent = incumbent;
    this.budget = budget;
  }

  /** Searches until the incumbent is settled or the budget is over. */
  void prove(int threads) {
    prove(threads, new SearchCache());
  }

  /** Goes on from earlier searches on the same jobs. */
  void prove(int threads, SearchCache searches) {
    List<Thread> helpers = new ArrayList<>();
    try {
      Meter.untilStopped(() -> lead(threads, searches, helpers));
    } finally {
      over = true;
      helpers.forEach(Portfolio::await);
    }
    Throwable thrown = failure.get();
    if (thrown instanceof Error error) {
      throw error;
    }
    if (thrown instanceof RuntimeException exception) {
      throw exception;
    }
  }

  /** The first thread's part, which starts the helpers. */
  private void lead(int threads, SearchCache searches, List<Thread> helpers) {
    Meter meter = meter();
    LocalSearch local = begin(meter);
    for (long end = meter.after(HEAD_START + 200L * model.jobs); meter.used() < end; ) {
      local.advance();
    }
    FitQuestion question =
        Groups.count(model) > ConfigurationLp.MAX_ROWS
            ? null
            : new Groups(model).question(incumbent.target(0));
    boolean withLp = question != null && FitSearch.suitsLp(question);
    double share = question == null ? 8 : localShare(question);
    for (int seed = 1; seed < threads && (long) seed * model.jobs <= MAX_COPIED_JOBS; seed++) {
      boolean proves = withLp && seed < Runtime.getRuntime().maxMemory() / PROVER_BYTES;
      helpers.add(startHelper(seed, proves ? searches : null, 2 * share));
    }
    BoundRaiser prover = prover(local, meter, helpers.isEmpty() ? share : share / 8, searches, 0);
    prover.relax();
    relaxed = true;
    prover.search();
  }

  /** Runs local search alone, until it has gained nothing for as long as it took to get there. */
  void improve(long patience) {
    Meter meter = meter();
    Meter.untilStopped(
        () -> {
          LocalSearch local = begin(meter);
          for (long lastGain = 0; meter.used() < 2 * lastGain + patience; ) {
            Fraction before = incumbent.result().value();
            local.advance();
            lastGain = incumbent.result().value().equals(before) ? lastGain : meter.used();
          }
        });
  }

  /** Takes the counting bounds, and returns the first thread's local search. */
  private LocalSearch begin(Meter meter) {
    meter.flush();
    CountingBound.apply(model, incumbent, meter);
    return new LocalSearch(model, incumbent, 0, meter);
  }

  /** Returns a prover that gives local search this much work for each unit of its own. */
  private BoundRaiser prover(
      LocalSearch local, Meter meter, double share, SearchCache searches, int thread) {
    double[] due = {(double) meter.used()};
    Meter proverMeter =
        meter.takingTurnsWith(
            work -> {
              due[0] += share * (double) work;
              while ((double) meter.used() < due[0]) {
                local.advance();
              }
            });
    return new BoundRaiser(model, incumbent, searches, thread, proverMeter);
  }

  /** Returns local search's work for each unit of the prover's: more where a proof is unlikely. */
  private static double localShare(FitQuestion question) {
    int sizes = question.sizes.length;
    if (!FitSearch.suitsLp(question)) {
      return sizes <= FEW_SIZES ? 0.5 : 8;
    }
    if (ConfigurationLp.hasShortFillings(question) && sizes <= MANY_SIZES) {
      return 0.25;
    }
    return sizes <= MANY_SIZES / 4 ? 0.5 : 2;
  }

  private Meter meter() {
    return budget.meterUntil(() -> over || incumbent.isSettled());
  }

  /** Starts a thread that proves too, if it is given the searches under way. */
  private Thread startHelper(int seed, @Nullable SearchCache searches, double share) {
    Runnable task =
        () -> {
          try {
            Meter.untilStopped(() -> help(seed, searches, share));
          } catch (RuntimeException | Error e) {
            failure.set(e);
            over = true;
          }
        };
    Thread thread = new Thread(task, "multifit-search-" + seed);
    thread.setDaemon(true);
    thread.start();
    return thread;
  }

  private void help(int seed, @Nullable SearchCache searches, double share) {
    Meter meter = meter();
    LocalSearch local = new LocalSearch(model, incumbent, seed, meter);
    while (searches == null || !relaxed) {
      local.advance();
    }
    prover(local, meter, share, searches, seed).search();
  }

  /** A helper ends within moments, so an interruption is kept for the caller rather than obeyed. */
  private static void await(Thread helper) {
    boolean interrupted = false;
    while (helper.isAlive()) {
      try {
        helper.join();
      } catch (InterruptedException e) {
        interrupted = true;
      }
    }
    if (interrupted) {
      Thread.currentThread().interrupt();
    }
  }
}
