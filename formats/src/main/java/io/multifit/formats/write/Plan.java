package io.multifit.formats.write;

import io.multifit.StopReason;
import io.multifit.formats.Note;
import io.multifit.formats.show.Amounts;
import java.io.IOException;
import java.io.Writer;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * What every writer needs of an answer: jobs dealt into <em>lanes</em>, which are machines, bins or
 * agents. A job is a position in the solver's order, which the input's order does not affect.
 */
public abstract class Plan {
  /** The lane of a job that is left over. */
  static final int NOWHERE = -1;

  private final Terms terms;
  private final Amounts amounts;
  private final List<Note> notes;
  private int @Nullable [][] jobsByLane;

  /** What a lane and a job are called, what a job's size is called, and what a bar's length is. */
  record Terms(String lane, String job, String size, String length) {}

  /** The line across the chart: the bound, the capacity, or the ratio 1. */
  record Mark(String label, double position) {}

  Plan(Terms terms, Amounts amounts, List<Note> notes) {
    this.terms = terms;
    this.amounts = amounts;
    this.notes = notes;
  }

  /** Returns the number of lanes. */
  public abstract int lanes();

  /** Returns the key figures in one short line. */
  public abstract String summary();

  /** Returns the notes on the input, the warnings included. */
  public final List<Note> notes() {
    return notes;
  }

  /** Returns the notes that say that the answer may not be for the problem that was meant. */
  public abstract List<Note> warnings();

  /** The notes that are no warnings. */
  final List<Note> plainNotes() {
    List<Note> plain = new ArrayList<>(notes());
    plain.removeAll(new HashSet<>(warnings()));
    return plain;
  }

  /** Returns the solver's steps. */
  public List<String> steps() {
    return List.of();
  }

  final Terms terms() {
    return terms;
  }

  final Amounts amounts() {
    return amounts;
  }

  /** The answer in one line, then the lines that back it up. */
  abstract List<String> answer();

  abstract Mark mark();

  /** The headings of {@link #figures}. */
  abstract List<String> headings();

  abstract List<String> figures(int lane);

  /** The length of a lane's bar, for drawing only. */
  abstract double length(int lane);

  /** How much of a lane's length is work that it had already. */
  double initialLength(int lane) {
    return 0;
  }

  /**
   * Compares two lanes' exact lengths, which in a good plan differ by less than a drawing shows.
   */
  abstract int compare(int lane, int other);

  String label(int lane) {
    return Integer.toString(lane + 1);
  }

  abstract int jobs();

  /** A job's lane, or {@link #NOWHERE}. */
  abstract int laneOf(int job);

  /** The lane that a job was in before a rebalancing, or {@link #NOWHERE} if it had none. */
  int formerLane(int job) {
    return laneOf(job);
  }

  abstract int index(int job);

  abstract Optional<String> name(int job);

  abstract BigDecimal size(int job);

  /** A job's size as the solver saw it, for ordering and drawing only. */
  abstract long wholeSize(int job);

  /** Writes the text below the answer, from a blank line on, and returns whether it omits jobs. */
  boolean writeText(Writer out) throws IOException {
    if (lanes() == 0) {
      return false;
    }
    out.write('\n');
    return new LaneTable(this).write(out);
  }

  HtmlBody htmlBody() {
    return new LaneChart(this);
  }

  /** Writes the keys that come before the lanes. */
  abstract void writeHead(Json json) throws IOException;

  abstract void writeLanes(Json json) throws IOException;

  /** Writes the keys that come after the lanes. */
  abstract void writeProof(Json json) throws IOException;

  /** Figures of a lane that each of its CSV rows repeats, by their column. */
  List<String> csvHeadings() {
    return List.of();
  }

  List<String> csvFigures(int lane) {
    return List.of();
  }

  /** A job's cells under {@link #csvHeadings}. */
  List<String> csvCells(int job, List<String> laneFigures) {
    return laneFigures;
  }

  /** A lane's jobs in ascending order. The array is shared. */
  final int[] jobsOf(int lane) {
    if (jobsByLane == null) {
      jobsByLane = group(lanes(), IntUnaryOperator.identity());
    }
    return jobsByLane[lane];
  }

  /** The jobs of a few lanes, at most 127, found without grouping those of all others. */
  final int[][] jobsOf(List<Integer> few) {
    byte[] places = new byte[lanes()];
    for (int i = 0; i < few.size(); i++) {
      places[few.get(i)] = (byte) (i + 1);
    }
    return group(few.size(), lane -> places[lane] - 1);
  }

  /** The jobs that are in no lane, in ascending order. */
  final int[] leftover() {
    return IntStream.range(0, jobs()).filter(job -> laneOf(job) == NOWHERE).toArray();
  }

  /** The largest of some jobs, from the largest down and equal ones in ascending order. */
  final int[] largestOf(int[] jobs, int most) {
    PriorityQueue<Integer> kept =
        new PriorityQueue<>(
            (a, b) ->
                wholeSize(a) == wholeSize(b) ? b - a : Long.compare(wholeSize(a), wholeSize(b)));
    for (int job : jobs) {
      if (kept.size() < most) {
        kept.add(job);
      } else if (wholeSize(job) > wholeSize(kept.element())) {
        kept.remove();
        kept.add(job);
      }
    }
    int[] largest = new int[kept.size()];
    for (int i = largest.length - 1; i >= 0; i--) {
      largest[i] = kept.remove();
    }
    return largest;
  }

  /** The length that fills the chart. */
  final double extent() {
    double extent = mark().position();
    for (int lane = 0; lane < lanes(); lane++) {
      extent = Math.max(extent, length(lane));
    }
    return extent > 0 ? extent : 1;
  }

  /** Writes why the search stopped and, if the solver saw rounded sizes, their step. */
  static void writeEnding(Json json, StopReason reason, boolean rounded, BigDecimal step)
      throws IOException {
    json.string("stop_reason", reason.toString());
    if (rounded) {
      json.number("rounded_to", step);
    }
  }

  final void writeJobs(Json json, int lane) throws IOException {
    writeJobs(json, "jobs", jobsOf(lane));
  }

  final void writeJobs(Json json, String key, int[] jobs) throws IOException {
    json.startArray(key);
    for (int job : jobs) {
      startJob(json, job);
      json.endObject();
    }
    json.endArray();
  }

  final void startJob(Json json, int job) throws IOException {
    json.startObject();
    json.number("index", index(job));
    json.string("name", name(job).orElse(null));
    json.number("size", size(job));
  }

  /** A job's name, or else its position in the input. */
  final String shownName(int job) {
    return name(job).orElse("#" + (index(job) + 1));
  }

  /** Deals the jobs into groups by their lane, leaving out the lanes whose group is negative. */
  private int[][] group(int count, IntUnaryOperator groupOfLane) {
    int[] sizes = new int[count];
    for (int job = 0; job < jobs(); job++) {
      int group = groupOf(job, groupOfLane);
      if (group >= 0) {
        sizes[group]++;
      }
    }
    int[] none = {};
    int[][] groups = new int[count][];
    for (int group = 0; group < count; group++) {
      groups[group] = sizes[group] == 0 ? none : new int[sizes[group]];
    }
    for (int job = jobs() - 1; job >= 0; job--) {
      int group = groupOf(job, groupOfLane);
      if (group >= 0) {
        groups[group][--sizes[group]] = job;
      }
    }
    return groups;
  }

  private int groupOf(int job, IntUnaryOperator groupOfLane) {
    int lane = laneOf(job);
    return lane == NOWHERE ? NOWHERE : groupOfLane.applyAsInt(lane);
  }
}
