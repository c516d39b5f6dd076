package io.multifit.formats.verify;

import io.multifit.formats.Unit;
import io.multifit.formats.Workload;
import io.multifit.formats.read.source.Text;
import io.multifit.formats.rules.RuleColumn;
import io.multifit.formats.show.Words;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;

/** Checks that a result places each job of the input once, and adds up the true loads. */
final class Placement {
  private static final int UNLISTED = -2;

  /** The lane of a job that the result leaves over. */
  static final int LEFT_OVER = -1;

  private final ResultInput input;
  private final Workload workload;
  private final Findings findings;
  private final int[] laneOfIndex;
  private final List<String> lanes = new ArrayList<>();
  private final List<BigDecimal> loads = new ArrayList<>();
  private long listed;

  /** Reads the input, with the columns that the rules of the result name. */
  Placement(ResultInput input, Node result, Findings findings) {
    this.input = input;
    workload =
        input.read(
            RulesReader.inputColumns(result).stream().map(RuleColumn::column).toList(),
            result.has("unit")
                ? Optional.of(result.constant("unit", Unit.values()))
                : Optional.empty());
    this.findings = findings;
    laneOfIndex = new int[workload.jobs()];
    Arrays.fill(laneOfIndex, UNLISTED);
  }

  ResultInput input() {
    return input;
  }

  Workload workload() {
    return workload;
  }

  void openLane(String description) {
    lanes.add(description);
    loads.add(BigDecimal.ZERO);
  }

  /** Puts a job into the lane that was opened last. */
  void place(Node job) {
    place(job, lanes.size() - 1);
  }

  void leaveOver(Node job) {
    place(job, LEFT_OVER);
  }

  /** A job's lane, which is negative if it has none. */
  int laneOf(int index) {
    return laneOfIndex[index];
  }

  /** The number of jobs in each lane. */
  int[] counts() {
    int[] counts = new int[lanes.size()];
    for (int lane : laneOfIndex) {
      if (lane >= 0) {
        counts[lane]++;
      }
    }
    return counts;
  }

  private void place(Node job, int lane) {
    listed++;
    try {
      place(job, job.count("index"), lane);
    } catch (Fault e) {
      findings.fault(String.valueOf(e.getMessage()));
    }
  }

  /** The sum of the input's sizes of a lane's jobs. */
  BigDecimal load(int lane) {
    return loads.get(lane);
  }

  /** Reports the jobs that no lane holds, but for those left over where that is allowed. */
  void finish(boolean leftoverAllowed) {
    for (int index = 0; index < laneOfIndex.length; index++) {
      if (laneOfIndex[index] == UNLISTED || (laneOfIndex[index] == LEFT_OVER && !leftoverAllowed)) {
        findings.fault(describe(index) + " is not placed");
      }
    }
    if (listed != workload.jobs()) {
      findings.lead(
          "the result lists "
              + Words.count(listed, "job")
              + " but the input has "
              + Words.count(workload.jobs(), "job")
              + "; give verify the files and reading options that made the result");
    }
  }

  private void place(Node job, int index, int lane) {
    if (index >= laneOfIndex.length) {
      findings.fault(lane(lane) + " has a job of index " + index + ", which the input lacks");
      return;
    }
    if (laneOfIndex[index] != UNLISTED) {
      findings.fault(
          describe(index)
              + " is placed twice: on "
              + lane(laneOfIndex[index])
              + " and on "
              + lane(lane));
    }
    laneOfIndex[index] = lane;
    if (lane != LEFT_OVER) {
      loads.set(lane, loads.get(lane).add(workload.size(index)));
    }
    checkNameAndSize(job, index);
  }

  void checkNameAndSize(Node job, int index) {
    BigDecimal size = workload.size(index);
    if (job.number("size").compareTo(size) != 0) {
      findings.fault(
          describe(index)
              + " has size "
              + job.number("size").toPlainString()
              + ", but "
              + size.toPlainString()
              + " in the input");
    }
    String name = job.has("name") ? job.string("name") : null;
    if (!Objects.equals(name, workload.name(index).orElse(null))) {
      findings.fault(
          describe(index)
              + (name == null ? " has no name" : " is called " + Text.quote(name))
              + " in the result");
    }
  }

  /** What messages call a lane. */
  String lane(int lane) {
    return lane == LEFT_OVER ? "the list of leftovers" : lanes.get(lane);
  }

  /** What messages call a job. */
  String describe(int index) {
    Optional<String> name = workload.name(index);
    return (name.isPresent() ? "job " + Text.quote(name.get()) : "the job") + " at index " + index;
  }
}
