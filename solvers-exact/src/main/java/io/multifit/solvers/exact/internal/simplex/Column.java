package io.multifit.solvers.exact.internal.simplex;

import io.multifit.solvers.exact.internal.model.Filling;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * A column of an LP: its entries in distinct rows, its cost, and the filling that it stands for.
 */
public final class Column {
  public final int[] rows;
  public final double[] entries;
  public final double cost;
  public final @Nullable Filling filling;

  /** Puts {@code entry} in each listed row. A row's repeats must be adjacent, and are summed. */
  public Column(int[] rows, double entry, double cost, @Nullable Filling filling) {
    int[] distinct = new int[rows.length];
    double[] sums = new double[rows.length];
    int length = 0;
    for (int i = 0; i < rows.length; i++) {
      length += i == 0 || rows[i] != rows[i - 1] ? 1 : 0;
      distinct[length - 1] = rows[i];
      sums[length - 1] += entry;
    }
    this.rows = length == rows.length ? distinct : Arrays.copyOf(distinct, length);
    entries = length == rows.length ? sums : Arrays.copyOf(sums, length);
    this.cost = cost;
    this.filling = filling;
  }

  /** Takes the arrays as they are. */
  public Column(int[] rows, double[] entries, double cost, @Nullable Filling filling) {
    this.rows = rows;
    this.entries = entries;
    this.cost = cost;
    this.filling = filling;
  }

  double dot(double[] vector) {
    double sum = 0;
    for (int i = 0; i < rows.length; i++) {
      sum += entries[i] * vector[rows[i]];
    }
    return sum;
  }

  /** Adds a multiple of this column to a vector. */
  public void addTo(double[] vector, double factor) {
    for (int i = 0; i < rows.length; i++) {
      vector[rows[i]] += factor * entries[i];
    }
  }
}
