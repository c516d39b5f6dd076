package io.multifit.solvers.exact.internal;

import io.multifit.Fraction;
import io.multifit.solvers.exact.internal.local.LocalSearch;
import io.multifit.solvers.exact.internal.lp.ConfigurationLp;
import io.multifit.solvers.exact.internal.model.Groups;
import io.multifit.solvers.exact.internal.model.Incumbent;
import io.multifit.solvers.exact.internal.model.Meter;
import io.multifit.solvers.exact.internal.model.Model;
import io.multifit.solvers.exact.internal.model.SearchControl;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;

/**
 * Runs the prover and the local search on one incumbent. On one thread they take turns by work
 * done, which makes the outcome repeatable. Further threads run local searches of their own.
 */
final class Portfolio {
  /** Work of local search alone at the start, which settles most instances with many jobs. */
  private static final long HEAD_START = 3_000_000;

  /** Each further thread copies the schedule, so together they get at most this many jobs. */
  private static final long MAX_COPIED_JOBS = 4_000_000;

  /** Up to here the complete searches have a chance without the LP. */
  private static final int FEW_SIZES = 70;

  /** From here on the LP takes a good part of a second. */
  private static final int MANY_SIZES = 500;

  private final Model model;
  private final Incumbent incumbent;
  private final SearchControl supervisor;
  private final AtomicReference<@Nullable Throwable> failure = new AtomicReference<>();
  private volatile boolean over;
  private long proverWork;

  Portfolio(Model model, Incumbent incumbent, SearchControl supervisor) {
    this.model = model;
    this.incumbent = incumbent;
    this.supervisor = supervisor;
  }

  /** Searches until the incumbent is settled or the supervisor says stop. */
  void prove(int threads) {
    List<Thread> helpers = new ArrayList<>();
    try {
      Meter meter = new Meter(this::account);
      meter.flush();
      CountingBound.apply(model, incumbent, meter);
      LocalSearch local = new LocalSearch(model, incumbent, 0, meter);
      for (long end = meter.after(HEAD_START + 200L * model.jobs); meter.used() < end; ) {
        local.advance();
      }
      for (int seed = 1; seed < threads && (long) seed * model.jobs <= MAX_COPIED_JOBS; seed++) {
        helpers.add(startHelper(seed));
      }
      long start = meter.used();
      double share = localShare() / (helpers.isEmpty() ? 1 : 8);
      Meter proverMeter =
          new Meter(
              work -> {
                account(work);
                proverWork += work;
                while ((double) (meter.used() - start) < share * (double) proverWork) {
                  local.advance();
                }
              });
      new BoundRaiser(model, incumbent, proverMeter).run();
    } catch (Meter.Stop stop) {
      // The incumbent holds the answer.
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

  /** Runs local search alone, until it has gained nothing for as long as it took to get there. */
  void improve(long patience) {
    try {
      Meter meter = new Meter(this::account);
      meter.flush();
      CountingBound.apply(model, incumbent, meter);
      LocalSearch local = new LocalSearch(model, incumbent, 0, meter);
      for (long lastGain = 0; meter.used() < 2 * lastGain + patience; ) {
        Fraction before = incumbent.result().value();
        local.advance();
        lastGain = incumbent.result().value().equals(before) ? lastGain : meter.used();
      }
    } catch (Meter.Stop stop) {
      // The incumbent holds the answer.
    }
  }

  /** Returns the work of local search for each unit of the prover's, by the prover's prospects. */
  private double localShare() {
    int sizes = Groups.count(model);
    if (sizes <= FEW_SIZES) {
      return 0.5;
    }
    if (sizes > ConfigurationLp.MAX_ROWS
        || !ConfigurationLp.suits(new Groups(model).question(incumbent.target(0)))) {
      return 8;
    }
    return sizes > MANY_SIZES ? 2 : 0.5;
  }

  private void account(long work) {
    if (incumbent.isSettled() || supervisor.spend(work) || over) {
      throw new Meter.Stop();
    }
  }

  private Thread startHelper(int seed) {
    Runnable task =
        () -> {
          try {
            LocalSearch local = new LocalSearch(model, incumbent, seed, new Meter(this::account));
            while (!over) {
              local.advance();
            }
          } catch (Meter.Stop stop) {
            // The incumbent holds the answer.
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
