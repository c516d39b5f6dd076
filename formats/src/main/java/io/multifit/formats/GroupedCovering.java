package io.multifit.formats;

import io.multifit.Covering;
import io.multifit.ImpossibleRulesException;
import io.multifit.formats.answer.BinsAnswer;
import io.multifit.formats.planning.BinProblems;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;

/** The covering problems of a workload's groups. */
final class GroupedCovering implements BinProblems<CoveringProblem, Covering> {
  private final JobGroups groups;
  private final List<CoveringProblem> problems;

  GroupedCovering(Workload workload, String demand, Optional<String> per, RuleOptions rules) {
    groups = new JobGroups(workload.beside(demand), per, rules);
    problems = groups.list().stream().map(group -> new CoveringProblem(group, demand)).toList();
  }

  @Override
  public List<CoveringProblem> problems() {
    return problems;
  }

  @Override
  public List<Note> warnings() {
    return groups.warnings(List.of());
  }

  @Override
  public List<Covering> require(List<Supplier<Covering>> outcomes) {
    return groups.each(
        at -> {
          try {
            return outcomes.get(at).get();
          } catch (ImpossibleRulesException e) {
            throw groups.contradicted(at, problems.get(at).describe(e.conflict()), e);
          }
        });
  }

  @Override
  public BinsAnswer answer(List<Covering> solutions, List<Covering> relaxed, String solver) {
    List<Note> rounding = BinJobs.rounding(problems.stream().map(CoveringProblem::jobs));
    return BinsAnswer.covering(
        groups.question(solver, rounding, List.of()),
        groups.each(at -> problems.get(at).solved(solutions.get(at), relaxed.get(at))));
  }
}
