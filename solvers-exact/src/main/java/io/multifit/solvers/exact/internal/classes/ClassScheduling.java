package io.multifit.solvers.exact.internal.classes;

import io.multifit.solvers.exact.internal.model.Incumbent;
import io.multifit.solvers.exact.internal.model.Meter;
import io.multifit.solvers.exact.internal.model.Model;

/**
 * The size-class method for a schedule: find the best target that the LP on the classes reaches,
 * deal the jobs as its solution says, and level the machines. If that leaves a gap, it is done
 * again with finer classes, and then for looser targets.
 */
public final class ClassScheduling {
  static final String NAME = "size classes";

  /** Looser targets tried at most. */
  private static final int ATTEMPTS = 4;

  private final Model model;
  private final Incumbent incumbent;
  private final Meter meter;
  private final Effort effort;

  private ClassScheduling(Model model, Incumbent incumbent, Meter meter) {
    this.model = model;
    this.incumbent = incumbent;
    this.meter = meter;
    effort = new Effort(model.jobs, meter);
  }

  /** Improves the incumbent's bound and schedule. */
  public static void improve(Model model, Incumbent incumbent, Meter meter) {
    new ClassScheduling(model, incumbent, meter).improve();
  }

  private void improve() {
    for (int rows : Effort.rows()) {
      if (incumbent.isSettled() || (rows == Effort.FINE_ROWS && !goesOn())) {
        return;
      }
      TargetSearch search = new TargetSearch(model, incumbent, rows, meter);
      ClassLp lp = search.rounding.large == 0 ? null : search.run(effort.endOfLps());
      if (lp == null) {
        return;
      }
      if (!incumbent.isSettled()) {
        build(lp, false);
      }
      if (search.rounding.isExact() || rows == Effort.FINE_ROWS) {
        loosen(search);
        return;
      }
    }
  }

  /**
   * Levelling cannot mend a machine that has no job to trade, such as a large job beside one of the
   * very smallest. At a looser target the LP has whole machines to spare for those jobs.
   */
  private void loosen(TargetSearch search) {
    long failed = search.reached();
    for (int attempt = 0; attempt < ATTEMPTS && goesOn(); attempt++) {
      long open = search.stepsTo(incumbent.toBeat()) - failed;
      if (open <= (attempt == 0 ? 0 : 1)) {
        return;
      }
      long unit = search.rounding.top / 500;
      long steps =
          failed
              + Math.max(
                  attempt == 0 && search.rounding.isExact() ? 0 : 1,
                  Math.min(open / 4, unit << attempt >> 1));
      ClassLp lp = search.lpAt(steps);
      lp.optimize(0.2, effort.endOfLps());
      build(lp, true);
      failed = search.stepsTo(incumbent.toBeat()) > steps ? steps : failed;
    }
  }

  private boolean goesOn() {
    return !incumbent.isSettled() && effort.goesOn(incumbent.result().gap());
  }

  private void build(ClassLp lp, boolean spare) {
    Draft draft = new Draft(lp, model, lp.target, meter);
    if (lp.rounding.isExact()) {
      draft.dealRestBySearch();
    } else if (spare) {
      draft.settleDealt();
    }
    draft.placeRest();
    draft.rearrangement().level();
    incumbent.offer(draft.machineOfRank, NAME);
    meter.spend(15L * model.jobs);
  }
}
