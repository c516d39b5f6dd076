package io.multifit.solvers.exact.internal.lp;

import io.multifit.solvers.exact.internal.engine.Meter;
import io.multifit.solvers.exact.internal.engine.Rng;
import io.multifit.solvers.exact.internal.lp.Master.Share;
import io.multifit.solvers.exact.internal.model.Filling;
import io.multifit.solvers.exact.internal.simplex.Basis;
import io.multifit.solvers.exact.internal.simplex.Column;
import io.multifit.solvers.exact.internal.simplex.Simplex;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * The cutting-stock LP over the patterns known so far, with a cost and a supply for each kind of
 * bin. A piece may also be left uncut at a high price, so the LP always has a solution, and its
 * duals tell why a supply is too small.
 */
public final class StockMaster {
  /** The price of an uncut piece, where the dearest bin costs 1 at most. */
  private static final double PENALTY = 16;

  private static final double NOISE = 1e-5;

  private final double[] costs;
  private final int[] rowOfLength;
  private final int[] rowOfKind;
  private final int rows;
  private final Simplex simplex;

  /** Makes a row for each length with a demand, and for each kind with a supply. */
  public StockMaster(int[] demand, int[] supply, double[] costs, Rng rng, Meter meter) {
    this.costs = costs;
    rowOfLength = new int[demand.length];
    rowOfKind = new int[supply.length];
    List<Column> diagonal = new ArrayList<>();
    List<Column> surpluses = new ArrayList<>();
    double[] rightSide = new double[demand.length + supply.length];
    // A different perturbation of each row keeps the simplex from stalling on degenerate pivots.
    for (int length = 0; length < demand.length; length++) {
      if (demand[length] > 0) {
        int row = diagonal.size();
        rowOfLength[length] = row;
        rightSide[row] = demand[length] - 1e-8 * (1 + rng.fraction());
        diagonal.add(new Column(new int[] {row}, 1, PENALTY, null));
        surpluses.add(new Column(new int[] {row}, -1, 0, null));
      }
    }
    for (int kind = 0; kind < supply.length; kind++) {
      if (supply[kind] > 0) {
        int row = diagonal.size();
        rowOfKind[kind] = row;
        rightSide[row] = supply[kind] + 1e-8 * (1 + rng.fraction());
        diagonal.add(new Column(new int[] {row}, 1, 0, null));
      }
    }
    rows = diagonal.size();
    simplex = new Simplex(diagonal.toArray(new Column[0]), Arrays.copyOf(rightSide, rows), meter);
    diagonal.forEach(simplex::add);
    surpluses.forEach(simplex::add);
  }

  /** Adds a pattern of lengths and a kind that have rows. */
  public void add(Filling pattern) {
    simplex.add(column(pattern));
  }

  /** Adds a pattern if it would lower the objective, and returns whether it did. */
  public boolean offer(Filling pattern) {
    Column column = column(pattern);
    boolean gains = simplex.wouldGain(column);
    if (gains) {
      simplex.add(column);
    }
    return gains;
  }

  /** Pivots for a while, and returns whether no known pattern gains any more. */
  public boolean optimize() {
    return simplex.optimize(Double.NEGATIVE_INFINITY, 20 + 2 * rows);
  }

  /** Returns the cost of the bins and the uncut pieces. */
  public double objective() {
    return simplex.basis().objective();
  }

  /** Returns the dual of a length that has a demand. */
  public double dual(int length) {
    return Math.max(0, simplex.basis().duals[rowOfLength[length]]);
  }

  /** Returns what the duals of a pattern must exceed for it to gain, on a kind with a supply. */
  public double price(int kind) {
    return costs[kind] - simplex.basis().duals[rowOfKind[kind]];
  }

  /** Returns whether the current solution leaves no piece uncut. */
  public boolean cutsAll() {
    Basis basis = simplex.basis();
    for (int row = 0; row < rows; row++) {
      if (basis.columns[row].cost == PENALTY && basis.values[row] > NOISE) {
        return false;
      }
    }
    return true;
  }

  /** Returns the patterns of the current solution. */
  public List<Share> solution() {
    List<Share> shares = new ArrayList<>();
    Basis basis = simplex.basis();
    for (int row = 0; row < rows; row++) {
      Filling pattern = basis.columns[row].filling;
      if (pattern != null && basis.values[row] > NOISE) {
        shares.add(new Share(pattern, basis.values[row]));
      }
    }
    return shares;
  }

  /** Returns the patterns in use and those that still look promising, some perhaps twice. */
  public List<Filling> patterns() {
    List<Filling> patterns = new ArrayList<>();
    solution().forEach(share -> patterns.add(share.filling()));
    for (Column column : simplex.columns()) {
      if (column.filling != null) {
        patterns.add(column.filling);
      }
    }
    return patterns;
  }

  private Column column(Filling pattern) {
    int[] entries = new int[pattern.groups.length + 1];
    for (int i = 0; i < pattern.groups.length; i++) {
      entries[i] = rowOfLength[pattern.groups[i]];
    }
    entries[pattern.groups.length] = rowOfKind[pattern.kind];
    return new Column(entries, 1, costs[pattern.kind], pattern);
  }
}
