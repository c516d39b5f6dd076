package io.multifit;

import java.util.List;
import java.util.function.IntFunction;

/**
 * One way in which a schedule breaks a rule.
 *
 * <table>
 *   <caption>What the parts hold</caption>
 *   <tr><th>rule<th>jobs<th>machines<th>found and limit
 *   <tr><td>{@code MAX_JOBS}<td>none<td>the crowded one<td>its jobs, and the most allowed
 *   <tr><td>{@code EQUAL_COUNTS}<td>none<td>the fullest, the emptiest<td>the jobs of each
 *   <tr><td>{@code TOGETHER}<td>two that are split<td>the machine of each<td>0
 *   <tr><td>{@code APART}<td>two that meet<td>the one that they share<td>0
 *   <tr><td>{@code ALLOWED}<td>the misplaced one<td>the one that it is on<td>0
 *   <tr><td>{@code MAX_MOVES}<td>all that moved<td>none<td>the moves, and the most allowed
 * </table>
 */
public final class Violation {
  private final Capability rule;
  private final int group;
  private final List<Integer> jobs;
  private final List<Integer> machines;
  private final int found;
  private final int limit;

  Violation(
      Capability rule,
      int group,
      List<Integer> jobs,
      List<Integer> machines,
      int found,
      int limit) {
    this.rule = rule;
    this.group = group;
    this.jobs = List.copyOf(jobs);
    this.machines = List.copyOf(machines);
    this.found = found;
    this.limit = limit;
  }

  /** Returns the kind of rule. */
  public Capability rule() {
    return rule;
  }

  /** Returns the index in {@link Rules#together()} or {@link Rules#apart()}, or else -1. */
  public int group() {
    return group;
  }

  /** Returns the jobs concerned. */
  public List<Integer> jobs() {
    return jobs;
  }

  /** Returns the machines concerned. */
  public List<Integer> machines() {
    return machines;
  }

  /** Returns the number that breaks the rule. */
  public int found() {
    return found;
  }

  /** Returns the number that it is held against. */
  public int limit() {
    return limit;
  }

  /** Says what is wrong, calling jobs and machines by these names. */
  public String describe(IntFunction<String> jobName, IntFunction<String> machineName) {
    String who = Conflict.list(jobs, jobName);
    String where = Conflict.list(machines, machineName);
    return switch (rule) {
      case MAX_JOBS -> where + " has " + found + " jobs, and may have " + limit;
      case EQUAL_COUNTS ->
          where + " have " + found + " and " + limit + " jobs, which may differ by at most one";
      case TOGETHER -> who + " must stay together, and are on " + where;
      case APART -> who + " must stay apart, and are both on " + where;
      case ALLOWED -> who + " is on " + where + ", which may not take it";
      case MAX_MOVES -> "the number of moves is " + found + ", and may be " + limit;
      default -> "the rule " + rule + " is broken";
    };
  }

  @Override
  public String toString() {
    return describe(job -> "job " + job, machine -> "machine " + machine);
  }
}
