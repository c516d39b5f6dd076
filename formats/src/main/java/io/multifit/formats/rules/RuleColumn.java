package io.multifit.formats.rules;

import io.multifit.Capability;

/**
 * A column that a rule reads.
 *
 * @param rule the kind of rule
 * @param column its heading or position, as the user gave it
 */
public record RuleColumn(Capability rule, String column) {
  /** The column that holds the jobs' names, whatever its heading. */
  public static final String NAME = "name";

  public String flag() {
    return "--" + rule;
  }
}
