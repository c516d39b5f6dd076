package io.multifit;

import io.multifit.internal.MixLimits;
import io.multifit.internal.PatternScales;
import io.multifit.internal.Pieces;
import java.util.List;

/**
 * An immutable proof of a bound on a packing, for any stock and rules.
 *
 * <p>Jobs that stay together are one <em>piece</em>. Pieces of the same size with their kerfs,
 * number of jobs, groups to stay apart from and uses of the limits are one <em>length</em>. Lengths
 * go from the largest down, equal ones by their number of jobs, their lists of groups, and then
 * their lists of uses. A <em>weighting</em> gives each length a weight, and one knapsack then tells
 * the most that a bin of each kind can weigh. The bound holds if every cheaper choice of bins is
 * too small for the sizes, too few for the rules, or cannot hold the total of some weighting.
 */
public final class StockCertificate {
  /** The most boxes of choices that a check halves before it gives up. */
  private static final int MAX_SPLITS = 4_000_000;

  private final long step;
  private final List<long[]> weightings;

  private StockCertificate(long step, List<long[]> weightings) {
    this.step = step;
    this.weightings = copy(weightings);
  }

  /**
   * Returns a certificate. The arrays are copied.
   *
   * @param step the knapsack rounds sizes and capacities down to multiples of this
   * @param weightings none, where the sizes and the rules say enough
   */
  public static StockCertificate of(long step, List<long[]> weightings) {
    return new StockCertificate(step, weightings);
  }

  /** Returns the step to which the knapsack rounds down. */
  public long step() {
    return step;
  }

  /** Returns a copy of the weightings. */
  public List<long[]> weightings() {
    return copy(weightings);
  }

  /**
   * Checks, in integers and without packing anything, that no packing of an instance's jobs under
   * its rules has a {@linkplain Packing#value() value} below the bound.
   *
   * @throws IllegalArgumentException if a weighting does not give each length a weight from 0 to
   *     2^31 − 1, or the step leaves the knapsack more than 2^24 entries
   */
  public boolean proves(Instance jobs, Stock stock, long bound) {
    Pieces pieces = Pieces.of(jobs, stock.kerf());
    MixLimits limits = new MixLimits(pieces, stock);
    for (long[] weights : weightings) {
      limits.add(new PatternScales(pieces, stock, step).weigh(weights));
    }
    return new Bisection(limits, bound).rulesOut(new int[stock.kinds()], limits.most());
  }

  private static List<long[]> copy(List<long[]> arrays) {
    return arrays.stream().map(long[]::clone).toList();
  }

  private static final class Bisection {
    private final MixLimits limits;
    private final long bound;
    private int splits;

    Bisection(MixLimits limits, long bound) {
      this.limits = limits;
      this.bound = bound;
    }

    /** Whether no choice in this box is both below the bound and within the limits. */
    boolean rulesOut(int[] low, int[] high) {
      if (limits.leastCost(low, high, 0) >= bound) {
        return true;
      }
      int kind = limits.widest(low, high);
      if (kind < 0 || ++splits > MAX_SPLITS) {
        return false;
      }
      int[] lowerTop = high.clone();
      int[] upperBottom = low.clone();
      lowerTop[kind] = (low[kind] + high[kind]) >>> 1;
      upperBottom[kind] = lowerTop[kind] + 1;
      return rulesOut(low, lowerTop) && rulesOut(upperBottom, high);
    }
  }
}
