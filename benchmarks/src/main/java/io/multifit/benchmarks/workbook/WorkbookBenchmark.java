package io.multifit.benchmarks.workbook;

import java.io.IOException;
import java.lang.ProcessBuilder.Redirect;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.TimeUnit;

/**
 * Compares MultiFit's xlsx reader with fastexcel-reader and Apache POI's streaming reader. The
 * arguments choose among {@code forms}, {@code time} and {@code heap}; the default is all.
 *
 * <p>Each time is of a whole JVM that reads one file, as a command would, and the best of three.
 */
public final class WorkbookBenchmark {
  private static final int LARGE = 500_000;
  private static final int PATIENCE_SECONDS = 15;
  private static final int HEAP_STEP = 8;
  private static final int MOST_HEAP = 512;

  private WorkbookBenchmark() {}

  /** Prints one line for each measure, with a column for each reader. */
  public static void main(String[] args) throws Exception {
    List<String> parts = args.length == 0 ? List.of("forms", "time", "heap") : List.of(args);
    Path file = Files.createTempFile("jobs", ".xlsx");
    try {
      print("", contender -> contender.name().toLowerCase(Locale.ROOT));
      for (Sample sample : parts.contains("forms") ? Sample.forms() : List.<Sample>of()) {
        sample.write(file);
        print(sample.title(), contender -> verdict(contender, file, sample));
      }
      if (parts.contains("time")) {
        for (Sample sample :
            List.of(Sample.plain(10), Sample.plain(LARGE), Sample.arrayFormulas(40_000))) {
          sample.write(file);
          print(sample.title(), contender -> time(contender, file, sample));
        }
      }
      if (parts.contains("heap")) {
        Sample sample = Sample.plain(LARGE);
        sample.write(file);
        print("least heap, " + sample.title(), contender -> heap(contender, file, sample));
      }
    } finally {
      Files.delete(file);
    }
  }

  private static void print(String title, Measure measure) throws Exception {
    System.out.printf("%-26s", title);
    for (Contender contender : Contender.values()) {
      System.out.printf("%12s", measure.of(contender));
    }
    System.out.println();
  }

  private static String verdict(Contender contender, Path file, Sample sample) {
    try {
      List<String> jobs = contender.read(file);
      return jobs.size() == sample.jobs() && jobs.get(jobs.size() - 1).equals(sample.last())
          ? "right"
          : "wrong";
    } catch (Exception e) {
      return "refused";
    }
  }

  private static String time(Contender contender, Path file, Sample sample) throws Exception {
    long best = Long.MAX_VALUE;
    for (int run = 0; run < 3; run++) {
      long start = System.nanoTime();
      boolean read = reads(contender, file, sample, 4 * MOST_HEAP);
      long millis = (System.nanoTime() - start) / 1_000_000;
      if (!read) {
        return millis >= 1000L * PATIENCE_SECONDS ? "> " + PATIENCE_SECONDS + " s" : "failed";
      }
      best = Math.min(best, millis);
    }
    return best + " ms";
  }

  private static String heap(Contender contender, Path file, Sample sample) throws Exception {
    int tooLittle = 0;
    int enough = MOST_HEAP + HEAP_STEP;
    while (enough - tooLittle > HEAP_STEP) {
      int middle = (tooLittle + enough) / (2 * HEAP_STEP) * HEAP_STEP;
      if (reads(contender, file, sample, middle)) {
        enough = middle;
      } else {
        tooLittle = middle;
      }
    }
    return enough > MOST_HEAP ? "> " + MOST_HEAP + " MB" : enough + " MB";
  }

  private static boolean reads(Contender contender, Path file, Sample sample, int megabytes)
      throws IOException, InterruptedException {
    Process jvm =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:+UseSerialGC",
                "-Xmx" + megabytes + "m",
                "-cp",
                System.getProperty("java.class.path"),
                Once.class.getName(),
                contender.name(),
                file.toString(),
                sample.last())
            .redirectOutput(Redirect.DISCARD)
            .redirectError(Redirect.DISCARD)
            .start();
    if (!jvm.waitFor(PATIENCE_SECONDS, TimeUnit.SECONDS)) {
      jvm.destroyForcibly();
    }
    return jvm.waitFor() == 0;
  }

  private interface Measure {
    String of(Contender contender) throws Exception;
  }

  /** Reads one file in a JVM of its own. */
  public static final class Once {
    private Once() {}

    /** Takes the reader, the file and its last job, and exits with 0 if that is what was read. */
    public static void main(String[] args) throws Exception {
      List<String> jobs = Contender.valueOf(args[0]).read(Path.of(args[1]));
      System.exit(jobs.get(jobs.size() - 1).equals(args[2]) ? 0 : 1);
    }
  }
}
