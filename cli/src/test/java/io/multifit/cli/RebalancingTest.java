package io.multifit.cli;

import static io.multifit.cli.Outcome.assertHolds;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** {@code --from}: matching an earlier plan to today's jobs and machines, and showing the moves. */
class RebalancingTest {
  private static final String JOBS = "name,size\na,50\nb,30\nc,10\nd,20\n";
  private static final String PLAN = "name,machine\na,1\nb,1\nc,1\nd,2\n";

  @TempDir Path folder;

  @Test
  void everyOutputShowsTheMoves() throws IOException {
    Path plan = file("plan.csv", PLAN);
    Tree result = Outcome.of(JOBS, "solve - -m 2 --format json --from", plan).json();
    assertEquals(
        "90 60 1 true", result.texts("value_before", "value", "moves_bound", "moves_optimal"));
    assertEquals(List.of("b 1 2"), moves(result));
    String text = Outcome.of(JOBS, "solve - -m 2 --max-moves 1 --from", plan).ok();
    assertHolds(text, "Before: makespan 90; after: 60", "1 move to reach this value, proven least");
    assertHolds(text, "move  size  from  to\nb       30     1   2\n");
    assertHolds(
        Outcome.of(JOBS, "solve - -m 2 --format csv --from", plan).ok(),
        "size,from\n",
        "2,1,b,30,1\n");
    assertHolds(
        Outcome.of(JOBS, "solve - -m 2 --format html --from", plan).ok(),
        "Before: makespan 90",
        "\"from\": [0, 1]");
  }

  @ParameterizedTest
  @ValueSource(strings = {"plan.json", "plan.csv"})
  void aResultComesBackUnchanged(String name) throws IOException {
    Path plan = folder.resolve(name);
    String awkward =
        "[{\"name\": \"=1+1\", \"size\": 7}, {\"name\": \"a\\u001bb\", \"size\": 5}, {\"name\": \"x,\\\"y\", \"size\": 4},"
            + "{\"name\": \"e\", \"size\": 3}, {\"name\": \"e\", \"size\": 3}, {\"name\": \"e\", \"size\": 1}]";
    for (String jobs : List.of(awkward, "7 5 4 3 3 1", "name,time\na,90s\nb,1m\nb,30s\n")) {
      for (String machines : List.of("-m 3", "--speeds =a=2,b=1")) {
        Tree first = Outcome.of(jobs, "solve - --format json", machines).json();
        Outcome.of(jobs, "solve -", machines, "-o", plan).ok();
        Outcome again = Outcome.of(jobs, "solve - --format json", machines, "--from", plan);
        assertEquals(
            first.texts("value") + " [] []",
            again.json().text("value_before")
                + " "
                + again.json().get("moves")
                + " "
                + again.json().get("placed"));
        assertEquals(first.get("machines"), again.json().get("machines"));
        assertEquals("", again.err());
      }
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          a,5 b,9 n,1      | name,machine a,1 b,2 old,1             | -m 2               | [1, 2, 0]
          a,5 b,9 c,1      | name,machine a,1 b,3 c,               | -m 2               | [1, 0, 0]
          a,5 b,9          | machine,test y,a x,b                   | --speeds x=1,y=1   | [2, 1]
          a,5 b,9          | name,machine a,y b,gone                | --speeds x=1,y=1   | [2, 0]
          a,5 b,9          | name,machine a,2 b,1                   | --speeds x=1,y=1   | [2, 1]
          a,5 b,9          | name,machine a,3 b,4                   | --speeds 1=1,2=1,4=1 | [0, 3]
          a,5 b,9          | name,machine a,host10 b,host9          | -m 3               | [2, 1]
          a,5 b,9          | name,machine a,1 b,0                   | -m 2               | [2, 1]
          Zo\u00eb,5 b,9    | name,machine Zoe\u0308,2 b,n/a          | -m 3               | [2, 0]
          e,9 e,5 e,7      | name,size,machine e,5,1 e,9,2 e,6,3    | -m 3               | [2, 1, 3]
          e,5              | name,size,machine e,5,3 e,5,2          | -m 2               | [2]
          e,5 e,5 e,5      | name,machine,qty e,2,2                 | -m 2               | [2, 2, 0]
          """)
  void jobsAndMachinesAreMatched(String jobs, String plan, String machines, String from)
      throws IOException {
    assertEquals(
        from,
        from(
            "name,size\n" + jobs.replace(' ', '\n'),
            file("plan.csv", plan.replace(' ', '\n')),
            machines));
  }

  @ParameterizedTest
  @CsvSource({
    "9 5 3, '[1, 2, 3]'",
    "3 9 5, '[3, 1, 2]'",
    "4 9 5 3, '[0, 1, 2, 3]'",
    "9 3, '[1, 3]'",
    "9 6 3, '[1, 2, 3]'"
  })
  void jobsWithNoNamesGoBySizeOrPosition(String sizes, String from) throws IOException {
    Path plan = file("plan.csv", "machine,index,name,size\n1,0,,9\n2,1,,5\n3,2,,3\n");
    assertEquals(from, from(sizes, plan, "-m 3 --strict"));
  }

  @Test
  void aResultsSizesAreInItsOwnUnit() {
    Path plan = folder.resolve("plan.csv");
    Outcome.of("2cm\n5cm\n", "solve - --speeds 1,3 -o", plan).ok();
    assertEquals("[0, 1, 2]", from("1cm\n2cm\n5cm\n", plan, "--speeds 1,3 --strict"));
  }

  @Test
  void copiesThatDifferInTheirRulesKeepTheirMachines() throws IOException {
    Path both = file("both.csv", "name,size,zone,machine\ne,5,a,2\ne,5,b,1\nf,5,a,1\nf,5,b,2\n");
    Tree result =
        Outcome.of("", "solve -m 2 --apart zone --format json", both, "--from", both).json();
    assertEquals(List.of(), moves(result));
  }

  @ParameterizedTest
  @CsvSource({
    "--allowed, 3, '1', '', '2 3'",
    "--allowed, 3, '2 3', '', '1'",
    "--together, 2, x, x, ''",
    "--together, 2, '', x, x"
  })
  void copiesThatDifferInTheirRulesMayBeReordered(
      String flag, int machines, String first, String other, String last) throws IOException {
    String command = "solve - -m " + machines + " " + flag + " rule";
    List<String> rows = List.of("c,5," + first, "a,5," + other, "c,5," + last, "d,5,");
    Path plan = folder.resolve("plan.csv");
    Outcome.of("name,size,rule\n" + String.join("\n", rows), command, "-o", plan).ok();
    String reordered =
        String.join("\n", "name,size,rule", rows.get(2), rows.get(1), rows.get(0), rows.get(3));
    assertEquals(
        List.of(), moves(Outcome.of(reordered, command, "--format json --from", plan).json()));
  }

  @Test
  void machinesGivenAsACountTakeThePlansNames() throws IOException {
    Path plan = file("plan.csv", "name,machine\na,left\nb,left\nc,right\nd,right\n");
    Tree result = Outcome.of(JOBS, "solve - -m 3 --max-moves 1 --format json --from", plan).json();
    assertEquals(
        List.of("left", "right", "new1"),
        result.list("machines").stream().map(each -> each.text("name")).toList());
    assertEquals("50", result.text("value"));
    Outcome.of(JOBS, "solve - -m 1 --from", plan).fails(2, "'left', 'right'", "--speeds left=1");
  }

  @Test
  void aJsonPlanGivesTheMachinesAndMayComeThroughAPipe() throws IOException {
    Path input = file("jobs.csv", JOBS);
    String plan = Outcome.of("", "solve --speeds big=3,small=1 --format json", input).ok();
    assertHolds(
        Outcome.of(plan, "solve --strict --from -", input).ok(), "big ", "No move is needed");
    assertHolds(
        Outcome.of(plan, "solve -m 2 --from -", input).err(), "warning:", "differ in speed");
  }

  @Test
  void whatIsInDoubtIsSaid() throws IOException {
    Path input = file("jobs.csv", JOBS);
    String ruled = Outcome.of("", "solve -m 2 --equal-counts --format json", input).ok();
    assertHolds(
        Outcome.of(ruled, "solve --from -", input).err(), "warning:", "made with --equal-counts");
    Outcome.of(ruled, "solve --equal-counts --strict --from -", input).ok();
    assertHolds(Outcome.of("name,machine\n", "solve -m 2 --from -", input).err(), "puts no job");
    String fair = Outcome.of("", "solve -m 2 --objective max-min --format json", input).ok();
    assertHolds(Outcome.of(fair, "solve --from -", input).err(), "made with --objective max-min");
    Outcome.of(fair, "solve --objective max-min --strict --from -", input).ok();
    Path unnamed = file("old.json", Outcome.of("5 9 7 3 3 8", "solve - -m 2 --format json").ok());
    assertHolds(Outcome.of("4 5 9 7 3 8", "solve - --from", unnamed).err(), "4 of them differ");
    Outcome.of("5 9 7 4 3 8", "solve - --strict --from", unnamed).ok();
    Path copies = file("plan.csv", "name,machine\ne,1\ne,2\n");
    assertHolds(
        Outcome.of("name,size\ne,1\ne,9\n", "solve - -m 2 --from", copies).err(),
        "warning:",
        "'e'");
    assertHolds(
        Outcome.of(PLAN + "old,3\n", "solve -m 2 --strict --from -", input).ok(),
        "'old'",
        "machine '3' is gone");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          name,host a,1                            | the columns 'name' and 'machine'
          name,machine x,1 y,2                     | none of the plan's jobs
          name,machine,index a,1,first             | 'first' in the column 'index'
          name,machine,qty a,1,999999999           | limit
          {"format":1,"machines":[{"jobs":[        | no valid JSON
          {"format":1,"machines":[7]}              | a machine must be an object
          {"format":1,"machines":[{"jobs":[{}]}]}  | a name or an index
          {"format":1,"assignment":[0]}            | lists no machines
          """)
  void aFaultyPlanIsRefused(String plan, String message) throws IOException {
    Outcome.of(JOBS, "solve - -m 2 --from", file("plan", plan.replace(' ', '\n')))
        .fails(2, "plan", message);
  }

  @Test
  void thePlanIsNeverOverwritten() throws IOException {
    Path plan = file("plan.csv", PLAN);
    assertEquals(2, Outcome.of(JOBS, "solve - -m 2 --from", plan, "-o", plan).status());
    assertEquals(PLAN, Files.readString(plan));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          "value_before": 90       | "value_before": 91       | "value_before"
          "from": 1, "to": 2       | "from": 2, "to": 2       | goes from machine 1
          "from": 1, "to": 2       | "from": 1, "to": 1       | goes to machine 2
          "from": [1, 1, 1, 2]     | "from": [1, 1, 2, 2]     | is missing from "moves"
          "from": [1, 1, 1, 2]     | "from": [1, 2, 1, 2]     | once too often
          "from": [1, 1, 1, 2]     | "from": [1, 1, 1, 0]     | is missing from "placed"
          "size": 30, "from"       | "size": 31, "from"       | has size 31
          "value_fresh": 60        | "value_fresh": 1         | beats the bound
          , "from": [1, 1, 1, 2]   | ``                       | do not say from where
          "moves_bound": 1         | "moves_bound": 2         | disprove
          "moves_bound": 1         | "moves_bound": 0         | "moves_optimal"
          """)
  void alteredMovesAreCaught(String original, String altered, String fault) throws IOException {
    Path input = file("jobs.csv", JOBS);
    String json = Outcome.of(PLAN, "solve -m 2 --format json --from -", input).ok();
    assertHolds(Outcome.of(json, "verify", input, "-").ok(), "1 move", "no fewer than 1 would do");
    assertTrue(json.contains(original), json);
    assertHolds(
        Outcome.of(json.replace(original, altered), "verify", input, "-").out(), "INVALID", fault);
  }

  @Test
  void aValueOutsideTheToleranceIsCaught() throws IOException {
    Path input = file("jobs.csv", JOBS);
    String json = Outcome.of(PLAN, "solve -m 2 --format json --tolerance 50% --from -", input).ok();
    assertHolds(Outcome.of(json, "verify", input, "-").ok(), "0 moves");
    String tighter = json.replace("\"tolerance\": 0.5", "\"tolerance\": 0.49");
    assertHolds(Outcome.of(tighter, "verify", input, "-").out(), "not within the tolerance");
  }

  private static String from(String jobs, Path plan, String flags) {
    return Outcome.of(jobs, "solve - --format json", flags, "--from", plan)
        .json()
        .get("rules")
        .get("from")
        .toString();
  }

  private static List<String> moves(Tree result) {
    return result.list("moves").stream().map(move -> move.texts("name", "from", "to")).toList();
  }

  private Path file(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text);
  }
}
