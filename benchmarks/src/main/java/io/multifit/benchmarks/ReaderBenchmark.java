package io.multifit.benchmarks;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.multifit.formats.ReadOptions;
import io.multifit.formats.Workload;
import java.io.BufferedWriter;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.lang.management.ManagementFactory;
import java.lang.ref.Reference;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/**
 * Reads each format at 100,000 and 1,000,000 jobs. Growth is linear if the time, and the memory
 * that the workload keeps, both grow about tenfold. Arguments name the formats to run; the default
 * is all.
 *
 * <p>Run it with {@code JAVA_TOOL_OPTIONS='-Xms4g -Xmn3g -XX:+AlwaysPreTouch'}. Otherwise only the
 * large inputs pay for growing the heap again after each measurement of memory.
 */
public final class ReaderBenchmark {
  private static final List<String> FORMATS =
      List.of(
          "numbers",
          "p_cmax",
          "csv",
          "quantities",
          "markdown",
          "aligned",
          "pairs",
          "du",
          "ls",
          "json-array",
          "json-objects",
          "json-timings",
          "junit",
          "xlsx");
  private static final int SMALL = 100_000;
  private static final int LARGE = 1_000_000;
  private static final int PARTS = 200;
  private static final int RUNS = 3;

  private ReaderBenchmark() {}

  /** Prints one line for each format. */
  public static void main(String[] args) throws IOException {
    System.out.println("format         ms 10^5  ms 10^6  ratio  MB 10^5  MB 10^6  ratio");
    for (String format : args.length == 0 ? FORMATS : List.of(args)) {
      // The large input goes first, so that both are timed on compiled code.
      Cost large = measure(input(format, LARGE), LARGE);
      Cost small = measure(input(format, SMALL), SMALL);
      System.out.printf(
          Locale.ROOT,
          "%-13s %8.1f %8.1f %6.1f %8.1f %8.1f %6.1f%n",
          format,
          small.millis(),
          large.millis(),
          large.millis() / small.millis(),
          small.megabytes(),
          large.megabytes(),
          large.megabytes() / small.megabytes());
    }
  }

  private static Cost measure(byte[] input, int jobs) {
    Cost best = new Cost(Double.MAX_VALUE, 0);
    for (int run = 0; run < RUNS; run++) {
      Cost cost = readOnce(input, jobs);
      best = new Cost(Math.min(best.millis(), cost.millis()), cost.megabytes());
    }
    return best;
  }

  private static Cost readOnce(byte[] input, int jobs) {
    long before = liveBytes();
    long start = System.nanoTime();
    Workload workload =
        Workload.read(
            List.of(Path.of("-")), new ByteArrayInputStream(input), ReadOptions.defaults());
    long nanos = System.nanoTime() - start;
    if (workload.jobs() != jobs) {
      throw new IllegalStateException("read " + workload.jobs() + " of " + jobs + " jobs");
    }
    try {
      return new Cost(nanos / 1e6, (liveBytes() - before) / 1e6);
    } finally {
      Reference.reachabilityFence(workload);
    }
  }

  private static long liveBytes() {
    ManagementFactory.getMemoryMXBean().gc();
    return ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed();
  }

  private static byte[] input(String format, int jobs) throws IOException {
    Random random = new Random(1);
    IntFunction<String> whole = job -> Integer.toString(1 + random.nextInt(1_000_000_000));
    IntFunction<String> decimal = job -> Double.toString(random.nextInt(100_000) / 100.0);
    return switch (format) {
      case "numbers" -> text("", jobs, whole, "\n", "");
      case "p_cmax" -> text("p p_cmax " + jobs + " 10\n", jobs, whole, " ", " 0");
      case "csv" ->
          text("name,size\n", jobs, job -> "job " + job + "," + decimal.apply(job), "\n", "");
      case "quantities" ->
          text(
              "part,length,qty\n",
              PARTS,
              job -> "part " + job + "," + decimal.apply(job) + "," + jobs / PARTS,
              "\n",
              "");
      case "markdown" ->
          text(
              "| name | size |\n|---|---|\n",
              jobs,
              job -> "| job " + job + " | " + decimal.apply(job) + " |",
              "\n",
              "");
      case "aligned" ->
          text(
              "NAME   STATE   SIZE\n",
              jobs,
              job -> "job " + job + "   done   " + decimal.apply(job) + "MB",
              "\n",
              "");
      case "pairs" -> text("", jobs, job -> "job " + job + ": " + decimal.apply(job), "\n", "");
      case "ls" ->
          text(
              "",
              jobs,
              job -> "-rw-r--r-- 1 ci ci " + whole.apply(job) + " Mar  4 10:15 file" + job,
              "\n",
              "");
      case "du" -> text("", jobs, job -> decimal.apply(job) + "M\tdata/file " + job, "\n", "");
      case "json-array" -> text("[", jobs, decimal, ",", "]");
      case "json-objects" ->
          text(
              "[",
              jobs,
              job -> "{\"name\":\"job " + job + "\",\"size\":" + decimal.apply(job) + "}",
              ",",
              "]");
      case "json-timings" ->
          text("{", jobs, job -> "\"t.py::test_" + job + "\":" + random.nextDouble(), ",\n", "}");
      case "junit" ->
          text(
              "<testsuite>",
              jobs,
              job ->
                  "<testcase classname='C" + job + "' name='t' time='" + decimal.apply(job) + "'/>",
              "\n",
              "</testsuite>");
      case "xlsx" ->
          workbook(
              text(
                  "<worksheet><sheetData>",
                  jobs,
                  job ->
                      "<row><c t='inlineStr'><is><t>job "
                          + job
                          + "</t></is></c><c><v>"
                          + decimal.apply(job)
                          + "</v></c></row>",
                  "",
                  "</sheetData></worksheet>"));
      default -> throw new IllegalArgumentException(format + " is none of " + FORMATS);
    };
  }

  private static byte[] text(
      String start, int jobs, IntFunction<String> form, String separator, String end)
      throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (Writer text = new BufferedWriter(new OutputStreamWriter(bytes, UTF_8))) {
      text.write(start);
      for (int job = 0; job < jobs; job++) {
        text.write((job == 0 ? "" : separator) + form.apply(job));
      }
      text.write(end);
    }
    return bytes.toByteArray();
  }

  private static byte[] workbook(byte[] sheet) throws IOException {
    String[][] parts = {
      {"[Content_Types].xml", "<Types/>"},
      {
        "xl/_rels/workbook.xml.rels",
        "<Relationships><Relationship Id='a' Target='s.xml'/></Relationships>"
      },
      {
        "xl/workbook.xml",
        "<workbook xmlns:r='http://schemas.openxmlformats.org/officeDocument/2006/relationships'>"
            + "<sheets><sheet name='Jobs' sheetId='1' r:id='a'/></sheets></workbook>"
      }
    };
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
      for (String[] part : parts) {
        zip.putNextEntry(new ZipEntry(part[0]));
        zip.write(part[1].getBytes(UTF_8));
      }
      zip.putNextEntry(new ZipEntry("xl/s.xml"));
      zip.write(sheet);
    }
    return bytes.toByteArray();
  }

  private record Cost(double millis, double megabytes) {}
}
