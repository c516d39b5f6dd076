package io.multifit.formats.write;

import io.multifit.Packing;
import io.multifit.StopReason;
import io.multifit.formats.Note;
import io.multifit.formats.PackingProblem;
import io.multifit.formats.Rational;
import io.multifit.formats.Workload;
import io.multifit.formats.show.Amounts;
import io.multifit.formats.show.Figures;
import io.multifit.formats.show.Visible;
import io.multifit.formats.show.Words;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Jobs in bins. */
public final class PackingPlan extends Plan {
  private final PackingProblem problem;
  private final Workload workload;
  private final Packing packing;
  private final Packing relaxed;
  private final String solver;
  private final Amounts amounts;
  private final long[] sizes;
  private final List<BigDecimal> loads;

  /** Takes the bins from one packing, and the bound from one of the sizes rounded down. */
  public PackingPlan(PackingProblem problem, Packing packing, Packing relaxed, String solver) {
    this.problem = problem;
    this.packing = packing;
    this.relaxed = relaxed;
    this.solver = solver;
    workload = problem.workload();
    amounts = Amounts.of(workload);
    sizes = problem.sizes();
    loads = problem.loads(packing);
  }

  @Override
  public int lanes() {
    return packing.bins();
  }

  @Override
  public String summary() {
    return Words.summary(Integer.toString(lanes()), Integer.toString(relaxed.bound()), gap());
  }

  @Override
  public List<Note> notes() {
    return problem.notes();
  }

  @Override
  Terms terms() {
    return new Terms("bin", "job", "size", "load");
  }

  @Override
  Amounts amounts() {
    return amounts;
  }

  @Override
  List<String> answer() {
    List<String> lines = new ArrayList<>();
    lines.add(
        Words.count(lanes(), "bin")
            + " of capacity "
            + amounts.described(Rational.of(problem.capacity()))
            + (isOptimal()
                ? ", proven optimal"
                : ", at most " + (lanes() - relaxed.bound()) + " more than optimal")
            + " (solver "
            + Visible.escape(solver)
            + ")");
    lines.add(
        Words.count(jobs(), "job")
            + "; lower bound "
            + Words.count(relaxed.bound(), "bin")
            + (relaxed.bound() > 1 ? ", " + Words.source(relaxed.proof(), true) : ""));
    Words.addStop(lines, stopReason());
    return lines;
  }

  @Override
  Mark mark() {
    BigDecimal capacity = problem.capacity();
    return new Mark("capacity " + amounts.nearest(capacity), capacity.doubleValue());
  }

  @Override
  List<String> headings() {
    return List.of("load");
  }

  @Override
  List<String> figures(int lane) {
    return List.of(amounts.nearest(loads.get(lane)));
  }

  @Override
  int compare(int lane, int other) {
    return loads.get(lane).compareTo(loads.get(other));
  }

  @Override
  double length(int lane) {
    return loads.get(lane).doubleValue();
  }

  @Override
  int jobs() {
    return workload.jobs();
  }

  @Override
  int laneOf(int job) {
    return packing.binOf(job);
  }

  @Override
  int index(int job) {
    return problem.index(job);
  }

  @Override
  Optional<String> name(int job) {
    return workload.name(index(job));
  }

  @Override
  BigDecimal size(int job) {
    return workload.size(index(job));
  }

  @Override
  long wholeSize(int job) {
    return sizes[job];
  }

  @Override
  void writeHead(Json json) throws IOException {
    json.string("solver", solver);
    json.string("unit", workload.unit().toString());
    json.number("capacity", problem.capacity());
    json.number("value", lanes());
    json.number("bound", relaxed.bound());
    json.bool("optimal", isOptimal());
    json.gap(gap());
    json.string("stop_reason", stopReason().toString());
    if (problem.isRounded()) {
      json.number("rounded_to", problem.toInputSize(1));
    }
  }

  @Override
  void writeLanes(Json json) throws IOException {
    json.startArray("bins");
    for (int lane = 0; lane < lanes(); lane++) {
      json.startObject();
      json.number("speed", 1);
      json.number("load", loads.get(lane));
      json.number("time", loads.get(lane));
      writeJobs(json, lane);
      json.endObject();
    }
    json.endArray();
  }

  @Override
  void writeProof(Json json) throws IOException {
    BigDecimal capacity = problem.toInputSize(problem.wholeCapacity());
    json.proof(relaxed.proof(), "capacity", capacity, problem.toInputSize(1));
  }

  private boolean isOptimal() {
    return lanes() == relaxed.bound();
  }

  private Optional<Rational> gap() {
    return Figures.gap(Figures.whole(lanes()), Figures.whole(relaxed.bound()));
  }

  private StopReason stopReason() {
    StopReason reason = packing.isOptimal() ? relaxed.stopReason() : packing.stopReason();
    return Figures.stopReason(isOptimal(), reason);
  }
}
