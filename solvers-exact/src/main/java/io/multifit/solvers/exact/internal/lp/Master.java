package io.multifit.solvers.exact.internal.lp;

import io.multifit.solvers.exact.internal.engine.Meter;
import io.multifit.solvers.exact.internal.engine.Rng;
import io.multifit.solvers.exact.internal.model.Filling;
import io.multifit.solvers.exact.internal.model.FitQuestion;
import io.multifit.solvers.exact.internal.simplex.Basis;
import io.multifit.solvers.exact.internal.simplex.Column;
import io.multifit.solvers.exact.internal.simplex.Simplex;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;

/**
 * The configuration LP over the fillings known so far. It has a row for each group, for each kind
 * of machine but the first, and for each cut. The first kind's number is left free: packing needs
 * as few of those machines as it can, and covering serves as many as it can (a cost of −1 each).
 */
public final class Master {
  public final FitQuestion question;
  final Restrictions restrictions;
  private final Meter meter;
  private final long seed;
  private final int[] open;
  private final int[] rowOfGroup;
  private final int firstCutRow;
  private final Column[] slacks;
  private final Simplex simplex;

  // Where a column is put together.
  private final int[] jobsInCut;
  private final int[] rows;
  private final double[] entries;

  /** A filling of the current solution, and on how many machines it is used. */
  public record Share(Filling filling, double machines) {}

  /**
   * With {@code exchanges}, a place for a job may go to a smaller one, or for covering to a larger
   * one. That keeps the duals in the order of the sizes (Valério de Carvalho, 2005) and halves the
   * pivots, but the solution's fillings are then only places, and the bound can be a little weaker.
   */
  Master(
      FitQuestion question,
      Restrictions restrictions,
      boolean exchanges,
      WarmStart start,
      Meter meter) {
    this.question = question;
    this.restrictions = restrictions;
    this.meter = meter;
    seed = start.seed();
    open = question.openGroups();
    rowOfGroup = new int[question.sizes.length];
    firstCutRow = open.length + question.limits.length - 1;
    jobsInCut = new int[restrictions.cuts.size()];
    slacks = new Column[firstCutRow + jobsInCut.length];
    rows = new int[slacks.length];
    entries = new double[slacks.length];
    Column[] diagonal = new Column[slacks.length];
    double[] rightSide = new double[slacks.length];
    double sign = question.covering ? -1 : 1;
    for (int row = 0; row < slacks.length; row++) {
      slacks[row] = unit(row, row < open.length ? -sign : row < firstCutRow ? sign : 1, 0);
      diagonal[row] = slacks[row];
      if (row < open.length) {
        rowOfGroup[open[row]] = row;
        rightSide[row] =
            question.counts[open[row]] - sign * perturbation(question.sizes[open[row]]);
        diagonal[row] = question.covering ? slacks[row] : column(copiesOf(open[row]));
      } else if (row < firstCutRow) {
        rightSide[row] =
            Math.max(
                0,
                question.machines[row - open.length + 1] + sign * perturbation(row - open.length));
        // What covers the first kind covers any other.
        diagonal[row] = question.covering ? unit(row, 1, 1) : slacks[row];
      } else {
        long key = 0;
        for (int group : restrictions.cuts.get(row - firstCutRow)) {
          key += question.sizes[group];
        }
        rightSide[row] =
            (double) restrictions.pairs(row - firstCutRow, question) + perturbation(key);
      }
    }
    for (int row = 0; exchanges && row + 1 < open.length; row++) {
      slacks[row] = new Column(new int[] {row, row + 1}, new double[] {-sign, sign}, 0, null);
    }
    simplex = start(diagonal, rightSide, start);
    for (int row = 0; row < slacks.length; row++) {
      if (simplex.basis().columns[row] != slacks[row]) {
        simplex.add(slacks[row]);
      }
      if (diagonal[row] != slacks[row] && diagonal[row].filling == null) {
        simplex.add(diagonal[row]);
      }
    }
    addAll(start.pool());
    meter.spend(150L * slacks.length);
  }

  /** Perturbing each row's right side by its own tiny amount prevents degenerate pivots. */
  private double perturbation(long key) {
    return 1e-8 * (1 + new Rng(seed + key).fraction());
  }

  private static Column unit(int row, double entry, double cost) {
    return new Column(new int[] {row}, new double[] {entry}, cost, null);
  }

  private Simplex start(Column[] diagonal, double[] rightSide, WarmStart start) {
    Column[] columns = new Column[start.basis().size() + slacks.length];
    double[] values = new double[columns.length];
    double[] unused = rightSide.clone();
    int count = 0;
    for (Share share : start.basis()) {
      if (allows(share.filling)) {
        columns[count] = column(share.filling);
        columns[count].addTo(unused, -share.machines);
        values[count++] = share.machines;
      }
    }
    for (int row = 0; row < slacks.length && !start.basis().isEmpty(); row++) {
      double value =
          row < open.length ? start.idle()[open[row]] : unused[row] * slacks[row].entries[0];
      if (row < open.length ? value >= 0 : Math.abs(value) > 1e-10) {
        columns[count] = slacks[row];
        values[count++] = Math.max(0, value);
      }
    }
    return new Simplex(diagonal, rightSide, Arrays.copyOf(columns, count), values, meter);
  }

  /** Returns as many of a group's jobs as fit, or one where more would touch another row. */
  private Filling copiesOf(int group) {
    long copies = Math.min(question.counts[group], question.limits[0] / question.sizes[group]);
    boolean alone = restrictions.cutsOf(group).length > 0 || restrictions.conflict(group, group);
    int[] groups = new int[alone ? 1 : (int) Math.max(1, copies)];
    Arrays.fill(groups, group);
    return new Filling(0, groups);
  }

  private Column column(Filling filling) {
    int[] groups = filling.groups;
    int length = 0;
    for (int i = 0; i < groups.length; i++) {
      if (i == 0 || groups[i] != groups[i - 1]) {
        rows[length] = rowOfGroup[groups[i]];
        entries[length++] = 0;
      }
      entries[length - 1]++;
      for (int cut : restrictions.cutsOf(groups[i])) {
        jobsInCut[cut]++;
      }
    }
    for (int i = 0; i < groups.length && jobsInCut.length > 0; i++) {
      for (int cut : restrictions.cutsOf(groups[i])) {
        if (jobsInCut[cut] > 1) {
          rows[length] = firstCutRow + cut;
          entries[length++] = jobsInCut[cut] >> 1;
        }
        jobsInCut[cut] = 0;
      }
    }
    if (filling.kind != 0) {
      rows[length] = open.length + filling.kind - 1;
      entries[length++] = 1;
    }
    meter.spend(80 + 10L * groups.length);
    double cost = filling.kind != 0 ? 0 : question.covering ? -1 : 1;
    return new Column(Arrays.copyOf(rows, length), Arrays.copyOf(entries, length), cost, filling);
  }

  private boolean allows(Filling filling) {
    return question.allows(filling) && restrictions.allows(filling);
  }

  private void addAll(Collection<Filling> fillings) {
    for (Filling filling : fillings) {
      if (allows(filling)) {
        simplex.add(column(filling));
      }
    }
  }

  /** Adds a filling if it would lower the objective, and returns whether it would. */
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

  /** Returns a cut's dual value: the cost of each pair of its jobs in a filling. */
  public double penalty(int cut) {
    return -simplex.basis().duals[firstCutRow + cut];
  }

  /** Returns the sum of duals above which a filling of this kind has a negative reduced cost. */
  double price(int kind) {
    return kind > 0 ? -simplex.basis().duals[open.length + kind - 1] : question.covering ? -1 : 1;
  }

  /** Returns all fillings, in the basis or not. */
  public List<Filling> fillings() {
    List<Filling> fillings = fillingsOf(Arrays.asList(simplex.basis().columns));
    fillings.addAll(fillingsOf(simplex.columns()));
    return fillings;
  }

  private static List<Filling> fillingsOf(List<Column> columns) {
    List<Filling> fillings = new ArrayList<>(columns.size());
    for (Column column : columns) {
      if (column.filling != null) {
        fillings.add(column.filling);
      }
    }
    return fillings;
  }

  public List<Share> solution() {
    List<Share> shares = basicShares();
    shares.removeIf(share -> share.machines <= 1e-5);
    return shares;
  }

  private List<Share> basicShares() {
    List<Share> shares = new ArrayList<>();
    Basis basis = simplex.basis();
    for (int row = 0; row < basis.columns.length; row++) {
      Filling filling = basis.columns[row].filling;
      if (filling != null) {
        shares.add(new Share(filling, Math.max(0, basis.values[row])));
      }
    }
    return shares;
  }

  WarmStart warmStart(double[] duals) {
    double[] idle = new double[question.sizes.length];
    Arrays.fill(idle, -1);
    Basis basis = simplex.basis();
    for (int place = 0; place < basis.columns.length; place++) {
      int[] own = basis.columns[place].rows;
      if (own.length > 0 && own[0] < open.length && basis.columns[place] == slacks[own[0]]) {
        idle[open[own[0]]] = Math.max(0, basis.values[place]);
      }
    }
    return new WarmStart(basicShares(), fillingsOf(simplex.columns()), idle, duals, seed);
  }
}
