package io.multifit.formats.verify;

import io.multifit.Capability;
import io.multifit.formats.read.size.Decimals;
import io.multifit.formats.read.source.Text;
import io.multifit.formats.rules.Allowance;
import io.multifit.formats.rules.Group;
import io.multifit.formats.rules.RuleColumn;
import io.multifit.formats.rules.RuleSet;
import io.multifit.formats.rules.Start;
import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;

/** Reads the rules that a result records. */
final class RulesReader {
  private static final Set<String> KEYS =
      Set.of(
          "max_jobs",
          "equal_counts",
          "loads",
          "together",
          "apart",
          "allowed",
          "input_columns",
          "max_moves",
          "tolerance",
          "from");
  private static final Capability[] COLUMN_RULES = {
    Capability.TOGETHER, Capability.APART, Capability.ALLOWED
  };

  private final Node rules;
  private final int jobs;
  private final int machines;

  private RulesReader(Node rules, int jobs, int machines) {
    this.rules = rules;
    this.jobs = jobs;
    this.machines = machines;
  }

  static RuleSet read(Node result, int jobs, int machines) {
    return result.has("rules")
        ? new RulesReader(result.object("rules"), jobs, machines).read(inputColumns(result))
        : RuleSet.NONE;
  }

  static List<RuleColumn> inputColumns(Node result) {
    return result.has("rules")
        ? optional(result.object("rules"), "input_columns").stream()
            .map(each -> new RuleColumn(each.constant("rule", COLUMN_RULES), each.string("column")))
            .toList()
        : List.of();
  }

  private RuleSet read(List<RuleColumn> columns) {
    for (String key : rules.keys()) {
      if (!KEYS.contains(key)) {
        throw new Fault(
            "this release cannot check the rule "
                + Text.quote(key)
                + ": use the one that wrote it");
      }
    }
    if (count("max_jobs").equals(OptionalInt.of(0))) {
      throw new Fault(rules.name("max_jobs") + " must be at least 1");
    }
    List<BigDecimal> loads =
        rules.has("loads")
            ? sized("loads", rules.numbers("loads"), machines, "machine")
            : List.of();
    return new RuleSet(
        count("max_jobs"),
        rules.has("equal_counts") && rules.bool("equal_counts"),
        loads.stream().map(Decimals::normal).toList(),
        optional(rules, "together").stream().map(this::group).toList(),
        optional(rules, "apart").stream().map(this::group).toList(),
        optional(rules, "allowed").stream().map(this::allowance).toList(),
        columns,
        rules.has("from") || rules.has("max_moves") ? Optional.of(start()) : Optional.empty());
  }

  private Start start() {
    List<Integer> from = sized("from", rules.wholes("from", 0, machines), jobs, "job");
    return new Start(
        from.stream().mapToInt(number -> number - 1).toArray(),
        count("max_moves"),
        rules.has("tolerance") ? Optional.of(rules.number("tolerance")) : Optional.empty());
  }

  private Group group(Node group) {
    return new Group(
        group.string("column"), group.string("cell"), group.wholes("indexes", 0, jobs - 1));
  }

  private Allowance allowance(Node group) {
    return new Allowance(
        group(group),
        group.wholes("machines", 1, machines).stream().map(number -> number - 1).toList());
  }

  private OptionalInt count(String key) {
    return rules.has(key) ? OptionalInt.of(rules.count(key)) : OptionalInt.empty();
  }

  private <T> List<T> sized(String key, List<T> values, int size, String noun) {
    if (values.size() != size) {
      throw new Fault(rules.name(key) + " must hold one number for each " + noun);
    }
    return values;
  }

  private static List<Node> optional(Node node, String key) {
    return node.has(key) ? node.objects(key) : List.of();
  }
}
