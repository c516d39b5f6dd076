package io.multifit.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.multifit.cli.plugins.Wiring;
import io.multifit.cli.process.InPlaceOutput;
import io.multifit.cli.process.Interruption;
import io.multifit.cli.process.Streams;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.PrintStream;

/** The entry point of the {@code multifit} command. */
public final class Main {
  private Main() {}

  /** Runs one command and exits with its status. */
  public static void main(String[] arguments) {
    configureLibraries();
    if (arguments.length > 0 && arguments[0].equals("solve")) {
      Wiring.prepare();
    }
    PrintStream err = new PrintStream(new FileOutputStream(FileDescriptor.err), true, UTF_8);
    // Only the result reaches standard output, whatever a plug-in or a library prints.
    System.setOut(err);
    System.setErr(err);
    Streams streams =
        new Streams(System.in, InPlaceOutput.standard(), err, isTerminal("out"), isTerminal("err"));
    Interruption interruption = new Interruption(streams);
    Runtime.getRuntime().addShutdownHook(new Thread(interruption::onShutdown, "interruption"));
    String rehearsal = System.getProperty("multifit.rehearsal");
    if (rehearsal != null) {
      Rehearsal.run(rehearsal, streams);
    }
    int status = new Cli(streams, interruption).run(arguments);
    interruption.finish(status);
    System.exit(status);
  }

  /** Turns off what Guice and picocli offer that would only slow the start. */
  private static void configureLibraries() {
    System.setProperty("guice_bytecode_gen_option", "DISABLED");
    System.setProperty("guice_include_stack_traces", "OFF");
    System.setProperty("picocli.converters.excludes", "java.sql.*,java.time.*");
    System.setProperty("picocli.disable.closures", "true");
  }

  /** Java cannot ask this of one stream, so the launcher does. */
  @SuppressWarnings("SystemConsoleNull") // Without the launcher, it is the best guess there is.
  private static boolean isTerminal(String stream) {
    String told = System.getProperty("multifit.terminal." + stream);
    return told == null ? System.console() != null : told.equals("true");
  }
}
