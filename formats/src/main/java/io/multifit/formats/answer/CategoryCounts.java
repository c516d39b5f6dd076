package io.multifit.formats.answer;

import io.multifit.formats.rules.Group;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntUnaryOperator;

/** How many jobs of each category of one column each <em>place</em>, a machine or a zone, has. */
public final class CategoryCounts {
  private final String column;
  private final List<String> categories = new ArrayList<>();

  /** Holds no zeros, since of many categories a place may have few. */
  private final Map<Integer, Map<String, Integer>> byPlace = new HashMap<>();

  private CategoryCounts(String column) {
    this.column = column;
  }

  /** Counts the jobs of some categories, and returns the counts for each of their columns. */
  static List<CategoryCounts> of(List<Group> categories, IntUnaryOperator placeOfIndex) {
    Map<String, CategoryCounts> byColumn = new LinkedHashMap<>();
    for (Group category : categories) {
      CategoryCounts counts = byColumn.computeIfAbsent(category.column(), CategoryCounts::new);
      counts.categories.add(category.cell());
      for (int index : category.indexes()) {
        counts
            .byPlace
            .computeIfAbsent(placeOfIndex.applyAsInt(index), place -> new TreeMap<>())
            .merge(category.cell(), 1, Integer::sum);
      }
    }
    return List.copyOf(byColumn.values());
  }

  public String column() {
    return column;
  }

  public List<String> categories() {
    return Collections.unmodifiableList(categories);
  }

  /** The count of each category that a place has any of, in the order of their names. */
  public Map<String, Integer> at(int place) {
    return byPlace.getOrDefault(place, Map.of());
  }
}
