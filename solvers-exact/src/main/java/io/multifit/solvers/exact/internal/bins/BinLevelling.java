package io.multifit.solvers.exact.internal.bins;

import io.multifit.Fraction;
import io.multifit.Instance;
import io.multifit.NoScheduleFoundException;
import io.multifit.Options;
import io.multifit.Packing;
import io.multifit.Schedule;
import io.multifit.Solver;
import io.multifit.internal.Pieces;
import io.multifit.solvers.exact.internal.stock.Cutting;
import io.multifit.solvers.exact.internal.stock.MixInstance;

/** Levels the bins of a packing by solving the makespan on just those bins. */
public final class BinLevelling {
  private BinLevelling() {}

  /** Returns the solver's bins, unless one of them has less room left than the fullest has now. */
  public static Packing level(Packing packing, Solver solver, Options options) {
    Preconditions.requireNeutral(options);
    if (packing.bins() < 2) {
      return packing;
    }
    Instance jobs = packing.schedule().instance();
    Pieces pieces = Pieces.of(jobs, packing.stock().kerf());
    Cutting cutting = Cutting.of(pieces, packing.stock(), packing.schedule());
    MixInstance bins = new MixInstance(pieces, pieces.counts(), packing.stock(), cutting.mix());
    Schedule start = bins.schedule(cutting);
    Schedule level;
    try {
      level = solver.solve(bins.instance, options.toBuilder().start(start).build()).schedule();
    } catch (NoScheduleFoundException e) {
      return packing;
    }
    Fraction fullest = level.makespan();
    if (fullest.compareTo(start.makespan()) > 0) {
      return packing;
    }
    return new Cutting(pieces, packing.stock(), bins.batches(level)).withBoundOf(packing);
  }
}
