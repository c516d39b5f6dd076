package io.multifit.solvers.exact.internal.lp;

import io.multifit.solvers.exact.internal.model.Meter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A revised primal simplex whose columns arrive as it goes. It pivots along the steepest edge
 * (Goldfarb and Reid, 1977), which on these degenerate problems takes several times fewer pivots
 * than the largest reduced cost. Nothing is ever concluded from its numbers without an exact check.
 */
final class Simplex {
  private static final double TOLERANCE = 1e-8;

  private final Column[] diagonal;
  private final double[] rightSide;
  private final Meter meter;
  private final List<Column> columns = new ArrayList<>();
  private Basis basis;

  /** The columns from here on have no edge length yet. */
  private int measured;

  /** Starts from a feasible diagonal basis. Columns without a filling are never dropped. */
  Simplex(Column[] diagonal, double[] rightSide, Meter meter) {
    this.diagonal = diagonal;
    this.rightSide = rightSide;
    this.meter = meter;
    basis = new Basis(diagonal, rightSide, meter);
  }

  /**
   * Goes on from a copy of another's basis, with no columns yet, after a change of the right side.
   */
  Simplex(Simplex original, Column change) {
    diagonal = original.diagonal;
    rightSide = original.rightSide.clone();
    for (int row : change.rows) {
      rightSide[row] += change.entry;
    }
    meter = original.meter;
    basis = new Basis(original.basis);
    basis.shiftBy(change);
  }

  Basis basis() {
    return basis;
  }

  List<Column> columns() {
    return columns;
  }

  void add(Column column) {
    columns.add(column);
  }

  boolean wouldGain(Column column) {
    return basis.reducedCost(column) < -TOLERANCE;
  }

  /**
   * Pivots until no column gains, the objective is down to {@code enough}, or the pivots are used
   * up, and returns whether it was the first.
   */
  boolean optimize(double enough, int pivots) {
    basis.measure(new ArrayList<>(columns.subList(measured, columns.size())));
    Column entering = null;
    for (Column column : columns) {
      column.reducedCost = basis.reducedCost(column);
      entering = steeper(entering, column);
    }
    for (; entering != null && pivots > 0 && basis.objective() > enough; pivots--) {
      entering =
          basis.exchange(entering) ? updateColumns(entering.reducedCost, entering.edge) : null;
    }
    dropUnpromising();
    measured = columns.size();
    if (basis.hasDrifted()) {
      basis = new Basis(diagonal, rightSide, meter);
      measured = 0;
      return false;
    }
    return entering == null;
  }

  /**
   * Follows an exchange with a column of this reduced cost and edge, and returns the next to enter.
   */
  private @Nullable Column updateColumns(double reducedCost, double edge) {
    Column steepest = null;
    long entries = 0;
    for (int i = 0; i < columns.size(); i++) {
      Column column = columns.get(i);
      double ratio = column.dot(basis.pivotRow);
      if (ratio != 0) {
        column.reducedCost -= ratio * reducedCost;
        double updated = column.edge + ratio * (ratio * edge - 2 * column.dot(basis.crossRow));
        double least = 1 + ratio * ratio;
        column.edge = updated > least ? updated : least;
      }
      entries += 2L * column.rows.length + 4;
      steepest = steeper(steepest, column);
    }
    meter.spend(entries);
    return steepest;
  }

  private static @Nullable Column steeper(@Nullable Column best, Column column) {
    double cost = column.reducedCost;
    boolean steeper =
        cost < -TOLERANCE
            && (best == null
                || cost * cost * best.edge > best.reducedCost * best.reducedCost * column.edge);
    return steeper ? column : best;
  }

  /** Drops the columns that are furthest from gaining, since every pivot looks at all of them. */
  private void dropUnpromising() {
    int keep = 3 * diagonal.length + 50;
    if (columns.size() > keep + keep / 2) {
      double[] costs = new double[columns.size()];
      Arrays.setAll(costs, i -> columns.get(i).reducedCost);
      Arrays.sort(costs);
      double cut = Math.max(costs[keep], TOLERANCE);
      columns.removeIf(column -> column.filling != null && column.reducedCost > cut);
      meter.spend(100L * costs.length);
    }
  }
}
