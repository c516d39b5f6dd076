package io.multifit.solvers.exact.internal.simplex;

import io.multifit.solvers.exact.internal.engine.Meter;
import java.util.Arrays;

/**
 * The explicit inverse of what sparse elimination leaves over, by Gauss–Jordan elimination with
 * partial pivoting. A column that depends on the others gets no row, and a row that gets no column
 * acts as if it had a unit column.
 */
final class DenseCore {
  /** For each column, its pivot's row in the whole matrix, or −1. */
  final int[] pivotRows;

  private final int[] rows;
  private final double[][] byRow;
  private final double[][] byColumn;
  private final double[] sum;

  /** Inverts, in place, the entries of these rows of the whole matrix. */
  DenseCore(int[] rows, double[][] entries, int columns, Meter meter) {
    this.rows = rows;
    byRow = entries;
    pivotRows = new int[columns];
    boolean[] taken = new boolean[rows.length];
    for (int column = 0; column < columns; column++) {
      int best = -1;
      double largest = SparseLu.MIN_PIVOT;
      for (int row = 0; row < rows.length; row++) {
        if (!taken[row] && Math.abs(byRow[row][column]) > largest) {
          largest = Math.abs(byRow[row][column]);
          best = row;
        }
      }
      pivotRows[column] = best < 0 ? -1 : rows[best];
      if (best >= 0) {
        taken[best] = true;
        meter.spend(4L * rows.length + eliminate(best, column) * (columns + 60L) / 6);
      }
    }
    byColumn = new double[columns][rows.length];
    for (int row = 0; row < rows.length; row++) {
      for (int column = 0; column < columns; column++) {
        byColumn[column][row] = byRow[row][column];
      }
    }
    sum = new double[Math.max(rows.length, columns)];
  }

  /** Returns how many rows changed. */
  private int eliminate(int pivotRow, int column) {
    double[] pivot = byRow[pivotRow];
    double reciprocal = 1 / pivot[column];
    pivot[column] = 1;
    for (int i = 0; i < pivot.length; i++) {
      pivot[i] *= reciprocal;
    }
    int changed = 1;
    for (int row = 0; row < rows.length; row++) {
      double factor = byRow[row][column];
      if (row != pivotRow && factor != 0) {
        byRow[row][column] = 0;
        Vectors.addMultiple(byRow[row], pivot, -factor);
        changed++;
      }
    }
    return changed;
  }

  /** Returns the work of one solve. */
  long cost() {
    return rows.length * (pivotRows.length + 60L) / 7;
  }

  void solve(double[] x) {
    Arrays.fill(sum, 0);
    for (int column = 0; column < pivotRows.length; column++) {
      int row = pivotRows[column];
      if (row >= 0 && x[row] != 0) {
        Vectors.addMultiple(sum, byColumn[column], x[row]);
        x[row] = 0;
      }
    }
    for (int i = 0; i < rows.length; i++) {
      x[rows[i]] += sum[i];
    }
  }

  void solveTransposed(double[] y) {
    Arrays.fill(sum, 0);
    for (int i = 0; i < rows.length; i++) {
      if (y[rows[i]] != 0) {
        Vectors.addMultiple(sum, byRow[i], y[rows[i]]);
      }
    }
    for (int column = 0; column < pivotRows.length; column++) {
      if (pivotRows[column] >= 0) {
        y[pivotRows[column]] = sum[column];
      }
    }
  }
}
