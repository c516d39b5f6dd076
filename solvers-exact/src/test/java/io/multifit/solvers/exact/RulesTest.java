package io.multifit.solvers.exact;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.multifit.Capability;
import io.multifit.Conflict;
import io.multifit.Conflict.Kind;
import io.multifit.Fraction;
import io.multifit.ImpossibleRulesException;
import io.multifit.Instance;
import io.multifit.InstanceBuilder;
import io.multifit.NoScheduleFoundException;
import io.multifit.Objective;
import io.multifit.Options;
import io.multifit.Quota;
import io.multifit.Result;
import io.multifit.Rules;
import io.multifit.Schedule;
import io.multifit.Solver;
import io.multifit.Split;
import io.multifit.StopReason;
import io.multifit.solvers.lpt.Lpt;
import io.multifit.testkit.internal.BruteForce;
import io.multifit.testkit.internal.RandomInstances;
import io.multifit.testkit.internal.RandomRules;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class RulesTest {
  private static final int ROUNDS = Integer.getInteger("rounds", 1200);

  @Test
  void exactFindsTheOptimumOrATrueCauseForAnyMixture() {
    Random random = new Random(13);
    Set<Kind> causes = EnumSet.noneOf(Kind.class);
    for (int round = 0; round < ROUNDS; round++) {
      Instance plain =
          round % 2 == 0
              ? RandomInstances.identical(random, 6)
              : RandomInstances.uniform(random, 7);
      Instance instance = RandomRules.add(random, plain, EnumSet.allOf(Capability.class));
      List<Schedule> valid = BruteForce.schedules(instance);
      if (valid.isEmpty()) {
        Conflict conflict = conflictOf(instance);
        causes.add(conflict.kind());
        assertEquals(
            List.of(),
            BruteForce.schedules(only(conflict, instance)),
            conflict + " in " + instance);
        continue;
      }
      for (Objective objective : Objective.values()) {
        Result result = new Exact().solve(instance, Options.builder().objective(objective).build());
        assertEquals(
            BruteForce.best(valid, objective).orElseThrow(),
            result.value(),
            objective + " of " + instance);
        assertTrue(result.isOptimal(), objective + " of " + instance);
      }
    }
    assertTrue(causes.size() >= 9, "causes met: " + causes);
  }

  @Test
  void namesTheMachinesThatAreTooFewForAGroup() {
    Instance instance =
        Instance.builder(1, 2, 3, 4, 5)
            .machines(4)
            .apart(0, 1, 2, 3)
            .allowed(0, 1, 2)
            .allowed(1, 1, 2)
            .allowed(3, 2, 1)
            .build();
    assertEquals(
        "job 0, job 1 and job 3 must stay apart, and have 2 machines",
        conflictOf(instance).toString());
    assertEquals(List.of(1, 2), conflictOf(instance).machines());
  }

  @Test
  void namesTheMachineThatCannotGetItsShare() {
    InstanceBuilder builder = Instance.builder(1, 1, 1, 1, 1, 1, 1).machines(3).equalCounts();
    for (int job = 1; job < 7; job++) {
      builder.allowed(job, 0, 1);
    }
    assertEquals(
        "equal counts take 2 jobs on machine 2, and the rules let 1 go there",
        conflictOf(builder.build()).toString());
  }

  @Test
  void narrowsAnOddCycleDownToItsGroups() {
    InstanceBuilder builder = Instance.builder(new long[40]).machines(2).maxJobs(30);
    for (int job = 10; job < 39; job++) {
      builder.apart(job, job + 1);
    }
    Conflict conflict = conflictOf(builder.apart(0, 1).apart(1, 2).apart(2, 0).build());
    assertEquals(Set.of(Capability.APART), conflict.rules());
    assertEquals(List.of(29, 30, 31), conflict.apart());
  }

  /** Mycielski's graph on 95 vertices needs seven colours, which takes long to prove. */
  @Test
  void runningOutOfWorkIsNoProofOfImpossibility() {
    List<int[]> edges = new ArrayList<>(List.of(new int[] {0, 1}));
    for (int n = 2; n < 95; n = 2 * n + 1) {
      for (int[] edge : List.copyOf(edges)) {
        edges.add(new int[] {edge[0], n + edge[1]});
        edges.add(new int[] {edge[1], n + edge[0]});
      }
      for (int copy = n; copy < 2 * n; copy++) {
        edges.add(new int[] {copy, 2 * n});
      }
    }
    InstanceBuilder builder = Instance.builder(new long[95]);
    edges.forEach(builder::apart);
    Options brief = Options.builder().workLimit(5_000_000).build();
    Instance six = builder.machines(6).build();
    assertEquals(
        StopReason.WORK_LIMIT,
        assertThrows(NoScheduleFoundException.class, () -> new Exact().solve(six, brief))
            .stopReason());
    assertTrue(new Exact().solve(builder.machines(7).build()).isOptimal());
  }

  @Test
  void aCompositionGoesOnAfterAMemberMeetsADeadEnd() {
    Instance path = Instance.builder(9, 8, 2, 1).machines(2).apart(0, 2).apart(1, 2).build();
    assertThrows(NoScheduleFoundException.class, () -> new Lpt().solve(path));
    assertEquals(Fraction.of(17), Solver.then(new Lpt(), new Improve()).solve(path).value());
  }

  @Test
  @SuppressWarnings("deprecation")
  void splitsTheCallersOwnItems() {
    record Player(String name, long rating, String party) {}
    List<Player> players =
        List.of(
            new Player("a", 30, "red"),
            new Player("b", 28, "red"),
            new Player("c", 20, ""),
            new Player("d", 18, null),
            new Player("e", 12, ""),
            new Player("f", 10, null));
    List<List<Player>> teams =
        Split.of(players, Player::rating)
            .machines(2)
            .equalCounts()
            .together(Player::party)
            .solve(new Auto());
    assertEquals(
        Set.of(List.of("a", "b", "f"), List.of("c", "d", "e")),
        Set.copyOf(teams.stream().map(team -> team.stream().map(Player::name).toList()).toList()));
    Split<String> copies =
        Split.of(List.of("e1", "e1", "e1"), String::length).machines(2).apart(name -> name);
    assertEquals(
        "no schedule meets the rules: e1, e1 and e1 must stay apart, and have 2 machines",
        assertThrows(ImpossibleRulesException.class, () -> copies.solve(new Auto())).getMessage());
  }

  @Test
  void levelsManyJobsUnderGroupsAndCounts() {
    Random random = new Random(5);
    long[] sizes = new long[10_000];
    Arrays.setAll(sizes, job -> (long) (1000 * StrictMath.exp(random.nextGaussian())));
    InstanceBuilder builder = Instance.builder(sizes).machines(100).equalCounts();
    for (int job = 0; job < 3000; job += 6) {
      builder.together(job, job + 1, job + 2).apart(job + 2, job + 3, job + 4, job + 5);
    }
    Result result =
        new Auto().solve(builder.build(), Options.builder().workLimit(50_000_000).build());
    assertFalse(result.gap() > 0.0001, result.toString());
  }

  private static Conflict conflictOf(Instance instance) {
    return assertThrows(
            ImpossibleRulesException.class, () -> new Exact().solve(instance), instance.toString())
        .conflict();
  }

  /** Returns the instance with just the rules that a conflict blames. */
  private static Instance only(Conflict conflict, Instance instance) {
    if (conflict.kind() == Kind.TOO_FEW_MOVES) {
      int[] current = new int[instance.jobs()];
      Arrays.setAll(current, instance.rules()::currentMachine);
      return instance.toBuilder().maxMoves(conflict.needed() - 1, current).build();
    }
    Rules rules = instance.rules();
    InstanceBuilder builder = instance.withoutRules().toBuilder();
    conflict.together().forEach(group -> builder.together(rules.together().get(group)));
    conflict.apart().forEach(group -> builder.apart(rules.apart().get(group)));
    for (int job = 0; job < instance.jobs(); job++) {
      boolean blamed = conflict.kind() != Kind.COMBINATION || conflict.jobs().contains(job);
      if (conflict.rules().contains(Capability.ALLOWED)
          && blamed
          && rules.allowed(job).isPresent()) {
        builder.allowed(job, rules.allowed(job).orElseThrow());
      }
    }
    for (int index : conflict.quotas()) {
      Quota quota = rules.quotas().get(index);
      assertTrue(conflict.rules().contains(quota.rule()), conflict.toString());
      IntStream machines = IntStream.range(0, instance.machines());
      switch (quota.rule()) {
        case SPREAD -> builder.spread(quota.jobs());
        case SPREAD_ZONES ->
            builder.zones(machines.map(rules::zone).toArray()).spreadOverZones(quota.jobs());
        default ->
            builder.limit(
                IntStream.range(0, instance.jobs()).mapToLong(quota::weight).toArray(),
                machines.mapToLong(quota::most).toArray());
      }
    }
    if (conflict.rules().contains(Capability.MAX_JOBS)) {
      builder.maxJobs(rules.maxJobs().orElseThrow());
    }
    return (conflict.rules().contains(Capability.EQUAL_COUNTS) ? builder.equalCounts() : builder)
        .build();
  }
}
