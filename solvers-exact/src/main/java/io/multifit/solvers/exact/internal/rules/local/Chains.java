package io.multifit.solvers.exact.internal.rules.local;

import io.multifit.internal.QuotaTable;
import io.multifit.internal.QuotaTable.Row;
import io.multifit.solvers.exact.internal.engine.Meter;
import io.multifit.solvers.exact.internal.engine.Rng;
import io.multifit.solvers.exact.internal.rules.model.Placement;
import io.multifit.solvers.exact.internal.rules.model.RuleModel;

/**
 * Random sets of parcels on two machines, any choice of which can change sides and keep the quota
 * of every group. A parcel whose group has no slack left takes along a member from the other side.
 * For groups apart these are Kempe chains.
 */
final class Chains {
  private static final int NONE = Placement.NONE;
  private static final int MAX_LENGTH = 24;
  private static final int MAX_TRIES = 200;

  /** Chain c is the parcels from {@code starts[c]} up to {@code starts[c + 1]}. */
  final int[] parcels;

  final int[] starts;
  int count;

  private final Placement placement;
  private final RuleModel model;
  private final QuotaTable table;
  private final Rng rng;
  private final Meter meter;

  /** The draw in which each parcel, and each row, was last met. */
  private final long[] parcelSeen;

  private final long[] rowSeen;

  /** By row: what the first machine may still gain and lose, after the earlier chains. */
  private final long[] mayGain;

  private final long[] mayLose;

  /** By row: what the first machine gains by the chain in hand. */
  private final long[] gain;

  private long draws;
  private int end;
  private int a;
  private int b;

  Chains(Placement placement, int most, Rng rng, Meter meter) {
    this.placement = placement;
    this.rng = rng;
    this.meter = meter;
    model = placement.model;
    table = model.quotas;
    parcels = new int[most * MAX_LENGTH];
    starts = new int[most + 1];
    parcelSeen = new long[model.sizes.length];
    rowSeen = new long[table.rows.length];
    mayGain = new long[rowSeen.length];
    mayLose = new long[rowSeen.length];
    gain = new long[rowSeen.length];
  }

  /** Draws up to this many chains. */
  void draw(int first, int second, int wanted) {
    a = first;
    b = second;
    draws++;
    count = 0;
    int onA = placement.held[a];
    int onB = placement.held[b];
    int tries = 0;
    for (; onA + onB > 0 && count < wanted && tries < MAX_TRIES; tries++) {
      boolean fromA = onB == 0 || (onA > 0 && rng.oneIn(2));
      int seed = fromA ? placement.draw(a, onA--, rng) : placement.draw(b, onB--, rng);
      if (parcelSeen[seed] != draws) {
        close(grow(seed));
      }
    }
    meter.spend(2L * model.touch * tries);
  }

  /** Returns the one of the two machines that a parcel is not on. */
  int other(int parcel) {
    return a + b - placement.machineOf[parcel];
  }

  /** Returns whether the chain of a parcel can be completed. */
  private boolean grow(int seed) {
    end = starts[count];
    if (!append(seed)) {
      return false;
    }
    for (int i = starts[count]; i < end; i++) {
      for (int entry = table.start[parcels[i]]; entry < table.start[parcels[i] + 1]; entry++) {
        int row = table.row[entry];
        while (gain[row] > mayGain[row] || -gain[row] > mayLose[row]) {
          if (!append(member(row, gain[row] > 0 ? a : b))) {
            return false;
          }
        }
      }
    }
    return true;
  }

  private boolean append(int parcel) {
    if (parcel == NONE || end - starts[count] == MAX_LENGTH) {
      return false;
    }
    parcelSeen[parcel] = draws;
    parcels[end++] = parcel;
    int to = other(parcel);
    for (int entry = table.start[parcel]; entry < table.start[parcel + 1]; entry++) {
      Row row = table.rows[table.row[entry]];
      if (!row.resource && row.placeOf(a) != row.placeOf(b)) {
        meet(table.row[entry]);
        gain[table.row[entry]] += to == a ? table.weight[entry] : -table.weight[entry];
      }
    }
    return model.parcels.allows(parcel, to);
  }

  private void meet(int index) {
    if (rowSeen[index] != draws) {
      rowSeen[index] = draws;
      Row row = table.rows[index];
      long onA = placement.sums.sum(index, row.placeOf(a));
      long onB = placement.sums.sum(index, row.placeOf(b));
      mayGain[index] = Math.min(row.most(0) - onA, onB - row.least);
      mayLose[index] = Math.min(row.most(0) - onB, onA - row.least);
    }
  }

  /** Returns a member of a group on a machine that is in no chain yet, if it finds one. */
  private int member(int row, int machine) {
    int place = table.rows[row].placeOf(machine);
    if (placement.sums.sum(row, place) == 1) {
      int only = placement.sums.holder(row, place);
      return placement.machineOf[only] == machine && parcelSeen[only] != draws ? only : NONE;
    }
    int held = placement.held[machine];
    int found = NONE;
    int tries = 0;
    for (int at = rng.below(held); found == NONE && tries < Math.min(held, MAX_TRIES); tries++) {
      int parcel = placement.parcels[machine][(at + tries) % held];
      found = parcelSeen[parcel] != draws && table.weightOf(parcel, row) > 0 ? parcel : NONE;
    }
    meter.spend((long) model.touch * tries / 2);
    return found;
  }

  /** Keeps the chain in hand, with the slack that it takes, or drops it. */
  private void close(boolean keep) {
    // Groups apart alone make short chains, whose work is counted with their seeds.
    meter.spend(
        table.hasQuotas
            ? 2L * model.touch * table.entries(parcels[starts[count]]) * (end - starts[count])
            : 0);
    for (int i = starts[count]; i < end; i++) {
      for (int entry = table.start[parcels[i]]; entry < table.start[parcels[i] + 1]; entry++) {
        int row = table.row[entry];
        if (keep) {
          mayGain[row] -= Math.max(0, gain[row]);
          mayLose[row] -= Math.max(0, -gain[row]);
        }
        gain[row] = 0;
      }
    }
    if (keep) {
      starts[++count] = end;
    }
  }
}
