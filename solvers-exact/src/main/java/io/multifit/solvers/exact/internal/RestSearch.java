package io.multifit.solvers.exact.internal;

import io.multifit.Fraction;
import io.multifit.Instance;
import io.multifit.Objective;
import io.multifit.Options;
import io.multifit.Result;
import io.multifit.Schedule;
import io.multifit.solvers.exact.internal.classes.Rest;
import io.multifit.solvers.exact.internal.model.Incumbent;
import io.multifit.solvers.exact.internal.model.Meter;
import io.multifit.solvers.exact.internal.model.Model;
import io.multifit.solvers.exact.internal.model.SearchControl;
import io.multifit.solvers.lpt.Lpt;

/** A short run of the portfolio on what the size classes leave over, until it is good enough. */
public final class RestSearch implements Rest, SearchControl {
  private static final long WORK = 40_000_000;

  private final Objective objective;
  private final Meter meter;
  private Fraction wanted = Fraction.ZERO;
  private long end;

  public RestSearch(Objective objective, Meter meter) {
    this.objective = objective;
    this.meter = meter;
  }

  @Override
  public Schedule schedule(Instance rest, Fraction value) {
    wanted = value;
    end = meter.after(WORK);
    Result start = new Lpt().solve(rest, Options.builder().objective(objective).build());
    improved(start, "lpt");
    Model model = new Model(rest, objective);
    Incumbent incumbent = new Incumbent(model, this, start, null);
    new Portfolio(model, incumbent, this).prove(1);
    return incumbent.result().schedule();
  }

  @Override
  public boolean spend(long work) {
    meter.spend(work);
    return meter.used() >= end;
  }

  @Override
  public void improved(Result result, String finder) {
    end = objective.prefers(wanted, result.value()) ? end : 0;
  }
}
