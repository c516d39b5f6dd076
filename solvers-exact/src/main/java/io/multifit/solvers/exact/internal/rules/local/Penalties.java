package io.multifit.solvers.exact.internal.rules.local;

import io.multifit.internal.QuotaTable;
import io.multifit.internal.QuotaTable.Row;
import io.multifit.solvers.exact.internal.rules.model.Placement;
import java.util.Arrays;

/**
 * What the faults of a placement cost: each one's size, in mean weights, times a penalty. The moves
 * and each group have one penalty, and the load and each resource have one for each machine.
 */
final class Penalties {
  /** Stands for a row, and means the goal for the loads. */
  static final int LOAD = -1;

  /** Stands for a row, and means the goal for the moves. */
  static final int MOVES = -2;

  private static final double GROWTH = 1.3;
  private static final double MAX_PENALTY = 1e9;

  /** After this many raises, every penalty loses a part of what it has gained. */
  private static final int PERIOD = 100;

  private static final double KEPT = 0.7;

  private final Placement placement;
  private final QuotaTable table;

  /** By row + 1: one over its mean weight, and where its penalties begin. */
  private final double[] scale;

  private final int[] offset;
  private final double[] penalties;
  private long raises;

  Penalties(Placement placement) {
    this.placement = placement;
    table = placement.model.quotas;
    scale = new double[table.rows.length + 1];
    offset = new int[scale.length];
    scale[0] = placement.model.sizes.length / ((double) placement.model.total + 1);
    int count = placement.model.machines + 1;
    for (int index = 0; index < table.rows.length; index++) {
      Row row = table.rows[index];
      scale[index + 1] =
          row.members.length / Math.max(1, (double) row.total - 2.0 * (double) row.negative);
      offset[index + 1] = count;
      count += row.resource ? row.places : 1;
    }
    penalties = new double[count];
    Arrays.fill(penalties, 1);
  }

  void raise(int row, int place) {
    penalties[slot(row, place)] = Math.min(MAX_PENALTY, GROWTH * penalties[slot(row, place)]);
    if (++raises % (PERIOD + penalties.length / 8) == 0) {
      Arrays.setAll(penalties, slot -> 1 + KEPT * (penalties[slot] - 1));
    }
  }

  /** Returns what {@link Placement#exchange} would add to the cost, if it adds these moves. */
  double change(int parcel, int to, int back, int moves) {
    int from = placement.machineOf[parcel];
    long[] sizes = placement.model.sizes;
    long load = sizes[parcel] - (back == Placement.NONE ? 0 : sizes[back]);
    double change = loadChange(from, -load) + loadChange(to, load);
    long over = (long) placement.moves() - placement.goal().moves;
    change += (double) (Math.max(0, over + moves) - Math.max(0, over)) * penalties[slot(MOVES, 0)];
    // A merge of the two parcels' entries, so that a row of both gets the net weight.
    int own = table.start[parcel];
    int ownEnd = table.start[parcel + 1];
    int other = back == Placement.NONE ? 0 : table.start[back];
    int otherEnd = back == Placement.NONE ? 0 : table.start[back + 1];
    while (own < ownEnd || other < otherEnd) {
      int ownRow = own < ownEnd ? table.row[own] : Integer.MAX_VALUE;
      int otherRow = other < otherEnd ? table.row[other] : Integer.MAX_VALUE;
      int index = Math.min(ownRow, otherRow);
      long net =
          (ownRow == index ? table.weight[own++] : 0)
              - (otherRow == index ? table.weight[other++] : 0);
      Row row = table.rows[index];
      if (net != 0 && row.placeOf(from) != row.placeOf(to)) {
        change +=
            sumChange(index, row.placeOf(from), -net) + sumChange(index, row.placeOf(to), net);
      }
    }
    return change;
  }

  private double loadChange(int machine, long gain) {
    long load = placement.loads[machine];
    return cost(
        LOAD, machine, placement.miss(machine, load + gain) - placement.miss(machine, load));
  }

  private double sumChange(int index, int place, long gain) {
    Row row = table.rows[index];
    long sum = placement.sums.sum(index, place);
    return cost(index, place, row.miss(place, sum + gain) - row.miss(place, sum));
  }

  private double cost(int row, int place, long miss) {
    return miss == 0 ? 0 : (double) miss * scale[row + 1] * penalties[slot(row, place)];
  }

  private int slot(int row, int place) {
    return row == MOVES
        ? placement.model.machines
        : offset[row + 1] + (row == LOAD || table.rows[row].resource ? place : 0);
  }
}
