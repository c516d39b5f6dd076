package io.multifit.formats.render;

import io.multifit.formats.InputException;
import io.multifit.formats.answer.Answer;
import io.multifit.formats.read.source.Text;
import io.multifit.formats.show.Visible;
import java.io.IOException;
import java.io.Writer;

/** One lane's job names, for another program to run. */
public final class NameList {
  private NameList() {}

  /** Writes the names, one a line. */
  public static void write(Answer answer, int lane, boolean terminal, Writer out)
      throws IOException {
    for (int job : answer.jobsOf(lane)) {
      String name = answer.name(job).orElse("");
      if (name.indexOf('\n') >= 0 || name.indexOf('\r') >= 0) {
        throw new InputException(
            "the name "
                + Text.quote(name)
                + " holds a line break, so it cannot be listed one a line: use --format json");
      }
    }
    for (int job : answer.jobsOf(lane)) {
      String name = answer.name(job).orElse(Integer.toString(answer.index(job) + 1));
      out.write(terminal ? Visible.escape(name) : name);
      out.write('\n');
    }
  }
}
