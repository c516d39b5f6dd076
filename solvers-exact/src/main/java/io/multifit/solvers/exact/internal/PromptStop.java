package io.multifit.solvers.exact.internal;

import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;

/**
 * Makes a search stop on time at any size. With millions of jobs, one step that cannot poll, such
 * as allocating a schedule, takes longer than a user will wait. Such a search runs on a thread of
 * its own, which is left to end at its next poll while the caller returns the best answer so far.
 */
final class PromptStop {
  /** Below this, no step takes more than a few dozen milliseconds. */
  static final int MANY_JOBS = 100_000;

  private static final long POLL_MILLIS = 5;

  private PromptStop() {}

  /**
   * Returns the search's answer, or else the latest one as soon as the caller must return.
   *
   * @param due whether the time is up, the run cancelled or the calling thread interrupted
   */
  static <T> T run(int jobs, Supplier<T> search, BooleanSupplier due, Supplier<T> latest) {
    if (jobs < MANY_JOBS) {
      return search.get();
    }
    FutureTask<T> task = new FutureTask<>(search::get);
    Thread worker = new Thread(task, "multifit-search");
    worker.setDaemon(true);
    worker.start();
    while (!due.getAsBoolean()) {
      try {
        return task.get(POLL_MILLIS, TimeUnit.MILLISECONDS);
      } catch (TimeoutException e) {
        // Time to poll again.
      } catch (InterruptedException e) {
        Thread.currentThread().interrupt();
      } catch (ExecutionException e) {
        if (e.getCause() instanceof Error error) {
          throw error;
        }
        throw e.getCause() instanceof RuntimeException cause ? cause : new IllegalStateException(e);
      }
    }
    return latest.get();
  }
}
