package io.multifit.solvers.exact.internal.classes;

import io.multifit.Proof;
import io.multifit.solvers.exact.internal.engine.Meter;
import io.multifit.solvers.exact.internal.model.Model;
import io.multifit.solvers.exact.internal.model.Target;
import java.util.Arrays;
import java.util.Map;
import java.util.TreeMap;

/**
 * A weight for every mark, made from the LP's prices so that a machine whose limit is a mark weighs
 * at most (for covering, at least) what that mark does. Marks are shares of the largest limit, so
 * the weights apply to every target, and often refute some beyond the one that they were made for.
 */
final class Certificate {
  /** Covers the floating-point error of the sums here. The proof is checked in integers later. */
  private static final double MARGIN = 1e-11;

  private final Model model;
  private final Meter meter;
  private final long[] weights;

  /** Takes a signed price for each class. */
  Certificate(Rounding rounding, Target target, Classes jobs, int[] prices, Meter meter) {

    this.model = rounding.model;
    this.meter = meter;
    weights = new long[rounding.ranges(target) + 1];
    Arrays.fill(weights, 1, weights.length, model.covering ? 1L << 40 : 0);
    for (int i = 0; i < jobs.length(); i++) {
      allow(rounding.markOf(jobs.sizes()[i], target), Math.abs(prices[i]));
      meter.spend(weights.length);
    }
  }

  /** One step of the unbounded knapsack. */
  private void allow(int mark, long weight) {
    if (model.covering) {
      for (int load = 1; load < weights.length; load++) {
        weights[load] = Math.min(weights[load], weights[Math.max(0, load - mark)] + weight);
      }
    } else {
      for (int load = mark; load < weights.length; load++) {
        weights[load] = Math.max(weights[load], weights[load - mark] + weight);
      }
    }
  }

  boolean refutes(Target target) {
    double machines = weigh(marks(target).shareMachines(target.limits, model.kindCounts));
    meter.spend(20L * target.limits.length);
    return model.covering ? ofJobs(target) < machines : ofJobs(target) > machines;
  }

  /** Returns how many of the largest machines the jobs need at least, or can cover at most. */
  int machineBound(Target target) {
    long each = weights[weights.length - 1];
    if (each == 0) {
      return model.covering ? model.jobs : 0;
    }
    double machines = ofJobs(target) / (double) each;
    return (int) (model.covering ? Math.floor(machines) : Math.ceil(machines));
  }

  Proof proof(Target target) {
    double[] shares = marks(target).shareJobs(model, model.jobs);
    Map<Long, Long> listed = new TreeMap<>();
    for (int mark = 1; mark < shares.length; mark++) {
      if (shares[mark] > 0) {
        listed.put((long) mark, weights[mark]);
      }
    }
    return Proof.ranges(weights.length - 1, listed);
  }

  private double ofJobs(Target target) {
    double weight = weigh(marks(target).shareJobs(model, model.jobs));
    return weight * (model.covering ? 1 + MARGIN : 1 - MARGIN);
  }

  private Marks marks(Target target) {
    return new Marks(weights.length - 1, target.limits[0]);
  }

  private double weigh(double[] shares) {
    double sum = 0;
    for (int mark = 0; mark < shares.length; mark++) {
      sum += shares[mark] * (double) weights[mark];
    }
    meter.spend(20_000 + shares.length);
    return sum;
  }
}
