package io.multifit.solvers.multifit.internal;

import io.multifit.Schedule;
import io.multifit.SortedJobs;
import java.util.Arrays;
import java.util.function.BooleanSupplier;
import java.util.function.IntToLongFunction;
import org.jspecify.annotations.Nullable;

/**
 * First-fit decreasing, one bin at a time: a bin takes, in order, every remaining job that still
 * fits, which is the very packing that first fit gives. It takes whole runs of consecutive ranks at
 * once, so with many jobs for each bin a packing costs far less than a pass over the jobs.
 */
public final class BinFiller {
  /** What {@link #pack} returns when jobs are left over. */
  public static final int FAILED = -1;

  /** Why no solver built on first fit takes the max-min objective. */
  public static final String NO_MAX_MIN =
      "has no guarantee for max-min, since it fills machines one by one and can leave the last empty";

  private static final int BINS_PER_POLL = 1 << 12;

  private final SortedJobs jobs;
  private final RankSet remaining;
  private final SizeIndex index;
  private long fullest;

  /** The last rank not yet packed, and its size: a bin with less room is done without a search. */
  private int last;

  private long smallest;

  /** Prepares to pack these jobs, any number of times, into about this many bins. */
  public BinFiller(SortedJobs jobs, int bins) {
    this.jobs = jobs;
    remaining = new RankSet(jobs.count());
    index = new SizeIndex(jobs, (int) Math.min(Integer.MAX_VALUE, 16L * bins));
  }

  /** Packs the jobs, and returns the number of bins up to the last one used, or {@link #FAILED}. */
  public int pack(int bins, IntToLongFunction capacity, int[] binOfRank) {
    return pack(bins, capacity, (from, to, bin) -> Arrays.fill(binOfRank, from, to, bin));
  }

  /** Packs the jobs in the same way, through a placer. */
  public int pack(int bins, IntToLongFunction capacities, Schedule.Placer placer) {
    start();
    int bin = 0;
    for (int first = 0; first < jobs.count(); first = remaining.next(first), bin++) {
      if (bin == bins) {
        return FAILED;
      }
      fill(bin, first, capacities.applyAsLong(bin), placer);
    }
    return bin;
  }

  /**
   * Returns whether the jobs fit. It gives up, with false, once more room is wasted than there is
   * to spare, or when it is told to stop.
   */
  public boolean fits(
      int bins, IntToLongFunction capacities, long totalCapacity, BooleanSupplier stop) {
    boolean counted = totalCapacity < Long.MAX_VALUE;
    long spare = counted ? totalCapacity - jobs.sum(0, jobs.count()) : 0;
    start();
    for (int bin = 0, first = 0; first < jobs.count(); first = remaining.next(first), bin++) {
      boolean poll = (bin + 1) % BINS_PER_POLL == 0;
      if (bin == bins || spare < 0 || (poll && stop.getAsBoolean())) {
        return false;
      }
      // Were a job left over, each bin to come would waste less than the largest job still here.
      if (poll && counted && spare / (bins - bin) >= jobs.size(first)) {
        fullest = Long.MAX_VALUE;
        return true;
      }
      long capacity = capacities.applyAsLong(bin);
      long room = fill(bin, first, capacity, null);
      fullest = Math.max(fullest, capacity - room);
      spare -= counted ? room : 0;
    }
    return true;
  }

  /** Returns a load that no bin exceeded when the jobs last {@linkplain #fits fitted}. */
  public long fullest() {
    return fullest;
  }

  private void start() {
    remaining.fill();
    setLast(jobs.count() - 1);
    fullest = 0;
  }

  /** Fills one bin and returns the room that is left. */
  private long fill(int bin, int rank, long room, Schedule.@Nullable Placer placer) {
    while (rank <= last && room >= smallest) {
      if (jobs.size(rank) > room) {
        rank = remaining.next(index.firstAtMost(room));
      }
      int end = takeRun(rank, room);
      room -= jobs.sum(rank, end);
      if (placer != null) {
        placer.place(rank, end, bin);
      }
      if (end > last) {
        setLast(remaining.previous(rank));
      }
      rank = remaining.next(end);
    }
    return room;
  }

  /** Takes this rank, which fits, and as many of those that follow it as fit too. */
  private int takeRun(int rank, long room) {
    if (rank < last && jobs.sum(rank, rank + 2) <= room) {
      return remaining.removeRun(rank, endOfRun(rank, room));
    }
    remaining.remove(rank);
    return rank + 1;
  }

  private void setLast(int rank) {
    last = rank;
    smallest = rank < 0 ? 0 : jobs.size(rank);
  }

  /** Returns how far the ranks from this one, which fits, go on fitting together. */
  private int endOfRun(int rank, long room) {
    int fits = rank + 1;
    int fails = jobs.count() + 1;
    for (long step = 1; fits + step < fails; step *= 2) {
      if (jobs.sum(rank, (int) (fits + step)) > room) {
        fails = (int) (fits + step);
        break;
      }
      fits += (int) step;
    }
    while (fails - fits > 1) {
      int middle = (fits + fails) >>> 1;
      if (jobs.sum(rank, middle) > room) {
        fails = middle;
      } else {
        fits = middle;
      }
    }
    return fits;
  }
}
