package io.multifit.solvers.exact.internal.simplex;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.multifit.solvers.exact.internal.engine.Meter;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SimplexTest {
  /**
   * A solution and duals that are both feasible and have one value are both optimal, so no second
   * solver is needed. The starts are empty, dependent, too many or far from feasible.
   */
  @ParameterizedTest
  @ValueSource(doubles = {1, 1e8})
  void reachesTheOptimumFromAnyStart(double scale) {
    Random random = new Random(1);
    for (int trial = 0; trial < 120; trial++) {
      int rows = 1 + random.nextInt(trial % 10 == 0 ? 200 : 30);
      double[] rightSide = random.doubles(rows, scale, 3 * scale).toArray();
      Column[] diagonal = new Column[rows];
      List<Column> all = new ArrayList<>();
      for (int row = 0; row < rows; row++) {
        diagonal[row] = new Column(new int[] {row}, 1, 1, null);
        all.add(diagonal[row]);
        all.add(new Column(new int[] {row}, -1, 0, null));
      }
      for (int i = 0; i < 4 * rows; i++) {
        all.add(
            new Column(random.ints(1 + random.nextInt(7), 0, rows).sorted().toArray(), 1, 1, null));
      }
      Column[] start =
          random
              .ints(random.nextInt(2 * rows), 0, all.size())
              .mapToObj(all::get)
              .toArray(Column[]::new);
      double[] values = random.doubles(start.length, 0, scale).toArray();
      Simplex simplex = new Simplex(diagonal, rightSide, start, values, Meter.free());
      all.forEach(simplex::add);
      assertTrue(simplex.optimize(Double.NEGATIVE_INFINITY, 100 * rows));

      Basis basis = simplex.basis();
      double[] reached = new double[rows];
      for (int row = 0; row < rows; row++) {
        assertTrue(basis.values[row] > -1e-7 * scale);
        assertTrue(all.contains(basis.columns[row]) || basis.values[row] < 1e-7 * scale);
        basis.columns[row].addTo(reached, basis.values[row]);
      }
      assertArrayEquals(rightSide, reached, 1e-7 * scale);
      assertTrue(all.stream().allMatch(column -> column.dot(basis.duals) < column.cost + 1e-7));
      assertEquals(basis.objective(), Vectors.dot(basis.duals, rightSide), 1e-6 * scale);
    }
  }
}
