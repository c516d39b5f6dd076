package io.multifit.chores;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.multifit.Instance;
import io.multifit.SortedJobs;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;

/**
 * The guarantees rest on each agent's ceiling being safe whatever the other agents' costs and
 * thresholds are. Here the others are an adversary, who may make each bundle any set that is
 * lexicographically at least the one the last agent would have built alone.
 */
class SafeThresholdTest {
  private static final int ROWS = Integer.getInteger("rows", 1500);

  @Test
  void theAdversaryFindsTheTrap() {
    SortedJobs ranked = Instance.identical(Tables.trap()[0], 4).sorted();
    assertTrue(new Adversary(ranked, 7500).canLeaveChores(4));
  }

  @Test
  void ceilingsAreSafeAgainstAnyOtherAgents() {
    Random random = new Random(1);
    for (int i = 0; i < ROWS; i++) {
      int agents = 2 + random.nextInt(3);
      long[] row = row(random, agents);
      SortedJobs ranked = Instance.identical(row, agents).sorted();
      long share = Tables.share(row, agents);
      String what = Arrays.toString(row) + " among " + agents;
      MaximinShare proven = MaximinShare.between(share, share, ranked, agents, null);
      MaximinShare open =
          MaximinShare.between(weakest(ranked, agents), 2 * share, ranked, agents, null);
      assertTrue(open.lower() <= share, what);
      assertFalse(new Adversary(ranked, proven.ceiling()).canLeaveChores(agents), what);
      assertFalse(new Adversary(ranked, open.ceiling()).canLeaveChores(agents), what);
    }
  }

  @Test
  void everyValueFromTheShareUpwardsPassesTheTest() {
    Random random = new Random(2);
    int failures = 0;
    for (int i = 0; i < ROWS; i++) {
      int agents = 2 + random.nextInt(3);
      long[] row = row(random, agents);
      SortedJobs ranked = Instance.identical(row, agents).sorted();
      long share = Tables.share(row, agents);
      for (long value = share; value <= 2 * share; value++) {
        assertTrue(
            FiveFourths.passes(ranked, agents, value), Arrays.toString(row) + " among " + agents);
      }
      failures += FiveFourths.passes(ranked, agents, weakest(ranked, agents)) ? 0 : 1;
    }
    assertTrue(failures > ROWS / 20, "the test must also be able to fail: " + failures);
  }

  /** Few chores for each agent, all of some weight, which is where first-fit goes wrong. */
  private static long[] row(Random random, int agents) {
    long[] row = new long[Math.min(11, agents + 1 + random.nextInt(3 * agents))];
    int spread = 10 + random.nextInt(60);
    Arrays.setAll(row, chore -> 18 + random.nextInt(random.nextBoolean() ? spread : 12));
    return row;
  }

  static long weakest(SortedJobs ranked, int agents) {
    long total = ranked.sum(0, ranked.count());
    return ranked.count() == 0
        ? 0
        : Math.max(ranked.size(0), total / agents + (total % agents == 0 ? 0 : 1));
  }

  /** Sets of ranks are bit sets with rank 0 on top, so that numeric order is lexicographic. */
  private static final class Adversary {
    private final SortedJobs ranked;
    private final long threshold;
    private final Map<Integer, Boolean> known = new HashMap<>();

    Adversary(SortedJobs ranked, long threshold) {
      this.ranked = ranked;
      this.threshold = threshold;
    }

    boolean canLeaveChores(int agents) {
      return canLeave((1 << ranked.count()) - 1, agents);
    }

    private boolean canLeave(int left, int agents) {
      int own = firstFit(left);
      if (own == left || agents == 1) {
        return own != left;
      }
      int key = left << 3 | agents;
      if (!known.containsKey(key)) {
        boolean found = false;
        for (int bundle = left;
            !found && bundle >= Math.max(own, 1);
            bundle = (bundle - 1) & left) {
          found = canLeave(left ^ bundle, agents - 1);
        }
        known.put(key, found);
      }
      return known.get(key);
    }

    private int firstFit(int left) {
      int bundle = 0;
      long room = threshold;
      for (int rank = 0; rank < ranked.count(); rank++) {
        int bit = 1 << (ranked.count() - 1 - rank);
        if ((left & bit) != 0 && ranked.size(rank) <= room) {
          room -= ranked.size(rank);
          bundle |= bit;
        }
      }
      return bundle;
    }
  }
}
