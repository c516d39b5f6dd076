package io.multifit.formats.verify.search;

import io.multifit.Instance;
import io.multifit.Rules;
import java.util.Comparator;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** A limit on the jobs that leave the machine that they are on today, their <em>home</em>. */
final class MoveLimit {
  /** By machine and item: how many of the item's jobs move if it goes there. */
  private final long[][] costs;

  /** By machine and item: the size of the item's jobs that have their home there. */
  private final long[][] atHome;

  /** By machine: the items with a job at home there, from the largest such size down. */
  private final int[][] residents;

  private long left;

  MoveLimit(Items items, Instance instance) {
    Rules rules = instance.rules();
    left = rules.maxMoves().orElseThrow();
    costs = new long[instance.machines()][];
    atHome = new long[costs.length][];
    residents = new int[costs.length][];
    for (int each = 0; each < costs.length; each++) {
      int machine = each;
      IntPredicate stays = job -> rules.currentMachine(job) == machine;
      IntPredicate isNew = job -> rules.currentMachine(job) == Rules.UNPLACED;
      long[] sizes = items.weigh(job -> stays.test(job) ? instance.size(job) : 0);
      costs[machine] = items.weigh(job -> stays.test(job) || isNew.test(job) ? 0 : 1);
      atHome[machine] = sizes;
      residents[machine] =
          IntStream.range(0, sizes.length)
              .filter(item -> sizes[item] > 0)
              .boxed()
              .sorted(Comparator.comparingLong(item -> -sizes[item]))
              .mapToInt(item -> item)
              .toArray();
    }
  }

  /** By item, the moves of placing it on a machine. */
  long[] costs(int machine) {
    return costs[machine];
  }

  /** Places an item for the sign 1, and takes it back for -1. */
  void add(int item, int machine, int sign) {
    left -= sign * costs[machine][item];
  }

  /** Whether the moves that are left let each machine shed what it has no room for. */
  boolean mayHold(int item, Resource load) {
    long moves = 0;
    for (int machine = 0; machine < residents.length && moves <= left; machine++) {
      long staying = 0;
      for (int resident : residents[machine]) {
        staying += resident >= item ? atHome[machine][resident] : 0;
      }
      for (int at = 0; staying > load.room[machine] && at < residents[machine].length; at++) {
        if (residents[machine][at] >= item) {
          staying -= atHome[machine][residents[machine][at]];
          moves++;
        }
      }
    }
    return moves <= left;
  }
}
