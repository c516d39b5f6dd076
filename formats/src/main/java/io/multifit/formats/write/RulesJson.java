package io.multifit.formats.write;

import io.multifit.Capability;
import io.multifit.formats.rules.Allowance;
import io.multifit.formats.rules.Group;
import io.multifit.formats.rules.RuleColumn;
import io.multifit.formats.rules.RuleSet;
import io.multifit.formats.rules.Start;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.List;
import java.util.stream.IntStream;

/** Records rules in a result, fully enough for {@code verify} to need neither flags nor files. */
final class RulesJson {
  private RulesJson() {}

  /** Writes the key {@code rules}, if there are any. It has to come before the jobs. */
  static void write(RuleSet rules, int jobs, Json json) throws IOException {
    if (rules.isEmpty()) {
      return;
    }
    json.startObject("rules");
    if (rules.maxJobs().isPresent()) {
      json.number("max_jobs", rules.maxJobs().getAsInt());
    }
    if (rules.equalCounts()) {
      json.bool("equal_counts", true);
    }
    if (!rules.loads().isEmpty()) {
      json.numbers("loads", rules.loads().stream().map(BigDecimal::toPlainString));
    }
    writeGroups(rules, Capability.TOGETHER, rules.together(), json);
    writeGroups(rules, Capability.APART, rules.apart(), json);
    if (rules.has(Capability.ALLOWED)) {
      json.startArray("allowed");
      for (Allowance allowance : rules.allowed()) {
        startGroup(allowance.jobs(), json);
        json.numbers("machines", allowance.machines().stream().map(machine -> machine + 1));
        json.endObject();
      }
      json.endArray();
    }
    if (!rules.inputColumns().isEmpty()) {
      json.startArray("input_columns");
      for (RuleColumn column : rules.inputColumns()) {
        json.startObject();
        json.string("rule", column.rule().toString());
        json.string("column", column.column());
        json.endObject();
      }
      json.endArray();
    }
    if (rules.start().isPresent()) {
      writeStart(rules.start().get(), jobs, json);
    }
    json.endObject();
  }

  private static void writeGroups(RuleSet rules, Capability rule, List<Group> groups, Json json)
      throws IOException {
    if (rules.has(rule)) {
      json.startArray(rule.toString());
      for (Group group : groups) {
        startGroup(group, json);
        json.endObject();
      }
      json.endArray();
    }
  }

  private static void startGroup(Group group, Json json) throws IOException {
    json.startObject();
    json.string("column", group.column());
    json.string("cell", group.cell());
    json.numbers("indexes", group.indexes().stream());
  }

  private static void writeStart(Start start, int jobs, Json json) throws IOException {
    if (start.maxMoves().isPresent()) {
      json.number("max_moves", start.maxMoves().getAsInt());
    }
    if (start.tolerance().isPresent()) {
      json.number("tolerance", start.tolerance().get());
    }
    json.numbers("from", IntStream.range(0, jobs).mapToObj(index -> start.machineOf(index) + 1));
  }
}
