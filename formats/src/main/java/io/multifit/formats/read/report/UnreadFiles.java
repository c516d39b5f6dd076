package io.multifit.formats.read.report;

import io.multifit.formats.InputException;
import io.multifit.formats.Note;
import io.multifit.formats.read.source.Origin;
import io.multifit.formats.read.source.Text;
import io.multifit.formats.read.source.WarningId;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;

/** The files that stood among the reports and were not read, and what to say about them. */
final class UnreadFiles {
  static final String OTHER_XML =
      "no JUnit report or .trx: it must start with <testsuites>, <testsuite> or <TestRun>";
  static final String UNKNOWN =
      "no test report that is known: move it away, or have the tool write JUnit XML";

  /** The pages and pictures that tools write beside their reports. */
  private static final Set<String> FOR_PEOPLE =
      Set.of("html", "css", "js", "png", "gif", "jpg", "svg", "mp4", "webm");

  private final Map<String, List<String>> filesOfReason = new TreeMap<>();

  /**
   * Adds a file.
   *
   * @param reason what follows "this is"
   */
  void add(String file, String reason) {
    filesOfReason.computeIfAbsent(reason, key -> new ArrayList<>()).add(file);
  }

  /** Returns the error for inputs of which nothing was read. */
  InputException refusal(Origin all, boolean folder) {
    List<String> parts = new ArrayList<>();
    filesOfReason.forEach((reason, files) -> parts.add(describe(files, reason, all)));
    String start = folder ? "the folder holds no JUnit XML report or other that is read: " : "";
    return all.error(
        start + (parts.isEmpty() ? "name the files to read" : String.join("; ", parts)));
  }

  /** Warns of the files, but only notes those that merely accompany reports which were read. */
  void tell(Origin all, boolean anyRead) {
    List<String> byProducts = new ArrayList<>();
    filesOfReason.forEach(
        (reason, files) -> {
          List<String> missed = new ArrayList<>();
          for (String file : files) {
            (anyRead && isByProduct(file) ? byProducts : missed).add(file);
          }
          if (!missed.isEmpty()) {
            all.warn(
                WarningId.REPORT,
                Note.Kind.SKIPPED,
                missed.size(),
                "skipped "
                    + Text.count(missed.size(), "file")
                    + ": "
                    + describe(missed, reason, all));
          }
        });
    if (!byProducts.isEmpty()) {
      all.note(
          Note.Kind.SKIPPED,
          byProducts.size(),
          "skipped what accompanies the reports: " + names(byProducts));
    }
  }

  private static String describe(List<String> files, String reason, Origin all) {
    return (files.equals(List.of(all.name())) ? "this" : names(files))
        + (files.size() == 1 ? " is " : " are each ")
        + reason;
  }

  /** A long path keeps its end, which tells the file. */
  private static String names(List<String> files) {
    return Text.list(
        files.stream()
            .map(file -> file.length() > 75 ? "..." + file.substring(file.length() - 72) : file)
            .toList(),
        3);
  }

  private static boolean isByProduct(String file) {
    return FOR_PEOPLE.contains(file.substring(file.lastIndexOf('.') + 1).toLowerCase(Locale.ROOT))
        || file.endsWith("failsafe-summary.xml")
        || file.endsWith("testng-results.xml")
        || file.endsWith("testng-failed.xml");
  }
}
