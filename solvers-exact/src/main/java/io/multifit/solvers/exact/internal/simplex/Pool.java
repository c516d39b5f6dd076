package io.multifit.solvers.exact.internal.simplex;

import io.multifit.solvers.exact.internal.engine.Meter;
import java.util.Arrays;

/**
 * The columns outside the basis, each with its reduced cost and the squared length of the edge
 * along which it would come in. Every pivot goes through all of them, so their first entries lie in
 * flat arrays, padded to one width.
 */
final class Pool {
  static final double TOLERANCE = 1e-8;
  private static final int WIDTH = 4;

  Column[] columns = new Column[64];
  double[] reducedCosts = new double[64];
  double[] edges = new double[64];
  int count;

  private final Meter meter;
  private int[] rows = new int[WIDTH * 64];
  private double[] entries = new double[WIDTH * 64];
  private boolean[] wide = new boolean[64];

  Pool(Meter meter) {
    this.meter = meter;
  }

  /** Adds a column whose edge is not yet measured, which is to say 0. */
  void add(Column column) {
    if (count == columns.length) {
      columns = Arrays.copyOf(columns, 2 * count);
      reducedCosts = Arrays.copyOf(reducedCosts, 2 * count);
      edges = Arrays.copyOf(edges, 2 * count);
      wide = Arrays.copyOf(wide, 2 * count);
      rows = Arrays.copyOf(rows, WIDTH * 2 * count);
      entries = Arrays.copyOf(entries, WIDTH * 2 * count);
    }
    put(count++, column, 0, 0);
  }

  void put(int place, Column column, double reducedCost, double edge) {
    columns[place] = column;
    reducedCosts[place] = reducedCost;
    edges[place] = edge;
    wide[place] = column.rows.length > WIDTH;
    for (int i = 0; i < WIDTH; i++) {
      rows[WIDTH * place + i] = i < column.rows.length ? column.rows[i] : 0;
      entries[WIDTH * place + i] = i < column.rows.length ? column.entries[i] : 0;
    }
  }

  void remove(int place) {
    count--;
    put(place, columns[count], reducedCosts[count], edges[count]);
  }

  double dot(int place, double[] vector) {
    if (wide[place]) {
      return columns[place].dot(vector);
    }
    int at = WIDTH * place;
    return (entries[at] * vector[rows[at]] + entries[at + 1] * vector[rows[at + 1]])
        + (entries[at + 2] * vector[rows[at + 2]] + entries[at + 3] * vector[rows[at + 3]]);
  }

  void price(double[] duals) {
    for (int place = 0; place < count; place++) {
      reducedCosts[place] = columns[place].cost - dot(place, duals);
    }
    meter.spend(5L * count);
  }

  /** Follows an exchange with a column of this reduced cost and edge (Goldfarb and Reid, 1977). */
  void follow(double[] pivotRow, double[] crossRow, double reducedCost, double edge) {
    long work = 5L * count;
    for (int place = 0; place < count; place++) {
      double ratio;
      double cross;
      if (wide[place]) {
        Column column = columns[place];
        ratio = 0;
        cross = 0;
        for (int i = 0; i < column.rows.length; i++) {
          ratio += column.entries[i] * pivotRow[column.rows[i]];
          cross += column.entries[i] * crossRow[column.rows[i]];
        }
        work += column.rows.length;
      } else {
        ratio = dot(place, pivotRow);
        cross = dot(place, crossRow);
      }
      reducedCosts[place] -= ratio * reducedCost;
      double updated = edges[place] + ratio * (ratio * edge - 2 * cross);
      double least = 1 + ratio * ratio;
      edges[place] = updated > least ? updated : least;
    }
    meter.spend(work);
  }

  /** Returns the place of the column that gains most for the length of its edge, or −1. */
  int steepest() {
    int best = -1;
    double slope = 0;
    for (int place = 0; place < count; place++) {
      double cost = reducedCosts[place];
      if (-cost * Math.abs(cost) > slope * edges[place] && cost < -TOLERANCE) {
        slope = cost * cost / edges[place];
        best = place;
      }
    }
    meter.spend(count);
    return best;
  }

  /** Keeps about this many of the fillings that are nearest to gaining, and all other columns. */
  void shrink(int keep) {
    double[] costs = new double[count];
    int fillings = 0;
    for (int place = 0; place < count; place++) {
      if (columns[place].filling != null) {
        costs[fillings++] = reducedCosts[place];
      }
    }
    if (fillings > keep + keep / 3) {
      Arrays.sort(costs, 0, fillings);
      double cut = Math.max(costs[keep], TOLERANCE);
      for (int place = count - 1; place >= 0; place--) {
        if (columns[place].filling != null && reducedCosts[place] > cut) {
          remove(place);
        }
      }
      meter.spend(60L * fillings);
    }
  }
}
