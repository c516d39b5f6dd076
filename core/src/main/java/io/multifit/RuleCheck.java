package io.multifit;

import java.util.ArrayList;
import java.util.List;

/** Holds a schedule against each rule as it was given, with no code that a solver uses. */
final class RuleCheck {
  private static final int NO_GROUP = -1;

  private final Schedule schedule;
  private final Instance instance;
  private final Rules rules;
  private final List<Violation> found = new ArrayList<>();

  private RuleCheck(Schedule schedule) {
    this.schedule = schedule;
    instance = schedule.instance();
    rules = instance.rules();
  }

  static List<Violation> of(Schedule schedule) {
    RuleCheck check = new RuleCheck(schedule);
    check.counts();
    check.together();
    check.apart();
    check.allowed();
    check.moves();
    return List.copyOf(check.found);
  }

  private void counts() {
    int[] counts = new int[instance.machines()];
    for (int job = 0; job < instance.jobs(); job++) {
      counts[schedule.machineOf(job)]++;
    }
    int limit = rules.maxJobs().orElse(Integer.MAX_VALUE);
    int fullest = 0;
    int emptiest = 0;
    for (int machine = 0; machine < counts.length; machine++) {
      if (counts[machine] > limit) {
        addCount(Capability.MAX_JOBS, List.of(), List.of(machine), counts[machine], limit);
      }
      fullest = counts[machine] > counts[fullest] ? machine : fullest;
      emptiest = counts[machine] < counts[emptiest] ? machine : emptiest;
    }
    if (rules.equalCounts && counts[fullest] - counts[emptiest] > 1) {
      List<Integer> both = List.of(fullest, emptiest);
      addCount(Capability.EQUAL_COUNTS, List.of(), both, counts[fullest], counts[emptiest]);
    }
  }

  private void together() {
    for (int group = 0; group < rules.together.size(); group++) {
      int[] jobs = rules.together.get(group);
      for (int job : jobs) {
        int first = schedule.machineOf(jobs[0]);
        if (schedule.machineOf(job) != first) {
          List<Integer> both = List.of(first, schedule.machineOf(job));
          add(Capability.TOGETHER, group, List.of(jobs[0], job), both);
          break;
        }
      }
    }
  }

  private void apart() {
    // For each machine, one more than the last group that was seen on it, and that group's job.
    int[] seen = new int[instance.machines()];
    int[] holder = new int[instance.machines()];
    for (int group = 0; group < rules.apart.size(); group++) {
      for (int job : rules.apart.get(group)) {
        int machine = schedule.machineOf(job);
        if (seen[machine] == group + 1) {
          add(Capability.APART, group, List.of(holder[machine], job), List.of(machine));
        }
        seen[machine] = group + 1;
        holder[machine] = job;
      }
    }
  }

  private void allowed() {
    for (int job = 0; job < rules.allowed.length; job++) {
      if (!rules.allows(job, schedule.machineOf(job))) {
        add(Capability.ALLOWED, NO_GROUP, List.of(job), List.of(schedule.machineOf(job)));
      }
    }
  }

  private void moves() {
    List<Integer> moved = new ArrayList<>();
    for (int job = 0; job < rules.current.length; job++) {
      if (rules.current[job] != Rules.UNPLACED && rules.current[job] != schedule.machineOf(job)) {
        moved.add(job);
      }
    }
    if (moved.size() > rules.maxMoves().orElse(Integer.MAX_VALUE)) {
      addCount(Capability.MAX_MOVES, moved, List.of(), moved.size(), rules.maxMoves);
    }
  }

  private void add(Capability rule, int group, List<Integer> jobs, List<Integer> machines) {
    found.add(new Violation(rule, group, jobs, machines, 0, 0));
  }

  private void addCount(
      Capability rule, List<Integer> jobs, List<Integer> machines, int count, int limit) {
    found.add(new Violation(rule, NO_GROUP, jobs, machines, count, limit));
  }
}
