package io.multifit.formats.result;

import io.multifit.Capability;
import io.multifit.formats.read.size.Decimals;
import io.multifit.formats.read.source.Text;
import io.multifit.formats.rules.Allowance;
import io.multifit.formats.rules.Group;
import io.multifit.formats.rules.RuleColumn;
import io.multifit.formats.rules.RuleSet;
import io.multifit.formats.rules.Start;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.IntStream;

/** The section {@code rules}, which is full enough for {@code verify} to need no flag or file. */
public final class RulesJson {
  /** The rules that a later run would want again. Each has the flag of the same name. */
  private static final Set<String> LASTING =
      Set.of(Key.MAX_JOBS, Key.EQUAL_COUNTS, Key.LOADS, Key.TOGETHER, Key.APART, Key.ALLOWED);

  private static final Set<String> OTHERS =
      Set.of(Key.INPUT_COLUMNS, Key.MAX_MOVES, Key.TOLERANCE, Key.FROM);

  private static final Capability[] COLUMN_RULES = {
    Capability.TOGETHER, Capability.APART, Capability.ALLOWED
  };

  private RulesJson() {}

  /** Writes the section, if there are any rules. */
  static void write(RuleSet rules, int jobs, Json json) throws IOException {
    if (rules.isEmpty()) {
      return;
    }
    json.startObject(Key.RULES);
    if (rules.maxJobs().isPresent()) {
      json.number(Key.MAX_JOBS, rules.maxJobs().getAsInt());
    }
    if (rules.equalCounts()) {
      json.bool(Key.EQUAL_COUNTS, true);
    }
    if (!rules.loads().isEmpty()) {
      json.numbers(Key.LOADS, rules.loads().stream().map(BigDecimal::toPlainString));
    }
    if (rules.has(Capability.TOGETHER)) {
      writeGroups(Key.TOGETHER, rules.together(), json);
    }
    if (rules.has(Capability.APART)) {
      writeGroups(Key.APART, rules.apart(), json);
    }
    if (rules.has(Capability.ALLOWED)) {
      writeAllowed(rules.allowed(), json);
    }
    if (!rules.inputColumns().isEmpty()) {
      writeInputColumns(rules.inputColumns(), json);
    }
    if (rules.start().isPresent()) {
      writeStart(rules.start().get(), jobs, json);
    }
    json.endObject();
  }

  /** Reads the section, for so many jobs and machines or bins. */
  public static RuleSet read(Fields result, int jobs, int machines) {
    if (!result.has(Key.RULES)) {
      return RuleSet.NONE;
    }
    Fields rules = result.object(Key.RULES);
    for (String key : rules.keys()) {
      if (!LASTING.contains(key) && !OTHERS.contains(key)) {
        throw new Fault(
            "this release cannot check the rule "
                + Text.quote(key)
                + ": use the one that wrote it");
      }
    }
    if (rules.optionalCount(Key.MAX_JOBS).equals(OptionalInt.of(0))) {
      throw new Fault(rules.name(Key.MAX_JOBS) + " must be at least 1");
    }
    return new RuleSet(
        rules.optionalCount(Key.MAX_JOBS),
        rules.has(Key.EQUAL_COUNTS) && rules.bool(Key.EQUAL_COUNTS),
        rules.has(Key.LOADS) ? amounts(rules, Key.LOADS, machines, "machine") : List.of(),
        readGroups(rules, Key.TOGETHER, jobs),
        readGroups(rules, Key.APART, jobs),
        readAllowed(rules, jobs, machines),
        readInputColumns(result),
        readStart(rules, jobs, machines));
  }

  /** The flags that would ask for the same rules again. */
  static List<String> lastingFlags(Fields rules) {
    return rules.keys().stream()
        .filter(LASTING::contains)
        .map(key -> "--" + key.replace('_', '-'))
        .toList();
  }

  private static void writeGroups(String key, List<Group> groups, Json json) throws IOException {
    json.startArray(key);
    for (Group group : groups) {
      startGroup(group, json);
      json.endObject();
    }
    json.endArray();
  }

  private static List<Group> readGroups(Fields rules, String key, int jobs) {
    return rules.optionalObjects(key).stream().map(group -> readGroup(group, jobs)).toList();
  }

  private static void startGroup(Group group, Json json) throws IOException {
    json.startObject();
    json.string(Key.COLUMN, group.column());
    json.string(Key.CELL, group.cell());
    json.numbers(Key.INDEXES, group.indexes().stream());
  }

  private static Group readGroup(Fields group, int jobs) {
    return new Group(
        group.string(Key.COLUMN), group.string(Key.CELL), group.wholes(Key.INDEXES, 0, jobs - 1));
  }

  private static void writeAllowed(List<Allowance> allowed, Json json) throws IOException {
    json.startArray(Key.ALLOWED);
    for (Allowance allowance : allowed) {
      startGroup(allowance.jobs(), json);
      json.numbers(Key.MACHINES, allowance.machines().stream().map(machine -> machine + 1));
      json.endObject();
    }
    json.endArray();
  }

  private static List<Allowance> readAllowed(Fields rules, int jobs, int machines) {
    return rules.optionalObjects(Key.ALLOWED).stream()
        .map(
            each ->
                new Allowance(
                    readGroup(each, jobs),
                    each.wholes(Key.MACHINES, 1, machines).stream().map(at -> at - 1).toList()))
        .toList();
  }

  private static void writeInputColumns(List<RuleColumn> columns, Json json) throws IOException {
    json.startArray(Key.INPUT_COLUMNS);
    for (RuleColumn column : columns) {
      json.startObject();
      json.string(Key.RULE, column.rule().toString());
      json.string(Key.COLUMN, column.column());
      json.endObject();
    }
    json.endArray();
  }

  /** Reads which columns of the input the rules came from. */
  public static List<RuleColumn> readInputColumns(Fields result) {
    if (!result.has(Key.RULES)) {
      return List.of();
    }
    return result.object(Key.RULES).optionalObjects(Key.INPUT_COLUMNS).stream()
        .map(each -> new RuleColumn(each.constant(Key.RULE, COLUMN_RULES), each.string(Key.COLUMN)))
        .toList();
  }

  private static void writeStart(Start start, int jobs, Json json) throws IOException {
    if (start.maxMoves().isPresent()) {
      json.number(Key.MAX_MOVES, start.maxMoves().getAsInt());
    }
    if (start.tolerance().isPresent()) {
      json.number(Key.TOLERANCE, start.tolerance().get());
    }
    json.numbers(Key.FROM, IntStream.range(0, jobs).mapToObj(index -> start.machineOf(index) + 1));
  }

  private static Optional<Start> readStart(Fields rules, int jobs, int machines) {
    if (!rules.has(Key.FROM) && !rules.has(Key.MAX_MOVES)) {
      return Optional.empty();
    }
    List<Integer> from = rules.wholes(Key.FROM, 0, machines);
    requireOneEach(rules, Key.FROM, from.size() == jobs, "job");
    return Optional.of(
        new Start(
            from.stream().mapToInt(number -> number - 1).toArray(),
            rules.optionalCount(Key.MAX_MOVES),
            rules.has(Key.TOLERANCE)
                ? Optional.of(rules.number(Key.TOLERANCE))
                : Optional.empty()));
  }

  private static List<BigDecimal> amounts(Fields object, String key, int count, String noun) {
    List<BigDecimal> amounts = object.numbers(key);
    requireOneEach(object, key, amounts.size() == count, noun);
    return amounts.stream().map(Decimals::normal).toList();
  }

  private static void requireOneEach(Fields object, String key, boolean holds, String noun) {
    if (!holds) {
      throw new Fault(object.name(key) + " must hold one number for each " + noun);
    }
  }
}
