package io.multifit.internal;

import io.multifit.Capability;
import io.multifit.Instance;
import java.util.EnumSet;
import java.util.Set;

/** How many jobs the rules let machines hold: from {@code fewest} to {@code most} each. */
public record CountRange(int jobs, int machines, int fewest, int most) {
  /** Returns the range that a limit on jobs and equal counts leave. */
  public static CountRange of(Instance instance) {
    int n = instance.jobs();
    int m = instance.machines();
    boolean equal = instance.rules().equalCounts();
    int most = equal ? (int) Arithmetic.ceilDivide(n, m) : n;
    return new CountRange(
        n, m, equal ? n / m : 0, Math.min(most, instance.rules().maxJobs().orElse(n)));
  }

  /** Returns the rule that sets {@code most}. */
  public Set<Capability> cause(Instance instance) {
    boolean limit = instance.rules().maxJobs().orElse(-1) == most;
    return EnumSet.of(limit ? Capability.MAX_JOBS : Capability.EQUAL_COUNTS);
  }

  /** Returns whether any schedule is ruled out. */
  public boolean bind() {
    return fewest > 0 || most < jobs;
  }

  /** Returns how many jobs any k machines hold at least. */
  public int fewestOn(int k) {
    return (int) Math.max((long) k * fewest, jobs - (long) (machines - k) * most);
  }

  /** Returns how many jobs any k machines hold at most. */
  public int mostOn(int k) {
    return (int) Math.min((long) k * most, jobs - (long) (machines - k) * fewest);
  }
}
