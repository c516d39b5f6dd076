package io.multifit.solvers.exact.internal.rules.local;

import io.multifit.internal.QuotaTable;
import io.multifit.solvers.exact.internal.engine.Meter;
import io.multifit.solvers.exact.internal.engine.Rng;
import io.multifit.solvers.exact.internal.rules.model.Placement;
import io.multifit.solvers.exact.internal.rules.model.RuleModel;
import java.util.Arrays;
import java.util.Comparator;

/**
 * Makes the moves that quotas force serve the goal too. A quota only asks that some member of its
 * group moves, so a parcel may go home and let another take its place, at no further move.
 */
final class Substitution {
  private static final int NONE = Placement.NONE;

  /** How often each parcel that is away is taken up, on average, and the members tried for it. */
  private static final int ROUNDS = 12;

  private static final int SAMPLES = 48;

  private Substitution() {}

  /** Lowers the total by which machines miss the placement's goal, and never adds a move. */
  static void run(Placement placement, Rng rng, Meter meter) {
    RuleModel model = placement.model;
    QuotaTable table = model.quotas;
    for (int left = ROUNDS * placement.displaced.size();
        left > 0 && !placement.displaced.isEmpty();
        left--) {
      int away = placement.displaced.any(rng);
      // Going home with no substitute saves a move.
      boolean saved = gain(placement, away, NONE) >= 0 && substitute(placement, away, NONE);
      int[] members = largestGroup(table, away);
      int home = model.homes.home[away];
      for (int i = 0; !saved && i < SAMPLES && members.length > 0; i++) {
        int other =
            i % 2 == 0 && placement.held[home] > 0
                ? placement.anyOn(home, rng)
                : members[rng.below(members.length)];
        if (Arrays.binarySearch(members, other) >= 0
            && gain(placement, away, other) >= 0
            && substitute(placement, away, other)) {
          break;
        }
      }
      meter.spend(3L * SAMPLES * model.touch);
    }
  }

  /** Returns the members of a parcel's largest group, or if it has none those of a resource. */
  private static int[] largestGroup(QuotaTable table, int parcel) {
    return Arrays.stream(table.row, table.start[parcel], table.start[parcel + 1])
        .mapToObj(index -> table.rows[index])
        .max(Comparator.comparingInt(row -> row.resource ? 0 : row.members.length))
        .map(row -> row.members)
        .orElse(new int[0]);
  }

  private static double gain(Placement placement, int away, int other) {
    long[] sizes = placement.model.sizes;
    int home = placement.model.homes.home[away];
    int host = placement.machineOf[away];
    int giver = other == NONE ? home : placement.machineOf[other];
    long given = other == NONE ? 0 : sizes[other];
    if (giver == host) {
      return Double.NEGATIVE_INFINITY;
    }
    return relief(placement, host, given - sizes[away])
        + (giver == home
            ? relief(placement, home, sizes[away] - given)
            : relief(placement, home, sizes[away]) + relief(placement, giver, -given));
  }

  private static double relief(Placement placement, int machine, long change) {
    long load = placement.loads[machine];
    return (double) (placement.miss(machine, load) - placement.miss(machine, load + change));
  }

  private static boolean substitute(Placement placement, int away, int other) {
    int host = placement.machineOf[away];
    int giver = other == NONE ? NONE : placement.machineOf[other];
    if (other != NONE && !placement.model.parcels.allows(other, host)) {
      return false;
    }
    int moves = placement.moves();
    placement.move(away, placement.model.homes.home[away]);
    if (other != NONE) {
      placement.move(other, host);
    }
    boolean valid = placement.faults() == 0 && placement.moves() <= moves;
    if (!valid) {
      placement.move(away, host);
      if (other != NONE) {
        placement.move(other, giver);
      }
    }
    return valid;
  }
}
