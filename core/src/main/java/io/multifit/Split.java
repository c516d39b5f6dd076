package io.multifit;

import java.math.BigDecimal;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.function.ToIntFunction;
import java.util.function.ToLongFunction;
import org.jspecify.annotations.Nullable;

/**
 * Splits your own objects under rules, in one statement.
 *
 * <pre>{@code
 * List<List<Player>> teams =
 *     Split.of(players, Player::rating).machines(2).equalCounts().together(Player::party).solve(new Auto());
 * }</pre>
 *
 * <p>The rules are those of {@link InstanceBuilder}, and the lists those of {@link Partition}.
 *
 * @param <T> the type of the items
 * @deprecated Use {@code io.multifit.planner.Planner}, in {@code multifit-planner}. It takes every
 *     rule, and gives the value, bound and moves in your own items and units.
 */
@Deprecated(since = "1.1.0")
@SuppressWarnings("exports") // Users need no JSpecify to compile against this.
public final class Split<T> {
  private final List<T> items;
  private final InstanceBuilder builder;

  /** What a size of 1 in the instance stands for, unless the sizes were given as whole numbers. */
  private final @Nullable BigDecimal unit;

  private Split(List<T> items, WholeSizes whole) {
    this(items, whole.sizes, whole.unit);
  }

  private Split(List<T> items, long[] sizes, @Nullable BigDecimal unit) {
    this.items = items;
    this.unit = unit;
    builder = Instance.builder(sizes);
  }

  /** Starts to split these items, which become the jobs in their order. */
  public static <T> Split<T> of(Collection<? extends T> items, ToLongFunction<? super T> size) {
    List<T> list = new ArrayList<>(items);
    return new Split<>(list, list.stream().mapToLong(size).toArray(), null);
  }

  /** Starts to split items with fractional sizes, which are rounded as {@link Partition} says. */
  public static <T> Split<T> ofDoubles(
      Collection<? extends T> items, ToDoubleFunction<? super T> size) {
    List<T> list = new ArrayList<>(items);
    return new Split<>(list, WholeSizes.ofDoubles(list, size));
  }

  /** Starts to split items that take time, which is rounded as {@link Partition} says. */
  public static <T> Split<T> ofDurations(
      Collection<? extends T> items, Function<? super T, Duration> size) {
    List<T> list = new ArrayList<>(items);
    return new Split<>(list, WholeSizes.ofDurations(list, size));
  }

  /** Sets this many identical machines. */
  public Split<T> machines(int count) {
    builder.machines(count);
    return this;
  }

  /** Sets one machine for each positive speed. */
  public Split<T> speeds(long... speeds) {
    builder.speeds(speeds);
    return this;
  }

  /** Lets no machine hold more than this many items. */
  public Split<T> maxJobs(int count) {
    builder.maxJobs(count);
    return this;
  }

  /** Lets the machines' numbers of items differ by at most one. */
  public Split<T> equalCounts() {
    builder.equalCounts();
    return this;
  }

  /**
   * Sets the work that each machine already has, in the unit of the sizes.
   *
   * @throws IllegalStateException unless the sizes were given as whole numbers
   */
  public Split<T> initialLoads(long... loads) {
    if (unit != null) {
      throw new IllegalStateException(
          "initial loads need whole sizes in the same unit: start with Split.of, in milliseconds say");
    }
    builder.initialLoads(loads);
    return this;
  }

  /** Keeps items with equal keys on one machine. A null key or an empty string binds nothing. */
  public Split<T> together(Function<? super T, ? extends @Nullable Object> key) {
    return group(key, builder::together);
  }

  /** Keeps items with equal keys off each other's machine. A null or empty key binds nothing. */
  public Split<T> apart(Function<? super T, ? extends @Nullable Object> key) {
    return group(key, builder::apart);
  }

  /** Lets each item go only to its machines, counted from 0. Null or an empty collection is any. */
  public Split<T> allowed(Function<? super T, ? extends @Nullable Collection<Integer>> machines) {
    for (int job = 0; job < items.size(); job++) {
      Collection<Integer> own = machines.apply(items.get(job));
      if (own != null && !own.isEmpty()) {
        builder.allowed(job, toArray(own));
      }
    }
    return this;
  }

  /**
   * Lets at most this many items leave their current machine, which may be {@link Rules#UNPLACED}.
   */
  public Split<T> maxMoves(int count, ToIntFunction<? super T> currentMachine) {
    builder.maxMoves(count, items.stream().mapToInt(currentMachine).toArray());
    return this;
  }

  /**
   * Returns what a size of 1 in the {@link #instance()} stands for, in seconds for durations.
   * Multiply a result's value or bound by it. For whole sizes it is 1.
   */
  public BigDecimal unit() {
    return unit == null ? BigDecimal.ONE : unit;
  }

  /** Returns the instance, whose sizes are multiples of the {@link #unit()}. */
  public Instance instance() {
    return builder.build();
  }

  /** Returns the items of each machine, found with the default options. */
  public List<List<T>> solve(Solver solver) {
    return solve(solver, Options.defaults());
  }

  /**
   * Returns the items of each machine.
   *
   * @throws ImpossibleRulesException if there is no such split; its message names the items
   * @throws CancellationException if the thread is interrupted or the options are cancelled
   * @see Solver#solve(Instance, Options)
   */
  public List<List<T>> solve(Solver solver, Options options) {
    try {
      return Partition.solve(items, instance(), solver, options);
    } catch (NoScheduleFoundException e) {
      throw e.stopReason() == StopReason.CANCELLED ? new CancellationException(e.getMessage()) : e;
    } catch (ImpossibleRulesException e) {
      Conflict conflict = e.conflict();
      throw new ImpossibleRulesException(
          conflict,
          conflict.describe(
              job -> String.valueOf(items.get(job)), machine -> "machine " + machine));
    }
  }

  private Split<T> group(
      Function<? super T, ? extends @Nullable Object> keyOf, Consumer<int[]> rule) {
    Map<Object, List<Integer>> groups = new LinkedHashMap<>();
    for (int job = 0; job < items.size(); job++) {
      Object key = keyOf.apply(items.get(job));
      if (key != null && !key.equals("")) {
        groups.computeIfAbsent(key, unused -> new ArrayList<>()).add(job);
      }
    }
    groups.values().forEach(jobs -> rule.accept(toArray(jobs)));
    return this;
  }

  private static int[] toArray(Collection<Integer> values) {
    return values.stream().mapToInt(value -> value).toArray();
  }
}
