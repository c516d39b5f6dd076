package io.multifit.formats.write;

import io.multifit.Fraction;
import io.multifit.Objective;
import io.multifit.Result;
import io.multifit.Step;
import io.multifit.StopReason;
import io.multifit.formats.Machines;
import io.multifit.formats.Note;
import io.multifit.formats.Problem;
import io.multifit.formats.Rational;
import io.multifit.formats.rules.RuleSet;
import io.multifit.formats.show.Figures;
import io.multifit.formats.show.Visible;
import io.multifit.formats.show.Words;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Jobs on machines. */
public class SchedulePlan extends WorkloadPlan {
  final Problem problem;
  private final RuleSet rules;
  private final Machines machines;
  private final Result result;
  private final List<Step> steps;
  private final boolean makespan;
  private final Rational value;
  private final Rational bound;
  private final double timeUnit;
  private final List<BigDecimal> loads;

  /** Restates a result for the original numbers. */
  public SchedulePlan(
      Problem problem, RuleSet rules, Result result, String solver, List<Step> steps) {
    super(problem.workload(), solver, terms(problem, rules), problem.notes());
    this.problem = problem;
    this.rules = rules;
    this.result = result;
    this.steps = List.copyOf(steps);
    machines = problem.machines();
    makespan = problem.objective() == Objective.MAKESPAN;
    value = problem.value(result.schedule());
    bound = problem.bound(result);
    loads = problem.loads(result.schedule());
    timeUnit = problem.toInputTime(Fraction.ONE).doubleValue();
  }

  private static Terms terms(Problem problem, RuleSet rules) {
    boolean loaded = !rules.loads().isEmpty();
    String work = (loaded ? "total" : "load") + (problem.machines().hasSpeeds() ? "/speed" : "");
    return new Terms("machine", "job", "size", Words.mayBeTime(problem.workload()) ? "time" : work);
  }

  @Override
  public int lanes() {
    return machines.count();
  }

  @Override
  public String summary() {
    return Words.summary(amounts().nearest(value), shownBound(), gap());
  }

  @Override
  public List<Note> warnings() {
    return problem.warnings();
  }

  @Override
  public List<String> steps() {
    List<String> lines = new ArrayList<>();
    for (Step step : steps) {
      String text = step.text(time -> amounts().exact(problem.toInputTime(time)));
      lines.add(Visible.escape(step.solver() + ": " + text));
    }
    return lines;
  }

  @Override
  Rational value() {
    return value;
  }

  @Override
  Rational bound() {
    return bound;
  }

  @Override
  StopReason solversStopReason() {
    return result.stopReason();
  }

  @Override
  List<String> answer() {
    boolean ruled = problem.instance().hasRules();
    List<String> lines = new ArrayList<>();
    lines.add(
        Words.capital(Words.value(workload, makespan))
            + " "
            + amounts().described(value)
            + ", "
            + Words.distance(gap(), makespan)
            + (ruled ? " under the rules" : "")
            + bySolver());
    lines.add(
        Words.count(jobs(), "job")
            + " on "
            + Words.count(lanes(), "machine")
            + (makespan ? "; lower bound " : "; upper bound ")
            + (isOptimal()
                ? amounts().described(bound)
                : shownBound() + amounts().fractionBeside(bound))
            + ", "
            + Words.source(result.bound().proof(), makespan, ruled));
    addRules(lines, rules);
    Optional<Fraction> guarantee = problem.guarantee(result);
    if (guarantee.isPresent() && !isOptimal()) {
      lines.add(
          "Guarantee: never "
              + (makespan ? "more" : "less")
              + " than "
              + Words.ratio(Rational.of(guarantee.get()))
              + " times the optimum on this many machines");
    }
    Words.addStop(lines, stopReason());
    return lines;
  }

  @Override
  Mark mark() {
    return new Mark("bound " + shownBound(), bound.doubleValue());
  }

  @Override
  List<String> headings() {
    List<String> headings = new ArrayList<>();
    if (machines.hasSpeeds()) {
      headings.add("speed");
    }
    if (!rules.loads().isEmpty()) {
      headings.add("initial");
    }
    if (!headings.isEmpty()) {
      headings.add("load");
    }
    headings.add(terms().length());
    return headings;
  }

  @Override
  List<String> figures(int lane) {
    List<String> figures = new ArrayList<>();
    if (machines.hasSpeeds()) {
      figures.add(machines.speed(lane).toPlainString());
    }
    if (!rules.loads().isEmpty()) {
      figures.add(amounts().nearest(rules.load(lane)));
    }
    boolean timeIsLoad = figures.isEmpty();
    figures.add(amounts().nearest(loads.get(lane)));
    if (!timeIsLoad) {
      figures.add(amounts().nearest(time(lane)));
    }
    return figures;
  }

  @Override
  int compare(int lane, int other) {
    if (problem.isRounded()) {
      BigDecimal crossed = loads.get(lane).add(rules.load(lane)).multiply(machines.speed(other));
      return crossed.compareTo(
          loads.get(other).add(rules.load(other)).multiply(machines.speed(lane)));
    }
    return result.schedule().time(lane).compareTo(result.schedule().time(other));
  }

  @Override
  double length(int lane) {
    return initialLength(lane) + length(result.schedule().load(lane), lane);
  }

  @Override
  double initialLength(int lane) {
    return length(problem.instance().rules().initialLoad(lane), lane);
  }

  private double length(long load, int lane) {
    return timeUnit * (double) load / (double) problem.instance().speed(lane);
  }

  @Override
  String label(int lane) {
    return machines.name(lane).orElse(super.label(lane));
  }

  @Override
  int laneOf(int job) {
    return result.schedule().machineOf(job);
  }

  @Override
  int index(int job) {
    return problem.index(job);
  }

  @Override
  long wholeSize(int job) {
    return problem.instance().size(job);
  }

  @Override
  void writeHead(Json json) throws IOException {
    json.string("solver", solver());
    json.string("objective", problem.objective().toString());
    json.string("unit", workload.unit().toString());
    writeDistance(json, rounding());
    Optional<Fraction> guarantee = problem.guarantee(result);
    if (guarantee.isPresent()) {
      RoundingMode weaker = makespan ? RoundingMode.CEILING : RoundingMode.FLOOR;
      json.rational("guarantee", Rational.of(guarantee.get()), weaker);
    } else {
      json.string("guarantee", null);
    }
    writeEnding(json, stopReason(), problem.isRounded(), problem.toInputSize(1));
    RulesJson.write(rules, jobs(), json);
  }

  @Override
  void writeLanes(Json json) throws IOException {
    json.startArray("machines");
    for (int lane = 0; lane < lanes(); lane++) {
      json.startObject();
      if (machines.name(lane).isPresent()) {
        json.string("name", label(lane));
      }
      json.number("speed", machines.speed(lane));
      json.number("load", loads.get(lane));
      json.rational("time", time(lane), rounding());
      writeJobs(json, lane);
      json.endObject();
    }
    json.endArray();
  }

  @Override
  void writeProof(Json json) throws IOException {
    json.proof(
        result.bound().proof(),
        Figures.limitKey(problem.objective()),
        Figures.limit(problem, result.bound().value()),
        problem.toInputSize(1));
  }

  private Rational time(int lane) {
    return problem.time(lane, loads.get(lane));
  }

  final RoundingMode rounding() {
    return Figures.rounding(problem.objective());
  }

  /** A bound that the value meets is shown as the value is, and any other so that it stays true. */
  private String shownBound() {
    if (isOptimal()) {
      return amounts().nearest(bound);
    }
    return makespan ? amounts().atMost(bound) : amounts().atLeast(bound);
  }
}
