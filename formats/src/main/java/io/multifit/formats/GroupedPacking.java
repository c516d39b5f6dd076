package io.multifit.formats;

import io.multifit.ImpossibleRulesException;
import io.multifit.NotEnoughStockException;
import io.multifit.Packing;
import io.multifit.formats.answer.BinGroup;
import io.multifit.formats.answer.BinsAnswer;
import io.multifit.formats.planning.BinProblems;
import io.multifit.formats.read.source.Text;
import io.multifit.formats.read.source.WarningId;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** The packing problems of a workload's groups, each with the stock that serves it. */
final class GroupedPacking implements BinProblems<PackingProblem, Packing> {
  private final Workload workload;
  private final BinOptions bins;
  private final BigDecimal kerf;
  private final JobGroups groups;
  private final StockAllotment stock;
  private final List<PackingProblem> problems;
  private final List<Note> notes = new ArrayList<>();
  private final List<Note> warnings = new ArrayList<>();

  GroupedPacking(Workload read, BinOptions bins, RuleOptions rules) {
    this.bins = bins;
    workload = StockSizes.settle(read, bins.lines(), bins.kerf());
    groups = new JobGroups(workload, bins.per(), rules);
    // A fault in the stock as a whole is found here, and so is not put down to a group.
    StockSizes all = new StockSizes(workload, bins.lines());
    kerf = workload.amount(bins.kerf(), "the kerf", RoundingMode.CEILING);
    stock = new StockAllotment(workload, bins.lines(), groups.list());
    problems = groups.each(this::problem);
    warnOfMixedMaterials();
    if (bins.table().isPresent()) {
      notes.addAll(bins.table().get().notes().all());
      warnings.addAll(bins.table().get().notes().warnings());
    } else {
      // A table may well list offcuts that are too short for this job.
      warnings.addAll(RoomCheck.uselessCapacity(workload, all));
      notes.addAll(warnings);
    }
    notes.addAll(stock.unused());
  }

  @Override
  public List<PackingProblem> problems() {
    return problems;
  }

  @Override
  public List<Note> warnings() {
    return groups.warnings(warnings);
  }

  @Override
  public List<Packing> require(List<Supplier<Packing>> outcomes) {
    return groups.each(
        at -> {
          try {
            return outcomes.get(at).get();
          } catch (NotEnoughStockException e) {
            String remedy =
                "add to " + supply() + (e.atLeast() > 0 ? "" : ", or try --solver exact");
            throw groups.unsolved(at, problems.get(at).describe(e) + ": " + remedy, e);
          } catch (ImpossibleRulesException e) {
            throw groups.contradicted(at, problems.get(at).describe(e.conflict()), e);
          }
        });
  }

  @Override
  public BinsAnswer answer(List<Packing> solutions, List<Packing> relaxed, String solver) {
    List<BinGroup> solved =
        groups.each(at -> problems.get(at).solved(solutions.get(at), relaxed.get(at)));
    List<Note> overdrawn = stock.overdrawn(solved);
    List<Note> rounding = BinJobs.rounding(problems.stream().map(PackingProblem::jobs));
    BinsAnswer.Question question =
        groups.question(
            solver,
            Stream.of(notes, overdrawn, rounding).flatMap(List::stream).toList(),
            Stream.concat(warnings.stream(), overdrawn.stream()).toList());
    return BinsAnswer.packing(question, solved, kerf, bins.isEven());
  }

  private PackingProblem problem(int at) {
    JobGroup group = groups.list().get(at);
    List<StockLine> lines = stock.serving(at);
    if (lines.isEmpty() && !bins.lines().isEmpty()) {
      Workload jobs = group.workload();
      throw new InputException(
          "%s: there is no stock for these %s, which add up to %s: add some to %s"
              .formatted(
                  group.source(),
                  Text.count(jobs.jobs(), "job"),
                  jobs.format(jobs.totalSize()),
                  supply()));
    }
    return new PackingProblem(
        group, new StockSizes(workload, lines), kerf, bins.table().map(StockTable::name));
  }

  private String supply() {
    return bins.table().map(StockTable::name).orElse("--capacity");
  }

  private void warnOfMixedMaterials() {
    if (!workload.reading().isLength() && kerf.signum() == 0) {
      return;
    }
    List<String> mixed = workload.mixedMaterials(bins.per().stream().toList());
    if (!mixed.isEmpty()) {
      String all = String.join("+", Stream.concat(bins.per().stream(), mixed.stream()).toList());
      groups
          .origin()
          .warn(
              WarningId.MATERIALS,
              "pieces that differ in %s may be cut from one bar: %s --per %s, or remove %s if all are cut from the same stock"
                  .formatted(
                      Text.list(mixed),
                      bins.per().isPresent() ? "use" : "add",
                      all.matches("[\\p{L}\\p{N}_+]+") ? all : Text.quote(all),
                      mixed.size() == 1 ? "the column" : "the columns"));
    }
  }
}
