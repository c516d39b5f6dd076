package io.multifit.formats.render;

import io.multifit.formats.Note;
import io.multifit.formats.answer.Answer;
import io.multifit.formats.answer.BinsAnswer;
import io.multifit.formats.answer.ScheduleAnswer;
import io.multifit.formats.patterns.Pattern;
import io.multifit.formats.rules.Moves;
import io.multifit.formats.show.Visible;
import io.multifit.formats.show.Words;
import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** An answer as text: the headline, the lanes or patterns, the notes and the steps. */
public final class TextPage {
  private static final int MOST_MOVES = 20;
  private static final int MOST_LEFTOVERS = 50;
  private static final int FIRST_CATEGORIES = 4;

  /** People act on a list of moves, so only a name of absurd length is cut. */
  private static final int WIDEST_NAME = 160;

  private final Answer answer;
  private final Wording wording;
  private final Writer out;

  /** Whether some job has been left out. */
  private boolean abridged;

  private TextPage(Answer answer, Writer out) {
    this.answer = answer;
    this.out = out;
    wording = Wording.of(answer);
  }

  /** Writes the page with just these of the answer's warnings. */
  public static void write(Answer answer, List<Note> warnings, Writer out) throws IOException {
    TextPage page = new TextPage(answer, out);
    page.writeLines(page.wording.headline());
    page.writeBody();
    page.writeNotes(warnings);
  }

  private void writeBody() throws IOException {
    if (wording instanceof BinsWording bins) {
      writeBins(bins);
      return;
    }
    if (answer instanceof ScheduleAnswer schedule && schedule.change().isPresent()) {
      Moves moves = schedule.change().get().moves();
      writeMoves(List.of("move", "size", "from", "to"), moves.moved(), moves);
      writeMoves(List.of("place", "size", "on"), moves.placed(), moves);
    }
    writeLanes();
  }

  private void writeLanes() throws IOException {
    if (answer.lanes() > 0) {
      out.write('\n');
      LaneTable lanes = new LaneTable(wording);
      abridged |= lanes.write(out);
      for (QuotaTables.Table table : QuotaTables.of(wording, lanes.lanes())) {
        writeLines(List.of("", table.title()));
        writeLines(table.listing() ? listing(table.rows()) : Columns.align(table.rows()));
      }
    }
  }

  /** Lists every category if that takes few enough lines, and otherwise the first of each row. */
  private List<String> listing(List<List<String>> rows) {
    List<String> starts = Columns.align(rows.stream().map(row -> row.subList(0, 2)).toList());
    List<String> whole = new ArrayList<>();
    List<String> cut = new ArrayList<>();
    for (int at = 0; at < rows.size(); at++) {
      String start = starts.get(at) + Columns.GAP;
      List<String> names = rows.get(at).subList(2, rows.get(at).size());
      whole.addAll(Columns.wrap(start, names, PatternList.COLUMNS));
      int shown = Math.min(FIRST_CATEGORIES, names.size());
      String more =
          shown < names.size() ? ", +" + Words.grouped(names.size() - shown) + " more" : "";
      cut.add(start + String.join(", ", names.subList(0, shown)) + more);
    }
    abridged |= whole.size() > PatternList.MOST_LINES;
    return whole.size() > PatternList.MOST_LINES ? cut : whole;
  }

  private void writeBins(BinsWording words) throws IOException {
    BinsAnswer bins = words.bins;
    if (bins.per().isPresent() && !bins.isCovering()) {
      writeTable(words.shopping.table());
    }
    Optional<List<List<Pattern>>> patterns = words.patterns();
    if (patterns.isEmpty()) {
      writeLanes();
    }
    for (int group = 0; group < bins.groups().size(); group++) {
      if (bins.per().isPresent()) {
        List<String> heading = words.heading(bins.groups().get(group));
        writeLines(List.of("", "== " + heading.get(0), heading.get(1)));
      }
      if (patterns.isPresent()) {
        abridged |= new PatternList(patterns.get().get(group), words).write(out);
      }
      if (bins.isCovering()) {
        writeLeftovers(words, bins.leftover(group));
      }
    }
  }

  private void writeLeftovers(BinsWording words, int[] jobs) throws IOException {
    writeLines(List.of("", words.leftoverHeading(jobs)));
    if (jobs.length > 0) {
      writeLines(Columns.wrap("  ", words.leftovers(jobs, MOST_LEFTOVERS), PatternList.COLUMNS));
    }
    abridged |= jobs.length > MOST_LEFTOVERS;
  }

  /** Lists the largest of some jobs with their machines. */
  private void writeMoves(List<String> headings, List<Integer> jobs, Moves moves)
      throws IOException {
    if (jobs.isEmpty()) {
      return;
    }
    List<List<String>> rows = new ArrayList<>(List.of(headings));
    for (int job : answer.largestOf(jobs.stream().mapToInt(job -> job).toArray(), MOST_MOVES)) {
      List<String> row = new ArrayList<>();
      row.add(Visible.fit(wording.name(job), WIDEST_NAME));
      row.add(wording.size(job));
      if (moves.from(job) != Answer.NOWHERE) {
        row.add(Visible.fit(answer.label(moves.from(job)), WIDEST_NAME));
      }
      row.add(Visible.fit(answer.label(answer.laneOf(job)), WIDEST_NAME));
      rows.add(row);
    }
    writeTable(rows);
    if (jobs.size() > MOST_MOVES) {
      out.write("… and " + Words.grouped(jobs.size() - MOST_MOVES) + " more\n");
      abridged = true;
    }
  }

  private void writeNotes(List<Note> warnings) throws IOException {
    List<String> lines = new ArrayList<>();
    if (abridged) {
      lines.add("For every " + wording.terms.job() + ", use --format csv or -o plan.html");
    }
    warnings.forEach(warning -> lines.add("Warning: " + warning.message()));
    wording.plainNotes().forEach(note -> lines.add("Note: " + note.message()));
    if (!lines.isEmpty()) {
      out.write('\n');
      writeLines(lines);
    }
    List<String> steps = answer.steps();
    if (!steps.isEmpty()) {
      out.write("\nSteps\n");
      writeLines(steps.stream().map(step -> "  " + step).toList());
    }
  }

  private void writeTable(List<List<String>> rows) throws IOException {
    out.write('\n');
    writeLines(Columns.align(rows).stream().map(String::stripTrailing).toList());
  }

  private void writeLines(List<String> lines) throws IOException {
    for (String line : lines) {
      out.write(line + "\n");
    }
  }
}
