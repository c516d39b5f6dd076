package io.multifit.formats.read;

import io.multifit.formats.Note;
import io.multifit.formats.ReadOptions;
import io.multifit.formats.read.size.Jobs;
import io.multifit.formats.read.size.SizeColumn;
import io.multifit.formats.read.size.SizeParser;
import io.multifit.formats.read.source.Origin;
import io.multifit.formats.read.source.Place;
import io.multifit.formats.read.source.Source;
import io.multifit.formats.read.source.Text;
import io.multifit.formats.read.table.ColumnChoice;
import io.multifit.formats.read.table.Totals;
import java.io.BufferedReader;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Reads the output of {@code du}: a size, a tab, and a path in which no character is special. */
final class DuReader {
  private DuReader() {}

  static boolean recognises(List<String> lines) {
    int paths = 0;
    List<String> sizes = new ArrayList<>();
    for (String line : lines) {
      int tab = line.indexOf('\t');
      String size = tab < 0 ? "" : Text.trim(line.substring(0, tab));
      if (!SizeParser.isSize(size)
          || line.indexOf('\t', tab + 1) >= 0
          || tab == line.length() - 1) {
        return false;
      }
      sizes.add(size);
      boolean human = "KMGT".indexOf(size.charAt(size.length() - 1)) >= 0;
      paths += human || !SizeParser.isSize(Text.trim(line.substring(tab + 1))) ? 1 : 0;
    }
    return 2 * paths >= lines.size() && !lines.isEmpty() && !ColumnChoice.countsUp(sizes);
  }

  static Jobs read(Source source, ReadOptions options) throws IOException {
    Origin origin = source.origin();
    BufferedReader text = new BufferedReader(source.lines());
    SizeColumn sizes = SizeColumn.of(options, false);
    List<String> names = new ArrayList<>();
    Totals totals = new Totals(origin);
    long number = 0;
    for (String line = text.readLine(); line != null; line = text.readLine()) {
      number++;
      if (Text.trim(line).isEmpty()) {
        continue;
      }
      int tab = line.indexOf('\t');
      if (tab < 0) {
        throw origin.error(
            number, Text.quote(line) + " has no tab: each line must be a size, a tab and a path");
      }
      String size = Text.trim(line.substring(0, tab));
      String name = line.substring(tab + 1);
      totals.see(names.size(), number, name, size);
      sizes.add(size, new Place(origin, number, name, null));
      names.add(name);
    }
    Jobs all = new Jobs(names, sizes.finish(), sizes.notation(), 0);
    noteNesting(origin, names);
    return all.without(totals.find(List.of(all.sizes())));
  }

  /** du counts a folder's content in the folder too, and lists the folder after it. */
  private static void noteNesting(Origin origin, List<String> paths) {
    Set<String> parents = new HashSet<>();
    List<String> nesting = new ArrayList<>();
    for (String path : paths) {
      String plain = path.endsWith("/") ? path.substring(0, path.length() - 1) : path;
      if (parents.contains(plain)) {
        nesting.add(path);
      }
      int slash = plain.lastIndexOf('/');
      if (slash >= 0) {
        parents.add(plain.substring(0, slash));
      }
    }
    if (!nesting.isEmpty()) {
      origin.note(
          Note.Kind.ASSUMED,
          nesting.size(),
          "folders are scheduled as well as what is in them ("
              + Text.list(nesting, 3)
              + "), which counts it twice; use du -s * or du -S to avoid that");
    }
  }
}
