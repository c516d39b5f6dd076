package io.multifit.solvers.exact.internal.simplex;

import io.multifit.solvers.exact.internal.engine.Meter;
import java.util.Arrays;

/**
 * An LU factorization with Markowitz's pivots (1957): those that cause little fill come first, and
 * what has grown dense goes to a {@link DenseCore}. It takes any number of columns, picks
 * independent ones, and completes them from a diagonal. A column's place is its pivot's row.
 */
final class SparseLu {
  static final double MIN_PIVOT = 1e-8;

  /** A pivot is at least this share of its column's largest entry. */
  private static final double STABILITY = 0.2;

  /** The core then takes at most 64 MB. Columns of a larger one are left out. */
  private static final int MAX_CORE = 2048;

  private final Column[] diagonal;
  private final Meter meter;
  private final RowOperations lower = new RowOperations();
  private final RowOperations upper = new RowOperations();
  private final RowOperations upperByColumn = new RowOperations();
  private final double[] scale;
  private DenseCore core;

  // The part of the matrix that is not yet eliminated: entries by column, and their places by row.
  private int[][] columnRows = new int[0][];
  private double[][] columnEntries = new double[0][];
  private int[] columnLength = new int[0];
  private final int[][] rowColumns;
  private final int[] rowLength;
  private final int[] placeOfRow;

  SparseLu(Column[] diagonal, Meter meter) {
    this.diagonal = diagonal;
    this.meter = meter;
    scale = new double[diagonal.length];
    rowColumns = new int[diagonal.length][8];
    rowLength = new int[diagonal.length];
    placeOfRow = new int[diagonal.length];
    core = new DenseCore(new int[0], new double[0][], 0, meter);
  }

  /** Returns the row of each column, or −1 for those left out. */
  int[] factor(Column[] columns) {
    load(columns);
    int[] rowOf = new int[columns.length];
    Arrays.fill(rowOf, -1);
    int[] active = new int[columns.length];
    Arrays.setAll(active, column -> column);
    int left = active.length;
    for (long fill = 0; left > 0 && fill <= (long) left * left / 50; ) {
      int before = left;
      left = sweep(active, left, fill, rowOf);
      fill += 8 * (before - left) < before ? 1 + fill : 0;
    }
    finishDensely(Arrays.copyOf(active, left > MAX_CORE ? 0 : left), rowOf);
    upper.reverseOf(upperByColumn, rowOf);
    return rowOf;
  }

  private void load(Column[] columns) {
    lower.clear();
    upperByColumn.clear();
    Arrays.fill(scale, 0);
    Arrays.fill(rowLength, 0);
    if (columnLength.length < columns.length) {
      columnRows = new int[columns.length][8];
      columnEntries = new double[columns.length][8];
      columnLength = new int[columns.length];
    }
    long entries = 0;
    for (int column = 0; column < columns.length; column++) {
      columnLength[column] = 0;
      for (int i = 0; i < columns[column].rows.length; i++) {
        insert(columns[column].rows[i], column, columns[column].entries[i]);
      }
      entries += columnLength[column] + 2;
    }
    meter.spend(8 * entries);
  }

  private void insert(int row, int column, double entry) {
    int length = columnLength[column]++;
    if (length == columnRows[column].length) {
      columnRows[column] = Arrays.copyOf(columnRows[column], 2 * length);
      columnEntries[column] = Arrays.copyOf(columnEntries[column], 2 * length);
    }
    columnRows[column][length] = row;
    columnEntries[column][length] = entry;
    if (rowLength[row] == rowColumns[row].length) {
      rowColumns[row] = Arrays.copyOf(rowColumns[row], 2 * rowLength[row]);
    }
    rowColumns[row][rowLength[row]++] = column;
  }

  /** Eliminates each active column that causes at most this fill, and returns how many are left. */
  private int sweep(int[] active, int count, long fill, int[] rowOf) {
    int left = 0;
    long work = 0;
    for (int i = 0; i < count; i++) {
      int column = active[i];
      int place = pivotPlace(column, fill);
      work += 8 + 2L * columnLength[column];
      if (place < 0) {
        active[left++] = column;
      } else {
        rowOf[column] = columnRows[column][place];
        work += eliminate(column, place);
      }
    }
    meter.spend(work);
    return left;
  }

  private int pivotPlace(int column, long fill) {
    int[] rows = columnRows[column];
    double[] entries = columnEntries[column];
    int length = columnLength[column];
    int best = -1;
    long shortest = length == 1 ? Integer.MAX_VALUE : fill / Math.max(1, length - 1) + 2;
    for (int i = 0; i < length; i++) {
      if (rowLength[rows[i]] < shortest && isStable(entries, length, i)) {
        shortest = rowLength[rows[i]];
        best = i;
      }
    }
    return best;
  }

  private static boolean isStable(double[] entries, int length, int place) {
    double most = Math.abs(entries[place]) / STABILITY;
    for (int i = 0; i < length; i++) {
      if (Math.abs(entries[i]) > most) {
        return false;
      }
    }
    return Math.abs(entries[place]) > MIN_PIVOT;
  }

  /** Returns the work done. */
  private long eliminate(int column, int place) {
    int pivotRow = columnRows[column][place];
    double reciprocal = 1 / takeOut(column, place);
    scale[pivotRow] = reciprocal;
    for (int i = 0; i < columnLength[column]; i++) {
      int row = columnRows[column][i];
      lower.add(row, pivotRow, columnEntries[column][i] * reciprocal);
      rowColumns[row][indexOf(rowColumns[row], column)] = rowColumns[row][--rowLength[row]];
    }
    long work = 30 + 15L * columnLength[column];
    for (int i = 0; i < rowLength[pivotRow]; i++) {
      int other = rowColumns[pivotRow][i];
      if (other != column) {
        double factor = takeOut(other, indexOf(columnRows[other], pivotRow)) * reciprocal;
        if (factor != 0) {
          upperByColumn.add(pivotRow, other, factor);
          subtract(other, column, factor);
        }
        work += 25 + 2L * columnLength[other] + 6L * columnLength[column];
      }
    }
    return work;
  }

  private static int indexOf(int[] list, int value) {
    int index = 0;
    while (list[index] != value) {
      index++;
    }
    return index;
  }

  private double takeOut(int column, int place) {
    double entry = columnEntries[column][place];
    int last = --columnLength[column];
    columnRows[column][place] = columnRows[column][last];
    columnEntries[column][place] = columnEntries[column][last];
    return entry;
  }

  private void subtract(int target, int source, double factor) {
    int length = columnLength[target];
    for (int i = 0; i < length; i++) {
      placeOfRow[columnRows[target][i]] = i;
    }
    for (int i = 0; i < columnLength[source]; i++) {
      int row = columnRows[source][i];
      int place = placeOfRow[row];
      if (place < length && columnRows[target][place] == row) {
        columnEntries[target][place] -= factor * columnEntries[source][i];
      } else {
        insert(row, target, -factor * columnEntries[source][i]);
      }
    }
  }

  private void finishDensely(int[] columns, int[] rowOf) {
    int[] rows = new int[scale.length];
    int count = 0;
    for (int row = 0; row < scale.length; row++) {
      if (scale[row] == 0) {
        scale[row] = 1 / diagonal[row].entries[0];
        if (rowLength[row] > 0) {
          placeOfRow[row] = count;
          rows[count++] = row;
        }
      }
    }
    double[][] entries = new double[count][columns.length];
    for (int i = 0; i < columns.length; i++) {
      for (int place = 0; place < columnLength[columns[i]]; place++) {
        entries[placeOfRow[columnRows[columns[i]][place]]][i] = columnEntries[columns[i]][place];
      }
    }
    core = new DenseCore(Arrays.copyOf(rows, count), entries, columns.length, meter);
    for (int i = 0; i < columns.length; i++) {
      rowOf[columns[i]] = core.pivotRows[i];
      if (core.pivotRows[i] >= 0) {
        scale[core.pivotRows[i]] = 1;
      }
    }
  }

  /** Returns the work of one solve. */
  long cost() {
    return lower.count() + upper.count() + core.cost() + scale.length / 4;
  }

  /** Multiplies a column vector by the inverse. */
  void solve(double[] x) {
    lower.apply(x);
    core.solve(x);
    rescale(x);
    upper.apply(x);
  }

  /** Multiplies two row vectors by the inverse. */
  void solveTransposed(double[] y, double[] z) {
    upper.applyTransposed(y, z);
    rescale(y);
    rescale(z);
    core.solveTransposed(y);
    core.solveTransposed(z);
    lower.applyTransposed(y, z);
  }

  private void rescale(double[] x) {
    for (int row = 0; row < scale.length; row++) {
      x[row] *= scale[row];
    }
  }
}
