package io.multifit.formats.read;

import io.multifit.formats.InputException;
import io.multifit.formats.Note;
import io.multifit.formats.read.size.Capacity;
import io.multifit.formats.read.size.DecimalsBuilder;
import io.multifit.formats.read.size.Jobs;
import io.multifit.formats.read.size.Notation;
import io.multifit.formats.read.source.Origin;
import io.multifit.formats.read.source.Text;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeSet;

/** The jobs of several files as one list, provided that they are of one kind. */
final class Concatenation {
  private final List<Jobs> parts = new ArrayList<>();
  private final List<String> sources = new ArrayList<>();

  void add(String source, Jobs jobs) {
    // A file with no jobs says nothing about names or units.
    if (parts.size() == 1 && parts.get(0).sizes().count() == 0) {
      parts.clear();
      sources.clear();
    }
    if (!parts.isEmpty()) {
      if (jobs.sizes().count() == 0) {
        return;
      }
      requireAlike(source, jobs);
    }
    parts.add(jobs);
    sources.add(source);
  }

  Jobs join(Origin origin) {
    if (parts.size() == 1) {
      return parts.get(0);
    }
    DecimalsBuilder sizes = new DecimalsBuilder();
    List<String> names = new ArrayList<>();
    Map<String, Integer> partOfName = new HashMap<>();
    Map<String, List<String>> cells = new LinkedHashMap<>();
    TreeSet<String> repeated = new TreeSet<>();
    Notation notation = parts.get(0).notation();
    for (int part = 0; part < parts.size(); part++) {
      Jobs jobs = parts.get(part);
      notation = notation.with(jobs.notation());
      for (int index = 0; index < jobs.sizes().count(); index++) {
        sizes.add(jobs.sizes().get(index));
      }
      for (Map.Entry<String, List<String>> column : jobs.cells().entrySet()) {
        cells.computeIfAbsent(column.getKey(), key -> new ArrayList<>()).addAll(column.getValue());
      }
      List<String> own = jobs.names();
      for (String name : own == null ? List.<String>of() : own) {
        names.add(name);
        Integer earlier = partOfName.putIfAbsent(name, part);
        if (earlier != null && earlier != part) {
          repeated.add(name);
        }
      }
    }
    if (!repeated.isEmpty()) {
      origin.note(
          Note.Kind.ASSUMED,
          repeated.size(),
          "names that occur in several files ("
              + Text.list(new ArrayList<>(repeated), 3)
              + ") count once for each");
    }
    return new Jobs(
        names.isEmpty() ? null : names,
        sizes.build(),
        notation,
        parts.get(0).machines(),
        parts.get(0).capacity(),
        cells);
  }

  private void requireAlike(String source, Jobs jobs) {
    Jobs first = parts.get(0);
    String both = sources.get(0) + " and " + source + " cannot be scheduled together: ";
    if ((first.names() == null) != (jobs.names() == null)) {
      throw new InputException(both + "only one has names. Name all jobs or none");
    }
    if (first.notation().unit() != jobs.notation().unit()) {
      throw new InputException(
          both
              + "a size is "
              + Capacity.describe(first.notation().unit())
              + " in one and "
              + Capacity.describe(jobs.notation().unit())
              + " in the other. Write them alike");
    }
    if (first.machines() != jobs.machines() || !Objects.equals(first.capacity(), jobs.capacity())) {
      throw new InputException(
          both
              + "their headers do not ask for the same machines or bins. Use batch to solve each alone");
    }
  }
}
