package io.multifit.cli.process;

import java.io.PrintStream;
import java.util.function.Supplier;

/** A line on a terminal that shows how a run is going, and is wiped when it ends. */
public final class Progress implements AutoCloseable {
  private static final long TICK_MILLIS = 200;
  private static final int WIDEST = 79;

  private final PrintStream err;
  private final long started;
  private volatile Supplier<String> status = () -> "searching";
  private boolean closed;
  private int width;

  /** Starts showing progress if standard error is a terminal. */
  public static Progress start(Streams streams, long started) {
    Progress progress = new Progress(streams.err(), started);
    if (streams.errIsTerminal()) {
      Thread ticker = new Thread(progress::tick, "progress");
      ticker.setDaemon(true);
      ticker.start();
    }
    return progress;
  }

  /** Shows what is being done, for as long as it takes. */
  public static <T> T during(Streams streams, long started, String activity, Supplier<T> work) {
    try (Progress progress = start(streams, started)) {
      progress.update(() -> activity);
      return work.get();
    }
  }

  private Progress(PrintStream err, long started) {
    this.err = err;
    this.started = started;
  }

  /** Sets what to show. It is worked out off the solver's thread, and only if it is shown. */
  public void update(Supplier<String> latest) {
    status = latest;
  }

  @Override
  public synchronized void close() {
    closed = true;
    if (width > 0) {
      // Two more for the ^C that a terminal echoes.
      err.print("\r" + " ".repeat(Math.min(WIDEST, width + 2)) + "\r");
      err.flush();
    }
  }

  private void tick() {
    Supplier<String> shown = null;
    String text = "";
    do {
      try {
        Thread.sleep(TICK_MILLIS);
      } catch (InterruptedException e) {
        return;
      }
      Supplier<String> latest = status;
      if (!latest.equals(shown)) {
        text = latest.get();
        shown = latest;
      }
    } while (draw(text));
  }

  private synchronized boolean draw(String text) {
    if (!closed) {
      long tenths = (System.nanoTime() - started) / 100_000_000;
      String line = tenths / 10 + "." + tenths % 10 + "s  " + text;
      line = line.substring(0, Math.min(line.length(), WIDEST));
      width = Math.max(width, line.length());
      err.print("\r" + line + " ".repeat(width - line.length()));
      err.flush();
    }
    return !closed;
  }
}
