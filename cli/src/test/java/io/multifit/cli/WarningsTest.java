package io.multifit.cli;

import static io.multifit.cli.Outcome.assertHolds;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class WarningsTest {
  private static final String CLEAN = "name,size\na,5\nb,3\nc,2\n";

  /** Its second column of numbers could change the answer. */
  private static final String DOUBTFUL = "name,size,<b>\na,5,7\nb,3,1\nc,2,40\n";

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(
      strings = {
        "solve - -m 2",
        "solve - -m 2 --only 1",
        "solve - -m 2 --format json",
        "solve - -m 2 --format csv",
        "solve - -m 2 --format html",
        "pack - --capacity 5"
      })
  void aWarningReachesStandardErrorOnceAndStopsAStrictRun(String command) {
    Outcome outcome = Outcome.of(DOUBTFUL, command);
    outcome.ok();
    assertEquals(1, outcome.err().lines().count(), outcome.err());
    assertHolds(outcome.err(), "multifit: warning: standard input");
    Outcome.of(DOUBTFUL, command, "--strict").fails(2, "--strict");
    assertEquals(
        new Outcome(0, Outcome.of(CLEAN, command).ok(), ""),
        Outcome.of(CLEAN, command, "--strict"));
  }

  @Test
  void resultsKeepTheirWarnings() {
    Tree result = Outcome.of(DOUBTFUL, "solve - -m 2 --format json").json();
    assertEquals(1, result.list("warnings").size());
    assertEquals(result.list("notes"), result.list("warnings"));
    assertEquals(
        List.of(), Outcome.of(CLEAN, "solve - -m 2 --format json").json().list("warnings"));
    assertHolds(Outcome.of(DOUBTFUL, "solve - -m 2").ok(), "\nWarning: standard input");
    String page = Outcome.of(DOUBTFUL, "solve - -m 2 --format html").ok();
    assertHolds(page, "<p class=\"warning\">Warning: standard input");
    assertFalse(page.contains("<b>"));
  }

  @Test
  void aTerminalShowsAWarningOnce() {
    Outcome outcome = Outcome.onTerminal(DOUBTFUL, "solve - -m 2");
    assertHolds(outcome.err(), "warning:");
    assertFalse(outcome.ok().contains("Warning"));
  }

  @Test
  void aNoteIsNoWarning() {
    Outcome outcome = Outcome.of(CLEAN + "Total,10\n", "solve - -m 2 --strict --format json");
    assertEquals(List.of(), outcome.json().list("warnings"));
    assertHolds(outcome.err(), "multifit: note: ");
  }

  @Test
  void aStrictRunLeavesItsOutputFileAlone() throws IOException {
    Path old = Files.writeString(folder.resolve("plan.json"), "old");
    Outcome.of(DOUBTFUL, "solve - -m 2 --strict -o", old).fails(2, "--strict");
    assertEquals("old", Files.readString(old));
  }

  @Test
  void aStrictBatchFailsJustTheFilesWithWarnings() throws IOException {
    Path doubtful = Files.writeString(folder.resolve("doubtful.csv"), DOUBTFUL);
    Path clean = Files.writeString(folder.resolve("clean.csv"), CLEAN);
    Outcome lenient = Outcome.of("", "batch -m 2", doubtful);
    assertEquals(1, lenient.json().list("warnings").size());
    assertHolds(lenient.err(), "warning:", "doubtful.csv");
    Outcome strict = Outcome.of("", "batch -m 2 --strict", doubtful, clean, doubtful);
    assertEquals(2, strict.status());
    assertEquals(
        List.of(true, false, true),
        strict.out().lines().map(line -> line.contains("\"error\"")).toList());
  }

  @Test
  void verifyWarnsToo() throws IOException {
    Path input = Files.writeString(folder.resolve("in.csv"), DOUBTFUL);
    String json = Outcome.of("", "solve -m 2 --format json", input).ok();
    assertHolds(Outcome.of(json, "verify", input, "-").err(), "warning:");
    Outcome.of(json, "verify --strict", input, "-").fails(2, "--strict");
  }

  @Test
  void warningsOnTheCommandItselfCountToo() throws IOException {
    Outcome.of(CLEAN, "solve - -m 2 --only 1 --time-limit 1s --strict").fails(2, "--strict");
    Path broken = Files.writeString(folder.resolve("broken.jar"), "no archive");
    for (String command : List.of("solve - -m 2", "batch - -m 2", "solvers")) {
      Outcome.of(CLEAN, command, "--strict --plugins", broken).fails(2, "--strict");
    }
  }
}
