package io.multifit.solvers.exact.internal.lp;

import io.multifit.solvers.exact.internal.model.Filling;
import org.jspecify.annotations.Nullable;

/**
 * A column of the LP, whose entries are {@code entry} in each listed row, summed where a row
 * repeats.
 */
final class Column {
  final int[] rows;
  final double entry;
  final double cost;
  final @Nullable Filling filling;

  /** What bringing in one unit would do to the objective. The simplex keeps it up to date. */
  double reducedCost;

  /**
   * The squared length of the edge along which it would come in. The simplex keeps it up to date.
   */
  double edge;

  Column(int[] rows, double entry, double cost, @Nullable Filling filling) {
    this.rows = rows;
    this.entry = entry;
    this.cost = cost;
    this.filling = filling;
  }

  double dot(double[] vector) {
    double sum = 0;
    for (int row : rows) {
      sum += vector[row];
    }
    return entry * sum;
  }
}
