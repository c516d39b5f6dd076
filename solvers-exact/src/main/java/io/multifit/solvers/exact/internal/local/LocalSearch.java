package io.multifit.solvers.exact.internal.local;

import io.multifit.solvers.exact.internal.engine.Meter;
import io.multifit.solvers.exact.internal.engine.Rng;
import io.multifit.solvers.exact.internal.model.Incumbent;
import io.multifit.solvers.exact.internal.model.Model;
import io.multifit.solvers.exact.internal.model.Target;
import org.jspecify.annotations.Nullable;

/**
 * The part of the search that only looks for schedules. One walk aims at the bound, which is often
 * the optimum. Another aims just past the incumbent, so that the answer improves when it is not.
 */
public final class LocalSearch {
  private static final String NAME = "local search";

  private final Model model;
  private final Incumbent incumbent;
  private final Rng rng;
  private final Meter meter;
  private final long slice;
  private @Nullable OverflowWalk bold;
  private @Nullable OverflowWalk modest;
  private int turn;

  /** How many steps beyond the incumbent the modest walk aims; halved when it stalls. */
  private long stride = Long.MAX_VALUE;

  public LocalSearch(Model model, Incumbent incumbent, long seed, Meter meter) {
    this.model = model;
    this.incumbent = incumbent;
    this.meter = meter;
    rng = new Rng(seed);
    slice = Math.max(500_000, 40L * (model.jobs + model.machines));
  }

  /** Takes one turn, long enough to pay for handing over a schedule. */
  public void advance() {
    if (bold == null) {
      Layout layout = copyOfIncumbent();
      new Leveller(layout, rng, meter).level(2 * slice);
      offer(layout);
      bold = new OverflowWalk(layout, incumbent.target(0), false, rng, meter);
    } else if (turn++ % 2 == 0 || incumbent.openSteps() <= 1) {
      bold.aimAt(incumbent.target(0));
      bold.advance(slice);
      offer(bold.layout());
    } else {
      advanceModestly();
    }
    meter.flush();
  }

  private void advanceModestly() {
    for (long end = meter.after(slice); meter.used() < end && !incumbent.isSettled(); ) {
      long open = incumbent.openSteps();
      stride = Math.max(1, Math.min(stride, open / 2));
      Target target = incumbent.target(stride == 1 ? Long.MAX_VALUE : open - stride);
      if (modest == null) {
        modest = new OverflowWalk(copyOfIncumbent(), target, false, rng, meter);
      }
      modest.aimAt(target);
      boolean reached = modest.advance(slice);
      offer(modest.layout());
      stride = reached ? 2 * stride : stride - (stride + 3) / 4;
    }
  }

  private Layout copyOfIncumbent() {
    meter.spend(5L * model.jobs);
    return new Layout(model, model.ranksOf(incumbent.result().schedule()), meter);
  }

  private void offer(Layout layout) {
    meter.spend(5L * model.machines);
    if (model.objective.prefers(layout.value(), incumbent.result().value())) {
      incumbent.offer(layout.machineOf, NAME);
      meter.spend(15L * model.jobs);
    }
  }
}
