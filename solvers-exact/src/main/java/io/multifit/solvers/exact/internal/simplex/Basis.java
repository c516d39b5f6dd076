package io.multifit.solvers.exact.internal.simplex;

import io.multifit.solvers.exact.internal.engine.Meter;
import io.multifit.solvers.exact.internal.engine.Rng;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * A feasible basis for min c·x with A·x = b and x ≥ 0. Its inverse is a {@link SparseLu} and, in
 * product form, one dense <em>eta</em> vector for each exchange since.
 */
public final class Basis {
  private static final double TINY = 1e-11;
  private static final double MIN_PIVOT = 1e-6;
  private static final int MAX_ETAS = 128;

  public final Column[] columns;
  public final double[] values;

  /** Up to date whenever {@link Simplex} has returned. */
  public final double[] duals;

  /** The column last {@linkplain #aim aimed}, times the inverse. */
  final double[] direction;

  /** After an exchange: the leaving row of the old inverse, divided by the pivot. */
  final double[] pivotRow;

  /** After an exchange: the entering column's direction times the old inverse. */
  final double[] crossRow;

  private final Column[] diagonal;
  private final double[] rightSide;

  /** How far below zero rounding errors may put a value. */
  private final double tolerance;

  private final Meter meter;
  private final SparseLu lu;
  private final double[][] etas = new double[MAX_ETAS][];
  private final int[] etaRows = new int[MAX_ETAS];

  /** For each row that has etas, the last of them. */
  private final int[] lastEta;

  private final Rng rng = new Rng(0);
  private final List<Column> artificial = new ArrayList<>();
  private int etaCount;

  /** The work of the last factorization, less what the etas have cost since. */
  private long credit;

  /** The i-th column of the diagonal has an entry in row i alone. */
  Basis(Column[] diagonal, double[] rightSide, Meter meter) {
    int size = diagonal.length;
    this.diagonal = diagonal;
    this.rightSide = rightSide;
    this.meter = meter;
    double largest = 0;
    for (double side : rightSide) {
      largest = Math.max(largest, side);
    }
    tolerance = 1e-9 + 1e-13 * largest;
    columns = diagonal.clone();
    values = new double[size];
    duals = new double[size];
    direction = new double[size];
    pivotRow = new double[size];
    crossRow = new double[size];
    lastEta = new int[size];
    lu = new SparseLu(diagonal, meter);
  }

  /**
   * Starts from any columns at any non-negative values, such as the solution of a similar LP, and
   * returns those that it has no place for. If the basis is not feasible, one artificial column
   * makes up the difference between these values and the right side, at a price that soon drives it
   * out. That keeps the simplex near the old solution.
   */
  List<Column> restart(Column[] start, double[] at, double penalty) {
    long before = meter.used();
    int[] rowOf = lu.factor(start);
    credit = meter.used() - before;
    etaCount = 0;
    List<Column> spare = new ArrayList<>();
    double[] wanted = new double[columns.length];
    System.arraycopy(diagonal, 0, columns, 0, columns.length);
    for (int i = 0; i < start.length; i++) {
      if (rowOf[i] >= 0) {
        columns[rowOf[i]] = start[i];
        wanted[rowOf[i]] = at[i];
      } else if (!isArtificial(start[i])) {
        spare.add(start[i]);
      }
    }
    System.arraycopy(rightSide, 0, values, 0, values.length);
    solve(values);
    boolean feasible = true;
    for (double value : values) {
      feasible &= value > -tolerance;
    }
    if (!feasible) {
      makeFeasible(wanted, penalty, spare);
    }
    return spare;
  }

  private void makeFeasible(double[] wanted, double penalty, List<Column> spare) {
    double[] missing = rightSide.clone();
    for (int row = 0; row < columns.length; row++) {
      // A random perturbation of the zero values prevents degenerate pivots.
      values[row] = wanted[row] > tolerance ? wanted[row] : 10 * tolerance * (1 + rng.fraction());
      columns[row].addTo(missing, -values[row]);
    }
    int[] rows = new int[missing.length];
    int count = 0;
    double amount = 0;
    for (int row = 0; row < missing.length; row++) {
      if (Math.abs(missing[row]) > TINY) {
        rows[count++] = row;
        amount += Math.abs(missing[row]);
      }
    }
    double[] entries = new double[count];
    for (int i = 0; i < count; i++) {
      entries[i] = missing[rows[i]] / amount;
    }
    Column filler = new Column(Arrays.copyOf(rows, count), entries, penalty, null);
    aim(filler);
    int leaving = leavingRow(-1);
    double step = leaving < 0 ? amount : Math.min(amount, values[leaving] / -direction[leaving]);
    Vectors.addMultiple(values, direction, step);
    if (step < amount) {
      if (!isArtificial(columns[leaving])) {
        spare.add(columns[leaving]);
      }
      artificial.add(filler);
      replace(leaving, filler, amount - step);
    }
  }

  boolean isArtificial(Column column) {
    return column.filling == null && artificial.contains(column);
  }

  /** Whether a new factorization would now pay for itself. */
  boolean isStale() {
    return etaCount == MAX_ETAS || (credit < 0 && etaCount >= 8);
  }

  public double objective() {
    double sum = 0;
    for (int row = 0; row < columns.length; row++) {
      sum += columns[row].cost * values[row];
    }
    return sum;
  }

  void updateDuals() {
    for (int row = 0; row < columns.length; row++) {
      duals[row] = columns[row].cost;
    }
    solveTransposed(duals, new double[duals.length]);
  }

  /** Sets the {@link #direction} for a column, and returns the squared length of its edge. */
  double aim(Column entering) {
    Arrays.fill(direction, 0);
    entering.addTo(direction, 1);
    solve(direction);
    return 1 + Vectors.dot(direction, direction);
  }

  /**
   * Harris's ratio test: of the rows that block at nearly the same step along the direction, or for
   * a sign of −1 against it, the one with the largest pivot. Returns −1 if none blocks.
   */
  int leavingRow(double sign) {
    double step = 1e30;
    for (int row = 0; row < columns.length; row++) {
      double pivot = sign * direction[row];
      if (values[row] + TINY < step * pivot && pivot > MIN_PIVOT) {
        step = (Math.max(0, values[row]) + TINY) / pivot;
      }
    }
    // Beside a large value TINY is lost, and the row that set the step must still pass.
    step *= 1 + 1e-15;
    int leaving = -1;
    double largest = MIN_PIVOT;
    for (int row = 0; row < columns.length; row++) {
      double pivot = sign * direction[row];
      if (values[row] <= step * pivot && pivot > largest) {
        leaving = row;
        largest = pivot;
      }
    }
    meter.spend(2L * columns.length);
    return leaving;
  }

  /** Brings in the column last aimed, and returns at which value. */
  double exchange(int leaving, Column entering) {
    Arrays.fill(pivotRow, 0);
    pivotRow[leaving] = 1 / direction[leaving];
    System.arraycopy(direction, 0, crossRow, 0, crossRow.length);
    for (int eta = etaCount - 1; eta >= 0; eta--) {
      pivotRow[etaRows[eta]] += sparseDot(etas[eta], leaving, eta);
      crossRow[etaRows[eta]] += Vectors.dot(etas[eta], crossRow);
    }
    lu.solveTransposed(pivotRow, crossRow);
    long etaWork = etaCount * (columns.length / 3L + etaCount);
    credit -= 3 * etaWork / 2;
    meter.spend(etaWork + 3 * lu.cost() / 2);
    double step = Math.max(0, values[leaving]) / direction[leaving];
    Vectors.addMultiple(values, direction, -step);
    replace(leaving, entering, step);
    return step;
  }

  /** The pivot row is still zero but in the leaving row and the rows of later etas. */
  private double sparseDot(double[] eta, int leaving, int index) {
    double sum = eta[leaving] * pivotRow[leaving];
    for (int later = index + 1; later < etaCount; later++) {
      int row = etaRows[later];
      sum += row != leaving && lastEta[row] == later ? eta[row] * pivotRow[row] : 0;
    }
    return sum;
  }

  private void replace(int leaving, Column entering, double value) {
    if (etas[etaCount] == null) {
      etas[etaCount] = new double[columns.length];
    }
    double[] eta = etas[etaCount];
    double factor = -1 / direction[leaving];
    for (int row = 0; row < eta.length; row++) {
      eta[row] = factor * direction[row];
    }
    eta[leaving] = -factor - 1;
    lastEta[leaving] = etaCount;
    etaRows[etaCount++] = leaving;
    columns[leaving] = entering;
    values[leaving] = value;
  }

  private void solve(double[] x) {
    lu.solve(x);
    for (int eta = 0; eta < etaCount; eta++) {
      if (x[etaRows[eta]] != 0) {
        Vectors.addMultiple(x, etas[eta], x[etaRows[eta]]);
      }
    }
    meter.spend(lu.cost() + etaCount * (x.length / 6L + 10) + x.length);
  }

  void solveTransposed(double[] y, double[] z) {
    for (int eta = etaCount - 1; eta >= 0; eta--) {
      y[etaRows[eta]] += Vectors.dot(etas[eta], y);
      z[etaRows[eta]] += Vectors.dot(etas[eta], z);
    }
    lu.solveTransposed(y, z);
    meter.spend(3 * lu.cost() / 2 + 2L * etaCount * y.length / 3);
  }
}
