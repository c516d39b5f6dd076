package io.multifit.solvers.exact.internal.local;

import io.multifit.Instance;
import io.multifit.Schedule;
import io.multifit.SortedJobs;
import io.multifit.solvers.exact.internal.engine.Meter;
import java.util.Arrays;

/**
 * Forces a packing into fewer bins, as a start for local search that leaves most bins as they are.
 */
public final class BinElimination {
  private BinElimination() {}

  /** Keeps the fullest bins, and gives each job of the others to the emptiest of those. */
  public static Schedule into(Instance fewer, Schedule packing) {
    int bins = packing.instance().machines();
    long[] ascending = new long[bins];
    Arrays.setAll(ascending, packing::load);
    Arrays.sort(ascending);
    int dropped = bins - fewer.machines();
    long cut = ascending[dropped];
    int tiesToDrop = 0;
    for (int i = 0; i < dropped; i++) {
      tiesToDrop += ascending[i] == cut ? 1 : 0;
    }
    int[] newBin = new int[bins];
    long[] rooms = new long[fewer.machines()];
    for (int bin = 0, kept = 0; bin < bins; bin++) {
      if (packing.load(bin) < cut || (packing.load(bin) == cut && tiesToDrop-- > 0)) {
        newBin[bin] = -1;
      } else {
        newBin[bin] = kept;
        rooms[kept++] = -packing.load(bin);
      }
    }
    RoomHeap emptiest = new RoomHeap(rooms, Meter.free());
    SortedJobs jobs = fewer.sorted();
    int[] binOfRank = new int[jobs.count()];
    for (int rank = 0; rank < binOfRank.length; rank++) {
      binOfRank[rank] = newBin[packing.machineOf(jobs.job(rank))];
      if (binOfRank[rank] < 0) {
        binOfRank[rank] = emptiest.add(jobs.size(rank));
      }
    }
    return Schedule.ofRanks(fewer, binOfRank);
  }
}
