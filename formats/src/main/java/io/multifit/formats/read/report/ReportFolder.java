package io.multifit.formats.read.report;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/** Finds the XML files in a folder and those below it, in the same order on every system. */
public final class ReportFolder {
  private ReportFolder() {}

  public static List<Path> list(Path folder) throws IOException {
    try (Stream<Path> paths = Files.walk(folder, FileVisitOption.FOLLOW_LINKS)) {
      return paths
          .filter(
              path ->
                  path.toString().toLowerCase(Locale.ROOT).endsWith(".xml")
                      && Files.isRegularFile(path))
          .sorted(Comparator.comparing(path -> path.toString().replace('\\', '/')))
          .toList();
    } catch (UncheckedIOException e) {
      throw new IOException(e.getMessage(), e);
    }
  }
}
