package io.multifit.solvers.exact;

import io.multifit.Options;
import io.multifit.Packing;
import io.multifit.solvers.exact.internal.BinCountSearch;
import io.multifit.solvers.exact.internal.ScheduleSearch;

/**
 * The fewest bins of a given capacity, which is also the fewest identical machines that finish by a
 * deadline. It starts from first-fit decreasing and asks the machinery of {@link Exact} whether
 * fewer bins will do. Of the options it obeys the limits, threads, gap and cancellation.
 */
public final class BinPacking {
  private BinPacking() {}

  /**
   * Packs with the fixed amount of work of {@link Auto}, unless the options set another limit.
   *
   * @throws IllegalArgumentException if a size is negative or larger than the capacity, or the
   *     options have a starting schedule or the max-min objective
   */
  public static Packing auto(long[] sizes, long capacity, Options options) {
    return BinCountSearch.pack(sizes, capacity, options, ScheduleSearch.defaultWork(options));
  }

  /**
   * Packs until the number of bins is proven, or the options' limit is reached.
   *
   * @throws IllegalArgumentException as {@link #auto} does
   */
  public static Packing exact(long[] sizes, long capacity, Options options) {
    return BinCountSearch.pack(sizes, capacity, options, Long.MAX_VALUE);
  }
}
