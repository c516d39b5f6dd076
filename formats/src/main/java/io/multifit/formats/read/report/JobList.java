package io.multifit.formats.read.report;

import io.multifit.formats.Note;
import io.multifit.formats.read.size.Decimals;
import io.multifit.formats.read.size.DecimalsBuilder;
import io.multifit.formats.read.size.Jobs;
import io.multifit.formats.read.source.InputLimits;
import io.multifit.formats.read.source.Origin;
import io.multifit.formats.read.source.Source;
import io.multifit.formats.read.source.Text;
import java.io.BufferedReader;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The names that must be scheduled, each exactly once, whatever sizes were recorded. */
public final class JobList {
  private static final MathContext LEAST_DIGITS = new MathContext(3, RoundingMode.HALF_EVEN);

  private final Origin origin;
  private final List<String> names = new ArrayList<>();
  private final Map<String, Integer> indexOfName = new HashMap<>();

  public JobList(Source source) throws IOException {
    origin = source.origin();
    BufferedReader text = new BufferedReader(source.lines());
    for (String line = text.readLine(); line != null; line = text.readLine()) {
      String name = Text.trim(line);
      if (name.isEmpty()) {
        continue;
      }
      Integer known = indexOfName.putIfAbsent(name, names.size());
      if (known == null) {
        names.add(name);
      }
      if (names.size() > InputLimits.JOBS) {
        throw InputLimits.tooManyJobs();
      }
    }
  }

  /**
   * Returns the listed jobs. Sizes recorded several times under one name are added up.
   *
   * @param nestedClasses whether Outer$Inner counts towards Outer where only that is listed
   */
  public Jobs select(Jobs recorded, Origin recordedIn, boolean nestedClasses) {
    List<String> recordedNames = recorded.names();
    if (recordedNames == null && recorded.sizes().count() > 0) {
      throw recordedIn.error("the jobs have no names for --jobs to match: use an input with names");
    }
    BigDecimal[] sizes = new BigDecimal[names.size()];
    Set<String> stale = new LinkedHashSet<>();
    for (int job = 0; recordedNames != null && job < recordedNames.size(); job++) {
      int index = find(recordedNames.get(job), nestedClasses);
      if (index < 0) {
        stale.add(recordedNames.get(job));
      } else {
        BigDecimal size = recorded.sizes().get(job);
        sizes[index] = sizes[index] == null ? size : sizes[index].add(size);
      }
    }
    List<String> fresh = new ArrayList<>();
    BigDecimal known = BigDecimal.ZERO;
    for (int index = 0; index < sizes.length; index++) {
      if (sizes[index] == null) {
        fresh.add(names.get(index));
      } else {
        known = known.add(sizes[index]);
      }
    }
    int matched = sizes.length - fresh.size();
    BigDecimal mean =
        matched > 0
            ? mean(known, matched)
            : mean(recorded.sizes().total(), recorded.sizes().count());
    DecimalsBuilder all = new DecimalsBuilder();
    for (BigDecimal size : sizes) {
      all.add(size == null ? mean : size);
    }
    String given =
        recorded.sizes().count() == 0
            ? "the size 1"
            : "the mean size " + recorded.notation().format(mean);
    origin.note(
        Note.Kind.MEAN_GIVEN,
        fresh.size(),
        "gave " + given + " to " + Text.count(fresh.size(), "new name") + examples(fresh));
    origin.note(
        Note.Kind.STALE_DROPPED,
        stale.size(),
        "dropped " + Text.count(stale.size(), "stale name") + examples(new ArrayList<>(stale)));
    if (matched == 0 && !fresh.isEmpty() && !stale.isEmpty()) {
      origin.note(
          Note.Kind.ASSUMED,
          fresh.size(),
          "no listed name has a recorded size: check that both are spelled alike, and --group-by");
    }
    return new Jobs(names, all.build(), recorded.notation(), recorded.machines());
  }

  /** Looks a name up as it is, and then as another tool may have spelled it. */
  private int find(String name, boolean nestedClasses) {
    Integer index = indexOfName.get(name);
    if (index != null) {
      return index;
    }
    String trimmed = Text.trim(name);
    int dollar = nestedClasses ? trimmed.indexOf('$') : -1;
    for (String spelling :
        List.of(
            trimmed,
            trimmed.startsWith("./") ? trimmed.substring(2) : "./" + trimmed,
            Normalizer.normalize(trimmed, Normalizer.Form.NFC),
            Normalizer.normalize(trimmed, Normalizer.Form.NFD),
            dollar > 0 ? trimmed.substring(0, dollar) : trimmed)) {
      index = index == null ? indexOfName.get(spelling) : index;
    }
    return index == null ? -1 : index;
  }

  /** The mean, to the sum's decimal places but at least three digits, or 1 if there is none. */
  private static BigDecimal mean(BigDecimal sum, int count) {
    if (count == 0) {
      return BigDecimal.ONE;
    }
    BigDecimal divisor = BigDecimal.valueOf(count);
    int places = Math.max(Decimals.normal(sum).scale(), sum.divide(divisor, LEAST_DIGITS).scale());
    return sum.divide(divisor, places, RoundingMode.HALF_EVEN);
  }

  /** Sorted, so that the note does not depend on the input's order. */
  private static String examples(List<String> names) {
    names.sort(null);
    return names.isEmpty() ? "" : " (" + Text.list(names, 3) + ")";
  }
}
