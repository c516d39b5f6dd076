package io.multifit.planner;

import io.multifit.formats.answer.Answer;
import io.multifit.formats.answer.BinsAnswer;
import io.multifit.formats.read.size.Decimals;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/**
 * What a {@link Plan} gives one machine, bin or agent.
 *
 * @param <T> the type of the items
 */
public final class Bundle<T> {
  private final Plan<T> plan;
  private final Answer answer;
  private final int lane;

  Bundle(Plan<T> plan, int lane) {
    this.plan = plan;
    this.lane = lane;
    answer = plan.answer();
  }

  /** Returns its name, or else its number counted from 1. */
  public String name() {
    return answer.label(lane);
  }

  /** Returns its items. */
  public List<T> items() {
    return plan.items(answer.jobsOf(lane));
  }

  /** Returns the total size of its items, without kerfs or a machine's initial load. */
  public BigDecimal load() {
    return Decimals.normal(
        Arrays.stream(answer.jobsOf(lane))
            .mapToObj(answer::size)
            .reduce(BigDecimal.ZERO, BigDecimal::add));
  }

  /** Returns the capacity, if it is a bin that was packed. */
  public Optional<BigDecimal> capacity() {
    return bins().filter(bins -> !bins.isCovering()).map(bins -> bins.kind(lane).size());
  }

  /** Returns the price, if it is a bin that has one. */
  public Optional<BigDecimal> price() {
    return bins().flatMap(bins -> bins.kind(lane).price());
  }

  /** Returns the cell that its items have in the column of {@code per}, if that was given. */
  public Optional<String> group() {
    return bins().filter(bins -> bins.per().isPresent()).map(bins -> bins.groupOfBin(lane).name());
  }

  @Override
  public String toString() {
    return name() + ": " + items();
  }

  private Optional<BinsAnswer> bins() {
    return answer instanceof BinsAnswer bins ? Optional.of(bins) : Optional.empty();
  }
}
