package io.multifit.solvers.exact;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.multifit.Instance;
import io.multifit.Options;
import io.multifit.Result;
import io.multifit.StopReason;
import java.util.Random;
import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicReference;
import org.junit.jupiter.api.Test;

class PromptStopTest {
  private static final Instance LARGE =
      Instance.identical(new Random(19).longs(120_000, 250_000, 500_000).toArray(), 48_000);

  @Test
  void returnsWhileTheSearchIsHeldUpAndThenHearsNoMoreOfIt() throws InterruptedException {
    Thread caller = Thread.currentThread();
    AtomicReference<Thread> search = new AtomicReference<>();
    Semaphore returned = new Semaphore(0);
    AtomicBoolean heardLate = new AtomicBoolean();
    Options options =
        Options.builder()
            .cancellation(
                () -> {
                  if (Thread.currentThread() == caller) {
                    return search.get() != null;
                  }
                  if (search.compareAndSet(null, Thread.currentThread())) {
                    returned.acquireUninterruptibly();
                  }
                  return false;
                })
            .explain(step -> heardLate.compareAndSet(false, returned.availablePermits() > 0))
            .build();
    Result result = new Auto().solve(LARGE, options);
    returned.release(2);
    search.get().join();
    assertEquals(StopReason.CANCELLED, result.stopReason());
    assertFalse(heardLate.get());
  }

  @Test
  void anInterruptionStopsTheRunAndIsKept() {
    Thread caller = Thread.currentThread();
    Result result =
        new Exact().solve(LARGE, Options.builder().progress(r -> caller.interrupt()).build());
    assertTrue(Thread.interrupted());
    assertEquals(StopReason.CANCELLED, result.stopReason());
  }

  @Test
  void aListenersFailureReachesTheCaller() {
    RuntimeException failure = new IllegalStateException();
    Options options =
        Options.builder()
            .progress(
                result -> {
                  if (result.gap() < 0.01) {
                    throw failure;
                  }
                })
            .build();
    assertSame(
        failure, assertThrows(RuntimeException.class, () -> new Auto().solve(LARGE, options)));
  }

  @Test
  void aWorkLimitGivesTheSameAnswerEveryTime() {
    Options options = Options.builder().workLimit(60_000_000).build();
    Result first = new Auto().solve(LARGE, options);
    assertEquals(StopReason.WORK_LIMIT, first.stopReason());
    assertEquals(first.schedule(), new Auto().solve(LARGE, options).schedule());
  }
}
