package io.multifit.formats.rules;

import io.multifit.formats.Workload;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;

/** Finds jobs by a name, or by a pattern in which {@code *} stands for any text. */
public final class JobNames {
  private final NavigableMap<String, List<Integer>> indexesOfName = new TreeMap<>();

  public JobNames(Workload workload) {
    for (int index = 0; index < workload.jobs(); index++) {
      indexesOfName
          .computeIfAbsent(CellText.composed(of(workload, index)), name -> new ArrayList<>(1))
          .add(index);
    }
  }

  /** A job with no name goes by its position from 1, as {@code --only} prints it. */
  public static String of(Workload workload, int index) {
    return workload.name(index).orElseGet(() -> Integer.toString(index + 1));
  }

  /** Returns the indexes of the jobs. Text that is some job's name is never a pattern. */
  public List<Integer> matching(String text) {
    String pattern = CellText.composed(text);
    List<Integer> named = indexesOfName.get(pattern);
    if (named != null || pattern.indexOf('*') < 0) {
      return named == null ? List.of() : named;
    }
    String[] parts = pattern.split("\\*", -1);
    List<Integer> found = new ArrayList<>();
    for (Map.Entry<String, List<Integer>> job : indexesOfName.tailMap(parts[0]).entrySet()) {
      if (!job.getKey().startsWith(parts[0])) {
        break;
      }
      if (hasOtherParts(job.getKey(), parts)) {
        found.addAll(job.getValue());
      }
    }
    return found;
  }

  /** Taking each part at its earliest leaves the most room for the rest, so nothing is retried. */
  private static boolean hasOtherParts(String name, String[] parts) {
    int at = parts[0].length();
    for (int part = 1; part < parts.length - 1; part++) {
      int found = name.indexOf(parts[part], at);
      if (found < 0) {
        return false;
      }
      at = found + parts[part].length();
    }
    String last = parts[parts.length - 1];
    return name.length() - at >= last.length() && name.endsWith(last);
  }
}
