package io.multifit.formats.read.report;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** Finds what may be reports in a folder and those below it, in the same order on every system. */
final class ReportFolder {
  /** What Surefire writes beside {@code TEST-NAME.xml}, as NAME and one of these. */
  private static final List<String> COMPANIONS = List.of(".txt", "-output.txt");

  private ReportFolder() {}

  static List<Path> list(Path folder, Optional<Path> jobList) throws IOException {
    List<Path> files;
    try (Stream<Path> paths = Files.walk(folder, FileVisitOption.FOLLOW_LINKS)) {
      files =
          paths
              .filter(Files::isRegularFile)
              .sorted(Comparator.comparing(path -> path.toString().replace('\\', '/')))
              .toList();
    } catch (UncheckedIOException e) {
      throw new IOException(e.getMessage(), e);
    }
    Set<Path> all = new HashSet<>(files);
    Optional<Path> list = jobList.map(path -> path.toAbsolutePath().normalize());
    return files.stream()
        .filter(file -> isXml(file.toString()) || !isHidden(folder.relativize(file)))
        .filter(file -> !isCompanion(file, all))
        .filter(file -> !list.equals(Optional.of(file.toAbsolutePath().normalize())))
        .toList();
  }

  static boolean isXml(String path) {
    return path.toLowerCase(Locale.ROOT).endsWith(".xml");
  }

  private static boolean isHidden(Path relative) {
    for (Path part : relative) {
      if (part.toString().startsWith(".") && !part.toString().equals(".test_durations")) {
        return true;
      }
    }
    return false;
  }

  private static boolean isCompanion(Path file, Set<Path> all) {
    String name = String.valueOf(file.getFileName());
    for (String ending : COMPANIONS) {
      String stem = name.substring(0, Math.max(0, name.length() - ending.length()));
      if (name.endsWith(ending) && all.contains(file.resolveSibling("TEST-" + stem + ".xml"))) {
        return true;
      }
    }
    // Gradle keeps the same results in a format of its own, in a folder beside the XML.
    boolean gradle =
        file.toAbsolutePath().resolveSibling("").endsWith("binary")
            && (name.endsWith(".bin") || name.endsWith(".bin.idx"));
    return gradle || name.endsWith(".dumpstream");
  }
}
