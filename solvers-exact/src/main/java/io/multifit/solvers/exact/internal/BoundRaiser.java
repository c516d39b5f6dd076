package io.multifit.solvers.exact.internal;

import io.multifit.Fraction;
import io.multifit.Proof;
import io.multifit.internal.Arithmetic;
import io.multifit.solvers.exact.internal.complete.BinCompletion;
import io.multifit.solvers.exact.internal.complete.CoverSearch;
import io.multifit.solvers.exact.internal.complete.Dive;
import io.multifit.solvers.exact.internal.lp.ConfigurationLp;
import io.multifit.solvers.exact.internal.lp.Knapsack;
import io.multifit.solvers.exact.internal.lp.Master;
import io.multifit.solvers.exact.internal.model.FitQuestion;
import io.multifit.solvers.exact.internal.model.Groups;
import io.multifit.solvers.exact.internal.model.Incumbent;
import io.multifit.solvers.exact.internal.model.Meter;
import io.multifit.solvers.exact.internal.model.Model;
import io.multifit.solvers.exact.internal.model.Rng;
import io.multifit.solvers.exact.internal.model.Target;
import io.multifit.solvers.exact.internal.model.Verdict;
import java.util.LinkedHashSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The part of the search that raises the bound: by the LP as far as that goes, then by complete
 * searches with ever more work. These also find the schedules that local search misses.
 */
final class BoundRaiser {
  private static final long FIRST_WORK = 1_000_000;

  private final Incumbent incumbent;
  private final Groups groups;
  private final Model model;
  private final Meter meter;
  private final Rng rng = new Rng(1);
  private final Knapsack knapsack;

  /** The LP of the last target that was found impossible. */
  private @Nullable Master refuted;

  private @Nullable Study study;

  /** What is known about one target. */
  private static final class Study {
    final Target target;
    final FitQuestion question;
    @Nullable ConfigurationLp lp;
    @Nullable Dive dive;

    Study(Target target, FitQuestion question) {
      this.target = target;
      this.question = question;
    }
  }

  BoundRaiser(Model model, Incumbent incumbent, Meter meter) {
    this.model = model;
    this.incumbent = incumbent;
    this.meter = meter;
    groups = new Groups(model);
    knapsack = new Knapsack(meter);
  }

  /** Runs until the meter stops it, which it does once the search is settled. */
  void run() {
    raiseByLp();
    long work = FIRST_WORK;
    long steps = 0;
    boolean lastSolved = false;
    while (true) {
      meter.flush();
      Verdict verdict = attack(incumbent.target(steps), work);
      long open = incumbent.openSteps();
      if (verdict.isImpossible()) {
        steps = Math.max(Arithmetic.saturatedProduct(steps, 2), open / 1024 + (open > 8 ? 1 : 0));
      } else if (verdict.isUnknown()) {
        work = Arithmetic.saturatedProduct(work, 2);
        steps = Math.min(steps, open) / 2;
      } else {
        // A schedule found this way is often the optimum, which one more search then proves.
        steps = lastSolved ? open / 2 : open;
      }
      lastSolved = verdict.solution != null && !lastSolved;
    }
  }

  /** Gallops up from the bound while the LP refutes, then bisects. */
  private void raiseByLp() {
    Fraction feasible = incumbent.toBeat();
    for (long stride = 0;
        ;
        stride = Arithmetic.saturatedSum(Arithmetic.saturatedProduct(stride, 4), 1)) {
      meter.flush();
      feasible =
          model.objective.prefers(feasible, incumbent.toBeat()) ? feasible : incumbent.toBeat();
      Fraction hope = incumbent.hope();
      if (!model.objective.prefers(hope, feasible)) {
        return;
      }
      long steps = Math.min(stride, Target.distance(model, hope, feasible) / 2);
      Study tried = study(Target.between(model, hope, feasible, steps));
      if (tried.lp == null) {
        return;
      }
      // Floating point cannot promise an end, and the complete searches must get their turn.
      tried.lp.decide(30 * ConfigurationLp.AMPLE_WORK);
      if (!refutedByLp(tried, tried.lp)) {
        if (steps == 0) {
          return;
        }
        feasible = model.time(tried.target.limits[0], model.kindSpeeds[0]);
      }
    }
  }

  private boolean refutedByLp(Study tried, ConfigurationLp lp) {
    if (lp.isRefuted()) {
      refuted = lp.master();
      incumbent.raise(
          tried.target.boundIfImpossible(), groups.certificate(lp.prices().weights), "the LP");
    }
    return lp.isRefuted();
  }

  private Study study(Target target) {
    if (study != null && study.target.sameAs(target)) {
      return study;
    }
    ConfigurationLp last = study == null ? null : study.lp;
    study = new Study(target, groups.question(target));
    meter.spend(20L * study.question.sizes.length);
    if (ConfigurationLp.suits(study.question)) {
      Master master;
      if (refuted != null) {
        // Every later target is looser than a refuted one, so that basis is still feasible.
        master = new Master(study.question, refuted, List.of());
      } else {
        int[] machineOfRank = model.ranksOf(incumbent.result().schedule());
        master =
            new Master(
                study.question, new LinkedHashSet<>(groups.fillingsOf(machineOfRank)), rng, meter);
      }
      if (last != null && last.master() != refuted) {
        master.addAll(last.master().fillings());
      }
      study.lp = new ConfigurationLp(master, last == null ? null : last.prices(), knapsack, meter);
    }
    return study;
  }

  private Verdict attack(Target target, long work) {
    Study tried = study(target);
    FitQuestion question = tried.question;
    ConfigurationLp lp = tried.lp;
    if (lp != null) {
      knapsack.prepare(question);
      lp.optimize(ConfigurationLp.AMPLE_WORK);
      if (refutedByLp(tried, lp)) {
        return Verdict.IMPOSSIBLE;
      }
    }
    String finder = "cover search";
    Verdict verdict =
        CoverSearch.search(question, lp == null ? null : lp.prices(), knapsack, work, meter);
    if (verdict.isUnknown() && lp != null) {
      finder = "diving on the LP";
      if (tried.dive == null) {
        tried.dive = new Dive(lp, knapsack, rng, meter);
      }
      verdict = tried.dive.advance(work);
    }
    if (verdict.isUnknown()) {
      finder = "bin completion";
      verdict = BinCompletion.search(question, lp == null ? work : work / 4, meter);
    }
    if (verdict.solution != null) {
      incumbent.offer(groups.ranksOf(verdict.solution), finder);
    } else if (verdict.isImpossible()) {
      refuted = lp == null ? refuted : lp.master();
      incumbent.raise(target.boundIfImpossible(), Proof.search(), finder);
    }
    return verdict;
  }
}
