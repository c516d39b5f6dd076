package io.multifit.cli;

import static io.multifit.cli.Outcome.assertHolds;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import io.multifit.cli.process.Failure;
import io.multifit.cli.process.OutputFile;
import io.multifit.cli.process.Streams;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class OutputFileTest {
  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({
    "a.txt, Makespan",
    "a, Makespan",
    "a.JSON, {",
    "a.csv, 'machine,'",
    "a.html, <!DOCTYPE"
  })
  void theExtensionGivesTheFormat(String name, String start) throws IOException {
    assertEquals("", Outcome.of("1 2", "solve - -m 2 -o", folder.resolve(name)).ok());
    assertTrue(Files.readString(folder.resolve(name)).startsWith(start));
    assertEquals(List.of(name), listing());
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void noInputIsOverwrittenUnderAnyName() throws IOException {
    String table = "name,size\na,1\n";
    Path input = Files.writeString(folder.resolve("jobs.csv"), table);
    Path symbolic = Files.createSymbolicLink(folder.resolve("soft.csv"), input);
    Path hard = Files.createLink(folder.resolve("hard.csv"), input);
    for (String command : List.of("solve -m 1", "pack --capacity 1", "chores")) {
      for (Path alias : List.of(input, folder.resolve("./jobs.csv"), symbolic, hard)) {
        Outcome.of("", command, input, "-o", alias).fails(2, "overwrite an input");
      }
    }
    Path list = Files.writeString(folder.resolve("list.txt"), "a\n");
    Outcome.of("", "solve -m 1", input, "--jobs", list, "-o", list).fails(2, "overwrite an input");
    assertEquals(table, Files.readString(input));
  }

  @Test
  void aFailedWriteLeavesTheOldFileAlone() throws IOException {
    Path file = Files.writeString(folder.resolve("plan.txt"), "old");
    Streams.Content halfWritten =
        stream -> {
          stream.write('x');
          throw new IOException("No space left on device");
        };
    Failure failure = assertThrows(Failure.class, () -> new OutputFile(file).write(halfWritten));
    assertHolds(failure.text(), "plan.txt", "No space");
    assertEquals("old", Files.readString(file));
    assertEquals(List.of("plan.txt"), listing());
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void linksAndPermissionsSurvive() throws IOException {
    Path file = Files.writeString(folder.resolve("plan.txt"), "old");
    Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rw-r-----"));
    Path link = Files.createSymbolicLink(folder.resolve("latest.txt"), file.getFileName());
    Outcome.of("1", "solve - -m 1 -o", link).ok();
    assertTrue(Files.isSymbolicLink(link));
    assertHolds(Files.readString(file), "Makespan 1");
    assertEquals("rw-r-----", PosixFilePermissions.toString(Files.getPosixFilePermissions(file)));
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void anotherUsersFileStaysTheirs() throws IOException {
    Path file = Files.writeString(folder.resolve("plan.txt"), "old");
    assumeTrue(Files.getAttribute(file, "unix:uid").equals(0), "only root can give a file away");
    Files.setAttribute(file, "unix:uid", 1234);
    Files.setAttribute(file, "unix:gid", 5678);
    Outcome.of("1", "solve - -m 1 -o", file).ok();
    assertHolds(Files.readString(file), "Makespan 1");
    assertEquals(Map.of("uid", 1234, "gid", 5678), Files.readAttributes(file, "unix:uid,gid"));
  }

  private List<String> listing() throws IOException {
    try (Stream<Path> files = Files.list(folder)) {
      return files.map(file -> file.getFileName().toString()).toList();
    }
  }
}
