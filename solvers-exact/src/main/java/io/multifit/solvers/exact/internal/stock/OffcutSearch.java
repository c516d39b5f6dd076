package io.multifit.solvers.exact.internal.stock;

import io.multifit.Stock;
import io.multifit.internal.Kinds;
import io.multifit.internal.Pieces;
import io.multifit.solvers.exact.internal.engine.Meter;
import io.multifit.solvers.exact.internal.model.Filling;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Packs the pieces of some bins again, at no more cost or capacity, so that one bin, the
 * <em>target</em>, has the most room left. It is bin completion (Korf, 2002): the largest piece
 * left goes to the target, or starts a bin that is then filled in every way. A branch ends when the
 * pieces left exceed the room that can still be had.
 */
final class OffcutSearch {
  private final Pieces pieces;
  private final Stock stock;
  private final Meter meter;
  private final int[] demand;

  /** The target comes first, and then one bin for each depth of the search. */
  private final List<OpenBin> bins = new ArrayList<>();

  private final int[] kindOfBin;
  private int[] lengths = {};
  private int[] supply = {};
  private long costLeft;
  private long capacityLeft;
  private long sizeLeft;
  private long longest;
  private long until;
  private List<Filling> best = List.of();

  OffcutSearch(Pieces pieces, Stock stock, Meter meter) {
    this.pieces = pieces;
    this.stock = stock;
    this.meter = meter;
    demand = new int[pieces.lengths()];
    kindOfBin = new int[pieces.total() + 2];
    bins.add(new OpenBin(pieces));
  }

  /** Returns the best bins found, which are the given ones if none has a longer offcut. */
  List<Filling> best() {
    return best;
  }

  /**
   * Searches for this much work, and returns whether that was enough to try everything.
   *
   * @param unused how many bins of each kind are left beside the given ones
   */
  boolean run(List<Filling> given, int[] unused, long work) {
    best = given;
    until = meter.after(work);
    supply = unused.clone();
    costLeft = capacityLeft = sizeLeft = longest = 0;
    for (Filling bin : given) {
      take(bin.kind, -1);
      Arrays.stream(bin.groups).forEach(length -> demand[length]++);
      sizeLeft += Cutting.load(pieces, bin);
      longest = Math.max(longest, Kinds.room(stock, bin.kind) - Cutting.load(pieces, bin));
    }
    lengths =
        given.stream().flatMapToInt(b -> Arrays.stream(b.groups)).distinct().sorted().toArray();
    meter.spend(2000 + 200L * lengths.length);
    for (int kind = 0; kind < supply.length; kind++) {
      if (canTake(kind)) {
        kindOfBin[0] = kind;
        take(kind, 1);
        placeLargest(0, 1);
        take(kind, -1);
      }
    }
    Arrays.stream(lengths).forEach(length -> demand[length] = 0);
    return meter.used() < until;
  }

  /** Places the largest piece left, which is at {@code first} or later, with so many bins begun. */
  private void placeLargest(int first, int begun) {
    OpenBin target = bins.get(0);
    if (target.load() > mostInTarget() || sizeLeft > roomLeft()) {
      return;
    }
    while (first < lengths.length && demand[lengths[first]] == 0) {
      first++;
    }
    if (first == lengths.length) {
      longest = Kinds.room(stock, kindOfBin[0]) - target.load();
      best =
          IntStream.range(0, begun).mapToObj(bin -> bins.get(bin).pattern(kindOfBin[bin])).toList();
      return;
    }
    if (bins.size() == begun) {
      bins.add(new OpenBin(pieces));
    }
    for (int kind = 0; kind < supply.length && meter.used() < until; kind++) {
      meter.spend(20);
      if (canTake(kind) && add(bins.get(begun), first, Kinds.room(stock, kind))) {
        kindOfBin[begun] = kind;
        take(kind, 1);
        fill(first, first, begun, sizeLeft);
        take(kind, -1);
        removeLast(bins.get(begun));
      }
    }
    if (meter.used() < until && add(target, first, mostInTarget())) {
      placeLargest(first, begun);
      removeLast(target);
    }
  }

  /**
   * Fills a bin from the lengths at {@code from} and later, whose pieces add up to {@code rest}.
   */
  private void fill(int first, int from, int number, long rest) {
    OpenBin bin = bins.get(number);
    long room = Kinds.room(stock, kindOfBin[number]);
    boolean full = true;
    for (int at = from; at < lengths.length && meter.used() < until; at++) {
      meter.spend(25);
      if (sizeLeft - Math.min(rest, room - bin.load()) > roomLeft()) {
        return;
      }
      long size = pieces.size(lengths[at]);
      if (add(bin, at, room)) {
        full = false;
        fill(first, at, number, rest - size);
        removeLast(bin);
      }
      rest -= size * demand[lengths[at]];
    }
    // A piece that would still fit in this bin does no better anywhere else.
    if (full) {
      placeLargest(first, number + 1);
    }
  }

  private long mostInTarget() {
    return Kinds.room(stock, kindOfBin[0]) - longest - 1;
  }

  /** The room in the target and in further bins, each of which spares a kerf. */
  private long roomLeft() {
    long kerfs = stock.kerf() * (capacityLeft / stock.capacity(supply.length - 1));
    return mostInTarget() - bins.get(0).load() + capacityLeft + kerfs;
  }

  private boolean canTake(int kind) {
    return supply[kind] > 0
        && Kinds.cost(stock, kind) <= costLeft
        && stock.capacity(kind) <= capacityLeft;
  }

  private void take(int kind, int count) {
    supply[kind] -= count;
    costLeft -= count * Kinds.cost(stock, kind);
    capacityLeft -= count * stock.capacity(kind);
  }

  private boolean add(OpenBin bin, int at, long room) {
    int length = lengths[at];
    if (demand[length] == 0 || !bin.add(length, room)) {
      return false;
    }
    demand[length]--;
    sizeLeft -= pieces.size(length);
    return true;
  }

  private void removeLast(OpenBin bin) {
    int length = bin.removeLast();
    demand[length]++;
    sizeLeft += pieces.size(length);
  }
}
