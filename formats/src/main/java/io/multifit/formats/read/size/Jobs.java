package io.multifit.formats.read.size;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a reader found.
 *
 * @param machines the count that a header asks for, or 0
 */
public record Jobs(@Nullable List<String> names, Decimals sizes, Notation notation, int machines) {
  public Jobs without(BitSet indexes) {
    return new Jobs(
        names == null ? null : without(names, indexes), sizes.without(indexes), notation, machines);
  }

  public static List<String> without(List<String> names, BitSet indexes) {
    if (indexes.isEmpty()) {
      return names;
    }
    List<String> kept = new ArrayList<>(names.size());
    for (int index = indexes.nextClearBit(0);
        index < names.size();
        index = indexes.nextClearBit(index + 1)) {
      kept.add(names.get(index));
    }
    return kept;
  }
}
