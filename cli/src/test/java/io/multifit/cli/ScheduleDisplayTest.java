package io.multifit.cli;

import static io.multifit.cli.Outcome.assertHolds;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.util.List;
import org.junit.jupiter.api.Test;

/** What the text says of a schedule. */
class ScheduleDisplayTest {
  @Test
  void theReadLineFollowsTheAnswerAndAPlainListHasNone() {
    List<String> lines = Outcome.of("task,time\na,3\nb,4\n", "solve - -m 2").ok().lines().toList();
    assertEquals("Makespan 4, proven optimal (solver auto)", lines.get(0));
    assertEquals("Read: 2 rows as 2 jobs; size 'time', name 'task'", lines.get(2));
    assertFalse(Outcome.of("3 4", "solve - -m 2").ok().contains("Read:"));
  }

  @Test
  void copiesAreCountedHoweverManyThereAre() {
    String text =
        Outcome.of("name,time,qty\nMap,3,30000\nMap,4,2\nSort,9,1\n", "solve - -m 1").ok();
    assertHolds(text, "  Sort, 2 × Map, 30,000 × Map\n");
    assertFalse(text.contains("For every job"), text);
    assertHolds(Outcome.of("5 5 5 2 2 2 2", "solve - -m 1").ok(), "  5, 5, 5, 4 × 2\n");
  }
}
