package io.multifit.formats.read.source;

import io.multifit.formats.InputException;
import io.multifit.formats.Note;
import java.util.List;

/**
 * A file or sheet, as errors and notes name it.
 *
 * @param lineWord "line", or "row" in a sheet
 * @param notes where the notes of the whole reading gather
 */
public record Origin(String name, String lineWord, List<Note> notes) {
  public String at(long line) {
    return name + ", " + lineWord + " " + line;
  }

  public InputException error(String problem) {
    return new InputException(name + ": " + problem);
  }

  public InputException error(String problem, Throwable cause) {
    return new InputException(name + ": " + problem, cause);
  }

  public InputException error(long line, String problem) {
    return new InputException(at(line) + ": " + problem);
  }

  public void note(Note.Kind kind, int count, String message) {
    notes.add(new Note(kind, count, name + ": " + message));
  }
}
