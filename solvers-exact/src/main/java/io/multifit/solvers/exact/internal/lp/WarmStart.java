package io.multifit.solvers.exact.internal.lp;

import io.multifit.solvers.exact.internal.model.Filling;
import io.multifit.solvers.exact.internal.model.FitQuestion;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * What an LP can take over from a similar one. A part that does not fit the new LP costs time, but
 * never correctness.
 *
 * @param basis the fillings of the basis
 * @param idle for each group, the value of its slack in the basis, or −1
 * @param duals for each group, a dual to price near
 * @param seed decides between equally good solutions
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared or printed.
public record WarmStart(
    List<Master.Share> basis, List<Filling> pool, double[] idle, double[] duals, long seed) {

  /** Returns a start that knows nothing but some fillings. */
  public static WarmStart cold(FitQuestion question, List<Filling> pool, long seed) {
    double[] idle = new double[question.sizes.length];
    Arrays.fill(idle, -1);
    return new WarmStart(List.of(), pool, idle, new double[idle.length], seed);
  }

  public WarmStart withSeed(long other) {
    return new WarmStart(basis, pool, idle, duals, other);
  }

  public WarmStart withDuals(Prices prices) {
    return new WarmStart(basis, pool, idle, prices.duals(), seed);
  }

  /** Returns the start for what is left once these machines are filled. */
  public WarmStart without(List<Filling> filled) {
    Map<Filling, Integer> copies = new HashMap<>();
    filled.forEach(filling -> copies.merge(filling, 1, Integer::sum));
    List<Master.Share> rest = new ArrayList<>();
    for (Master.Share share : basis) {
      double machines = share.machines() - copies.getOrDefault(share.filling(), 0);
      rest.add(new Master.Share(share.filling(), Math.max(0, machines)));
    }
    return new WarmStart(rest, pool, idle, duals, seed);
  }
}
