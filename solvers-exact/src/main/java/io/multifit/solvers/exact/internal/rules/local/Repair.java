package io.multifit.solvers.exact.internal.rules.local;

import io.multifit.internal.QuotaTable;
import io.multifit.internal.QuotaTable.Row;
import io.multifit.solvers.exact.internal.engine.Meter;
import io.multifit.solvers.exact.internal.engine.Rng;
import io.multifit.solvers.exact.internal.rules.model.Placement;
import io.multifit.solvers.exact.internal.rules.model.RuleModel;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * Mends a placement that breaks quotas or misses its goal, by the breakout method (Morris, 1993).
 * Each step picks one fault, and makes the best of some moves and swaps around it. If none lowers
 * the total of the {@link Penalties}, that fault's penalty rises, so no local minimum lasts.
 */
public final class Repair {
  private static final int NONE = Placement.NONE;

  /** A step goes on past these samples only while none of them gains. */
  private static final int SAMPLES = 24;

  private static final int MAX_SAMPLES = 240;

  final Placement placement;
  private final RuleModel model;
  private final QuotaTable table;
  private final Penalties penalties;
  private final Rng rng = new Rng(2);
  private final Meter meter;

  /** Every place that is out of its row's bounds, and some that no longer are. */
  private final List<Fault> faults = new ArrayList<>();

  private final Set<Fault> listed = new HashSet<>();

  /** The parcels that make the fault in hand too large. */
  private final int[] culprits;

  private int culpritCount;
  private double bestScore;
  private int bestParcel;
  private int bestTo;
  private int bestBack;

  /** A row, {@link Penalties#LOAD} or {@link Penalties#MOVES}, and the place that is at fault. */
  private record Fault(int row, int place) {}

  public Repair(Placement placement, Meter meter) {
    this.placement = placement;
    this.meter = meter;
    model = placement.model;
    table = model.quotas;
    penalties = new Penalties(placement);
    culprits = new int[model.sizes.length];
    for (int parcel = 0; parcel < culprits.length; parcel++) {
      listFaults(parcel, placement.machineOf[parcel]);
    }
    for (int index = 0; index < table.rows.length; index++) {
      for (int place = 0;
          table.rows[index].least > 0 && place < table.rows[index].places;
          place++) {
        listFault(index, place);
      }
    }
  }

  /** Searches for some work, and returns whether every rule is met and the goal is reached. */
  public boolean advance(long work) {
    for (long end = meter.after(work); !isDone() && meter.used() < end; ) {
      int missing = placement.missing.size();
      int draw =
          rng.below(
              missing + placement.faults() + (placement.moves() > placement.goal().moves ? 1 : 0));
      if (draw < missing) {
        step(new Fault(Penalties.LOAD, placement.missing.any(rng)));
      } else {
        step(draw < missing + placement.faults() ? anyFault() : new Fault(Penalties.MOVES, 0));
      }
    }
    return isDone();
  }

  private boolean isDone() {
    return placement.faults() == 0 && placement.reachesGoal();
  }

  private void step(Fault fault) {
    Row row = fault.row < 0 ? null : table.rows[fault.row];
    boolean starved =
        row == null ? model.covering : placement.sums.sum(fault.row, fault.place) < row.least;
    findCulprits(fault, starved || fault.row == Penalties.MOVES);
    bestScore = Double.POSITIVE_INFINITY;
    int samples = 0;
    for (; samples < SAMPLES || (bestScore > 0 && samples < MAX_SAMPLES); samples++) {
      if (fault.row == Penalties.MOVES) {
        int parcel = placement.displaced.any(rng);
        consider(parcel, model.homes.home[parcel]);
      } else if (culpritCount == 0 || (row != null && row.negative < 0 && rng.oneIn(4))) {
        // A starved place needs a parcel to come in, and a negative use relieves a limit that way.
        int parcel =
            row == null ? rng.below(culprits.length) : row.members[rng.below(row.members.length)];
        consider(parcel, machineOf(fault));
      } else {
        int parcel = culprits[rng.below(culpritCount)];
        consider(parcel, destination(parcel));
      }
    }
    if (bestScore >= 0) {
      penalties.raise(fault.row, fault.place);
    }
    if (bestScore <= 0) {
      apply();
    }
    meter.spend(200 + (3L + 2L * table.entries(bestParcel)) * model.touch * samples);
  }

  private void findCulprits(Fault fault, boolean starved) {
    culpritCount = 0;
    if (starved) {
      return;
    }
    if (fault.row == Penalties.LOAD || table.rows[fault.row].resource) {
      culpritCount = placement.held[fault.place];
      System.arraycopy(placement.parcels[fault.place], 0, culprits, 0, culpritCount);
      meter.spend(culpritCount / 4);
      return;
    }
    Row row = table.rows[fault.row];
    for (int parcel : row.members) {
      if (row.placeOf(placement.machineOf[parcel]) == fault.place) {
        culprits[culpritCount++] = parcel;
      }
    }
    meter.spend(3L * row.members.length);
  }

  private int machineOf(Fault fault) {
    if (fault.row == Penalties.LOAD || !table.rows[fault.row].overZones) {
      return fault.place;
    }
    int[] machines = model.zones[fault.place];
    return machines[rng.below(machines.length)];
  }

  /** Now and then it is a machine with a fault of its own, since one swap may mend both. */
  private int destination(int parcel) {
    return !faults.isEmpty() && rng.oneIn(4)
        ? machineOf(faults.get(rng.below(faults.size())))
        : model.parcels.choice(parcel, rng.below(model.parcels.choices(parcel)));
  }

  /** Scores a move or swap. Of like gains it favours those that take no move and even the loads. */
  private void consider(int parcel, int to) {
    int from = placement.machineOf[parcel];
    int back = placement.held[to] > 0 && !rng.oneIn(3) ? placement.anyOn(to, rng) : NONE;
    if (from == to
        || !model.parcels.allows(parcel, to)
        || (back != NONE && !model.parcels.allows(back, from))) {
      return;
    }
    int moves =
        placement.movesFor(parcel, to) + (back == NONE ? 0 : placement.movesFor(back, from));
    double score = penalties.change(parcel, to, back, moves);
    if (score < 0) {
      long load = model.sizes[parcel] - (back == NONE ? 0 : model.sizes[back]);
      int order = model.compare(from, placement.loads[from] - load, to, placement.loads[to]);
      double evening = (double) (load * Integer.signum(order)) / ((double) model.sizes[0] + 1);
      score *= 1 - 0.15 * Math.max(-2, Math.min(2, moves)) + 0.1 * evening;
    }
    if (score < bestScore) {
      bestScore = score;
      bestParcel = parcel;
      bestTo = to;
      bestBack = back;
    }
  }

  private void apply() {
    int from = placement.machineOf[bestParcel];
    placement.exchange(bestParcel, bestTo, bestBack);
    for (int parcel : new int[] {bestParcel, bestBack}) {
      if (parcel != NONE) {
        listFaults(parcel, from);
        listFaults(parcel, bestTo);
      }
    }
  }

  private void listFaults(int parcel, int machine) {
    for (int entry = table.start[parcel]; entry < table.start[parcel + 1]; entry++) {
      listFault(table.row[entry], table.rows[table.row[entry]].placeOf(machine));
    }
  }

  private void listFault(int row, int place) {
    if (isBroken(row, place) && listed.add(new Fault(row, place))) {
      faults.add(new Fault(row, place));
    }
  }

  private boolean isBroken(int row, int place) {
    return table.rows[row].miss(place, placement.sums.sum(row, place)) > 0;
  }

  private Fault anyFault() {
    while (true) {
      int index = rng.below(faults.size());
      Fault fault = faults.get(index);
      if (isBroken(fault.row, fault.place)) {
        return fault;
      }
      listed.remove(fault);
      faults.set(index, faults.get(faults.size() - 1));
      faults.remove(faults.size() - 1);
    }
  }
}
