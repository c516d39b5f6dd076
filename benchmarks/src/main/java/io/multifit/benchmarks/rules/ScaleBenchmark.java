package io.multifit.benchmarks.rules;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Whole commands on 100,000 log-normal jobs and 1,000 machines, under rules and beside plain {@code
 * lpt}. Of every ten of the first 30,000 jobs, four stay together and five apart.
 */
public final class ScaleBenchmark {
  private static final int JOBS = 100_000;
  private static final int RUNS = 3;
  private static final String GROUPS = " --together team --apart host --max-jobs 102";

  private final List<String> program;
  private final Path jobs;
  private final Path output;

  private ScaleBenchmark(List<String> program, Path folder) {
    this.program = program;
    jobs = folder.resolve("jobs.csv");
    output = folder.resolve("result.json");
  }

  /** Takes the command that starts the program, such as the installation's {@code bin/multifit}. */
  public static void main(String[] args) throws IOException, InterruptedException {
    if (args.length == 0) {
      System.err.println("usage: benchmarks/run rules.ScaleBenchmark PROGRAM");
      System.exit(2);
    }
    Path folder = Files.createTempDirectory("rules");
    ScaleBenchmark benchmark = new ScaleBenchmark(List.of(args), folder);
    Path plan = folder.resolve("plan.json");
    try {
      for (double sigma : new double[] {0.5, 1}) {
        benchmark.measure(sigma, plan);
      }
    } finally {
      for (Path file : List.of(benchmark.jobs, benchmark.output, plan, folder)) {
        Files.deleteIfExists(file);
      }
    }
  }

  private void measure(double sigma, Path plan) throws IOException, InterruptedException {
    Random random = new Random(1);
    StringBuilder table = new StringBuilder("name,size,team,host\n");
    for (int job = 0; job < JOBS; job++) {
      long size = 1 + (long) (100_000 * StrictMath.exp(sigma * random.nextGaussian()));
      int place = job < 30_000 ? job % 10 : 9;
      String team = place <= 3 ? "t" + job / 10 : "";
      String host = place >= 3 && place <= 7 ? "h" + job / 10 : "";
      table
          .append("j")
          .append(job)
          .append(',')
          .append(size)
          .append(',')
          .append(team)
          .append(',')
          .append(host)
          .append('\n');
    }
    Files.writeString(jobs, table);
    double lpt = seconds("-m 1000 --solver lpt");
    System.out.printf("sigma %.1f: lpt without rules %.2f s%n", sigma, lpt);
    for (String rules : List.of(" --equal-counts", GROUPS)) {
      double taken = seconds("-m 1000" + rules);
      System.out.printf(
          "%s: %.2f s, %.1f times lpt, gap %s%n", rules, taken, taken / lpt, number("gap"));
    }
    Files.write(plan, Files.readAllBytes(output));
    double taken = seconds("-m 1050" + GROUPS + " --from", plan.toString());
    long moves = Pattern.compile("\"to\"").matcher(Files.readString(output)).results().count();
    System.out.printf(" 50 more machines: %.2f s, %d moves%n", taken, moves);
  }

  /** Returns the median time of a command. */
  private double seconds(String flags, String... last) throws IOException, InterruptedException {
    List<String> command = new ArrayList<>(program);
    command.addAll(List.of("solve", jobs.toString(), "--format", "json"));
    command.addAll(List.of(flags.split(" ")));
    command.addAll(List.of(last));
    double[] times = new double[RUNS];
    for (int run = 0; run < RUNS; run++) {
      long start = System.nanoTime();
      Process process =
          new ProcessBuilder(command)
              .redirectOutput(output.toFile())
              .redirectError(ProcessBuilder.Redirect.INHERIT)
              .start();
      if (process.waitFor() != 0) {
        throw new IllegalStateException(command + " failed");
      }
      times[run] = (double) (System.nanoTime() - start) / 1e9;
    }
    Arrays.sort(times);
    return times[RUNS / 2];
  }

  private String number(String key) throws IOException {
    Matcher value =
        Pattern.compile("\"" + key + "\": *([-+.\\deE]+)").matcher(Files.readString(output));
    if (!value.find()) {
      throw new IllegalStateException("the result has no " + key);
    }
    return value.group(1);
  }
}
