package io.multifit.solvers.exact.internal.lp;

import io.multifit.solvers.exact.internal.model.Filling;
import io.multifit.solvers.exact.internal.model.FitQuestion;
import io.multifit.solvers.exact.internal.model.Meter;
import io.multifit.solvers.exact.internal.model.Rng;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;

/**
 * The configuration LP over the fillings known so far. It has a row for each group and for each
 * kind of machine but the first, whose number is left free: packing needs as few of those machines
 * as it can, and covering serves as many as it can (a cost of −1 each).
 */
public final class Master {
  public final FitQuestion question;
  private final Meter meter;
  private final int[] rowOfGroup;
  private final int firstKindRow;
  private final List<Column> slacks;
  private final Simplex simplex;

  public Master(FitQuestion question, Collection<Filling> known, Rng rng, Meter meter) {
    this.question = question;
    this.meter = meter;
    int[] open = question.openGroups();
    rowOfGroup = new int[question.sizes.length];
    firstKindRow = open.length - 1;
    slacks = new ArrayList<>();
    Column[] diagonal = new Column[open.length + question.limits.length - 1];
    double[] rightSide = new double[diagonal.length];
    double sign = question.covering ? -1 : 1;
    for (int row = 0; row < diagonal.length; row++) {
      // Loosening each row by its own trifle keeps the simplex from stalling on ties.
      double trifle = 1e-8 * (1 + rng.fraction());
      Column slack = new Column(new int[] {row}, row < open.length ? -sign : sign, 0, null);
      slacks.add(slack);
      if (row < open.length) {
        rowOfGroup[open[row]] = row;
        rightSide[row] = question.counts[open[row]] - sign * trifle;
        diagonal[row] = question.covering ? slack : column(copiesOf(open[row]));
      } else {
        rightSide[row] = Math.max(0, question.machines[row - firstKindRow] + sign * trifle);
        // What covers the first kind covers any other.
        diagonal[row] = question.covering ? new Column(new int[] {row}, 1, 1, null) : slack;
      }
    }
    Arrays.stream(diagonal).filter(column -> column.cost != 0).forEach(slacks::add);
    simplex = new Simplex(diagonal, rightSide, meter);
    slacks.forEach(simplex::add);
    addAll(known);
  }

  /**
   * Goes on from another's basis, for its question with looser limits or with some machines filled.
   * Using those machines again is priced so high that the simplex soon stops doing it.
   */
  public Master(FitQuestion question, Master original, List<Filling> filled) {
    this.question = question;
    meter = original.meter;
    rowOfGroup = original.rowOfGroup;
    firstKindRow = original.firstKindRow;
    slacks = original.slacks;
    int[] rows =
        filled.stream().flatMapToInt(filling -> Arrays.stream(column(filling).rows)).toArray();
    simplex = new Simplex(original.simplex, new Column(rows, -1, 3.0 * filled.size(), null));
    slacks.forEach(
        slack -> simplex.add(new Column(slack.rows, slack.entry, slack.cost, slack.filling)));
    addAll(original.fillings());
  }

  /** Whether going on from this basis beats a new and smaller one for this rest of the question. */
  public boolean isWorthKeepingFor(FitQuestion rest) {
    return 2 * rest.openGroups().length > firstKindRow;
  }

  private Filling copiesOf(int group) {
    int[] groups =
        new int
            [(int)
                Math.max(
                    1,
                    Math.min(question.counts[group], question.limits[0] / question.sizes[group]))];
    Arrays.fill(groups, group);
    return new Filling(0, groups);
  }

  private Column column(Filling filling) {
    int[] rows = new int[filling.groups.length + (filling.kind == 0 ? 0 : 1)];
    Arrays.setAll(
        rows,
        i ->
            i < filling.groups.length
                ? rowOfGroup[filling.groups[i]]
                : firstKindRow + filling.kind);
    return new Column(rows, 1, filling.kind != 0 ? 0 : question.covering ? -1 : 1, filling);
  }

  public void addAll(Collection<Filling> fillings) {
    for (Filling filling : fillings) {
      if (question.allows(filling)) {
        simplex.add(column(filling));
      }
      meter.spend(30 + 6L * filling.groups.length);
    }
  }

  /** Adds a filling, and returns whether it would lower the objective. */
  boolean add(Filling filling) {
    Column column = column(filling);
    boolean gains = simplex.wouldGain(column);
    if (gains) {
      simplex.add(column);
    }
    return gains;
  }

  /** See {@link Simplex#optimize}. */
  boolean optimize(double enough, int pivots) {
    return simplex.optimize(enough, pivots);
  }

  public double objective() {
    return simplex.basis().objective();
  }

  /** Returns the dual value of a group that has jobs. */
  double dual(int group) {
    return simplex.basis().duals[rowOfGroup[group]];
  }

  public List<Filling> fillings() {
    List<Filling> fillings = new ArrayList<>();
    for (Column column : simplex.columns()) {
      if (column.filling != null) {
        fillings.add(column.filling);
      }
    }
    return fillings;
  }

  /** A filling of the current solution, and on how many machines it is used. */
  public record Share(Filling filling, double machines) {}

  public List<Share> solution() {
    List<Share> shares = new ArrayList<>();
    Basis basis = simplex.basis();
    for (int row = 0; row < basis.columns.length; row++) {
      Filling filling = basis.columns[row].filling;
      if (filling != null && basis.values[row] > 1e-5 && question.machines[filling.kind] > 0) {
        shares.add(
            new Share(question.covering ? filling : question.trimmed(filling), basis.values[row]));
      }
    }
    return shares;
  }
}
