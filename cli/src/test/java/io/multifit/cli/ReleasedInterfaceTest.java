package io.multifit.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;

import io.multifit.cli.process.Interruption;
import io.multifit.cli.process.Streams;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;
import picocli.CommandLine;

/** The commands, flags and JSON keys that users' scripts rely on. */
class ReleasedInterfaceTest {
  @ParameterizedTest
  @CsvFileSource(resources = "/released/flags.csv", delimiter = '|')
  void everyReleasedFlagIsKept(String command, String flags) {
    Streams streams = new Streams(System.in, System.out, System.err, false, false);
    CommandLine model = new Cli(streams, new Interruption(streams)).model();
    assertHasAll(flags, model.getSubcommands().get(command).getCommandSpec().optionsMap().keySet());
  }

  @ParameterizedTest
  @CsvFileSource(resources = "/released/keys.csv", delimiter = '|')
  void everyReleasedKeyIsKept(String input, String command, String keys) {
    Set<String> paths = new HashSet<>();
    collect(Tree.parse(Outcome.of(input.replace(';', '\n'), command).out()), "", paths);
    assertHasAll(keys, paths);
  }

  private static void collect(Tree tree, String path, Set<String> paths) {
    paths.add(path);
    if (tree.value() instanceof Map<?, ?> fields) {
      String prefix = path.isEmpty() ? "" : path + ".";
      fields.forEach((key, value) -> collect((Tree) value, prefix + key, paths));
    } else if (tree.value() instanceof List<?> elements) {
      elements.forEach(element -> collect((Tree) element, path + "[]", paths));
    }
  }

  private static void assertHasAll(String released, Set<String> present) {
    assertEquals(
        List.of(), Stream.of(released.split(" ")).filter(name -> !present.contains(name)).toList());
  }
}
