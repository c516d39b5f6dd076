package io.multifit.formats.read.source;

import io.multifit.formats.InputException;
import org.jspecify.annotations.Nullable;

/**
 * Where a size stands. It becomes words only when a message needs them.
 *
 * @param line counted from 1
 * @param name the job or chore, if it has a name
 * @param agent whose cost it is, in a chore table
 * @param column the heading, if the value is no size but another amount
 */
public record Place(
    Origin origin,
    long line,
    @Nullable String name,
    @Nullable String agent,
    @Nullable String column) {
  public Place(Origin origin, long line, @Nullable String name, @Nullable String agent) {
    this(origin, line, name, agent, null);
  }

  /** Returns an error about the value here, given what follows the value in the sentence. */
  public InputException error(String value, String problem) {
    String what =
        (column != null ? "the amount" : agent == null ? "the size" : "the cost")
            + (value.isEmpty() ? "" : " " + Text.quote(value));
    String owner =
        name == null || name.isEmpty()
            ? ""
            : " of " + (agent == null ? "" : "chore ") + Text.quote(name);
    String payer = agent == null ? "" : " for agent " + Text.quote(agent);
    String under = column == null ? "" : " under " + Text.quote(column);
    return origin.error(line, what + owner + payer + under + " " + problem);
  }
}
