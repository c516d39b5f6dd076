package io.multifit.solvers.exact.internal.stock;

import io.multifit.Stock;
import io.multifit.internal.Kinds;
import io.multifit.internal.Pieces;
import io.multifit.solvers.exact.internal.model.Filling;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Fills one bin at a time under the rules, and repeats its pattern while the pieces last. */
public final class Greedy {
  /**
   * A bin gives up after so many lengths that the rules keep out, so that the time stays linear.
   */
  private static final int PATIENCE = 100;

  private final Pieces pieces;
  private final int[] demand;
  private final OpenBin bin;
  private final List<Batch> batches = new ArrayList<>();

  /** Union-find forests that lead past the lengths that are used up, down and up. */
  private final int[] smaller;

  private final int[] larger;

  private Greedy(Pieces pieces) {
    this.pieces = pieces;
    demand = pieces.counts();
    bin = new OpenBin(pieces);
    smaller = new int[demand.length + 1];
    Arrays.setAll(smaller, length -> length);
    larger = smaller.clone();
  }

  /**
   * First-fit decreasing. Each bin is of the preferred kind or, if that is used up or too small for
   * the largest piece left, of the largest kind that is not.
   */
  public static Cutting firstFit(Pieces pieces, Stock stock, int preferred) {
    return complete(pieces, stock, preferred, List.of());
  }

  /** Does the same with the pieces and the stock that some batches leave. */
  static Cutting complete(Pieces pieces, Stock stock, int preferred, List<Batch> start) {
    Greedy greedy = new Greedy(pieces);
    int[] supply = new int[stock.kinds()];
    Arrays.setAll(supply, kind -> Kinds.supply(stock, kind));
    for (Batch batch : start) {
      supply[batch.pattern().kind] -= greedy.repeat(batch.pattern(), batch.times());
    }
    for (int first = greedy.from(0); first < pieces.lengths(); first = greedy.from(first)) {
      int kind = preferred;
      for (int next = 0;
          supply[kind] == 0 || Kinds.room(stock, kind) < pieces.size(first);
          next++) {
        kind = next % supply.length;
        // With nothing left that holds the piece, go past the stock.
        supply[0] = next == supply.length ? 1 : supply[0];
      }
      greedy.fill(Kinds.room(stock, kind));
      supply[kind] -= greedy.repeat(greedy.bin.close(kind), supply[kind]);
    }
    return new Cutting(pieces, stock, greedy.batches);
  }

  /** Covers bins with the largest pieces, but ends each with the smallest that is enough. */
  public static List<Batch> cover(Pieces pieces, long limit) {
    Greedy greedy = new Greedy(pieces);
    while (greedy.reach(limit)) {
      greedy.repeat(greedy.bin.close(0), Integer.MAX_VALUE);
    }
    return greedy.batches;
  }

  private void fill(long room) {
    int length = from(pieces.firstWithin(room));
    for (int refused = 0; length < demand.length && !bin.isFull() && refused < PATIENCE; ) {
      boolean taken = false;
      while (bin.offer(length, demand, room)) {
        taken = true;
      }
      refused += taken ? 0 : 1;
      length = from(Math.max(length + 1, pieces.firstWithin(room - bin.load())));
    }
  }

  private boolean reach(long limit) {
    int length = from(0);
    for (int refused = 0; !finish(limit); ) {
      while (length < demand.length && !bin.offer(length, demand, Long.MAX_VALUE)) {
        length = from(length + 1);
        refused += pieces.hasRules() ? 1 : 0;
      }
      if (length == demand.length || bin.isFull() || refused > PATIENCE * PATIENCE) {
        return bin.load() >= limit;
      }
    }
    return true;
  }

  /** Adds the smallest piece that takes the bin to the limit, and returns whether it is there. */
  private boolean finish(long limit) {
    int length = before(pieces.firstWithin(limit - bin.load() - 1));
    for (int tries = 0; bin.load() < limit && length >= 0 && tries < PATIENCE; tries++) {
      bin.offer(length, demand, Long.MAX_VALUE);
      length = before(length);
    }
    return bin.load() >= limit;
  }

  private int repeat(Filling pattern, int most) {
    Batch batch = new Batch(pattern, Math.min(most, Batch.repeats(pattern.groups, demand)));
    batches.add(batch);
    batch.takeFrom(demand);
    for (int length : pattern.groups) {
      if (demand[length] == 0) {
        smaller[length] = length + 1;
        larger[length + 1] = length;
      }
    }
    return batch.times();
  }

  /** The first length with a demand from this one on, or the number of lengths. */
  private int from(int length) {
    return root(smaller, length);
  }

  /** The last length with a demand before this one, or −1. */
  private int before(int length) {
    return root(larger, length) - 1;
  }

  private static int root(int[] parent, int node) {
    while (parent[node] != node) {
      parent[node] = parent[parent[node]];
      node = parent[node];
    }
    return node;
  }
}
