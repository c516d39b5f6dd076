package io.multifit.solvers.exact.internal.model;

import io.multifit.Bound;
import io.multifit.Fraction;
import io.multifit.Proof;
import io.multifit.Result;
import io.multifit.Schedule;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/**
 * The best schedule and the strongest bound so far, shared by all parts of a search and its
 * threads.
 */
public final class Incumbent {
  private final Model model;
  private final BiConsumer<Result, String> listener;

  /** In a yes-or-no search, the whole value to reach; nothing better or worse is of interest. */
  private final @Nullable Fraction deadline;

  private volatile Result result;

  /** The listener hears of each better result, and of the part of the search that found it. */
  public Incumbent(
      Model model, BiConsumer<Result, String> listener, Result start, @Nullable Fraction deadline) {
    this.model = model;
    this.listener = listener;
    this.deadline = deadline;
    result = start;
  }

  public Result result() {
    return result;
  }

  /** Returns the bound or, in a yes-or-no search, the value to reach. */
  public Fraction bestPossible() {
    return deadline != null ? deadline : result.bound().value();
  }

  /** Returns the value that a schedule must beat to be of interest. */
  public Fraction toBeat() {
    return deadline != null
        ? Fraction.of(deadline.numerator() + (model.covering ? -1 : 1))
        : result.value();
  }

  public boolean isSettled() {
    Result now = result;
    return deadline == null
        ? now.isOptimal()
        : !model.objective.prefers(deadline, now.value())
            || model.objective.prefers(deadline, now.bound().value());
  }

  /** Returns the steps of {@link Target#between} that are still open. */
  public long openSteps() {
    return Target.distance(model, bestPossible(), toBeat());
  }

  public Target target(long steps) {
    return Target.between(model, bestPossible(), toBeat(), steps);
  }

  public void offer(int[] machineOfRank, String finder) {
    offer(Schedule.ofRanks(model.instance, machineOfRank), finder);
  }

  public synchronized void offer(Schedule schedule, String finder) {
    if (model.objective.prefers(schedule.value(model.objective), result.value())) {
      publish(Result.of(schedule, result.bound()), finder);
    }
  }

  /** Takes a bound, if it is stronger. A checkable proof is checked here. */
  public void raise(Fraction value, Proof proof, String finder) {
    if (model.objective.prefers(result.bound().value(), value)) {
      Bound bound = Bound.of(model.instance, model.objective, value, proof);
      synchronized (this) {
        publish(Result.of(result.schedule(), result.bound().stronger(bound)), finder);
      }
    }
  }

  private void publish(Result better, String finder) {
    result = better;
    listener.accept(better, finder);
  }
}
