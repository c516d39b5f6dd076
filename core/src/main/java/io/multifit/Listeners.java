package io.multifit;

import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Passes on what the solvers of one run report: one call at a time, and never a step backwards. */
final class Listeners {
  private final @Nullable Consumer<Result> progress;
  private final @Nullable Consumer<Step> explain;
  private @Nullable Result best;
  private volatile @Nullable Throwable failure;

  Listeners(Options options) {
    progress = options.progress();
    explain = options.explain();
  }

  synchronized void report(Result result) {
    if (progress == null) {
      return;
    }
    if (best != null) {
      Objective objective = result.objective();
      Result better = objective.prefers(result.value(), best.value()) ? result : best;
      Bound bound = best.bound().stronger(result.bound());
      boolean news = better != best || !bound.value().equals(best.bound().value());
      // A contradiction is left to the composition, which knows whose bound it was.
      if (!news || objective.prefers(better.value(), bound.value())) {
        return;
      }
      result = Result.of(better.schedule(), bound);
    }
    best = result;
    tell(progress, result);
  }

  synchronized void explain(Step step) {
    if (explain != null) {
      tell(explain, step);
    }
  }

  /** Remembers what the caller's own code threw, so that no solver is blamed for it. */
  void remember(Throwable thrown) {
    if (failure == null) {
      failure = thrown;
    }
  }

  /** Throws what the caller's own code threw, whatever a solver has made of it since. */
  void rethrowFailure() {
    if (failure instanceof RuntimeException exception) {
      throw exception;
    }
    if (failure instanceof Error error) {
      throw error;
    }
  }

  private <T> void tell(Consumer<T> listener, T news) {
    try {
      listener.accept(news);
    } catch (RuntimeException | Error e) {
      remember(e);
      throw e;
    }
  }
}
