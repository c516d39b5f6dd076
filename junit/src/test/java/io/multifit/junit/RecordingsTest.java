package io.multifit.junit;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.junit.platform.commons.JUnitException;

class RecordingsTest {
  @TempDir Path folder;

  @Test
  void anyNameComesBack() throws IOException {
    Map<String, Long> written = new HashMap<>();
    for (String name :
        List.of("a.B$C", "a.B_C", "a.b_c", "Größe", "../<\"x\"> &#38;\n", "n".repeat(400))) {
      written.put(name, 1000L * written.size() + 7);
      Recordings.write(folder, name, written.get(name));
    }
    assertEquals(written, Recordings.read(folder));
  }

  @Test
  void takesTheMedianOfSeveralRunsAndPassesOverHiddenFiles() throws IOException {
    Recordings.write(folder.resolve("mon"), "A", 10);
    Recordings.write(folder.resolve("tue"), "A", 900);
    Recordings.write(folder.resolve("wed"), "A", 20);
    Files.writeString(folder.resolve(".gitkeep"), "");
    assertEquals(Map.of("A", 20L), Recordings.read(folder));
  }

  @Test
  void readsOneFile() throws IOException {
    Path file =
        Files.writeString(
            folder.resolve(".a"),
            "<testsuite recorder=\"multifit-junit\" name=\"A\" time=\"1.5\"/>\r\n");
    assertEquals(Map.of("A", 1500L), Recordings.read(file));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        "<testsuite name=\"A\" time=\"1\"/>",
        "<testsuite recorder=\"multifit-junit\" name=\"A\" time=\"-1\"/>",
        "<testsuite recorder=\"multifit-junit\" name=\"A\" time=\"1"
      })
  void refusesAnythingElse(String text) throws IOException {
    Files.writeString(folder.resolve("a.xml"), text);
    assertThrows(JUnitException.class, () -> Recordings.read(folder));
  }
}
