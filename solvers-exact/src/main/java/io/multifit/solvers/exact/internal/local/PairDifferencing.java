package io.multifit.solvers.exact.internal.local;

import io.multifit.solvers.exact.internal.engine.Meter;
import io.multifit.solvers.exact.internal.engine.Rng;
import io.multifit.solvers.exact.internal.model.Model;
import java.util.Arrays;
import java.util.Comparator;
import java.util.PriorityQueue;

/**
 * Shifts a given load between two machines that have many jobs, mostly to the unit, by swaps that
 * keep their counts. Swaps of large for small jobs shift the bulk. Swaps of neighbours in size
 * shift the rest, and are chosen by differencing (Karmarkar and Karp, 1982), whose error falls
 * faster than any power of their number.
 */
final class PairDifferencing {
  /** With fewer jobs on a machine, {@link PairSplit} does better. */
  static final int LEAST_JOBS = 16;

  private static final int MOST_DRAWN = 4096;

  private final Layout layout;
  private final Model model;
  private final Rng rng;
  private final Meter meter;

  /** How many jobs of each machine take part. It grows whenever they were too few. */
  private int drawn = 2 * LEAST_JOBS;

  private int giver;
  private int taker;

  /** The ranks that take part, ascending; those that are to change machines are complemented. */
  private int[] gives = new int[0];

  private int[] takes = new int[0];

  PairDifferencing(Layout layout, Rng rng, Meter meter) {
    this.layout = layout;
    this.model = layout.model;
    this.rng = rng;
    this.meter = meter;
  }

  /**
   * Finds swaps that shift about this load from one machine to the other, and returns their sum.
   */
  long propose(int from, int to, long load) {
    giver = from;
    taker = to;
    int count = Math.min(drawn, Math.min(layout.counts[from], layout.counts[to]));
    gives = draw(from, count);
    takes = draw(to, count);
    long shifted = swapFarApart(load);
    if (shifted != load) {
      shifted += swapNeighbours(load - shifted);
    }
    drawn = shifted == load ? drawn : Math.min(MOST_DRAWN, drawn + drawn / 4);
    meter.spend((150L + 2L * model.touch) * count);
    return shifted;
  }

  /** Carries out the last proposal. */
  void apply() {
    for (int i = 0; i < gives.length; i++) {
      layout.removeLast(giver);
      layout.removeLast(taker);
    }
    for (int i = 0; i < gives.length; i++) {
      layout.add(gives[i] < 0 ? taker : giver, gives[i] < 0 ? ~gives[i] : gives[i]);
      layout.add(takes[i] < 0 ? giver : taker, takes[i] < 0 ? ~takes[i] : takes[i]);
    }
  }

  private int[] draw(int machine, int count) {
    int[] ranks = new int[count];
    Arrays.setAll(ranks, i -> layout.draw(machine, i, rng));
    Arrays.sort(ranks);
    return ranks;
  }

  /** Pairs the largest of one machine with the smallest of the other, and swaps greedily. */
  private long swapFarApart(long load) {
    long shifted = 0;
    for (int i = 0, j = takes.length - 1; j >= 0; i++, j--) {
      long shift = model.size(gives[i]) - model.size(takes[j]);
      if (shift > 0 && shift <= load - shifted) {
        shifted += shift;
        swap(i, j);
      }
    }
    return shifted;
  }

  private long swapNeighbours(long load) {
    int[] own = new int[gives.length];
    int[] other = new int[gives.length];
    int pairs = pairNeighbours(own, other);
    // Swaps shift the load if they outweigh the other pairs by twice the load less all shifts.
    long[] numbers = new long[pairs + 1];
    numbers[pairs] = 2 * load;
    for (int pair = 0; pair < pairs; pair++) {
      numbers[pair] = model.size(gives[own[pair]]) - model.size(takes[other[pair]]);
      numbers[pairs] -= numbers[pair];
    }
    boolean[] sides = split(numbers);
    long shifted = 0;
    for (int pair = 0; pair < pairs; pair++) {
      if (sides[pair] != sides[pairs]) {
        shifted += numbers[pair];
        swap(own[pair], other[pair]);
      }
    }
    return shifted;
  }

  /** Pairs jobs of the two machines that follow each other in size, and returns how many pairs. */
  private int pairNeighbours(int[] own, int[] other) {
    int pairs = 0;
    for (int i = 0, j = 0; i < gives.length && j < takes.length; ) {
      if (gives[i] < 0 || (i + 1 < gives.length && gives[i + 1] >= 0 && gives[i + 1] < takes[j])) {
        i++;
      } else if (takes[j] < 0
          || (j + 1 < takes.length && takes[j + 1] >= 0 && takes[j + 1] < gives[i])) {
        j++;
      } else {
        own[pairs] = i++;
        other[pairs++] = j++;
      }
    }
    return pairs;
  }

  /** Returns a side for each number, so that the two sides have nearly the same sum. */
  private static boolean[] split(long[] numbers) {
    long[] sizes = Arrays.stream(numbers).map(Math::abs).toArray();
    PriorityQueue<Integer> largest =
        new PriorityQueue<>(
            Comparator.<Integer>comparingLong(i -> -sizes[i]).thenComparing(i -> i));
    for (int i = 0; i < sizes.length; i++) {
      largest.add(i);
    }
    int[] kept = new int[sizes.length - 1];
    int[] opposed = new int[sizes.length - 1];
    for (int step = 0; step < kept.length; step++) {
      kept[step] = largest.remove();
      opposed[step] = largest.remove();
      sizes[kept[step]] -= sizes[opposed[step]];
      largest.add(kept[step]);
    }
    boolean[] sides = new boolean[sizes.length];
    for (int step = kept.length - 1; step >= 0; step--) {
      sides[opposed[step]] = !sides[kept[step]];
    }
    for (int i = 0; i < sides.length; i++) {
      sides[i] ^= numbers[i] < 0;
    }
    return sides;
  }

  private void swap(int own, int other) {
    gives[own] = ~gives[own];
    takes[other] = ~takes[other];
  }
}
