package io.multifit.formats.read.names;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Finds, among paths, the one that is another path seen from a different folder. */
final class Endings {
  static final int NONE = -1;

  /** Only so many levels of a name are tried, which keeps the work linear. */
  static final int DEEPEST = 32;

  private final Map<String, Integer> indexOfPath = new HashMap<>();
  private final Map<String, Integer> indexOfEnding = new HashMap<>();

  Endings(List<String> paths) {
    for (int index = 0; index < paths.size(); index++) {
      indexOfPath.merge(paths.get(index), index, (one, other) -> NONE);
      for (String ending : endings(paths.get(index))) {
        indexOfEnding.merge(ending, index, (one, other) -> NONE);
      }
    }
  }

  /**
   * Returns the index of the path that equals this one, ends with it, or is its longest ending, in
   * that order. Where two fit equally well, there is none.
   */
  int find(String path) {
    Integer index = indexOfPath.getOrDefault(path, indexOfEnding.get(path));
    List<String> endings = endings(path);
    for (int at = endings.size() - 1; index == null && at >= 0; at--) {
      index = indexOfPath.get(endings.get(at));
    }
    return index == null ? NONE : index;
  }

  /** Returns what follows each slash, shortest first. */
  private static List<String> endings(String path) {
    List<String> endings = new ArrayList<>();
    for (int slash = path.lastIndexOf('/', path.length() - 2);
        slash >= 0 && endings.size() < DEEPEST;
        slash = path.lastIndexOf('/', slash - 1)) {
      endings.add(path.substring(slash + 1));
    }
    return endings;
  }
}
