package io.multifit.formats.verify;

import io.multifit.formats.show.Visible;
import io.multifit.formats.show.Words;
import java.util.ArrayList;
import java.util.List;

/** What a check has confirmed, and the faults it has met. */
public final class Findings {
  private static final int MOST_FAULTS = 10;

  private final List<String> faults = new ArrayList<>();
  private final List<String> confirmations = new ArrayList<>();
  private long unlisted;
  private boolean boundChecked;

  Findings() {}

  /** Returns the first few faults, and a line that counts the others. */
  public List<String> faults() {
    List<String> all = new ArrayList<>(faults);
    if (unlisted > 0) {
      all.add("and " + Words.count(unlisted, "more fault"));
    }
    return List.copyOf(all);
  }

  /** Returns what holds, provided that there is no fault. */
  public List<String> confirmations() {
    return List.copyOf(confirmations);
  }

  /** Returns whether a proof of the bound was checked. */
  public boolean isBoundChecked() {
    return boundChecked;
  }

  boolean hasFault() {
    return !faults.isEmpty();
  }

  void fault(String message) {
    if (faults.size() < MOST_FAULTS) {
      faults.add(Visible.escape(message));
    } else {
      unlisted++;
    }
  }

  /** Adds a fault ahead of the others, which it may explain. */
  void lead(String message) {
    faults.add(0, message);
  }

  void confirm(String message) {
    confirmations.add(message);
  }

  void confirmBound(String message) {
    boundChecked = true;
    confirm(message);
  }
}
