package io.multifit.solvers.exact.internal.classes;

import io.multifit.Fraction;
import io.multifit.Instance;
import io.multifit.Objective;
import io.multifit.Proof;
import io.multifit.solvers.exact.internal.engine.Meter;
import io.multifit.solvers.exact.internal.model.Model;
import io.multifit.solvers.exact.internal.model.Target;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The size-class method for the fewest bins of a capacity, or the most that reach a demand. The LP
 * gives a bound, and bins for all but a few jobs, which are a small problem of the same kind.
 */
public final class ClassPacking {
  /** Whoever asks for bins, and keeps the best of what it hears. */
  public interface Client {
    /** Returns the best number of bins so far. */
    int bins();

    /** Returns the strongest bound so far. */
    int bound();

    /** Hears of a stronger bound, and of why one bin fewer, or for covering one more, fails. */
    void raise(int bound, Proof proof);

    /**
     * Hears of bins that keep the limit, and places the other jobs.
     *
     * @param binOfRank each rank's bin, or -1; the client may change it
     */
    void complete(int[] binOfRank, int bins);
  }

  /** Where levelling leaves too many bins just past the limit, the LP is told of a stricter one. */
  private static final double[] MARGINS = {3e-4, 1e-3};

  private final Model model;
  private final long limit;
  private final Client client;
  private final Meter meter;
  private final Effort effort;
  private final Target target;

  private ClassPacking(Model model, long limit, Client client, Meter meter) {
    this.model = model;
    this.limit = limit;
    this.client = client;
    this.meter = meter;
    effort = new Effort(model.jobs, meter);
    target = Target.reaching(model, Fraction.of(limit));
  }

  /** Improves a client's bound and bins, for a capacity (makespan) or a demand (max-min). */
  public static void improve(
      Instance jobs, Objective objective, long limit, Client client, Meter meter) {
    new ClassPacking(new Model(jobs.withMachines(1), objective), limit, client, meter).improve();
  }

  private void improve() {
    NoRounding exact = new NoRounding(model, target);
    Rounding first =
        exact.suits(target) ? exact : new MarkRounding(model, target, Effort.COARSE_ROWS);
    if (first.large == 0) {
      return;
    }
    ClassLp lp = solve(first, target, null);
    raiseBound(lp);
    build(lp);
    if (first.isExact() || !goesOn()) {
      return;
    }
    Rounding means = new MeanRounding(model, target);
    lp = solve(means, target, null);
    build(lp);
    for (int i = 0; i < MARGINS.length && goesOn(); i++) {
      long margin = (long) Math.ceil(MARGINS[i] * (double) limit);
      Fraction stricter = Fraction.of(model.covering ? limit + margin : limit - margin);
      lp = solve(means, Target.reaching(model, stricter), lp);
      build(lp);
    }
    for (int rows : Effort.FINER_ROWS) {
      if (goesOn()) {
        lp = solve(new MarkRounding(model, target, rows), target, null);
        raiseBound(lp);
        build(lp);
      }
    }
  }

  private void raiseBound(ClassLp lp) {
    Certificate certificate = lp.certificate();
    int bound = certificate.machineBound(target);
    if (model.covering ? bound < client.bound() : bound > client.bound()) {
      client.raise(bound, certificate.proof(target));
    }
  }

  /** A bin or two more are better left to a search. */
  private boolean goesOn() {
    return effort.goesOn((Math.abs(client.bins() - client.bound()) - 2.0) / client.bound());
  }

  private ClassLp solve(Rounding rounding, Target at, @Nullable ClassLp earlier) {
    ClassLp lp = new ClassLp(rounding, at, earlier, meter);
    lp.optimize(rounding.isExact() ? 1e-3 : 1e-5 * client.bound(), effort.endOfLps());
    return lp;
  }

  private void build(ClassLp lp) {
    int bins =
        model.covering
            ? Math.min(client.bound(), (int) (lp.used() + 1e-3))
            : Math.max(client.bound(), (int) Math.ceil(lp.used() - 1e-3));
    if (model.covering ? bins <= client.bins() : bins >= client.bins()) {
      return;
    }
    Model withBins = new Model(model.instance.withMachines(bins), model.objective);
    Draft draft = new Draft(lp, withBins, target, meter);
    if (!lp.rounding.isExact() || lp.rounding.large < model.jobs) {
      draft.placeRest();
      draft.rearrangement().satisfyMost();
    }
    draft.releaseMisses();
    client.complete(draft.machineOfRank, renumber(draft.machineOfRank, bins));
  }

  /** Numbers the bins that have jobs from 0, and returns how many they are. */
  private int renumber(int[] binOfRank, int bins) {
    int[] numbers = new int[bins];
    Arrays.fill(numbers, Draft.NOWHERE);
    int used = 0;
    for (int rank = 0; rank < model.jobs; rank++) {
      int bin = binOfRank[rank];
      if (bin != Draft.NOWHERE) {
        numbers[bin] = numbers[bin] == Draft.NOWHERE ? used++ : numbers[bin];
        binOfRank[rank] = numbers[bin];
      }
      meter.spend(model.touch / 4);
    }
    return used;
  }
}
