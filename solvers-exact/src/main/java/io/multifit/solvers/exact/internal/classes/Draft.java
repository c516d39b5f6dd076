package io.multifit.solvers.exact.internal.classes;

import io.multifit.internal.Times;
import io.multifit.solvers.exact.internal.complete.BinCompletion;
import io.multifit.solvers.exact.internal.local.Rearrangement;
import io.multifit.solvers.exact.internal.lp.Master;
import io.multifit.solvers.exact.internal.model.Filling;
import io.multifit.solvers.exact.internal.model.FitQuestion;
import io.multifit.solvers.exact.internal.model.Meter;
import io.multifit.solvers.exact.internal.model.Model;
import io.multifit.solvers.exact.internal.model.Rng;
import io.multifit.solvers.exact.internal.model.Target;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntToLongFunction;
import java.util.stream.IntStream;

/**
 * A schedule in the making. It starts as the LP's solution cut down to whole machines, with real
 * jobs dealt into their slots. The small jobs and a few others then have no machine yet.
 */
final class Draft {
  /** In place of the machine of a job that has none yet. */
  static final int NOWHERE = -1;

  /** The most work of the search that fills the last few machines. */
  private static final long SEARCH_WORK = 20_000_000;

  final int[] machineOfRank;
  private final ClassLp lp;
  private final Model model;
  private final Target target;
  private final Meter meter;
  private final BitSet dealt = new BitSet();

  /** The machines from fastest to slowest, and each class's first place among them. */
  private final int[] machines;

  private final int[] kindStarts;
  private final int[] nextOfKind;

  /** Each class's first rank. */
  private final int[] starts;

  private final int[] nextRank;

  /** Deals to the machines of a model, whose number may differ from the LP's if they are alike. */
  Draft(ClassLp lp, Model model, Target target, Meter meter) {
    this.target = target;
    this.lp = lp;
    this.model = model;
    this.meter = meter;
    machineOfRank = new int[model.instance.jobs()];
    Arrays.fill(machineOfRank, 0, model.jobs, NOWHERE);
    starts = lp.jobs.starts(lp.rounding.large);
    nextRank = starts.clone();
    machines = new int[model.machines];
    if (model.instance.hasSpeeds()) {
      int[] slowestFirst = Times.slowestFirst(model.instance);
      Arrays.setAll(machines, place -> slowestFirst[machines.length - 1 - place]);
      kindStarts = lp.machines.starts(model.machines);
    } else {
      Arrays.setAll(machines, place -> place);
      kindStarts = new int[] {0, model.machines};
    }
    nextOfKind = kindStarts.clone();
    for (Master.Share share : lp.solution()) {
      deal(share.filling(), (int) (share.machines() + 1e-6));
    }
    if (!lp.rounding.isExact()) {
      shuffleWithinClasses();
    }
  }

  private void deal(Filling filling, int copies) {
    for (; copies > 0 && nextOfKind[filling.kind] < kindStarts[filling.kind + 1]; copies--) {
      int machine = machines[nextOfKind[filling.kind]++];
      dealt.set(machine);
      for (int group : filling.groups) {
        if (nextRank[group] < starts[group + 1]) {
          machineOfRank[nextRank[group]++] = machine;
        }
      }
      meter.spend(4L * filling.groups.length);
    }
  }

  /** Gives each filling large and small members of its classes alike. */
  private void shuffleWithinClasses() {
    Rng rng = new Rng(0);
    for (int group = 0; group + 1 < starts.length; group++) {
      for (int rank = starts[group] + 1; rank < starts[group + 1]; rank++) {
        int other = rank - rng.below(rank - starts[group] + 1);
        int machine = machineOfRank[other];
        machineOfRank[other] = machineOfRank[rank];
        machineOfRank[rank] = machine;
        meter.spend(5);
      }
    }
  }

  /** Where sizes are not rounded, searches for a way to fill the machines that got no filling. */
  void dealRestBySearch() {
    int[] counts = new int[lp.jobs.length()];
    Arrays.setAll(counts, group -> starts[group + 1] - nextRank[group]);
    int[] kinds =
        IntStream.range(0, lp.machines.length()).filter(kind -> undealt(kind) > 0).toArray();
    if (kinds.length == 0) {
      return;
    }
    long[] limits = Arrays.stream(kinds).mapToLong(kind -> lp.machines.sizes()[kind]).toArray();
    int[] free = Arrays.stream(kinds).map(this::undealt).toArray();
    FitQuestion rest = new FitQuestion(model.covering, lp.jobs.sizes(), counts, limits, free);
    List<Filling> solution = BinCompletion.search(rest, SEARCH_WORK, meter).solution;
    for (Filling filling : solution == null ? List.<Filling>of() : solution) {
      deal(new Filling(kinds[filling.kind], filling.groups), 1);
    }
  }

  private int undealt(int kind) {
    return kindStarts[kind + 1] - nextOfKind[kind];
  }

  /**
   * Makes as many as possible of the dealt machines keep their limits, and takes the jobs off the
   * others. What the LP has to spare thus stays in one place, for all that is left.
   */
  void settleDealt() {
    IntToLongFunction limits = machine -> dealt.get(machine) ? limit(machine) : 0;
    if (lp.rounding.large < model.jobs) {
      RoomHeap heap = new RoomHeap(rooms(limits), meter);
      for (int rank = lp.rounding.large; rank < model.jobs; rank++) {
        if (heap.mostRoom() >= model.size(rank)) {
          machineOfRank[rank] = heap.add(model.size(rank));
        }
        meter.spend(4L * model.touch);
      }
    }
    new Rearrangement(model, limits, machineOfRank, meter).satisfyMost();
    releaseMisses();
  }

  /** Gives each job that has no machine the one with the most room, as LPT does. */
  void placeRest() {
    RoomHeap heap = new RoomHeap(rooms(this::limit), meter);
    for (int rank = 0; rank < model.jobs; rank++) {
      if (machineOfRank[rank] == NOWHERE) {
        machineOfRank[rank] = heap.add(model.size(rank));
        meter.spend(4L * model.touch);
      }
    }
  }

  Rearrangement rearrangement() {
    return new Rearrangement(model, this::limit, machineOfRank, meter);
  }

  /** Takes the jobs off the machines that miss their limits. */
  void releaseMisses() {
    long[] rooms = rooms(this::limit);
    for (int rank = 0; rank < model.jobs; rank++) {
      int machine = machineOfRank[rank];
      if (machine != NOWHERE && (model.covering ? rooms[machine] > 0 : rooms[machine] < 0)) {
        machineOfRank[rank] = NOWHERE;
      }
      meter.spend(model.touch / 4);
    }
  }

  private long limit(int machine) {
    return target.limits[model.kindOf[machine]];
  }

  private long[] rooms(IntToLongFunction limits) {
    long[] rooms = new long[model.machines];
    Arrays.setAll(rooms, limits);
    for (int rank = 0; rank < model.jobs; rank++) {
      if (machineOfRank[rank] != NOWHERE) {
        rooms[machineOfRank[rank]] -= model.size(rank);
      }
      meter.spend(model.touch / 4);
    }
    return rooms;
  }
}
