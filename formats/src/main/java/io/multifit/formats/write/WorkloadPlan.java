package io.multifit.formats.write;

import io.multifit.StopReason;
import io.multifit.formats.Note;
import io.multifit.formats.Rational;
import io.multifit.formats.Workload;
import io.multifit.formats.rules.RuleSet;
import io.multifit.formats.rules.RuleWords;
import io.multifit.formats.show.Amounts;
import io.multifit.formats.show.Figures;
import io.multifit.formats.show.Visible;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import java.util.Optional;

/** What schedules and packings share: the jobs of a workload, a solver, a value and a bound. */
abstract class WorkloadPlan extends Plan {
  final Workload workload;
  private final String solver;

  WorkloadPlan(Workload workload, String solver, Terms terms, List<Note> notes) {
    super(terms, Amounts.of(workload), notes);
    this.workload = workload;
    this.solver = solver;
  }

  /** The answer's exact value, in the input's units or as a count of bins. */
  abstract Rational value();

  abstract Rational bound();

  /** Why the solver stopped, which may be for rounded sizes. */
  abstract StopReason solversStopReason();

  @Override
  final int jobs() {
    return workload.jobs();
  }

  @Override
  final Optional<String> name(int job) {
    return workload.name(index(job));
  }

  @Override
  final BigDecimal size(int job) {
    return workload.size(index(job));
  }

  final String solver() {
    return solver;
  }

  /** What ends the answer's first line. */
  final String bySolver() {
    return " (solver " + Visible.escape(solver) + ")";
  }

  /** Adds the line of the answer that lists the rules, if there are any. */
  final void addRules(List<String> lines, RuleSet rules) {
    List<String> parts = rules.isEmpty() ? List.of() : RuleWords.summary(rules, terms().lane());
    if (!parts.isEmpty()) {
      lines.add("Rules: " + String.join("; ", parts));
    }
  }

  final boolean isOptimal() {
    return value().equals(bound());
  }

  final Optional<Rational> gap() {
    return Figures.gap(value(), bound());
  }

  final StopReason stopReason() {
    return Figures.stopReason(isOptimal(), solversStopReason());
  }

  /** Writes the value, the bound and how far they are apart. */
  final void writeDistance(Json json, RoundingMode direction) throws IOException {
    json.rational("value", value(), direction);
    json.rational("bound", bound(), direction);
    json.bool("optimal", isOptimal());
    json.gap(gap());
  }
}
