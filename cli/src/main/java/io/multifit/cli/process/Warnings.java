package io.multifit.cli.process;

import java.util.HashSet;
import java.util.Set;

/** The warnings of one run. */
public final class Warnings {
  private final Set<String> given = new HashSet<>();
  private int recent;

  Warnings() {}

  /** Counts a warning, and returns whether it is new. */
  boolean add(String message) {
    recent++;
    return given.add(message);
  }

  /** Returns how many there have been since this was last asked. */
  public int takeCount() {
    int count = recent;
    recent = 0;
    return count;
  }
}
