package io.multifit.formats.rules;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.IntUnaryOperator;

/**
 * The jobs that have one cell in a column.
 *
 * @param indexes their indexes in the workload, ascending
 */
public record Group(String column, String cell, List<Integer> indexes) {
  /** Groups jobs by their cells, leaving out the empty ones. The rows' order has no effect. */
  public static List<Group> of(String column, List<String> cells) {
    SortedMap<String, List<Integer>> byCell = new TreeMap<>();
    for (int index = 0; index < cells.size(); index++) {
      if (!cells.get(index).isEmpty()) {
        byCell.computeIfAbsent(cells.get(index), cell -> new ArrayList<>()).add(index);
      }
    }
    List<Group> groups = new ArrayList<>();
    byCell.forEach((cell, indexes) -> groups.add(new Group(column, cell, indexes)));
    return groups;
  }

  /** Returns the groups of two jobs or more: one job is always both together and apart. */
  public static List<Group> shared(List<Group> groups) {
    return groups.stream().filter(group -> group.indexes.size() > 1).toList();
  }

  /** Returns the jobs as the instance numbers them. */
  int[] jobs(IntUnaryOperator jobOfIndex) {
    return indexes.stream().mapToInt(jobOfIndex::applyAsInt).toArray();
  }

  /** Returns the groups among some of the jobs, which are numbered from 0 in their order. */
  static List<Group> pick(List<Group> groups, int[] ascendingIndexes) {
    List<Group> picked = new ArrayList<>();
    for (Group group : groups) {
      List<Integer> kept =
          group.indexes.stream()
              .map(index -> Arrays.binarySearch(ascendingIndexes, index))
              .filter(at -> at >= 0)
              .toList();
      picked.add(new Group(group.column, group.cell, kept));
    }
    return shared(picked);
  }
}
