package io.multifit.formats;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.function.Executable;

/** Short ways to read a text and to say what should come of it. */
final class Reading {
  private Reading() {}

  static Workload read(String text) {
    return read(text, ReadOptions.builder());
  }

  static Workload read(String text, ReadOptions.Builder options) {
    return read(text.getBytes(UTF_8), options);
  }

  static Workload read(byte[] bytes) {
    return read(bytes, ReadOptions.builder());
  }

  static Workload read(byte[] bytes, ReadOptions.Builder options) {
    return Workload.read(List.of(Path.of("-")), new ByteArrayInputStream(bytes), options.build());
  }

  /** Returns the jobs as "a=1 b=2", or as "1 2" if they have no names. */
  static String jobs(Workload workload) {
    return IntStream.range(0, workload.jobs())
        .mapToObj(
            i ->
                workload.name(i).map(name -> name + "=").orElse("")
                    + workload.size(i).toPlainString())
        .collect(Collectors.joining(" "));
  }

  static void assertJobs(String expected, String text) {
    assertEquals(expected, jobs(read(text)), text);
  }

  /** Asserts the jobs, and that nothing is in doubt. */
  static void assertClean(String expected, String text) {
    assertClean(expected, read(text));
  }

  static void assertClean(String expected, Workload workload) {
    assertEquals(expected, jobs(workload));
    assertEquals(List.of(), workload.warnings());
  }

  /** Asserts the jobs, and one warning that has all these words and is among the notes too. */
  static void assertWarned(String expected, String text, String... words) {
    Workload workload = read(text);
    assertEquals(expected, jobs(workload), text);
    assertEquals(1, workload.warnings().size(), workload.warnings() + " for " + text);
    assertTrue(workload.notes().containsAll(workload.warnings()));
    for (String word : words) {
      assertTrue(
          workload.warnings().get(0).message().contains(word),
          workload.warnings() + " lacks " + word);
    }
  }

  static void assertRefused(String text, String... words) {
    assertRefused(() -> assertEquals("a refusal", jobs(read(text)), text), words);
  }

  static void assertRefused(Executable reading, String... words) {
    String message = assertThrows(InputException.class, reading).getMessage();
    for (String word : words) {
      assertTrue(message.contains(word), message + " lacks " + word);
    }
    assertTrue(message.chars().noneMatch(Character::isISOControl), message);
  }

  static int count(List<Note> notes, Note.Kind kind) {
    return notes.stream().filter(note -> note.kind() == kind).mapToInt(Note::count).sum();
  }
}
