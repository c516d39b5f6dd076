package io.multifit.formats.verify;

import io.multifit.formats.Workload;
import io.multifit.formats.read.source.Text;
import io.multifit.formats.write.Words;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;

/** Checks that a result places each job of the input once, and adds up the true loads. */
final class Placement {
  private final Workload workload;
  private final Findings findings;
  private final int[] laneOfIndex;
  private final List<String> lanes = new ArrayList<>();
  private final List<BigDecimal> loads = new ArrayList<>();
  private long listed;

  Placement(Workload workload, Findings findings) {
    this.workload = workload;
    this.findings = findings;
    laneOfIndex = new int[workload.jobs()];
    Arrays.fill(laneOfIndex, -1);
  }

  void openLane(String description) {
    lanes.add(description);
    loads.add(BigDecimal.ZERO);
  }

  /** Puts a job into the lane that was opened last. */
  void place(Node job) {
    listed++;
    try {
      place(job, job.count("index"), lanes.size() - 1);
    } catch (Fault e) {
      findings.fault(String.valueOf(e.getMessage()));
    }
  }

  /** The sum of the input's sizes of a lane's jobs. */
  BigDecimal load(int lane) {
    return loads.get(lane);
  }

  /** Reports the jobs that no lane holds. */
  void finish() {
    for (int index = 0; index < laneOfIndex.length; index++) {
      if (laneOfIndex[index] < 0) {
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
      findings.fault(lanes.get(lane) + " has a job of index " + index + ", which the input lacks");
      return;
    }
    if (laneOfIndex[index] >= 0) {
      findings.fault(
          describe(index)
              + " is placed twice: on "
              + lanes.get(laneOfIndex[index])
              + " and on "
              + lanes.get(lane));
    }
    laneOfIndex[index] = lane;
    BigDecimal size = workload.size(index);
    loads.set(lane, loads.get(lane).add(size));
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

  private String describe(int index) {
    Optional<String> name = workload.name(index);
    return (name.isPresent() ? "job " + Text.quote(name.get()) : "the job") + " at index " + index;
  }
}
