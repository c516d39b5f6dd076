package io.multifit;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.function.ToLongFunction;

/**
 * Splits your own objects in one statement.
 *
 * <pre>{@code
 * List<List<Path>> shards = Partition.of(files, this::bytes, 8, new MultiFit());
 * }</pre>
 *
 * <p>There is always one list for each machine, in which the items keep their order. Items of equal
 * size are told apart by their position, so pass them in a fixed order where separate processes
 * must agree on the split.
 *
 * <p>Sizes that are {@code double} or {@link Duration} are rounded to the nearest multiple of one
 * unit: the fifteenth significant decimal digit of their total. Durations that add up to less than
 * eleven days are thus exact. These methods have names of their own, since Java could not tell
 * their lambdas from those that return a {@code long}.
 *
 * <p>A partition cannot say that its search was cut short. So if the thread is interrupted, or the
 * options are cancelled, the methods that solve throw {@link CancellationException}, and the
 * interrupt flag stays set.
 */
public final class Partition {
  private Partition() {}

  /** Splits items over identical machines so that the largest total is small. */
  public static <T> List<List<T>> of(
      Collection<? extends T> items, ToLongFunction<? super T> size, int machines, Solver solver) {
    return of(items, size, machines, solver, Options.defaults());
  }

  /** Splits items over identical machines, as the options say. */
  public static <T> List<List<T>> of(
      Collection<? extends T> items,
      ToLongFunction<? super T> size,
      int machines,
      Solver solver,
      Options options) {
    List<T> list = new ArrayList<>(items);
    return solve(
        list,
        Instance.identical(list.stream().mapToLong(size).toArray(), machines),
        solver,
        options);
  }

  /** Splits items over machines of these speeds so that the last one finishes early. */
  public static <T> List<List<T>> of(
      Collection<? extends T> items, ToLongFunction<? super T> size, long[] speeds, Solver solver) {
    return of(items, size, speeds, solver, Options.defaults());
  }

  /** Splits items over machines of these speeds, as the options say. */
  public static <T> List<List<T>> of(
      Collection<? extends T> items,
      ToLongFunction<? super T> size,
      long[] speeds,
      Solver solver,
      Options options) {
    List<T> list = new ArrayList<>(items);
    return solve(
        list, Instance.uniform(list.stream().mapToLong(size).toArray(), speeds), solver, options);
  }

  /**
   * Splits items with fractional sizes over identical machines so that the largest total is small.
   */
  public static <T> List<List<T>> ofDoubles(
      Collection<? extends T> items,
      ToDoubleFunction<? super T> size,
      int machines,
      Solver solver) {
    return ofDoubles(items, size, machines, solver, Options.defaults());
  }

  /** Splits items with fractional sizes over identical machines, as the options say. */
  public static <T> List<List<T>> ofDoubles(
      Collection<? extends T> items,
      ToDoubleFunction<? super T> size,
      int machines,
      Solver solver,
      Options options) {
    List<T> list = new ArrayList<>(items);
    return solve(
        list,
        Instance.identical(WholeSizes.ofDoubles(list, size).sizes, machines),
        solver,
        options);
  }

  /**
   * Splits items with fractional sizes over machines of these speeds so that the last one finishes
   * early.
   */
  public static <T> List<List<T>> ofDoubles(
      Collection<? extends T> items,
      ToDoubleFunction<? super T> size,
      long[] speeds,
      Solver solver) {
    return ofDoubles(items, size, speeds, solver, Options.defaults());
  }

  /** Splits items with fractional sizes over machines of these speeds, as the options say. */
  public static <T> List<List<T>> ofDoubles(
      Collection<? extends T> items,
      ToDoubleFunction<? super T> size,
      long[] speeds,
      Solver solver,
      Options options) {
    List<T> list = new ArrayList<>(items);
    return solve(
        list, Instance.uniform(WholeSizes.ofDoubles(list, size).sizes, speeds), solver, options);
  }

  /** Splits items that take time over identical machines so that the largest total is small. */
  public static <T> List<List<T>> ofDurations(
      Collection<? extends T> items,
      Function<? super T, Duration> size,
      int machines,
      Solver solver) {
    return ofDurations(items, size, machines, solver, Options.defaults());
  }

  /** Splits items that take time over identical machines, as the options say. */
  public static <T> List<List<T>> ofDurations(
      Collection<? extends T> items,
      Function<? super T, Duration> size,
      int machines,
      Solver solver,
      Options options) {
    List<T> list = new ArrayList<>(items);
    return solve(
        list,
        Instance.identical(WholeSizes.ofDurations(list, size).sizes, machines),
        solver,
        options);
  }

  /**
   * Splits items that take time over machines of these speeds so that the last one finishes early.
   */
  public static <T> List<List<T>> ofDurations(
      Collection<? extends T> items,
      Function<? super T, Duration> size,
      long[] speeds,
      Solver solver) {
    return ofDurations(items, size, speeds, solver, Options.defaults());
  }

  /** Splits items that take time over machines of these speeds, as the options say. */
  public static <T> List<List<T>> ofDurations(
      Collection<? extends T> items,
      Function<? super T, Duration> size,
      long[] speeds,
      Solver solver,
      Options options) {
    List<T> list = new ArrayList<>(items);
    return solve(
        list, Instance.uniform(WholeSizes.ofDurations(list, size).sizes, speeds), solver, options);
  }

  /** Splits items as a schedule says, item i being job i. Use it when you need the bound. */
  public static <T> List<List<T>> of(List<? extends T> items, Schedule schedule) {
    Instance instance = schedule.instance();
    if (items.size() != instance.jobs()) {
      throw new IllegalArgumentException(
          items.size() + " items for a schedule of " + instance.jobs() + " jobs");
    }
    List<List<T>> parts = new ArrayList<>();
    for (int machine = 0; machine < instance.machines(); machine++) {
      parts.add(new ArrayList<>());
    }
    int job = 0;
    for (T item : items) {
      parts.get(schedule.machineOf(job++)).add(item);
    }
    return parts;
  }

  static <T> List<List<T>> solve(List<T> items, Instance instance, Solver solver, Options options) {
    Result result = solver.solve(instance, options);
    // Even an optimal answer to a cancelled run may differ from the one that others compute.
    if (Thread.currentThread().isInterrupted()
        || options.isCancelled()
        || result.stopReason() == StopReason.CANCELLED) {
      throw new CancellationException("the partition was interrupted or cancelled");
    }
    return of(items, result.schedule());
  }
}
