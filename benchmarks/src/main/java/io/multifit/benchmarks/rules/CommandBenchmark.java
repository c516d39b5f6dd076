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
import java.util.stream.IntStream;

/**
 * Whole commands on 100,000 log-normal jobs and 1,000 machines, under rules and beside plain {@code
 * lpt}. Of every ten of the first 30,000 jobs, four stay together and five apart. Then 30,000
 * replicas of 10,000 partitions in 200 topics, on 300 machines in 3 zones whose disks have 5% to
 * spare.
 */
public final class CommandBenchmark {
  private static final int JOBS = 100_000;
  private static final int RUNS = 3;
  private static final String GROUPS = " --together team --apart host --max-jobs 102";

  private final List<String> program;
  private final Path jobs;
  private final Path output;
  private final Path plan;
  private final Path machines;

  private CommandBenchmark(List<String> program, Path folder) {
    this.program = program;
    jobs = folder.resolve("jobs.csv");
    output = folder.resolve("result.json");
    plan = folder.resolve("plan.json");
    machines = folder.resolve("machines.csv");
  }

  /** Takes the command that starts the program, such as the installation's {@code bin/multifit}. */
  public static void main(String[] args) throws IOException, InterruptedException {
    if (args.length == 0) {
      System.err.println("usage: benchmarks/run rules.CommandBenchmark PROGRAM");
      System.exit(2);
    }
    Path folder = Files.createTempDirectory("rules");
    CommandBenchmark benchmark = new CommandBenchmark(List.of(args), folder);
    try {
      for (double sigma : new double[] {0.5, 1}) {
        benchmark.measure(sigma);
        benchmark.measureReplicas(sigma);
      }
    } finally {
      for (Path file :
          List.of(benchmark.jobs, benchmark.output, benchmark.plan, benchmark.machines, folder)) {
        Files.deleteIfExists(file);
      }
    }
  }

  private void measure(double sigma) throws IOException, InterruptedException {
    Random random = new Random(1);
    StringBuilder table = new StringBuilder("name,size,team,host\n");
    for (int job = 0; job < JOBS; job++) {
      long size = logNormal(random, sigma);
      int place = job < 30_000 ? job % 10 : 9;
      String team = place <= 3 ? "t" + job / 10 : "";
      String host = place >= 3 && place <= 7 ? "h" + job / 10 : "";
      table.append("j" + job + "," + size + "," + team + "," + host + "\n");
    }
    Files.writeString(jobs, table);
    double lpt = seconds("-m 1000 --solver lpt");
    System.out.printf("sigma %.1f: lpt without rules %.2f s%n", sigma, lpt);
    for (String rules : List.of(" --equal-counts", GROUPS)) {
      printBeside(lpt, rules, seconds("-m 1000" + rules));
    }
    rebalance(50, "-m 1050" + GROUPS + " --from", plan.toString());
  }

  private void measureReplicas(double sigma) throws IOException, InterruptedException {
    Random random = new Random(2);
    StringBuilder table = new StringBuilder("name,size,disk,topic,copies\n");
    long disks = 0;
    for (int partition = 0; partition < 10_000; partition++) {
      long size = logNormal(random, sigma);
      long disk = logNormal(random, sigma);
      disks += 3 * disk;
      table.append("p" + partition + "," + size + "," + disk + ",t" + random.nextInt(200) + ",3\n");
    }
    Files.writeString(jobs, table);
    double lpt = seconds("-m 300 --size-column size --solver lpt");
    String quotas =
        "--size-column size --spread-zones name --spread topic --limit disk="
            + disks * 105 / 100 / 300;
    System.out.printf("sigma %.1f, replicas: lpt without rules %.2f s%n", sigma, lpt);
    printBeside(lpt, " lpt", seconds(quotas + " --solver lpt --machine-table", zones(300)));
    printBeside(lpt, " auto", seconds(quotas + " --machine-table", zones(300)));
    rebalance(30, quotas + " --machine-table", zones(330), "--from", plan.toString());
  }

  private static long logNormal(Random random, double sigma) {
    return 1 + (long) (100_000 * StrictMath.exp(sigma * random.nextGaussian()));
  }

  /** Writes the table of this many machines, and returns its path. */
  private String zones(int count) throws IOException {
    StringBuilder table = new StringBuilder("name,zone\n");
    IntStream.range(0, count)
        .forEach(machine -> table.append("m" + machine + ",z" + machine % 3 + "\n"));
    return Files.writeString(machines, table).toString();
  }

  private void printBeside(double lpt, String what, double taken) throws IOException {
    System.out.printf(
        "%s: %.2f s, %.1f times lpt, gap %s%n", what, taken, taken / lpt, number("gap"));
  }

  /** Takes the last result as today's plan. */
  private void rebalance(int more, String flags, String... last)
      throws IOException, InterruptedException {
    Files.write(plan, Files.readAllBytes(output));
    double taken = seconds(flags, last);
    long moves = Pattern.compile("\"to\"").matcher(Files.readString(output)).results().count();
    System.out.printf(
        " %d more machines: %.2f s, %d moves, bound %s%n",
        more, taken, moves, number("moves_bound"));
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
