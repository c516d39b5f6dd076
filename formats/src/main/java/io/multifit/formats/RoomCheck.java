package io.multifit.formats;

import io.multifit.formats.read.source.Text;
import io.multifit.formats.rules.Group;
import java.math.BigDecimal;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Checks that the jobs fit the capacities, and says in the input's numbers and names which do not.
 *
 * @param capacities from the largest down
 * @param counted whether the largest capacity has a count
 */
record RoomCheck(Workload workload, List<BigDecimal> capacities, boolean counted, BigDecimal kerf) {
  /** Refuses a job that fits no bin, and returns a warning if some size of bin fits nothing. */
  List<Note> run() {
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
      String remedy = counted ? "job; a count comes after the size, as in 2400x20" : "job";
      throw tooLarge(workload.describe(largest) + " has size ", size, others, remedy);
    }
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

  /** Refuses jobs that stay together and fit no bin, as they are or as the solver will see them. */
  void requireRoom(List<Group> together, Scale scale) {
    for (Map.Entry<Group, Set<Integer>> joined : joined(together).entrySet()) {
      BigDecimal size = kerf.negate();
      long whole = -scale.round(kerf, true);
      for (int index : joined.getValue()) {
        size = size.add(workload.size(index)).add(kerf);
        whole += scale.round(workload.size(index), true) + scale.round(kerf, true);
      }
      Group group = joined.getKey();
      String who =
          ("the jobs of " + Text.escape(group.column()) + " " + Text.quote(group.cell()))
              + (joined.getValue().size() > group.indexes().size()
                  ? ", and those tied to them,"
                  : "");
      if (size.compareTo(capacity()) > 0) {
        throw tooLarge(who + " stay together and take ", size, "", "group");
      }
      if (scale.toInput(whole).compareTo(capacity()) > 0) {
        throw new InputException(
            (workload.source() + ": " + who + " fit the capacity too closely for 64 bits to tell")
                + ": round the sizes, or raise --capacity");
      }
    }
  }

  /** Merges the groups that share a job. Each merged set of jobs is keyed by its first group. */
  private static Map<Group, Set<Integer>> joined(List<Group> groups) {
    Map<Integer, List<Group>> groupsOfJob = new HashMap<>();
    for (Group group : groups) {
      group
          .indexes()
          .forEach(
              index -> groupsOfJob.computeIfAbsent(index, unused -> new ArrayList<>()).add(group));
    }
    Set<Group> seen = Collections.newSetFromMap(new IdentityHashMap<>());
    Map<Group, Set<Integer>> joined = new LinkedHashMap<>();
    for (Group first : groups) {
      Set<Integer> jobs = new HashSet<>();
      for (Deque<Group> waiting = new ArrayDeque<>(List.of(first)); !waiting.isEmpty(); ) {
        Group group = waiting.pop();
        if (seen.add(group)) {
          jobs.addAll(group.indexes());
          group
              .indexes()
              .forEach(index -> waiting.addAll(groupsOfJob.getOrDefault(index, List.of())));
        }
      }
      if (!jobs.isEmpty()) {
        joined.put(first, jobs);
      }
    }
    return joined;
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
