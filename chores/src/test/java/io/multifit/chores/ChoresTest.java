package io.multifit.chores;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.multifit.Fraction;
import io.multifit.Objective;
import io.multifit.Options;
import io.multifit.StopReason;
import io.multifit.solvers.multifit.MultiFit;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;

class ChoresTest {
  private static final Fraction FIVE_FOURTHS = Fraction.of(5, 4);

  @Test
  void theTrapIsAllocatedWithinTheGuarantee() {
    Allocation allocation = Chores.allocate(Tables.trap());
    check(Tables.trap(), new long[] {7500, 7500, 7500, 7500}, allocation);
    assertEquals(Fraction.of(20, 17), allocation.guarantee());
    assertTrue(allocation.ratio().compareTo(Fraction.ONE) <= 0, allocation.toString());
  }

  @Test
  void provenSharesGiveMultiFitsGuarantee() {
    Random random = new Random(1);
    for (int i = 0; i < 1000; i++) {
      long[][] costs = Tables.random(random, 9);
      Allocation allocation = Chores.allocate(costs);
      check(costs, shares(costs), allocation);
      assertEquals(StopReason.OPTIMAL, allocation.stopReason());
      assertEquals(MultiFit.guarantee(costs.length), allocation.guarantee());
    }
  }

  @Test
  void withNoWorkTheStatedGuaranteeStillHolds() {
    Random random = new Random(2);
    int unproven = 0;
    for (int i = 0; i < 1000; i++) {
      long[][] costs = Tables.random(random, 9);
      Allocation allocation = Chores.allocate(costs, Options.builder().workLimit(0).build());
      check(costs, shares(costs), allocation);
      unproven += allocation.guarantee().equals(FIVE_FOURTHS) ? 1 : 0;
    }
    assertTrue(unproven > 50, unproven + " tables had an unproven share");
  }

  @Test
  void agentsKeepTheirOwnGuaranteeBesideOthersWithTheWeakestBounds() {
    Random random = new Random(3);
    for (int i = 0; i < 1000; i++) {
      long[][] table = Tables.random(random, 9);
      Costs costs = new Costs(table);
      long[] truth = shares(table);
      List<MaximinShare> shares = new ArrayList<>();
      for (int agent = 0; agent < table.length; agent++) {
        boolean proven = random.nextInt(3) == 0;
        long lower =
            proven ? truth[agent] : SafeThresholdTest.weakest(costs.ranked(agent), table.length);
        long upper = proven ? truth[agent] : LongStream.of(table[agent]).sum();
        shares.add(MaximinShare.between(lower, upper, costs.ranked(agent), table.length, null));
      }
      check(table, truth, Chores.allocate(costs, shares, StopReason.WORK_LIMIT));
    }
  }

  @Test
  void theSearchGoesBelowTheGuaranteeAndPastAFailure() {
    // HFFD succeeds at 60, fails at 61, and has a ceiling of 69.
    Costs costs = new Costs(Tables.copies(3, 44, 24, 24, 22, 21, 17, 8, 8, 6, 6));
    MaximinShare share = MaximinShare.between(60, 60, costs.ranked(0), 3, null);
    assertArrayEquals(
        new long[] {60, 60, 60},
        costs.totals(RatioSearch.allocateRanks(costs, List.of(share, share, share))));
  }

  @Test
  void equalAgentsPayTheirShareWhereHffdNeedsItsWholeGuarantee() {
    Allocation allocation =
        Chores.allocate(Tables.copies(4, 9, 7, 6, 5, 5, 4, 4, 4, 4, 4, 4, 4, 4, 4));
    assertEquals(17, allocation.shareUpper(0));
    assertEquals(Fraction.ONE, allocation.ratio());
  }

  @Test
  void ofTwoAgentsNeitherPaysMoreThanTheirShare() {
    Random random = new Random(4);
    for (int i = 0; i < 500; i++) {
      long[][] costs = Tables.random(random, 12);
      Allocation allocation = Chores.allocate(new long[][] {costs[0], costs[costs.length - 1]});
      assertTrue(allocation.ratio().compareTo(Fraction.ONE) <= 0, Arrays.deepToString(costs));
    }
  }

  @Test
  void smallChoresAreEvenedOutBesideAHugeOne() {
    long[] row =
        LongStream.concat(LongStream.of(1_000_000), LongStream.generate(() -> 1).limit(900))
            .toArray();
    Allocation allocation = Chores.allocate(Tables.copies(4, row));
    assertArrayEquals(
        new long[] {300, 300, 300, 1_000_000},
        IntStream.range(0, 4).mapToLong(allocation::cost).sorted().toArray());
  }

  @Test
  void edgeCases() {
    long most = Long.MAX_VALUE;
    for (long[][] costs :
        new long[][][] {
          {{}},
          {{}, {}},
          {{0}},
          {{3, 0, 4}},
          {{0, 0, 0}, {0, 0, 0}},
          {{0, 0, 0}, {1, 2, 3}},
          {{5, 1}, {1, 5}, {2, 2}, {9, 9}},
          {{most}},
          {{most - 2, 1, 1}, {1, most / 2, most / 2}}
        }) {
      check(costs, shares(costs), Chores.allocate(costs));
    }
  }

  @Test
  void eachLimitEndsTheSearchButNotTheAllocation() {
    long[][] costs = hard();
    stopsFor(StopReason.WORK_LIMIT, costs, Options.builder().workLimit(1_000_000));
    stopsFor(StopReason.TIME_LIMIT, costs, Options.builder().timeLimit(Duration.ZERO));
    stopsFor(StopReason.TIME_LIMIT, costs, Options.builder().timeLimit(Duration.ofMillis(50)));
    stopsFor(StopReason.CANCELLED, costs, Options.builder().cancellation(() -> true));
    stopsFor(StopReason.GAP, costs, Options.builder().gap(0.5));
  }

  @Test
  void theAnswerDoesNotDependOnTheThreads() {
    Options.Builder options = Options.builder().workLimit(20_000_000);
    Allocation one = Chores.allocate(hard(), options.threads(1).build());
    Allocation four = Chores.allocate(hard(), options.threads(4).build());
    for (int agent = 0; agent < one.agents(); agent++) {
      assertArrayEquals(one.choresOf(agent), four.choresOf(agent));
      assertEquals(one.shareLower(agent), four.shareLower(agent));
      assertEquals(one.shareUpper(agent), four.shareUpper(agent));
    }
  }

  @Test
  void badInputNamesTheAgentAndTheChore() {
    refuses("agent 1 has cost -2 for chore 0: it must be at least 0", new long[][] {{1}, {-2}});
    refuses("agent 1 has no cost for chore 1", new long[][] {{1, 2}, {1}});
    refuses("agent 0 has no cost for chore 1", new long[][] {{1}, {1, 2}});
    refuses("the costs of agent 0 add up to more than", new long[][] {{Long.MAX_VALUE, 1}});
    refuses("0 agents", new long[0][]);
    Options maxMin = Options.builder().objective(Objective.MAX_MIN).build();
    assertThrows(IllegalArgumentException.class, () -> Chores.allocate(new long[][] {{1}}, maxMin));
  }

  private static void refuses(String start, long[][] costs) {
    String message =
        assertThrows(IllegalArgumentException.class, () -> Chores.allocate(costs)).getMessage();
    assertTrue(message.startsWith(start), message);
  }

  private static long[][] hard() {
    Random random = new Random(5);
    long[][] costs = new long[9][120];
    for (long[] row : costs) {
      Arrays.setAll(row, chore -> random.nextLong() >>> 9);
    }
    return costs;
  }

  private static void stopsFor(StopReason reason, long[][] costs, Options.Builder options) {
    Allocation allocation = Chores.allocate(costs, options.build());
    assertEquals(reason, allocation.stopReason());
    assertEquals(FIVE_FOURTHS, allocation.guarantee());
    check(
        costs,
        IntStream.range(0, costs.length).mapToLong(allocation::shareLower).toArray(),
        allocation);
  }

  private static long[] shares(long[][] costs) {
    return Arrays.stream(costs).mapToLong(row -> Tables.share(row, costs.length)).toArray();
  }

  private static void check(long[][] costs, long[] shares, Allocation allocation) {
    String what = Arrays.deepToString(costs);
    int allocated = 0;
    for (int agent = 0; agent < costs.length; agent++) {
      int[] chores = allocation.choresOf(agent);
      for (int chore : chores) {
        assertEquals(agent, allocation.agentOf(chore), what);
      }
      allocated += chores.length;
      long cost = Tables.cost(costs[agent], chores);
      assertEquals(cost, allocation.cost(agent), what);
      assertTrue(allocation.shareLower(agent) <= shares[agent], what);
      assertTrue(allocation.shareUpper(agent) >= shares[agent], what);
      assertEquals(
          allocation.isShareProven(agent) ? MultiFit.guarantee(costs.length) : FIVE_FOURTHS,
          allocation.guarantee(agent),
          what);
      assertAscending(
          what,
          Fraction.of(cost, Math.max(shares[agent], 1)),
          allocation.ratio(agent),
          allocation.guarantee(agent),
          allocation.guarantee());
      assertAscending(what, allocation.ratio(agent), allocation.ratio());
      if (chores.length == 0) {
        assertCannotHelp(costs, allocation, agent);
      }
    }
    assertEquals(costs[0].length, allocated, what);
  }

  private static void assertCannotHelp(long[][] costs, Allocation allocation, int idle) {
    for (int chore = 0; chore < allocation.chores(); chore++) {
      int owner = allocation.agentOf(chore);
      assertFalse(
          allocation.choresOf(owner).length > 1 && costs[idle][chore] <= costs[owner][chore],
          "agent " + idle + " is idle in " + Arrays.deepToString(costs));
    }
  }

  private static void assertAscending(String what, Fraction... values) {
    for (int i = 1; i < values.length; i++) {
      assertTrue(values[i - 1].compareTo(values[i]) <= 0, Arrays.toString(values) + " for " + what);
    }
  }
}
