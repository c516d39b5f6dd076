package io.multifit.formats.write;

import io.multifit.Instance;
import io.multifit.formats.Note;
import io.multifit.formats.Workload;
import io.multifit.formats.patterns.Pattern;
import io.multifit.formats.patterns.PatternFinder;
import io.multifit.formats.patterns.PatternWords;
import io.multifit.formats.rules.RuleSet;
import io.multifit.formats.show.Amounts;
import io.multifit.formats.show.Figures;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToLongFunction;
import java.util.function.IntUnaryOperator;
import org.jspecify.annotations.Nullable;

/** What packings and coverings share: jobs in bins, of which many may be identical. */
public abstract class BinPlan extends WorkloadPlan {
  /**
   * The jobs of a problem.
   *
   * @param solved the jobs as the solver saw them
   * @param step what a size of 1 is there, in the input's units
   */
  public record Input(
      Workload workload,
      RuleSet rules,
      IntUnaryOperator indexOfJob,
      Instance solved,
      BigDecimal step,
      boolean rounded,
      List<Note> notes,
      List<Note> warnings) {}

  final Input input;
  final PatternWords words;

  /** Shows loads in the notation of the capacity or demand. */
  final Amounts beside;

  private final BigDecimal[] loads;
  private @Nullable List<Pattern> patterns;

  BinPlan(
      Input input,
      BigDecimal limit,
      String solver,
      int bins,
      IntUnaryOperator binOf,
      IntToLongFunction wholeLoad) {
    super(input.workload, solver, new Terms("bin", "job", "size", "load"), input.notes);
    this.input = input;
    beside = amounts().like(limit);
    words = new PatternWords(workload, beside);
    loads = new BigDecimal[bins];
    Arrays.setAll(
        loads, bin -> input.rounded ? BigDecimal.ZERO : toInput(wholeLoad.applyAsLong(bin)));
    for (int job = 0; input.rounded && job < workload.jobs(); job++) {
      int bin = binOf.applyAsInt(job);
      if (bin != NOWHERE) {
        loads[bin] = Figures.plain(loads[bin].add(workload.size(input.indexOfJob.applyAsInt(job))));
      }
    }
  }

  /** A bin's capacity, or the demand. */
  abstract BigDecimal limit(int bin);

  /** Writes the keys that say what the bins are. */
  abstract void writeLimits(Json json) throws IOException;

  /** Whether the bins differ in their limits, so that each states its own. */
  boolean hasSeveralLimits() {
    return false;
  }

  @Override
  public final int lanes() {
    return loads.length;
  }

  @Override
  public final List<Note> warnings() {
    return input.warnings;
  }

  @Override
  final List<String> headings() {
    return hasSeveralLimits() ? List.of("load", "capacity") : List.of("load");
  }

  @Override
  final List<String> figures(int lane) {
    String load = beside.nearest(loads[lane]);
    return hasSeveralLimits() ? List.of(load, beside.nearest(limit(lane))) : List.of(load);
  }

  @Override
  final List<String> csvHeadings() {
    return hasSeveralLimits() ? List.of("capacity") : List.of();
  }

  @Override
  final List<String> csvFigures(int lane) {
    return hasSeveralLimits() ? List.of(limit(lane).toPlainString()) : List.of();
  }

  @Override
  final int compare(int lane, int other) {
    return loads[lane].compareTo(loads[other]);
  }

  @Override
  final double length(int lane) {
    return loads[lane].doubleValue();
  }

  @Override
  final int index(int job) {
    return input.indexOfJob.applyAsInt(job);
  }

  @Override
  final long wholeSize(int job) {
    return input.solved.size(job);
  }

  @Override
  final void writeHead(Json json) throws IOException {
    json.string("solver", solver());
    json.string("unit", workload.unit().toString());
    writeLimits(json);
    writeDistance(json, RoundingMode.UNNECESSARY);
    writeEnding(json, stopReason(), input.rounded, input.step);
    RulesJson.write(input.rules, jobs(), json);
  }

  @Override
  void writeLanes(Json json) throws IOException {
    json.startArray("bins");
    for (int lane = 0; lane < lanes(); lane++) {
      json.startObject();
      if (hasSeveralLimits()) {
        json.number("capacity", limit(lane));
      }
      json.number("speed", 1);
      json.number("load", loads[lane]);
      json.number("time", loads[lane]);
      writeJobs(json, lane);
      json.endObject();
    }
    json.endArray();
  }

  final BigDecimal load(int bin) {
    return loads[bin];
  }

  final BigDecimal toInput(long whole) {
    return Figures.plain(input.step.multiply(BigDecimal.valueOf(whole)));
  }

  final Pattern.Piece piece(int job) {
    return new Pattern.Piece(name(job).orElse(""), size(job));
  }

  /** The patterns, or none if there are too many to work from. */
  final List<Pattern> patterns() {
    if (patterns == null) {
      patterns = PatternFinder.find(jobs(), this::piece, lanes(), this::jobsOf, this::limit);
    }
    return patterns;
  }

  final boolean hasIdenticalBins() {
    return !patterns().isEmpty() && patterns().size() < lanes();
  }

  final String underRules() {
    return input.solved.hasRules() ? " under the rules" : "";
  }
}
