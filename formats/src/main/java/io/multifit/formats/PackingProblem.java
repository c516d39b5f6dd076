package io.multifit.formats;

import io.multifit.Packing;
import io.multifit.formats.read.size.Capacity;
import io.multifit.formats.read.size.Decimals;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalLong;

/**
 * A workload and a capacity as the whole numbers that bin packing takes. Jobs and indexes are as in
 * {@link Problem}.
 *
 * <p>Any packing of {@link #sizes()} into {@link #wholeCapacity()} is feasible for the original
 * numbers. Its bound holds for them only if nothing {@linkplain #isRounded() was rounded};
 * otherwise take the bound from a packing of {@link #sizesRoundedDown()}.
 */
public final class PackingProblem {
  private final Workload workload;
  private final BigDecimal capacity;
  private final JobOrder order;
  private final Scale scale;
  private final int rounded;
  private final long wholeCapacity;

  private PackingProblem(Workload workload, BigDecimal capacity) {
    this.workload = workload;
    this.capacity = capacity;
    order = workload.order();
    scale = Scale.fitting(workload.sizes(), true);
    rounded = workload.sizes().countFinerThan(scale.places());
    // Loads are whole, so the capacity's fraction is of no use, nor is room beyond their limit. It
    // is below 1 only when every size is 0.
    long floor = scale.floor(capacity).min(BigDecimal.valueOf(Long.MAX_VALUE)).longValueExact();
    boolean holdsAll = rounded > 0 && capacity.compareTo(workload.totalSize()) >= 0;
    wholeCapacity = holdsAll ? Long.MAX_VALUE : Math.max(1, floor);
  }

  /**
   * Returns the problem for a capacity written like a size: {@code 60}, {@code 1h30m} or {@code
   * 4.7GB}. A plain number is in the workload's {@linkplain Workload#unit() unit}.
   *
   * @throws InputException if the capacity is not positive, measures something else than the sizes
   *     do, or is smaller than a job
   */
  public static PackingProblem of(Workload workload, String capacity) {
    BigDecimal amount =
        Capacity.parse(capacity, workload.unit(), workload.totalSize().signum() == 0);
    int largest = -1;
    BigDecimal size = amount;
    int tooLarge = 0;
    for (int index = 0; index < workload.jobs(); index++) {
      BigDecimal candidate = workload.size(index);
      tooLarge += candidate.compareTo(amount) > 0 ? 1 : 0;
      if (candidate.compareTo(size) > 0) {
        largest = index;
        size = candidate;
      }
    }
    if (tooLarge > 0) {
      boolean alike = workload.format(size).equals(workload.format(amount));
      throw new InputException(
          workload.source()
              + ": "
              + workload.describe(largest)
              + " has size "
              + (alike ? size.toPlainString() : workload.format(size))
              + ", more than the capacity "
              + (alike ? amount.toPlainString() : workload.format(amount))
              + (tooLarge > 1 ? " (it is the largest of " + tooLarge + " such jobs)" : "")
              + ": raise --capacity or split the job");
    }
    return new PackingProblem(workload, amount);
  }

  /** Returns the jobs as they were read. */
  public Workload workload() {
    return workload;
  }

  /** Returns the exact capacity in the input's units. */
  public BigDecimal capacity() {
    return capacity;
  }

  /** Returns the capacity to pack into, which is at least 1. */
  public long wholeCapacity() {
    return wholeCapacity;
  }

  /**
   * Returns, in a new array, the sizes to pack: rounded up if need be, but never past the capacity.
   */
  public long[] sizes() {
    long[] sizes = order.arrange(workload.sizes().toWhole(scale.places(), true));
    for (int job = 0; job < sizes.length; job++) {
      // A job cut to the capacity shares its bin only with jobs of size 0, so it still fits.
      sizes[job] = Math.min(sizes[job], wholeCapacity);
    }
    return sizes;
  }

  /** Returns, in a new array, sizes that need no more bins than the originals do. */
  public long[] sizesRoundedDown() {
    return order.arrange(workload.sizes().toWhole(scale.places(), false));
  }

  /** Returns whether {@link #sizes()} are not exact. */
  public boolean isRounded() {
    return rounded > 0;
  }

  /** Returns the workload's notes, and one on rounding if there was any. */
  public List<Note> notes() {
    return scale.withNote(workload.notes(), rounded, "sizes");
  }

  /** Returns the workload's index of a position in {@link #sizes()}. */
  public int index(int job) {
    return order.index(job);
  }

  /** Returns the position in {@link #sizes()} for an index of the workload. */
  public int job(int index) {
    return order.job(index);
  }

  /** Returns each bin's exact load in the input's units. This takes a pass over all jobs. */
  public List<BigDecimal> loads(Packing packing) {
    BigDecimal[] loads = new BigDecimal[packing.bins()];
    Arrays.fill(loads, BigDecimal.ZERO);
    for (int job = 0; job < workload.jobs(); job++) {
      int bin = packing.binOf(job);
      loads[bin] = loads[bin].add(workload.size(index(job)));
    }
    Arrays.setAll(loads, bin -> Decimals.normal(loads[bin]));
    return List.of(loads);
  }

  /** Converts a whole size or load to the input's units. */
  public BigDecimal toInputSize(long size) {
    return scale.toInput(size);
  }

  /** Undoes {@link #toInputSize}, or returns nothing if no {@code long} has that value. */
  public OptionalLong toInstanceSize(BigDecimal size) {
    return scale.toWhole(size);
  }
}
