package io.multifit.benchmarks;

import com.google.ortools.Loader;
import com.google.ortools.linearsolver.MPConstraint;
import com.google.ortools.linearsolver.MPSolver;
import com.google.ortools.linearsolver.MPSolverParameters;
import com.google.ortools.linearsolver.MPVariable;
import io.multifit.solvers.exact.internal.engine.Meter;
import io.multifit.solvers.exact.internal.lp.ConfigurationLp;
import io.multifit.solvers.exact.internal.lp.Knapsack;
import io.multifit.solvers.exact.internal.lp.Restrictions;
import io.multifit.solvers.exact.internal.lp.WarmStart;
import io.multifit.solvers.exact.internal.model.Filling;
import io.multifit.solvers.exact.internal.model.FitQuestion;
import io.multifit.solvers.exact.internal.simplex.Column;
import io.multifit.solvers.exact.internal.simplex.Simplex;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.Function;
import org.ojalgo.optimisation.Expression;
import org.ojalgo.optimisation.ExpressionsBasedModel;
import org.ojalgo.optimisation.Optimisation;
import org.ojalgo.optimisation.Variable;

/**
 * Our simplex beside GLOP and ojAlgo. It records the columns that column generation makes for
 * seeded packing problems, and has each solver take them batch by batch, solving to the optimum
 * after each. Ours and GLOP go on from their last basis; ojAlgo cannot once columns are added.
 */
public final class SimplexBenchmark {
  private static final long CAPACITY = 10_000;
  private static final double MAX_SECONDS = 5;

  /** The demand of each row, and the columns in the batches in which they came. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared or hashed.
  private record Recording(double[] demands, List<List<Column>> batches) {}

  /** An LP of covering the demands at the least cost. */
  private interface Lp {
    /** Adds columns and returns the new optimum, or NaN if it finds none. */
    double solveWith(List<Column> columns);
  }

  private SimplexBenchmark() {}

  /** Prints the results. */
  public static void main(String[] args) {
    Loader.loadNativeLibraries();
    Recording warmUp = record(100);
    for (int round = 0; round < 3; round++) {
      compare(warmUp);
    }
    for (int rows : new int[] {150, 400, 1000}) {
      Recording recording = record(rows);
      System.out.printf(
          "%d rows, %d columns in %d batches: %s%n",
          rows,
          recording.batches.stream().mapToInt(List::size).sum(),
          recording.batches.size(),
          compare(recording));
    }
  }

  private static Recording record(int rows) {
    Random random = new Random(rows);
    long[] sizes =
        random
            .longs(-CAPACITY * 7 / 10, -CAPACITY / 20)
            .distinct()
            .limit(rows)
            .sorted()
            .map(size -> -size)
            .toArray();
    int[] counts = random.ints(rows, 1, 4).toArray();
    FitQuestion question =
        new FitQuestion(false, sizes, counts, new long[] {CAPACITY}, new int[] {3 * rows});
    Meter meter = Meter.free();
    ConfigurationLp lp =
        ConfigurationLp.strict(
            question,
            Restrictions.NONE,
            WarmStart.cold(question, List.of(), 1),
            new Knapsack(meter));
    Set<Filling> seen = new HashSet<>();
    List<List<Column>> batches = new ArrayList<>();
    for (long before = -1; before < meter.used(); ) {
      before = meter.used();
      lp.optimize(60L * rows * rows);
      List<Column> batch =
          lp.master().fillings().stream()
              .filter(seen::add)
              .map(filling -> new Column(filling.groups, 1, 1, null))
              .toList();
      if (!batch.isEmpty()) {
        batches.add(batch);
      }
    }
    // The product perturbs each row, against degenerate pivots. All three solvers get that help.
    return new Recording(
        Arrays.stream(counts)
            .mapToDouble(count -> count - 1e-8 * (1 + random.nextDouble()))
            .toArray(),
        batches);
  }

  private static String compare(Recording recording) {
    List<Double> optima = new ArrayList<>();
    return "ours "
        + replay(recording, SimplexBenchmark::ours, optima)
        + ", GLOP "
        + replay(recording, SimplexBenchmark::glop, optima)
        + ", ojAlgo "
        + replay(recording, SimplexBenchmark::ojAlgo, optima);
  }

  /** The first solver fills in the optima, and the others must agree. */
  private static String replay(
      Recording recording, Function<double[], Lp> solver, List<Double> optima) {
    long start = System.nanoTime();
    Lp lp = solver.apply(recording.demands);
    double seconds = 0;
    for (int batch = 0; batch < recording.batches.size(); batch++) {
      if (seconds > MAX_SECONDS) {
        return String.format("%.1f s for the first %d batches", seconds, batch);
      }
      double optimum = lp.solveWith(recording.batches.get(batch));
      if (batch == optima.size()) {
        optima.add(optimum);
      } else if (!(Math.abs(optimum - optima.get(batch)) < 1e-3)) {
        return String.format(
            "%.1f s until batch %d, where it says %.3f for %.3f",
            seconds, batch + 1, optimum, optima.get(batch));
      }
      seconds = (double) (System.nanoTime() - start) / 1e9;
    }
    return String.format("%.3f s", seconds);
  }

  private static List<Column> singles(int rows, double entry, double cost) {
    List<Column> columns = new ArrayList<>();
    for (int row = 0; row < rows; row++) {
      columns.add(new Column(new int[] {row}, entry, cost, null));
    }
    return columns;
  }

  private static Lp ours(double[] demands) {
    Simplex simplex =
        new Simplex(singles(demands.length, 1, 1).toArray(new Column[0]), demands, Meter.free());
    singles(demands.length, -1, 0).forEach(simplex::add);
    return columns -> {
      columns.forEach(simplex::add);
      simplex.optimize(Double.NEGATIVE_INFINITY, Integer.MAX_VALUE);
      return simplex.basis().objective();
    };
  }

  private static Lp glop(double[] demands) {
    MPSolver solver = MPSolver.createSolver("GLOP");
    // Presolve and scaling would change the matrix between solves, and lose the basis.
    solver.setSolverSpecificParametersAsString("use_preprocessing:false use_scaling:false");
    MPSolverParameters parameters = new MPSolverParameters();
    parameters.setIntegerParam(
        MPSolverParameters.IntegerParam.PRESOLVE,
        MPSolverParameters.PresolveValues.PRESOLVE_OFF.swigValue());
    MPConstraint[] rows = new MPConstraint[demands.length];
    Arrays.setAll(rows, row -> solver.makeConstraint(demands[row], MPSolver.infinity()));
    Lp lp =
        columns -> {
          for (Column column : columns) {
            MPVariable variable = solver.makeNumVar(0, MPSolver.infinity(), "");
            solver.objective().setCoefficient(variable, column.cost);
            for (int i = 0; i < column.rows.length; i++) {
              rows[column.rows[i]].setCoefficient(variable, column.entries[i]);
            }
          }
          solver.solve(parameters);
          return solver.objective().value();
        };
    lp.solveWith(singles(demands.length, 1, 1));
    return lp;
  }

  private static Lp ojAlgo(double[] demands) {
    List<Column> all = singles(demands.length, 1, 1);
    return columns -> {
      all.addAll(columns);
      ExpressionsBasedModel model = new ExpressionsBasedModel();
      Expression[] rows = new Expression[demands.length];
      Arrays.setAll(rows, row -> model.addExpression().lower(demands[row]));
      for (Column column : all) {
        Variable variable = model.addVariable().lower(0).weight(column.cost);
        for (int i = 0; i < column.rows.length; i++) {
          rows[column.rows[i]].set(variable, column.entries[i]);
        }
      }
      Optimisation.Result result = model.minimise();
      return result.getState().isOptimal() ? result.getValue() : Double.NaN;
    };
  }
}
