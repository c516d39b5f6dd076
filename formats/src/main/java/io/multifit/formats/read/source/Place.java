package io.multifit.formats.read.source;

import io.multifit.formats.InputException;
import org.jspecify.annotations.Nullable;

/**
 * Where a size stands. It becomes words only when a message needs them.
 *
 * @param line counted from 1
 * @param name the job or chore, if it has a name
 * @param agent whose cost it is, in a chore table
 */
public record Place(Origin origin, long line, @Nullable String name, @Nullable String agent) {
  /** Returns an error about the value here, given what follows the value in the sentence. */
  public InputException error(String value, String problem) {
    String what =
        (agent == null ? "the size" : "the cost")
            + (value.isEmpty() ? "" : " " + Text.quote(value));
    String owner =
        name == null || name.isEmpty()
            ? ""
            : " of " + (agent == null ? "" : "chore ") + Text.quote(name);
    String payer = agent == null ? "" : " for agent " + Text.quote(agent);
    return origin.error(line, what + owner + payer + " " + problem);
  }
}
