package io.multifit.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.multifit.cli.process.Interruption;
import io.multifit.cli.process.Streams;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;

/**
 * Runs many commands in one JVM. Each line of standard input is an id and the arguments, with tabs
 * between them; the outcome goes to {@code ID.out}, {@code ID.err} and {@code ID.status}. This is
 * compiled against old commits too, so {@code Cli} must keep the constructor that it calls.
 */
public final class Replay {
  private Replay() {}

  public static void main(String[] unused) throws IOException {
    BufferedReader commands = new BufferedReader(new InputStreamReader(System.in, UTF_8));
    for (String line = commands.readLine(); line != null; line = commands.readLine()) {
      String[] words = line.split("\t", -1);
      int status = run(words[0], Arrays.copyOfRange(words, 1, words.length));
      Files.writeString(Path.of(words[0] + ".status"), Integer.toString(status));
      System.out.println(words[0]);
    }
    System.exit(0);
  }

  private static int run(String id, String[] arguments) throws IOException {
    try (OutputStream out = Files.newOutputStream(Path.of(id + ".out"));
        PrintStream err = new PrintStream(id + ".err", UTF_8)) {
      Streams streams = new Streams(InputStream.nullInputStream(), out, err, false, false);
      return new Cli(streams, new Interruption(streams)).run(arguments);
    }
  }
}
