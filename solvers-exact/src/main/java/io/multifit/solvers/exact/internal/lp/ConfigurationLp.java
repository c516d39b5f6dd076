package io.multifit.solvers.exact.internal.lp;

import io.multifit.solvers.exact.internal.model.Filling;
import io.multifit.solvers.exact.internal.model.FitQuestion;
import io.multifit.solvers.exact.internal.model.Meter;
import org.jspecify.annotations.Nullable;

/**
 * Solves a question's configuration LP (Gilmore and Gomory, 1961) by column generation. The duals
 * are rounded to integers before the knapsack prices them, so a refutation is exact whatever the
 * floating-point errors.
 */
public final class ConfigurationLp {
  /** The inverse of the basis then takes at most 32 MB. */
  public static final int MAX_ROWS = 2000;

  /** Enough to solve all but the largest LPs. */
  public static final long AMPLE_WORK = 2_000_000_000L;

  private static final double EPSILON = 2e-6;

  private final FitQuestion question;
  private final Knapsack knapsack;
  private final Meter meter;
  private final Master master;
  private final int[] open;

  /** The objective at which the machines suffice. */
  private final double allowed;

  /** The duals with the best bound so far. Pricing near them damps the swings of the duals. */
  private double[] center;

  private Prices best;
  private boolean converged;

  public ConfigurationLp(Master master, @Nullable Prices hint, Knapsack knapsack, Meter meter) {
    this.master = master;
    question = master.question;
    this.knapsack = knapsack;
    this.meter = meter;
    open = question.openGroups();
    allowed = question.covering ? -question.machines[0] : question.machines[0];
    knapsack.prepare(question);
    center = new double[question.sizes.length];
    for (int group : open) {
      center[group] =
          hint != null && hint.heaviest[0] != 0
              ? (double) hint.weights[group] / Math.abs(hint.heaviest[0])
              : (double) (question.covering ? -question.size(group) : question.size(group))
                  / (double) question.limits[0];
    }
    best = price(center);
  }

  public static boolean suits(FitQuestion question) {
    return question.openGroups().length + question.limits.length <= MAX_ROWS
        && (question.covering || question.sizes[0] <= question.limits[0])
        && Knapsack.suits(question);
  }

  /**
   * Works until the question is refuted, or a fractional solution shows that the LP cannot do that.
   */
  public void decide(long work) {
    generate(allowed + EPSILON, meter.after(work));
  }

  /** Works on towards the optimum, whose prices rule out the most. */
  public void optimize(long work) {
    generate(Double.NEGATIVE_INFINITY, meter.after(work));
  }

  public boolean isRefuted() {
    return best.margin < 0;
  }

  public boolean isFeasible() {
    return !isRefuted() && (converged || master.objective() <= allowed + EPSILON);
  }

  public Prices prices() {
    return best;
  }

  public Master master() {
    return master;
  }

  private void generate(double enough, long end) {
    while (!isRefuted() && !converged && meter.used() < end) {
      boolean optimal =
          master.optimize(
              Math.max(enough, allowed - best.relativeMargin() + EPSILON / 2), 20 + open.length);
      double objective = master.objective();
      if (objective <= enough || meter.used() >= end) {
        return;
      }
      converged =
          objective <= allowed - best.relativeMargin() + EPSILON || (!addColumns() && optimal);
    }
  }

  /**
   * Prices ever nearer to the master's own duals until a column gains, and returns whether one did.
   */
  private boolean addColumns() {
    for (double pull : new double[] {0.98, 0.7, 0}) {
      double[] duals = new double[center.length];
      for (int group : open) {
        duals[group] = pull * center[group] + (1 - pull) * master.dual(group);
      }
      Prices prices = price(duals);
      if (prices.margin < 0 || prices.relativeMargin() < best.relativeMargin()) {
        best = prices;
        center = duals;
      }
      if (isRefuted() || collect() > 0) {
        return true;
      }
    }
    return false;
  }

  /**
   * One table gives a best filling for each largest job, so many columns come at the price of one.
   */
  private int collect() {
    int added = 0;
    for (int kind = 0; kind < question.limits.length; kind++) {
      long limit = question.limits[kind];
      if (question.covering && limit == 0) {
        added += master.add(new Filling(kind, new int[0])) ? 1 : 0;
        continue;
      }
      for (int bundle = 0; bundle < knapsack.bundles(); bundle++) {
        if (knapsack.bestEndingWith(bundle, limit) > Knapsack.NONE) {
          added += master.add(new Filling(kind, knapsack.fillingEndingWith(bundle, limit))) ? 1 : 0;
        }
      }
    }
    return added;
  }

  private Prices price(double[] duals) {
    double sum = 0;
    double density = 0;
    for (int group : open) {
      sum += Math.max(0, duals[group]) * question.counts[group];
      density = Math.max(density, duals[group] / (double) question.size(group));
    }
    double heaviest = Math.max(1, Math.min(sum, density * (double) question.limits[0]));
    int[] weights = new int[duals.length];
    for (int group : open) {
      weights[group] =
          question.covering
              ? (int) (Math.max(-1, Math.min(0, duals[group])) * (1 << 28))
              : (int) (Math.max(0, duals[group]) / heaviest * (1 << 29));
    }
    meter.spend(20L * open.length);
    return new Prices(question, weights, knapsack);
  }
}
