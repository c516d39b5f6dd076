package io.multifit.cli.process;

import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Ctrl-C. During a search it cancels the search and holds the process until the best answer is
 * written. At any other time the process ends at once, as usual.
 */
public final class Interruption {
  private static final long PATIENCE_SECONDS = 5;

  private final Streams streams;
  private final CountDownLatch finished = new CountDownLatch(1);
  private volatile @Nullable Search search;
  private volatile boolean requested;
  private volatile int status;

  private record Search(String solver, Thread thread, CountDownLatch returned) {}

  public Interruption(Streams streams) {
    this.streams = streams;
  }

  public boolean isRequested() {
    return requested;
  }

  /** Runs a search that polls {@link #isRequested}. */
  public <T> T during(String solver, Supplier<T> work) {
    Search current = new Search(solver, Thread.currentThread(), new CountDownLatch(1));
    search = current;
    try {
      return work.get();
    } finally {
      search = null;
      current.returned.countDown();
    }
  }

  /** Says that the command is over. */
  public void finish(int exitStatus) {
    status = exitStatus;
    finished.countDown();
  }

  /** The shutdown hook. */
  public void onShutdown() {
    Search current = search;
    if (current == null) {
      return;
    }
    requested = true;
    try {
      if (current.returned.await(PATIENCE_SECONDS, TimeUnit.SECONDS)) {
        finished.await();
      } else {
        giveUp(current);
      }
    } catch (InterruptedException e) {
      status = Failure.INTERRUPTED;
    }
    Runtime.getRuntime().halt(status);
  }

  private void giveUp(Search stuck) {
    for (StackTraceElement frame : stuck.thread.getStackTrace()) {
      if (frame.getClassName().equals("java.lang.Shutdown")) {
        streams.error("solver " + stuck.solver + " ended the process instead of answering");
        status = Failure.SOLVER;
        return;
      }
    }
    streams.error("solver " + stuck.solver + " did not stop in time to give an answer");
    status = Failure.INTERRUPTED;
  }
}
