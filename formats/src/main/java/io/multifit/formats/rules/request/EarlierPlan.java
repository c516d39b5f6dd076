package io.multifit.formats.rules.request;

import io.multifit.formats.Machines;
import io.multifit.formats.read.source.Origin;
import java.util.List;
import java.util.Optional;

/**
 * What {@code --from} names: a placement as it was written, not yet matched to today's jobs.
 *
 * @param labels each machine's name or number, in the plan's order or else sorted
 * @param named whether the labels are names, and not numbers from 1
 * @param isResult whether it is a result, whose sizes are bare numbers in the workload's unit
 * @param machines the machines with their speeds, which only a JSON result has
 * @param rules the flags of the rules that a JSON result was made under
 */
public record EarlierPlan(
    Origin origin,
    List<Entry> entries,
    List<String> labels,
    boolean named,
    boolean isResult,
    Optional<Machines> machines,
    List<String> rules) {

  /**
   * One job of the plan.
   *
   * @param name empty if it has none
   * @param index its index in the plan's input, or else its place among the plan's jobs
   * @param size as it was written, or empty
   * @param machine the position of its label, or -1 if it has none
   */
  public record Entry(String name, int index, String size, int machine) {}
}
