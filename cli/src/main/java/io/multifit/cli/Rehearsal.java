package io.multifit.cli;

import io.multifit.cli.process.Failure;
import io.multifit.cli.process.Interruption;
import io.multifit.cli.process.Streams;
import io.multifit.formats.OutputFormat;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/**
 * Runs the common commands on tiny inputs, so that the launcher can record the classes they load.
 * That shortens both the start and the wait for an answer after Ctrl-C.
 */
final class Rehearsal {
  private static final String JOBS =
      "name,time\nindex,1m28s\nb,48s\nc,48s\nd,44s\ne,42s\nf,34s\ng,16s\nh,16s\ni,12s\nj,12.5s\n";
  private static final String CUTS =
      "part,length (mm),qty\nleg,720,4\nrail,1150,5\nslat,450,9\nbrace,610,3\n";

  private Rehearsal() {}

  /** Rehearses with this scratch file. */
  static void run(String file, Streams streams) {
    for (OutputFormat format : OutputFormat.values()) {
      run(file, JOBS, "solve -m 3 --format " + format, streams);
      run(file, CUTS, "pack --capacity 2400 --format " + format, streams);
    }
    run(file, JOBS, "solve -m 3 --equal-counts --apart name", streams);
    run(file, JOBS, "pack --capacity 2m", streams);
    run(file, CUTS, "pack --capacity 2400 --capacity 900x2 --kerf 3", streams);
    run(file, "3 3 2 2 2", "solve --speeds 1,1.5 --time-limit 1s", streams);
  }

  private static void run(String file, String input, String command, Streams streams) {
    try {
      Files.writeString(Path.of(file), input);
    } catch (IOException e) {
      throw Failure.io("write " + file, e);
    }
    String[] arguments = (command + " FILE").split(" ", -1);
    arguments[arguments.length - 1] = file;
    new Cli(streams, new Interruption(streams)).run(arguments);
  }
}
