package io.multifit.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;

import io.multifit.Covering;
import io.multifit.Objective;
import io.multifit.Options;
import io.multifit.Packing;
import io.multifit.Solver;
import io.multifit.chores.Allocation;
import io.multifit.chores.Chores;
import io.multifit.formats.ChoreTable;
import io.multifit.formats.CoveringProblem;
import io.multifit.formats.Machines;
import io.multifit.formats.OutputFormat;
import io.multifit.formats.PackingProblem;
import io.multifit.formats.Problem;
import io.multifit.formats.ReadOptions;
import io.multifit.formats.Report;
import io.multifit.formats.Workload;
import io.multifit.solvers.exact.Auto;
import io.multifit.solvers.exact.BinCovering;
import io.multifit.solvers.exact.BinPacking;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Programs that build a report from a solver's result get what the command writes. */
@SuppressWarnings("deprecation")
class RawReportTest {
  private static final String JOBS = "name,size\na,5.5\nb,4\nc,3\nd,3\ne,1\n";

  private final Solver solver = new Auto();
  private final Options options = Options.builder().build();
  private final Workload workload =
      Workload.read(List.of(Path.of("-")), stream(JOBS), ReadOptions.defaults());

  @Test
  void schedule() throws IOException {
    Problem problem = Problem.of(workload, Machines.identical(2), Objective.MAKESPAN);
    Report report = Report.of(problem, solver.solve(problem.instance()), "auto", List.of());
    assertWritten(JOBS, "solve - -m 2", report);
  }

  @Test
  void packing() throws IOException {
    PackingProblem problem = PackingProblem.of(workload, "10");
    Packing packing = BinPacking.pack(problem.instance(), problem.stock(), solver, options);
    assertWritten(JOBS, "pack - --capacity 10", Report.of(problem, packing, packing, "auto"));
    Packing level = BinPacking.even(packing, solver, options);
    assertWritten(
        JOBS, "pack - --capacity 10 --even", Report.ofEven(problem, level, packing, "auto"));
  }

  @Test
  void covering() throws IOException {
    CoveringProblem problem = CoveringProblem.of(workload, "7");
    Covering covering =
        BinCovering.cover(problem.instance(), problem.wholeDemand(), solver, options);
    assertWritten(JOBS, "cover - --demand 7", Report.of(problem, covering, covering, "auto"));
  }

  @Test
  void chores() throws IOException {
    String costs = "chore,Ada,Ben\nbins,3,1\ncooking,2,5\ndishes,4,4\n";
    ChoreTable table = ChoreTable.read(Path.of("-"), stream(costs), ReadOptions.defaults());
    Allocation shared = Chores.allocate(table.costs());
    Report report =
        Report.of(
            table,
            IntStream.range(0, 3).map(shared::agentOf).toArray(),
            IntStream.range(0, 2).mapToLong(shared::shareLower).toArray(),
            IntStream.range(0, 2).mapToLong(shared::shareUpper).toArray(),
            IntStream.range(0, 2).mapToObj(shared::guarantee).toList(),
            shared.stopReason());
    assertWritten(costs, "chores -", report);
  }

  private static void assertWritten(String input, String command, Report report)
      throws IOException {
    for (OutputFormat format : OutputFormat.values()) {
      ByteArrayOutputStream out = new ByteArrayOutputStream();
      report.write(format, out);
      assertEquals(Outcome.of(input, command, "--format", format).ok(), out.toString(UTF_8));
    }
  }

  private static InputStream stream(String text) {
    return new ByteArrayInputStream(text.getBytes(UTF_8));
  }
}
