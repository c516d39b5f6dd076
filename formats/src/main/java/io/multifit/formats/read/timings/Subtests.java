package io.multifit.formats.read.timings;

import io.multifit.formats.GroupBy;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;

/** Go reports {@code TestA/x} beside {@code TestA}, whose time includes it. */
final class Subtests {
  /** Other tools' names hold slashes too: "GET /users/1" is no part of "GET /users". */
  private static final List<String> PREFIXES = List.of("Test", "Example", "Fuzz", "Benchmark");

  private static final int DEEPEST = 100;

  private Subtests() {}

  /**
   * Returns the tests without those that another includes. A parent's clock stops before its
   * parallel subtests run, so it is given at least the time of the longest.
   *
   * @param wanted tells the ids of subtests that are to be jobs of their own
   */
  static List<RecordedTest> fold(List<RecordedTest> tests, Predicate<String> wanted) {
    if (tests.stream().noneMatch(Subtests::mayBeSubtest)) {
      return tests;
    }
    Set<String> ids = new HashSet<>();
    tests.forEach(test -> ids.add(test.job(GroupBy.TEST)));
    Map<String, BigDecimal> longestPart = new HashMap<>();
    List<RecordedTest> kept = new ArrayList<>();
    for (RecordedTest test : tests) {
      String id = test.job(GroupBy.TEST);
      String outermost = mayBeSubtest(test) ? outermost(id, test.testClass().length(), ids) : id;
      if (outermost.equals(id) || wanted.test(id)) {
        kept.add(test);
      } else {
        longestPart.merge(outermost, test.secondsOrZero(), BigDecimal::max);
      }
    }
    kept.replaceAll(
        test -> {
          BigDecimal part = longestPart.getOrDefault(test.job(GroupBy.TEST), BigDecimal.ZERO);
          return part.compareTo(test.secondsOrZero()) > 0
              ? new RecordedTest(test.testClass(), test.file(), test.name(), part, false)
              : test;
        });
    return kept;
  }

  private static boolean mayBeSubtest(RecordedTest test) {
    String name = test.name();
    return name != null
        && name.indexOf('/') > 0
        && name.indexOf(' ') < 0
        && PREFIXES.stream().anyMatch(name::startsWith);
  }

  private static String outermost(String id, int from, Set<String> ids) {
    int slash = id.indexOf('/', from);
    for (int depth = 0; slash >= 0 && depth < DEEPEST; depth++) {
      if (ids.contains(id.substring(0, slash))) {
        return id.substring(0, slash);
      }
      slash = id.indexOf('/', slash + 1);
    }
    return id;
  }
}
