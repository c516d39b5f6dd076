package io.multifit.planner;

import io.multifit.formats.Report;
import java.util.function.Supplier;

/**
 * The answer to a {@link Request}.
 *
 * @param <T> the type of the items
 */
@SuppressWarnings("UnusedTypeParameter")
public final class Plan<T> {
  private final int size;
  private final Supplier<Report> report;

  Plan(int size, Supplier<Report> report) {
    this.size = size;
    this.report = report;
  }

  /** Returns the number of machines, bins or agents. */
  public int size() {
    return size;
  }

  /** Returns the plan in a form that writes every output. */
  public Report report() {
    return report.get();
  }
}
