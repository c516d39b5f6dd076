package io.multifit.formats.write;

import io.multifit.formats.Note;
import java.io.IOException;
import java.io.Writer;
import java.util.List;

/** A plan as text: the answer, the plan's own body, the notes and the steps. */
public final class TextPage {
  private TextPage() {}

  /** Writes the page. */
  public static void write(Plan plan, Writer out) throws IOException {
    write(plan, plan.warnings(), out);
  }

  /** Writes the page with just these of the plan's warnings. */
  public static void write(Plan plan, List<Note> warnings, Writer out) throws IOException {
    for (String line : plan.answer()) {
      out.write(line + "\n");
    }
    boolean abridged = plan.writeText(out);
    if (abridged || !warnings.isEmpty() || !plan.plainNotes().isEmpty()) {
      out.write('\n');
    }
    if (abridged) {
      out.write("For every " + plan.terms().job() + ", use --format csv or -o plan.html\n");
    }
    for (Note warning : warnings) {
      out.write("Warning: " + warning.message() + "\n");
    }
    for (Note note : plan.plainNotes()) {
      out.write("Note: " + note.message() + "\n");
    }
    List<String> steps = plan.steps();
    if (!steps.isEmpty()) {
      out.write("\nSteps\n");
      for (String step : steps) {
        out.write("  " + step + "\n");
      }
    }
  }
}
