package io.multifit.formats.read.source;

import io.multifit.formats.Note;
import java.util.ArrayList;
import java.util.List;

/** Where the notes of one reading gather. Some of them are warnings. */
public final class Notes {
  private final List<Note> all = new ArrayList<>();
  private final List<Note> warnings = new ArrayList<>();

  /** Returns the notes in the order in which they were made, warnings included. */
  public List<Note> all() {
    return List.copyOf(all);
  }

  public List<Note> warnings() {
    return List.copyOf(warnings);
  }

  void add(Note note, boolean warning) {
    all.add(note);
    if (warning) {
      warnings.add(note);
    }
  }
}
