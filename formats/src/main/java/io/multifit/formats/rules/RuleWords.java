package io.multifit.formats.rules;

import static io.multifit.formats.show.Words.count;

import io.multifit.Capability;
import io.multifit.Conflict;
import io.multifit.Violation;
import io.multifit.formats.Workload;
import io.multifit.formats.read.source.Text;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.IntUnaryOperator;

/** Puts rules, their violations and their conflicts in the user's own names. */
public final class RuleWords {
  private static final int MOST_NAMED = 4;
  private static final int MOST_LISTED = 6;

  private final RuleSet rules;
  private final Workload workload;
  private final IntUnaryOperator indexOfJob;
  private final String lane;
  private final IntFunction<Optional<String>> laneNames;
  private final QuotaWords quotas;

  /**
   * Takes the names.
   *
   * @param lane "machine" or "bin"
   */
  public RuleWords(
      RuleSet rules,
      Workload workload,
      IntUnaryOperator indexOfJob,
      String lane,
      IntFunction<Optional<String>> laneNames) {
    this.rules = rules;
    this.workload = workload;
    this.indexOfJob = indexOfJob;
    this.lane = lane;
    this.laneNames = laneNames;
    quotas = new QuotaWords(rules.quotas(), lane);
  }

  /** Returns a phrase for each kind of rule in force, such as {@code 2 groups apart}. */
  public static List<String> summary(RuleSet rules, String lane, String job) {
    List<String> parts = new ArrayList<>();
    rules.maxJobs().ifPresent(most -> parts.add("at most " + count(most, job) + " a " + lane));
    if (rules.equalCounts()) {
      parts.add("equal counts");
    }
    if (!rules.loads().isEmpty()) {
      parts.add("initial loads");
    }
    if (rules.has(Capability.TOGETHER)) {
      parts.add(count(rules.together().size(), "group") + " together");
    }
    if (rules.has(Capability.APART)) {
      parts.add(count(rules.apart().size(), "group") + " apart");
    }
    if (rules.has(Capability.ALLOWED)) {
      long jobs =
          rules.allowed().stream()
              .flatMap(each -> each.jobs().indexes().stream())
              .distinct()
              .count();
      parts.add("allowed machines for " + count(jobs, "job"));
    }
    parts.addAll(QuotaWords.summary(rules, lane));
    rules
        .start()
        .ifPresent(
            start ->
                start.maxMoves().ifPresent(most -> parts.add("at most " + count(most, "move"))));
    return parts;
  }

  /** Says how a placement breaks a rule. */
  public String describe(Violation violation) {
    String text = violation.describe(this::job, this::lane);
    return switch (violation.rule()) {
      case TOGETHER -> text + " (" + group(rules.together().get(violation.group())) + ")";
      case APART -> text + " (" + group(rules.apart().get(violation.group())) + ")";
      case SPREAD, SPREAD_ZONES, LIMITS -> quotas.describe(violation, this::lane);
      default -> text;
    };
  }

  /**
   * Says why the rules cannot be met, and which of them to look at.
   *
   * @param lanes how many there are, or 0 if that is open
   */
  public String describe(Conflict conflict, int lanes) {
    List<Group> apart = conflict.apart().stream().map(rules.apart()::get).toList();
    if (conflict.kind() == Conflict.Kind.TOO_FEW_MACHINES
        && conflict.rules().size() == 1
        && apart.size() == 1) {
      return crowded(apart.get(0), conflict.available());
    }
    List<String> involved = new ArrayList<>();
    for (Capability rule : conflict.rules()) {
      involved.add("--" + rule + setting(rule, conflict));
    }
    String which = String.join("; ", involved);
    return conflict.kind() == Conflict.Kind.COMBINATION
        ? "these cannot all hold: " + which
        : cause(conflict, lanes) + " (" + which + ")";
  }

  private String cause(Conflict conflict, int lanes) {
    return switch (conflict.kind()) {
      case GROUP_TOO_LARGE ->
          "%s stay together, and a %s may hold %s"
              .formatted(jobs(conflict), lane, count(conflict.available(), "job"));
      case OVER_LIMIT -> quotas.overLimit(conflict, lanes);
      case TOO_LARGE_FOR_QUOTA -> quotas.tooLarge(conflict, jobs(conflict));
      default -> conflict.describe(this::job, this::lane);
    };
  }

  /** Returns "a", "a, b and c", or the first few "and 7 more". */
  private String jobs(Conflict conflict) {
    List<Integer> jobs = conflict.jobs();
    List<String> first =
        jobs.stream().limit(Math.min(jobs.size(), MOST_LISTED) - 1).map(this::job).toList();
    int rest = jobs.size() - first.size();
    String last = rest == 1 ? job(jobs.get(first.size())) : rest + " more";
    return first.isEmpty() ? last : String.join(", ", first) + " and " + last;
  }

  private String crowded(Group group, int lanes) {
    boolean copies =
        group.indexes().stream()
            .allMatch(index -> JobNames.of(workload, index).equals(group.cell()));
    return (copies ? Text.quote(group.cell()) : group(group))
        + " has "
        + group.indexes().size()
        + (copies ? " copies" : " jobs")
        + " to keep apart, and there "
        + (lanes == 1 ? "is " : "are ")
        + count(lanes, lane);
  }

  private String setting(Capability rule, Conflict conflict) {
    return switch (rule) {
      case MAX_JOBS -> " " + rules.maxJobs().orElseThrow();
      case MAX_MOVES -> " " + rules.start().orElseThrow().maxMoves().orElseThrow();
      case TOGETHER -> naming(conflict.together(), at -> group(rules.together().get(at)));
      case APART -> naming(conflict.apart(), at -> group(rules.apart().get(at)));
      case SPREAD, SPREAD_ZONES, LIMITS ->
          naming(quotas.ofKind(rule, conflict.quotas()), quotas::name);
      case ALLOWED ->
          conflict.kind() == Conflict.Kind.COMBINATION ? naming(conflict.jobs(), this::job) : "";
      default -> "";
    };
  }

  private static String naming(List<Integer> items, IntFunction<String> name) {
    List<String> names = items.stream().limit(MOST_NAMED).map(name::apply).toList();
    int more = items.size() - names.size();
    return items.isEmpty()
        ? ""
        : " for " + String.join(", ", names) + (more > 0 ? " and " + more + " more" : "");
  }

  static String group(Group group) {
    return Text.escape(group.column()) + " " + Text.quote(group.cell());
  }

  private String job(int job) {
    int index = indexOfJob.applyAsInt(job);
    return workload.name(index).map(Text::quote).orElse("job number " + (index + 1));
  }

  private String lane(int number) {
    return lane + " " + laneNames.apply(number).map(Text::quote).orElse("" + (number + 1));
  }
}
