package io.multifit.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.multifit.cli.process.Interruption;
import io.multifit.cli.process.Streams;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.InputStream;
import java.io.PrintStream;
import java.util.List;
import java.util.stream.Stream;

/** What a run of the command left behind. */
record Outcome(int status, String out, String err) {
  /** Runs the command in this JVM, with this text on standard input. */
  static Outcome of(String input, Object... arguments) {
    return run(input, false, arguments);
  }

  static Outcome onTerminal(String input, Object... arguments) {
    return run(input, true, arguments);
  }

  private static Outcome run(String input, boolean terminal, Object... arguments) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    InputStream in = new ByteArrayInputStream(input.getBytes(UTF_8));
    Streams streams = new Streams(in, out, new PrintStream(err, true, UTF_8), terminal, terminal);
    ClassLoader loader = Thread.currentThread().getContextClassLoader();
    try {
      int status = new Cli(streams, new Interruption(streams)).run(words(arguments));
      return new Outcome(status, out.toString(UTF_8), err.toString(UTF_8));
    } finally {
      Thread.currentThread().setContextClassLoader(loader);
    }
  }

  /** Strings are split at spaces; anything else, such as a path, is one argument. */
  static String[] words(Object... arguments) {
    return Stream.of(arguments)
        .flatMap(
            a -> a instanceof String text ? Stream.of(text.split(" ")) : Stream.of(a.toString()))
        .filter(word -> !word.isEmpty())
        .toArray(String[]::new);
  }

  /** Returns standard output, given that the command succeeded. */
  String ok() {
    assertEquals(0, status, this::toString);
    return out;
  }

  Tree json() {
    return Tree.parse(ok());
  }

  /** Asserts this status, no result, and one line of error that holds these parts. */
  void fails(int expected, String... parts) {
    assertEquals(expected, status, this::toString);
    assertEquals("", out);
    List<String> lines = err.lines().filter(line -> !line.contains("warning:")).toList();
    assertEquals(1, lines.size(), err);
    assertTrue(lines.get(0).startsWith("multifit: error: "), err);
    assertHolds(lines.get(0), parts);
  }

  static void assertHolds(String text, String... parts) {
    for (String part : parts) {
      assertTrue(text.contains(part), () -> "no '" + part + "' in:\n" + text);
    }
  }
}
