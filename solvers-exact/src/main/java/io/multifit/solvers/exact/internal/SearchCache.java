package io.multifit.solvers.exact.internal;

import io.multifit.solvers.exact.internal.lp.WarmStart;
import io.multifit.solvers.exact.internal.model.Filling;
import io.multifit.solvers.exact.internal.model.FitQuestion;
import io.multifit.solvers.exact.internal.tree.FitSearch;
import io.multifit.solvers.exact.internal.tree.Frontier;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;

/**
 * The searches under way for the last few questions about one set of jobs. A question that is asked
 * again goes on where it stopped, and a new one starts from the LP of the last.
 */
final class SearchCache {
  private static final int MAX_QUESTIONS = 8;

  /** The least recently used comes first. */
  private final List<Entry> entries = new ArrayList<>();

  /** Each thread's own search of a question, and the tree that they share. */
  private record Entry(FitQuestion question, Frontier frontier, Map<Integer, FitSearch> searches) {
    boolean isOf(FitQuestion other) {
      return Arrays.equals(question.limits, other.limits)
          && Arrays.equals(question.machines, other.machines);
    }
  }

  synchronized FitSearch of(FitQuestion question, int thread, Supplier<List<Filling>> known) {
    Entry entry =
        entries.stream()
            .filter(each -> each.isOf(question))
            .findAny()
            .orElseGet(() -> new Entry(question, new Frontier(), new HashMap<>()));
    FitSearch search = entry.searches.get(thread);
    if (search == null) {
      search = new FitSearch(question, start(question, thread, known), entry.frontier, thread > 0);
      entry.searches.put(thread, search);
    }
    entries.remove(entry);
    entries.add(entry);
    if (entries.size() > MAX_QUESTIONS) {
      entries.remove(0);
    }
    return search;
  }

  /** Prefers a question that is no looser, all of whose fillings are still allowed. */
  private WarmStart start(FitQuestion question, int thread, Supplier<List<Filling>> known) {
    WarmStart start = null;
    long nearest = Long.MAX_VALUE;
    for (Entry entry : entries) {
      FitSearch search = entry.searches.getOrDefault(thread, entry.searches.get(0));
      long looser = (question.limits[0] - entry.question.limits[0]) * (question.covering ? -1 : 1);
      if (search != null && looser >= 0 && looser <= nearest) {
        nearest = looser;
        start = search.warmStart().withSeed(1 + thread);
      }
    }
    if (start == null) {
      List<Filling> pool = FitSearch.suitsLp(question) ? known.get() : List.of();
      start = WarmStart.cold(question, pool.stream().distinct().toList(), 1 + thread);
    }
    return start;
  }
}
