package io.multifit;

import java.util.Arrays;

/**
 * The heaviest set of jobs within each of some loads, or the lightest that reaches it. It lists the
 * sets that no other beats in both load and weight, so a large load costs nothing in itself.
 *
 * <p>For the lightest, loads and weights are negated, which makes it the same question.
 */
final class BestSets {
  private static final long NONE = Long.MIN_VALUE;

  private final int sign;

  /** Descending, and not negated. */
  private final long[] asked;

  /** The best so far for those loads that the list no longer reaches. */
  private final long[] answers;

  // The list, ascending in both, and room for the next one.
  private long[] loads = {0};
  private long[] weights = {0};
  private long[] nextLoads = {};
  private long[] nextWeights = {};
  private int length = 1;
  private long steps;

  BestSets(long[] descendingLoads, boolean heaviestWithin) {
    sign = heaviestWithin ? 1 : -1;
    asked = descendingLoads;
    answers = new long[asked.length];
    Arrays.fill(answers, NONE);
  }

  /** Adds a job, which must not be smaller than {@code least}, and nor must any later one. */
  void add(long size, long weight, long least) {
    // A later job joins only sets that leave room for it, or need no more than it to reach a load.
    long needed = Math.max(0, asked[0] - least);
    for (int i = 0; i < asked.length && asked[i] > needed; i++) {
      long rest = within(sign * (asked[i] - size));
      answers[i] = Math.max(answers[i], within(sign * asked[i]));
      answers[i] = rest == NONE ? answers[i] : Math.max(answers[i], rest + sign * weight);
    }
    merge(sign * size, sign * weight, sign * needed);
  }

  /** Returns the weight for the load of this index. All jobs together must reach that load. */
  long best(int index) {
    return sign * Math.max(answers[index], within(sign * asked[index]));
  }

  int listed() {
    return length;
  }

  /** Returns how many sets it has gone through. */
  long steps() {
    return steps;
  }

  private long within(long load) {
    int found = Arrays.binarySearch(loads, 0, length, load);
    int last = found >= 0 ? found : -found - 2;
    return last < 0 ? NONE : weights[last];
  }

  /** Merges the sets without the job and those with it, keeping what loads up to the edge need. */
  private void merge(long size, long weight, long edge) {
    if (nextLoads.length < 2 * length) {
      nextLoads = new long[2 * length + length / 2];
      nextWeights = new long[nextLoads.length];
    }
    int kept = 0;
    for (int without = 0, with = 0; without < length || with < length; ) {
      boolean joins = without == length || (with < length && loads[with] + size < loads[without]);
      long load = joins ? loads[with] + size : loads[without];
      long heft = joins ? weights[with++] + weight : weights[without++];
      if (sign > 0 && load > edge) {
        break;
      }
      if (kept == 0 || heft > nextWeights[kept - 1]) {
        kept -= kept > 0 && (load == nextLoads[kept - 1] || (sign < 0 && load <= edge)) ? 1 : 0;
        nextLoads[kept] = load;
        nextWeights[kept++] = heft;
      }
    }
    steps += length;
    length = kept;
    long[] spare = loads;
    loads = nextLoads;
    nextLoads = spare;
    spare = weights;
    weights = nextWeights;
    nextWeights = spare;
  }
}
