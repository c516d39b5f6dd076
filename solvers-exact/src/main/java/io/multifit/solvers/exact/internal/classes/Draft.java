package io.multifit.solvers.exact.internal.classes;

import io.multifit.Fraction;
import io.multifit.Instance;
import io.multifit.internal.Times;
import io.multifit.solvers.exact.internal.engine.Meter;
import io.multifit.solvers.exact.internal.engine.Rng;
import io.multifit.solvers.exact.internal.local.Rearrangement;
import io.multifit.solvers.exact.internal.local.RoomHeap;
import io.multifit.solvers.exact.internal.lp.Master;
import io.multifit.solvers.exact.internal.model.Filling;
import io.multifit.solvers.exact.internal.model.Model;
import io.multifit.solvers.exact.internal.model.Target;
import java.util.Arrays;
import java.util.BitSet;
import java.util.function.IntToLongFunction;
import java.util.stream.IntStream;

/**
 * A schedule in the making. It starts as the LP's solution cut down to whole machines, with real
 * jobs dealt into their slots. The small jobs and a few others then have no machine yet.
 */
final class Draft {
  /** In place of the machine of a job that has none yet. */
  static final int NOWHERE = -1;

  /** The most jobs and machines that are left to a search. */
  private static final int MOST_SEARCHED = 20_000;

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

  /** Fills the machines that got no filling by a search, if they and their jobs are few enough. */
  void searchRest() {
    BitSet empty = new BitSet();
    empty.set(0, model.machines);
    Arrays.stream(machineOfRank, 0, model.jobs)
        .filter(machine -> machine >= 0)
        .forEach(empty::clear);
    int[] open = empty.stream().toArray();
    int[] ranks = unplaced(Arrays.stream(open).mapToDouble(this::limit).reduce(0, Double::sum));
    if (open.length > 0 && ranks.length > 0 && ranks.length + open.length <= MOST_SEARCHED) {
      long[] sizes = Arrays.stream(ranks).mapToLong(model.instance.sorted()::size).toArray();
      long[] speeds = Arrays.stream(open).mapToLong(model::speed).toArray();
      Fraction value = model.time(target.limits[0], model.kindSpeeds[0]);
      int[] found =
          RestSearch.schedule(Instance.uniform(sizes, speeds), model.objective, value, meter);
      for (int job = 0; job < ranks.length; job++) {
        machineOfRank[ranks[job]] = open[found[job]];
      }
    }
  }

  /** Returns the large jobs that have no machine or, for covering, amply enough of any size. */
  private int[] unplaced(double limits) {
    IntStream.Builder ranks = IntStream.builder();
    double wanted = model.covering ? 1.5 * limits : Double.POSITIVE_INFINITY;
    for (int rank = 0; rank < (model.covering ? model.jobs : lp.rounding.large); rank++) {
      if (machineOfRank[rank] == NOWHERE && wanted > 0) {
        ranks.add(rank);
        wanted -= (double) Math.min(model.size(rank), target.limits[0]);
      }
    }
    return ranks.build().toArray();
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

  /**
   * Gives each job that has no machine the one with the most room, as LPT does. The large jobs are
   * spread first, or else the small ones would all crowd onto the machines that the LP can spare.
   */
  void placeRest() {
    if (model.jobs - lp.rounding.large > model.machines) {
      placeRest(lp.rounding.large);
      rearrangement().even();
    }
    placeRest(model.jobs);
  }

  private void placeRest(int jobs) {
    RoomHeap heap = new RoomHeap(rooms(this::limit), meter);
    for (int rank = 0; rank < jobs; rank++) {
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
