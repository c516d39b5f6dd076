package io.multifit.solvers.exact.internal.simplex;

import io.multifit.solvers.exact.internal.engine.Meter;
import io.multifit.solvers.exact.internal.engine.Rng;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * A revised primal simplex whose columns arrive as it goes. It pivots along the steepest edge
 * (Goldfarb and Reid, 1977), which on these degenerate problems takes several times fewer pivots
 * than the largest reduced cost. Nothing is ever concluded from its numbers without an exact check.
 */
public final class Simplex {
  /** How many random projections estimate the edges of new columns. */
  private static final int PROJECTIONS = 12;

  private final Meter meter;
  private final Basis basis;
  private final Pool pool;
  private final Rng rng = new Rng(0);

  /** The cost of an artificial column, which exceeds every dual value. */
  private final double penalty;

  /**
   * Starts from a feasible basis whose i-th column has an entry in row i alone. Columns without a
   * filling are never dropped.
   */
  public Simplex(Column[] diagonal, double[] rightSide, Meter meter) {
    this(diagonal, rightSide, new Column[0], new double[0], meter);
  }

  /**
   * Starts from any columns at non-negative values, which need be neither independent nor feasible.
   * The diagonal completes them to a basis.
   */
  public Simplex(Column[] diagonal, double[] rightSide, Column[] start, double[] at, Meter meter) {
    this.meter = meter;
    basis = new Basis(diagonal, rightSide, meter);
    pool = new Pool(meter);
    double dearest = 1;
    for (Column column : diagonal) {
      dearest = Math.max(dearest, Math.abs(column.cost));
    }
    penalty = 2 * dearest;
    basis.restart(start, at, penalty).forEach(pool::add);
    basis.updateDuals();
  }

  public Basis basis() {
    return basis;
  }

  /** Returns the columns outside the basis. */
  public List<Column> columns() {
    return new ArrayList<>(Arrays.asList(pool.columns).subList(0, pool.count));
  }

  public void add(Column column) {
    pool.add(column);
  }

  public boolean wouldGain(Column column) {
    return column.cost - column.dot(basis.duals) < -Pool.TOLERANCE;
  }

  /**
   * Pivots until no column gains, the objective is down to {@code enough}, or the pivots are used
   * up, and returns whether it was the first.
   */
  public boolean optimize(double enough, int pivots) {
    int entering = reprice();
    for (double objective = basis.objective();
        entering >= 0 && pivots > 0 && objective > enough;
        pivots--) {
      objective += pivot(entering);
      if (basis.isStale()) {
        basis.restart(basis.columns.clone(), basis.values.clone(), penalty).forEach(pool::add);
        basis.updateDuals();
        objective = basis.objective();
        entering = reprice();
      } else {
        entering = pool.steepest();
      }
    }
    basis.updateDuals();
    pool.shrink(2 * basis.columns.length + 50);
    return entering < 0;
  }

  private int reprice() {
    pool.price(basis.duals);
    measureNewEdges();
    return pool.steepest();
  }

  /** Returns the change of the objective. */
  private double pivot(int place) {
    Column entering = pool.columns[place];
    double reducedCost = pool.reducedCosts[place];
    double edge = basis.aim(entering);
    if (edge > 4 * pool.edges[place]) {
      // The estimate of this edge was far too short, so the steepest is chosen again.
      pool.edges[place] = edge;
      return 0;
    }
    int row = basis.leavingRow(1);
    if (row < 0) {
      // Only rounding errors make a column look unbounded.
      pool.reducedCosts[place] = 0;
      return 0;
    }
    Column leaving = basis.columns[row];
    double pivot = basis.direction[row];
    double step = basis.exchange(row, entering);
    pool.follow(basis.pivotRow, basis.crossRow, reducedCost, edge);
    if (basis.isArtificial(leaving)) {
      pool.remove(place);
    } else {
      pool.put(place, leaving, -reducedCost / pivot, edge / (pivot * pivot));
    }
    return step * reducedCost;
  }

  /**
   * An edge's exact length costs a solve for each column. Its squared projection on a vector of
   * random signs has the same mean, and one solve gives that for all columns.
   */
  private void measureNewEdges() {
    int[] fresh = new int[pool.count];
    int count = 0;
    for (int place = 0; place < pool.count; place++) {
      if (pool.edges[place] == 0) {
        pool.edges[place] = 1;
        fresh[count++] = place;
      }
    }
    if (count <= PROJECTIONS) {
      for (int i = 0; i < count; i++) {
        pool.edges[fresh[i]] = basis.aim(pool.columns[fresh[i]]);
      }
      return;
    }
    double[] first = new double[basis.columns.length];
    double[] second = new double[first.length];
    for (int done = 0; done < PROJECTIONS; done += 2) {
      for (int row = 0; row < first.length; row++) {
        long bits = rng.next();
        first[row] = (double) ((bits & 2) - 1);
        second[row] = (double) ((bits >> 1 & 2) - 1);
      }
      basis.solveTransposed(first, second);
      for (int i = 0; i < count; i++) {
        double a = pool.dot(fresh[i], first);
        double b = pool.dot(fresh[i], second);
        pool.edges[fresh[i]] += (a * a + b * b) / PROJECTIONS;
      }
      meter.spend(8L * count + 2L * first.length);
    }
  }
}
