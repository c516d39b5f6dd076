package io.multifit.planner;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.multifit.ImpossibleRulesException;
import io.multifit.Objective;
import io.multifit.Options;
import io.multifit.StopReason;
import io.multifit.formats.InputException;
import io.multifit.formats.Machines;
import io.multifit.formats.OutputFormat;
import io.multifit.formats.ReadOptions;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The planner as an embedding program uses it. */
class ItemsTest {
  private record Player(String name, int rating, String party, String role) {}

  private record Shard(String name, double gigabytes, String node) {}

  private record Part(String name, String material, int length, int quantity) {}

  private static final Player ANA = new Player("Ana", 9, "duo", "healer");
  private static final Player BEN = new Player("Ben", 8, "duo", "");
  private static final Player CY = new Player("Cy", 7, "", "healer");
  private static final Player DEE = new Player("Dee", 2, "", "");
  private static final List<Player> PLAYERS = List.of(ANA, BEN, CY, DEE);

  private static final Part POST = new Part("post", "oak", 1100, 3);
  private static final Part RAIL = new Part("rail", "pine", 900, 4);

  @Test
  void teamsKeepTheirRules() {
    Plan<Player> teams =
        players().rules(r -> r.equalCounts().together("party")).schedule(2).solve();
    assertEquals(Set.of(List.of(ANA, BEN), List.of(CY, DEE)), Set.copyOf(teams.lists()));
    assertFigures("17 17", teams);
    assertTrue(teams.isOptimal());
    assertEquals(List.of(), teams.warnings());
  }

  @Test
  void quotasReadTheItemsColumns() {
    Plan<Player> spread = players().rules(r -> r.spread("role")).schedule(2).solve();
    for (List<Player> team : spread.lists()) {
      assertEquals(1, team.stream().filter(player -> player.role.equals("healer")).count());
    }
    Plan<Player> limited =
        players()
            .column("pay", player -> player.rating == 2 ? 5 : player.rating == 9 ? 4 : 1)
            .rules(r -> r.limit("pay", "6"))
            .schedule(2)
            .solve();
    assertEquals(Set.of(List.of(ANA, CY), List.of(BEN, DEE)), Set.copyOf(limited.lists()));
  }

  @Test
  void aCollectionListsTheAllowedMachines() {
    Plan<Player> teams =
        players()
            .column("side", player -> player.rating > 5 ? List.of("red one") : null)
            .rules(r -> r.allowed("side"))
            .schedule(List.of("red one", "blue"))
            .solve();
    assertEquals("red one", teams.bundles().get(0).name());
    assertEquals(List.of(List.of(ANA, BEN, CY), List.of(DEE)), teams.lists());
  }

  @Test
  void impossibleRulesNameTheItems() {
    Request<Player> request = players().rules(r -> r.together("party").apart("party")).schedule(2);
    InputException error = assertThrows(InputException.class, request::solve);
    assertInstanceOf(ImpossibleRulesException.class, error.getCause());
    assertTrue(String.valueOf(error.getMessage()).contains("duo"), error::getMessage);
  }

  @Test
  void durationsComeBackInSeconds() {
    Plan<Integer> plan =
        Planner.ofDurations(List.of(40, 30, 20), Duration::ofSeconds).schedule(2).solve();
    assertFigures("50 50", plan);
    assertEquals(Set.of(List.of(40), List.of(30, 20)), Set.copyOf(plan.lists()));
  }

  @Test
  void figuresStayInTheUnitThatWasGiven() {
    Plan<Double> plan =
        Planner.of(List.of(0.1 + 0.2, 0.7, 1.0), size -> size)
            .unit("metres")
            .pack(bins -> bins.capacity("1000mm"))
            .solve();
    assertFigures("2 2", plan);
    assertEquals(Optional.of(BigDecimal.ONE), plan.bundles().get(0).capacity());
    assertEquals(BigDecimal.ONE, plan.bundles().get(0).load());
  }

  @Test
  void speedsAndMaxMinHaveTheirOwnValues() {
    Planner<Integer> jobs = Planner.of(List.of(10, 1), size -> size);
    assertTrue(
        jobs.schedule(Machines.parseSpeeds("3,1")).solve().value().toString().startsWith("3.3333"));
    assertFigures("1 1", jobs.objective(Objective.MAX_MIN).schedule(2).solve());
  }

  @Test
  void aRebalancingMovesItemsAndEmptiesAMachineThatIsGone() {
    Shard big = new Shard("logs", 40.5, "a");
    Shard stranded = new Shard("mail", 10, "gone");
    List<Shard> shards = List.of(new Shard("web", 50.5, "a"), big, stranded);
    Plan<Shard> plan =
        Planner.of(shards, Shard::gigabytes)
            .column("node", Shard::node)
            .rules(r -> r.machineColumn("node").tolerance(new BigDecimal("0.05")))
            .schedule(List.of("a", "b"))
            .solve();
    assertFigures("50.5 50.5", plan);
    assertEquals(1, plan.movesBound());
    Plan.Move<Shard> move = plan.moves().get(0);
    assertEquals(List.of(new Plan.Move<>(move.item(), Optional.of("a"), "b")), plan.moves());
    String withBig = move.item().equals(big) ? "b" : "a";
    assertEquals(List.of(new Plan.Move<>(stranded, Optional.empty(), withBig)), plan.placements());
  }

  @Test
  void aCutListBuysEachMaterialOnItsOwn() {
    Plan<Part> plan =
        parts()
            .pack(
                bins ->
                    bins.per("material")
                        .kerf("3")
                        .capacityFor("oak", "2400@30")
                        .capacityFor("oak", "1200x1@0")
                        .capacityFor("pine", "2400@6")
                        .capacityFor("pine", "3.7m@10.50"))
            .solve();
    assertFigures("40.5 40.5", plan);
    assertEquals(
        List.of(List.of(POST, POST), List.of(POST), List.of(RAIL, RAIL, RAIL, RAIL)), plan.lists());
    Bundle<Part> last = plan.bundles().get(2);
    assertEquals(
        "pine 3700 10.5",
        last.group().orElseThrow()
            + " "
            + last.capacity().orElseThrow()
            + " "
            + last.price().orElseThrow());
    for (OutputFormat format : OutputFormat.values()) {
      assertTrue(plan.format(format).contains("post"), format::toString);
    }
  }

  @Test
  void aCoveringLeavesItemsOver() {
    Plan<Part> plan = parts().cover("2m", "material").solve();
    assertFigures("2 2", plan);
    assertEquals(List.of(POST, RAIL), plan.leftover());
  }

  @Test
  void aFileIsReadAsTheOptionsSay(@TempDir Path folder) throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("shards.csv"),
            "index,shard,state,size,node\nweb,0,on,5,a\nweb,1,on,5,a\nold,0,off,?,b\n");
    ReadOptions options =
        ReadOptions.builder().nameColumn("index+shard").where("state=on").unit("GB").build();
    Plan<String> plan =
        Planner.read(file, options).rules(r -> r.machineColumn("node")).schedule(2).solve();
    assertEquals(Set.of(List.of("web 0"), List.of("web 1")), Set.copyOf(plan.lists()));
    assertEquals(1, plan.moves().size());
  }

  @Test
  void theSearchOptionsReachTheSolver() {
    Request<Integer> request = Planner.of(List.of(5, 5, 4, 4, 3, 3, 3), size -> size).schedule(3);
    Plan<Integer> greedy = request.solve(SearchOptions.defaults().solver("lpt"));
    assertFigures("11 9", greedy);
    assertFalse(greedy.isOptimal());
    List<BigDecimal> seen = new ArrayList<>();
    Plan<Integer> best =
        request.solve(SearchOptions.defaults().progress(plan -> seen.add(plan.value())).explain());
    assertEquals(best.value(), seen.get(seen.size() - 1));
    assertFalse(best.report().steps().isEmpty());
    Options cancelled = Options.builder().cancellation(() -> true).build();
    Request<Long> hard =
        Planner.of(new Random(1).longs(60, 0, 1L << 50).boxed().toList(), size -> size).schedule(7);
    assertEquals(
        StopReason.CANCELLED, hard.solve(SearchOptions.defaults().limits(cancelled)).stopReason());
    Options maxMin = Options.builder().objective(Objective.MAX_MIN).build();
    assertThrows(IllegalArgumentException.class, () -> SearchOptions.defaults().limits(maxMin));
  }

  @Test
  void badItemsAreNamed() {
    for (double size : new double[] {-1, Double.NaN, Double.POSITIVE_INFINITY}) {
      Planner<String> jobs = Planner.of(List.of("odd"), item -> size);
      assertFails("odd has size", () -> jobs.schedule(1));
    }
    assertFails("copies", () -> parts().copies(part -> -1).schedule(1));
    assertFails("'guild'", () -> players().rules(r -> r.apart("guild")).schedule(2));
    assertFails("'a'", () -> players().schedule(List.of("a", "a")));
  }

  @Test
  void noItemsLeaveTheMachinesIdleAndNeedNoBin() {
    Planner<Part> none = parts().copies(part -> 0);
    assertEquals(List.of(List.of(), List.of()), none.schedule(2).solve().lists());
    assertEquals(
        List.of(), none.pack(bins -> bins.capacity("9@1").per("material")).solve().lists());
  }

  private static Planner<Player> players() {
    return Planner.of(PLAYERS, Player::rating)
        .names(Player::name)
        .column("party", Player::party)
        .column("role", Player::role);
  }

  private static Planner<Part> parts() {
    return Planner.of(List.of(POST, RAIL), Part::length)
        .unit("mm")
        .names(Part::name)
        .copies(Part::quantity)
        .column("material", Part::material);
  }

  private static void assertFigures(String valueAndBound, Plan<?> plan) {
    assertEquals(valueAndBound, plan.value() + " " + plan.bound());
    SavedPlans.assertVerifies(plan);
  }

  private static void assertFails(String part, Runnable call) {
    InputException error = assertThrows(InputException.class, call::run);
    assertTrue(String.valueOf(error.getMessage()).contains(part), error::getMessage);
  }
}
