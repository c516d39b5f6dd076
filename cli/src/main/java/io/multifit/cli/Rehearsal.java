package io.multifit.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.multifit.cli.process.InPlaceOutput;
import io.multifit.cli.process.Interruption;
import io.multifit.cli.process.Streams;
import io.multifit.formats.OutputFormat;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;

/**
 * Runs the common commands on a tiny input, so that the launcher can record the classes they load.
 * That shortens both the start and the wait for an answer after Ctrl-C.
 */
public final class Rehearsal {
  private static final String JOBS =
      "name,time\na,44s\nb,24s\nc,24s\nd,22s\ne,21s\nf,17s\ng,8s\nh,8s\ni,6s\nj,6.5s\n";

  private Rehearsal() {}

  /** Rehearses with the scratch file that the one argument names. */
  public static void main(String[] arguments) throws IOException {
    Main.configureLibraries();
    String file = Files.writeString(Path.of(arguments[0]), JOBS).toString();
    InputStream numbers = new ByteArrayInputStream("3 3 2 2 2".getBytes(UTF_8));
    Streams streams = new Streams(numbers, InPlaceOutput.standard(), System.err, false, false);
    Interruption interruption = new Interruption(streams);
    for (OutputFormat format : OutputFormat.values()) {
      new Cli(streams, interruption).run("solve", file, "-m", "3", "--format", format.toString());
    }
    new Cli(streams, interruption)
        .run("solve", file, "-m", "3", "--equal-counts", "--apart", "name");
    new Cli(streams, interruption).run("solve", "-", "--speeds", "1,1.5", "--time-limit", "1s");
  }
}
