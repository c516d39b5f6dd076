package io.multifit.formats.read.source;

import io.multifit.formats.InputException;
import io.multifit.formats.Note;

/**
 * A file or sheet, as errors and notes name it.
 *
 * @param lineWord "line", or "row" in a sheet
 * @param notes where the notes of the whole reading gather
 */
public record Origin(String name, String lineWord, Notes notes) {
  /** Returns "line 3" or "row 3". */
  public String line(long line) {
    return lineWord + " " + line;
  }

  /** Returns "3 lines" or "3 rows". */
  public String lines(long count) {
    return Text.count(count, lineWord);
  }

  public String at(long line) {
    return name + ", " + line(line);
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

  /** Says how the input was read. */
  public void note(Note.Kind kind, int count, String message) {
    notes.add(new Note(kind, count, name + ": " + message), null);
  }

  /** Says how one thing that the input left open was read. */
  public void note(String message) {
    note(Note.Kind.ASSUMED, 1, message);
  }

  /** Says that the answer may not be for the problem that the user meant, and how to settle it. */
  public void warn(WarningId id, Note.Kind kind, int count, String message) {
    notes.add(new Note(kind, count, name + ": " + message), id);
  }

  /** Warns of one reading that was chosen where another is possible. */
  public void warn(WarningId id, String message) {
    warn(id, Note.Kind.ASSUMED, 1, message);
  }
}
