package io.multifit.cli;

import io.multifit.cli.process.Interruption;
import io.multifit.cli.process.Streams;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import picocli.AutoComplete;
import picocli.CommandLine;

/** Writes the completion script for bash and zsh. The build runs this to fill the archive. */
public final class Completion {
  private Completion() {}

  /** Writes the script to the file that the one argument names. */
  public static void main(String[] arguments) throws IOException {
    Streams streams = new Streams(System.in, System.out, System.err, false, false);
    CommandLine model = new Cli(streams, new Interruption(streams)).model();
    Files.writeString(Path.of(arguments[0]), AutoComplete.bash("multifit", model));
  }
}
