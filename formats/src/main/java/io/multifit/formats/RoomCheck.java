package io.multifit.formats;

import io.multifit.formats.read.source.Text;
import io.multifit.formats.rules.Group;
import io.multifit.formats.rules.RuleSet;
import java.math.BigDecimal;
import java.util.List;

/**
 * Holds the jobs against the capacities in the input's own numbers and names.
 *
 * @param capacities from the largest down
 */
record RoomCheck(Workload workload, List<BigDecimal> capacities, BigDecimal kerf) {
  /** Refuses what fits no bin, and returns a warning if some size of bin fits nothing. */
  List<Note> run(RuleSet rules) {
    int largest = -1;
    BigDecimal size = capacity();
    BigDecimal smallest = null;
    int tooLarge = 0;
    for (int index = 0; index < workload.jobs(); index++) {
      BigDecimal candidate = workload.size(index);
      tooLarge += candidate.compareTo(capacity()) > 0 ? 1 : 0;
      smallest = smallest == null ? candidate : smallest.min(candidate);
      if (candidate.compareTo(size) > 0) {
        largest = index;
        size = candidate;
      }
    }
    if (tooLarge > 0) {
      String others = tooLarge > 1 ? " (it is the largest of " + tooLarge + " such jobs)" : "";
      throw tooLarge(workload.describe(largest) + " has size ", size, others, "job");
    }
    rules.together().forEach(this::requireRoom);
    BigDecimal least = capacities.get(capacities.size() - 1);
    if (smallest != null && least.compareTo(smallest) < 0) {
      String doubt =
          "no job fits the capacity "
              + workload.format(least)
              + ": leave it out, or check its unit; a count comes after the size, as in 900x2";
      return List.of(new Note(Note.Kind.ASSUMED, 1, doubt));
    }
    return List.of();
  }

  private void requireRoom(Group group) {
    BigDecimal size = kerf.negate();
    for (int index : group.indexes()) {
      size = size.add(workload.size(index)).add(kerf);
    }
    if (size.compareTo(capacity()) > 0) {
      String who = Text.escape(group.column()) + " " + Text.quote(group.cell());
      throw tooLarge("the jobs of " + who + " stay together and take ", size, "", "group");
    }
  }

  private InputException tooLarge(String subject, BigDecimal size, String aside, String part) {
    boolean alike = workload.format(size).equals(workload.format(capacity()));
    return new InputException(
        workload.source()
            + ": "
            + subject
            + (alike ? size.toPlainString() : workload.format(size))
            + ", more than the capacity "
            + (alike ? capacity().toPlainString() : workload.format(capacity()))
            + aside
            + ": raise --capacity or split the "
            + part);
  }

  private BigDecimal capacity() {
    return capacities.get(0);
  }
}
