package io.multifit.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.multifit.cli.process.Interruption;
import io.multifit.cli.process.Streams;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import picocli.CommandLine.Model.OptionSpec;

class UsageTest {
  @ParameterizedTest
  @ValueSource(strings = {"solve", "batch", "verify", "pack", "cover", "chores", "solvers"})
  void everyOptionStandsOnceUnderItsHeadingWithinEightyColumns(String command) {
    String help = Outcome.of("", command + " --help").ok();
    assertEquals(List.of(), help.lines().filter(line -> line.length() > 80).toList());
    String general = help.substring(help.indexOf("\nGeneral:\n"));
    Streams streams = new Streams(System.in, System.out, System.err, false, false);
    for (OptionSpec option :
        new Cli(streams, new Interruption(streams))
            .model()
            .getSubcommands()
            .get(command)
            .getCommandSpec()
            .options()) {
      String flag = option.longestName();
      assertEquals(option.hidden() ? 0 : 1, entries(help, flag), flag);
      assertTrue(
          entries(general, flag) == 0 || Set.of("--strict", "--verbose", "--help").contains(flag),
          flag + " needs a section in Usage");
    }
  }

  private static long entries(String help, String flag) {
    return help.lines().filter(line -> line.matches("  (-., |    )" + flag + "([= ].*)?")).count();
  }
}
