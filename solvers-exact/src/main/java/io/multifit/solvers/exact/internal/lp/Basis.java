package io.multifit.solvers.exact.internal.lp;

import io.multifit.solvers.exact.internal.model.Meter;
import java.util.Arrays;
import java.util.List;

/**
 * A feasible basis for min c·x with A·x = b and x ≥ 0. It keeps its dense inverse by rows, so that
 * an exchange is a few long vector sums.
 */
final class Basis {
  private static final double TINY = 1e-11;
  private static final double MIN_PIVOT = 1e-7;

  final Column[] columns;
  final double[] duals;
  final double[] values;

  /** After an exchange: the leaving row of the old inverse, divided by the pivot. */
  final double[] pivotRow;

  /** After an exchange: the entering column's direction times the old inverse. */
  final double[] crossRow;

  private final double[][] inverse;
  private final double[] direction;
  private final Meter meter;

  /** Starts from columns of which the i-th has entries in row i alone. */
  Basis(Column[] diagonal, double[] rightSide, Meter meter) {
    int size = diagonal.length;
    this.meter = meter;
    columns = diagonal.clone();
    duals = new double[size];
    values = new double[size];
    direction = new double[size];
    pivotRow = new double[size];
    crossRow = new double[size];
    inverse = new double[size][];
    for (int row = 0; row < size; row++) {
      inverse[row] = new double[size];
      inverse[row][row] = 1 / (diagonal[row].entry * diagonal[row].rows.length);
      values[row] = rightSide[row] * inverse[row][row];
      duals[row] = diagonal[row].cost * inverse[row][row];
      meter.spend(size);
    }
  }

  Basis(Basis original) {
    meter = original.meter;
    columns = original.columns.clone();
    duals = original.duals.clone();
    values = original.values.clone();
    direction = new double[columns.length];
    pivotRow = new double[columns.length];
    crossRow = new double[columns.length];
    inverse = new double[columns.length][];
    for (int row = 0; row < columns.length; row++) {
      inverse[row] = original.inverse[row].clone();
      meter.spend(columns.length);
    }
  }

  /**
   * Adds a column's entries to the right side. One unit of that column makes the old solution
   * feasible again, so it is brought in, as far as needed to keep every value non-negative.
   */
  void shiftBy(Column change) {
    aim(change);
    addMultiple(values, direction, 1);
    int leaving = -1;
    for (int row = 0; row < columns.length; row++) {
      if (values[row] < 0
          && direction[row] < -MIN_PIVOT
          && (leaving < 0 || values[row] / direction[row] > values[leaving] / direction[leaving])) {
        leaving = row;
      }
    }
    if (leaving >= 0) {
      replace(leaving, change, values[leaving] / direction[leaving]);
    }
  }

  double reducedCost(Column column) {
    return column.cost - column.dot(duals);
  }

  double objective() {
    double sum = 0;
    for (int row = 0; row < columns.length; row++) {
      sum += columns[row].cost * values[row];
    }
    return sum;
  }

  /** Whether rounding errors have grown too large to go on. */
  boolean hasDrifted() {
    for (Column column : columns) {
      if (!(Math.abs(reducedCost(column)) < 1e-7)) {
        return true;
      }
    }
    return false;
  }

  /** Sets the edge lengths of new columns, going through the inverse once for all of them. */
  void measure(List<Column> fresh) {
    long entries = 0;
    for (Column column : fresh) {
      column.edge = 1;
      entries += column.rows.length + 2;
    }
    for (double[] row : inverse) {
      for (int i = 0; i < fresh.size(); i++) {
        double component = fresh.get(i).dot(row);
        fresh.get(i).edge += component * component;
      }
      meter.spend(entries);
    }
  }

  /** Brings a column in, sets its exact edge length, and returns whether another could leave. */
  boolean exchange(Column entering) {
    aim(entering);
    int leaving = leavingRow();
    if (leaving >= 0) {
      replace(leaving, entering, Math.max(0, values[leaving]) / direction[leaving]);
    }
    return leaving >= 0;
  }

  private void aim(Column entering) {
    entering.edge = 1;
    for (int row = 0; row < columns.length; row++) {
      double component = entering.dot(inverse[row]);
      direction[row] = Math.abs(component) > TINY ? component : 0;
      entering.edge += component * component;
    }
    meter.spend((long) columns.length * (2 * entering.rows.length + 8));
  }

  private void replace(int leaving, Column entering, double step) {
    addMultiple(values, direction, -step);
    values[leaving] = step;
    columns[leaving] = entering;
    Arrays.fill(pivotRow, 0);
    addMultiple(pivotRow, inverse[leaving], 1 / direction[leaving]);
    addMultiple(duals, pivotRow, reducedCost(entering));
    updateInverse(leaving);
  }

  private void updateInverse(int leaving) {
    Arrays.fill(crossRow, 0);
    long touched = 0;
    for (int row = 0; row < columns.length; row++) {
      if (direction[row] != 0) {
        addMultiple(crossRow, inverse[row], direction[row]);
        addMultiple(inverse[row], pivotRow, -direction[row]);
        touched++;
      }
    }
    System.arraycopy(pivotRow, 0, inverse[leaving], 0, pivotRow.length);
    meter.spend(touched * (columns.length + 40) / 3);
  }

  /**
   * Harris's ratio test: of the rows that block at nearly the same step, the one with the largest
   * pivot.
   */
  private int leavingRow() {
    double step = Double.POSITIVE_INFINITY;
    for (int row = 0; row < columns.length; row++) {
      if (direction[row] > MIN_PIVOT && values[row] + TINY < step * direction[row]) {
        step = (Math.max(0, values[row]) + TINY) / direction[row];
      }
    }
    int leaving = -1;
    double pivot = MIN_PIVOT;
    for (int row = 0; row < columns.length; row++) {
      if (direction[row] > pivot && values[row] <= step * direction[row] * (1 + 1e-12)) {
        leaving = row;
        pivot = direction[row];
      }
    }
    return leaving;
  }

  private static void addMultiple(double[] target, double[] source, double factor) {
    for (int i = 0; i < target.length; i++) {
      target[i] += factor * source[i];
    }
  }
}
