package io.multifit.cli;

import static io.multifit.cli.Outcome.assertHolds;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What takes a process of its own: real streams, signals, the heap and the locale. */
@EnabledOnOs(OS.LINUX)
@Timeout(120)
class ProcessTest {
  @TempDir Path folder;

  @Test
  void aPluginsPrintingAndLoggingStayOutOfTheResult() throws Exception {
    String body =
        "System.out.println(\"chatter\");"
            + "org.slf4j.LoggerFactory.getLogger(\"noisy\").warn(\"logged\");"
            + "return run.result(all);";
    PluginJar.of(folder, "noisy", body);
    ProcessBuilder builder =
        command("-Dmultifit.plugins=" + folder, "1 2", "solve - -m 2 --solver noisy --format json");
    Outcome outcome = finish(builder.start());
    assertEquals("3", outcome.json().text("value"));
    assertHolds(outcome.err(), "chatter", "WARN noisy: logged");
  }

  @Test
  void aSignalEndsTheSearchWithItsBestAnswer() throws Exception {
    Path jar =
        PluginJar.of(folder, "herald", "System.err.println(\"started\"); return run.result(all);");
    Process process =
        command(
                "-Xmx256m",
                SolveTest.hard(),
                "solve - -m 7 --format json --solver best(herald,exact) --plugins",
                jar)
            .start();
    assertEquals("started\n", new String(process.getErrorStream().readNBytes(8), UTF_8));
    process.toHandle().destroy();
    Outcome outcome = finish(process);
    assertEquals("cancelled", outcome.json().text("stop_reason"));
    Outcome.of(outcome.out(), "verify", folder.resolve("input"), "-").ok();
  }

  @Test
  void aPluginThatExitsIsNoSuccess() throws Exception {
    Path jar = PluginJar.of(folder, "quitter", "System.exit(0); return null;");
    finish(command("-Xmx64m", "1", "solve - -m 1 --solver quitter --plugins", jar).start())
        .fails(3, "solver quitter ended the process");
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "-o /dev/stdout"})
  void aClosedPipeEndsQuietly(String output) throws Exception {
    Process process =
        command("-Xmx64m", "1 ".repeat(100_000), "solve - -m 1 --format csv", output).start();
    process.getInputStream().close();
    assertEquals("", new String(process.getErrorStream().readAllBytes(), UTF_8));
    assertEquals(0, process.waitFor());
  }

  @Test
  void aLinkToStandardOutputIsWrittenWhereTheShellStands() throws Exception {
    Path link = Files.createSymbolicLink(folder.resolve("plan.txt"), Path.of("/dev/stdout"));
    Path log = folder.resolve("log");
    ProcessBuilder builder = command("-Xmx64m", "1 2", "solve - -m 2 -o", link);
    builder.command().addAll(0, List.of("sh", "-c", "echo before; \"$@\"; echo after", "sh"));
    finish(builder.redirectOutput(log.toFile()).start()).ok();
    assertEquals(
        "before\n" + Outcome.of("1 2", "solve - -m 2").ok() + "after\n", Files.readString(log));
  }

  @Test
  void aFullDiskIsAnError() throws Exception {
    finish(command("-Xmx64m", "1", "solve - -m 1").redirectOutput(new File("/dev/full")).start())
        .fails(2, "cannot write to standard output");
  }

  @Test
  void theFileOnStandardInputIsNotOverwritten() throws Exception {
    finish(command("-Xmx64m", "1", "solve - -m 1 -o", folder.resolve("input")).start())
        .fails(2, "overwrite an input");
  }

  @Test
  void runningOutOfMemorySaysHowToGiveMore() throws Exception {
    finish(command("-Xmx24m", "1 2 ".repeat(2_000_000), "solve - -m 2").start())
        .fails(2, "out of memory", "JAVA_OPTS=-Xmx");
  }

  @Test
  void outputDoesNotDependOnTheLocale() throws Exception {
    String input = "name,size\ngröße,1234.5\n日本,1\n";
    ProcessBuilder builder = command("-Duser.language=tr", input, "solve - -m 2");
    builder.environment().put("LC_ALL", "C");
    assertEquals(Outcome.of(input, "solve - -m 2").ok(), finish(builder.start()).ok());
  }

  private ProcessBuilder command(String jvmOption, String input, Object... arguments)
      throws IOException {
    List<String> words = new ArrayList<>();
    words.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    words.addAll(List.of(jvmOption, "-XX:TieredStopAtLevel=1"));
    words.addAll(List.of("-cp", System.getProperty("java.class.path"), Main.class.getName()));
    words.addAll(List.of(Outcome.words(arguments)));
    ProcessBuilder builder = new ProcessBuilder(words);
    // The JVM announces these on standard error.
    builder
        .environment()
        .keySet()
        .removeAll(Set.of("JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS", "_JAVA_OPTIONS"));
    return builder.redirectInput(Files.writeString(folder.resolve("input"), input).toFile());
  }

  private static Outcome finish(Process process) throws Exception {
    try {
      assertTrue(process.waitFor(100, TimeUnit.SECONDS), "the command did not end");
      return new Outcome(
          process.exitValue(),
          new String(process.getInputStream().readAllBytes(), UTF_8),
          new String(process.getErrorStream().readAllBytes(), UTF_8));
    } finally {
      process.destroyForcibly();
    }
  }
}
