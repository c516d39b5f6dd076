package io.multifit.junit;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.UUID;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.platform.commons.JUnitException;

/**
 * The files that keep the wall times. Each class has a file of its own, so forks never share one,
 * and the recordings of all shards merge by being copied into one folder. A file is a JUnit XML
 * suite with no test cases, which the command line reads too.
 */
final class Recordings {
  private static final String FORM =
      "<testsuite recorder=\"multifit-junit\" name=\"%s\" time=\"%s\"/>";

  /** Only what {@link #write} writes is read, so no fork has to load an XML parser. */
  private static final Pattern RECORDING =
      Pattern.compile(FORM.formatted("([^\"]+)", "(\\d{1,9}(?:\\.\\d{1,3})?)"));

  private static final Pattern REFERENCE = Pattern.compile("&#(\\d{1,3});");
  private static final int LARGEST_FILE = 1 << 16;
  private static final int LONGEST_STEM = 150;

  private Recordings() {}

  /**
   * Returns each class's milliseconds in a file, or in and below a folder: the median, if it has
   * several recordings.
   *
   * @throws JUnitException if a file that is not hidden is no recording
   */
  static SortedMap<String, Long> read(Path timings) throws IOException {
    Map<String, List<Long>> measured = new HashMap<>();
    for (Path file : files(timings)) {
      Matcher recording = RECORDING.matcher(content(file));
      if (!recording.matches()) {
        throw new JUnitException(
            file
                + " is damaged or no recording: delete it, or let "
                + Settings.TIMINGS
                + " name a folder with nothing but what sharded runs wrote to "
                + Settings.RECORD
                + " (by default target/multifit-timings)");
      }
      measured
          .computeIfAbsent(unescape(recording.group(1)), name -> new ArrayList<>())
          .add(new BigDecimal(recording.group(2)).movePointRight(3).longValueExact());
    }
    SortedMap<String, Long> medians = new TreeMap<>();
    measured.forEach(
        (name, times) -> {
          times.sort(null);
          medians.put(name, (times.get((times.size() - 1) / 2) + times.get(times.size() / 2)) / 2);
        });
    return medians;
  }

  /** Replaces a class's recording in one step, so that a killed run leaves no half of one. */
  static void write(Path folder, String className, long millis) throws IOException {
    Files.createDirectories(folder);
    Path hidden = folder.resolve("." + UUID.randomUUID());
    Files.writeString(
        hidden, FORM.formatted(escape(className), BigDecimal.valueOf(millis, 3)) + "\n");
    Files.move(hidden, folder.resolve(fileName(className)), StandardCopyOption.ATOMIC_MOVE);
  }

  /** Valid on every file system. The hash keeps apart the names that it would take for the same. */
  private static String fileName(String className) {
    String stem = className.replaceAll("^\\.|[^A-Za-z0-9_.]", "_");
    return stem.substring(0, Math.min(stem.length(), LONGEST_STEM))
        + "-"
        + Sha256.brief(className)
        + ".xml";
  }

  private static List<Path> files(Path timings) throws IOException {
    try (Stream<Path> paths = Files.walk(timings, FileVisitOption.FOLLOW_LINKS)) {
      return paths
          .filter(path -> !Files.isDirectory(path) && !isHidden(timings.relativize(path)))
          .sorted()
          .toList();
    } catch (UncheckedIOException e) {
      throw new IOException(e.getMessage(), e);
    }
  }

  private static boolean isHidden(Path relative) {
    for (Path part : relative) {
      if (part.toString().startsWith(".")) {
        return true;
      }
    }
    return false;
  }

  private static String content(Path file) throws IOException {
    try (InputStream bytes = Files.newInputStream(file)) {
      return new String(bytes.readNBytes(LARGEST_FILE), StandardCharsets.UTF_8).strip();
    }
  }

  private static String escape(String name) {
    return Pattern.compile("[&<>\"]")
        .matcher(name)
        .replaceAll(sign -> "&#" + (int) sign.group().charAt(0) + ";");
  }

  private static String unescape(String text) {
    return REFERENCE
        .matcher(text)
        .replaceAll(
            code -> Matcher.quoteReplacement(Character.toString(Integer.parseInt(code.group(1)))));
  }
}
