package io.multifit.solvers.exact.internal.stock;

import io.multifit.Instance;
import io.multifit.Packing;
import io.multifit.Schedule;
import io.multifit.Stock;
import io.multifit.internal.Kinds;
import io.multifit.internal.Pieces;
import io.multifit.solvers.exact.internal.model.Filling;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/**
 * All pieces in bins, with each pattern once. Where the stock is too small, it uses more of the
 * largest kind than there are.
 */
public final class Cutting {
  private static final Comparator<Batch> BY_PATTERN =
      Comparator.<Batch>comparingInt(batch -> batch.pattern().kind)
          .thenComparing(batch -> batch.pattern().groups, Arrays::compare);

  private final Pieces pieces;
  private final Stock stock;
  private final List<Batch> batches = new ArrayList<>();
  private final int[] mix;

  private record Loaded(Batch batch, long load) {}

  /** Takes these bins' pieces, and gives each bin the cheapest kind that is left and holds it. */
  public Cutting(Pieces pieces, Stock stock, List<Batch> bins) {
    this.pieces = pieces;
    this.stock = stock;
    mix = new int[stock.kinds()];
    List<Batch> sized = cheapestKinds(bins);
    sized.sort(BY_PATTERN);
    for (Batch batch : sized) {
      int last = batches.size() - 1;
      if (last >= 0 && batches.get(last).pattern().equals(batch.pattern())) {
        batches.set(last, new Batch(batch.pattern(), batches.get(last).times() + batch.times()));
      } else {
        batches.add(batch);
      }
    }
  }

  /** Returns the cutting whose bins hold what a schedule's machines do. */
  public static Cutting of(Pieces pieces, Stock stock, Schedule bins) {
    int count = bins.instance().machines();
    return new Cutting(pieces, stock, patterns(pieces, pieces.counts(), count, bins::machineOf));
  }

  /** Returns the pattern of each bin, given where the jobs of a demand's pieces are. */
  public static List<Batch> patterns(
      Pieces pieces, int[] demand, int bins, IntUnaryOperator binOfJob) {
    int[] counts = new int[bins];
    for (int length = 0; length < demand.length; length++) {
      for (int piece = 0; piece < demand[length]; piece++) {
        counts[binOfJob.applyAsInt(pieces.job(length, piece, 0))]++;
      }
    }
    List<Batch> patterns = new ArrayList<>();
    for (int count : counts) {
      patterns.add(new Batch(new Filling(0, new int[count]), 1));
    }
    for (int length = demand.length - 1; length >= 0; length--) {
      for (int piece = 0; piece < demand[length]; piece++) {
        int bin = binOfJob.applyAsInt(pieces.job(length, piece, 0));
        patterns.get(bin).pattern().groups[--counts[bin]] = length;
      }
    }
    return patterns;
  }

  /**
   * Gives out the kinds to the fullest patterns first. That is optimal, since a kind that holds a
   * pattern also holds every emptier one.
   */
  private List<Batch> cheapestKinds(List<Batch> bins) {
    List<Loaded> fullestFirst = new ArrayList<>();
    for (Batch batch : bins) {
      if (batch.pattern().groups.length > 0 && batch.times() > 0) {
        fullestFirst.add(new Loaded(batch, load(pieces, batch.pattern())));
      }
    }
    fullestFirst.sort(Comparator.comparingLong(loaded -> -loaded.load));
    int[] supply = new int[mix.length];
    Arrays.setAll(supply, kind -> Kinds.supply(stock, kind));
    Comparator<Integer> smallestFirst = Comparator.reverseOrder();
    if (stock.isPriced()) {
      // The prices choose the mix. Within it the smallest come first, which leaves long offcuts.
      giveOut(
          fullestFirst,
          supply,
          Comparator.<Integer>comparingLong(stock::price).thenComparing(smallestFirst));
      supply = mix();
    }
    return giveOut(fullestFirst, supply, smallestFirst);
  }

  /** Sets the mix. A pattern that no bin of the supply holds gets one of the largest kind. */
  private List<Batch> giveOut(List<Loaded> patterns, int[] supply, Comparator<Integer> preference) {
    List<Integer> kinds = IntStream.range(0, mix.length).boxed().sorted(preference).toList();
    Arrays.fill(mix, 0);
    List<Batch> sized = new ArrayList<>();
    for (Loaded loaded : patterns) {
      for (int i = 0, left = loaded.batch.times(); left > 0; i++) {
        int kind = i < mix.length ? kinds.get(i) : 0;
        int times = i < mix.length ? Math.min(left, supply[kind] - mix[kind]) : left;
        if (times > 0 && loaded.load <= Kinds.room(stock, kind)) {
          sized.add(new Batch(new Filling(kind, loaded.batch.pattern().groups), times));
          mix[kind] += times;
          left -= times;
        }
      }
    }
    return sized;
  }

  static long load(Pieces pieces, Filling pattern) {
    long load = 0;
    for (int length : pattern.groups) {
      load += pieces.size(length);
    }
    return load;
  }

  /** Returns the patterns, by kind and then from those with the largest pieces down. */
  public List<Batch> batches() {
    return batches;
  }

  /** Returns, in a new array, how many bins of each kind are used. */
  public int[] mix() {
    return mix.clone();
  }

  /** Returns how many more bins of the largest kind this uses than there are. */
  public int excess() {
    return Math.max(0, mix[0] - Kinds.supply(stock, 0));
  }

  /** Returns the packing's value, or the largest {@code long} if it has an excess. */
  public long cost() {
    long cost = 0;
    for (int kind = 0; kind < mix.length; kind++) {
      cost += Kinds.cost(stock, kind) * mix[kind];
    }
    return excess() > 0 ? Long.MAX_VALUE : cost;
  }

  /** Returns this, unless the other has less excess or cost, or less capacity at the same price. */
  public Cutting orBetter(Cutting other) {
    boolean tied = stock.isPriced() && excess() == 0 && other.cost() == cost();
    boolean smaller = tied && other.capacity() < capacity();
    return other.excess() < excess() || other.cost() < cost() || smaller ? other : this;
  }

  private long capacity() {
    return IntStream.range(0, mix.length).mapToLong(kind -> stock.capacity(kind) * mix[kind]).sum();
  }

  /** Returns the bins as the machines of an instance's jobs. */
  public Schedule schedule(Instance jobs) {
    int bins = Arrays.stream(mix).sum();
    return Schedule.of(jobs.withMachines(Math.max(1, bins)), deal(pieces, batches));
  }

  /** Returns these bins in place of a packing's, with its bound. */
  public Packing withBoundOf(Packing other) {
    return other.withBins(schedule(other.schedule().instance()), mix);
  }

  /** Returns the bin of each job, or −1 for one that the batches leave over. */
  public static int[] deal(Pieces pieces, List<Batch> batches) {
    int[] binOfJob = new int[pieces.instance().jobs()];
    Arrays.fill(binOfJob, -1);
    int[] dealt = new int[pieces.lengths()];
    int bin = 0;
    for (Batch batch : batches) {
      for (int end = bin + batch.times(); bin < end; bin++) {
        for (int length : batch.pattern().groups) {
          for (int member = 0; member < pieces.jobs(length); member++) {
            binOfJob[pieces.job(length, dealt[length], member)] = bin;
          }
          dealt[length]++;
        }
      }
    }
    return binOfJob;
  }
}
