package io.multifit.formats.write;

import io.multifit.formats.show.Abbreviations;
import io.multifit.formats.show.Visible;
import java.io.IOException;
import java.io.Writer;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A bar and a table for each lane. The jobs are embedded as data, from which {@code page.js} draws
 * only what is in view, so that the page stays quick at any size.
 */
final class LaneChart implements HtmlBody {
  private static final MathContext DRAWING = new MathContext(7);

  /** About how many characters of a job's label fit across the chart. */
  private static final int COLUMNS = 130;

  /** The share of the chart's width from which {@code page.js} labels a job. */
  private static final double NARROWEST_LABEL = 0.04;

  private static final int SAMPLED_NAMES = 10_000;

  private final Plan plan;
  private final Abbreviations shortNames;

  LaneChart(Plan plan) {
    this.plan = plan;
    List<String> sample = new ArrayList<>();
    for (int job = 0; job < plan.jobs(); job += plan.jobs() / SAMPLED_NAMES + 1) {
      plan.name(job).ifPresent(sample::add);
    }
    shortNames = new Abbreviations(sample);
  }

  @Override
  public List<String> scripts() {
    return List.of("page.js");
  }

  @Override
  public void write(Writer out) throws IOException {
    out.write("<main></main>\n");
    HtmlPage.textWithoutScripts(plan, out);
  }

  @Override
  public void writeData(Json json) throws IOException {
    double extent = plan.extent();
    json.string("lane", plan.terms().lane());
    json.string("job", plan.terms().job());
    json.string("size", plan.terms().size());
    json.string("length", plan.terms().length());
    json.string("markLabel", plan.mark().label());
    json.number("mark", new BigDecimal(plan.mark().position() / extent, DRAWING));
    json.strings("headings", plan.headings());
    json.startArray("lanes");
    for (int lane = 0; lane < plan.lanes(); lane++) {
      json.startObject();
      json.string("label", Visible.escape(plan.label(lane)));
      json.number("length", new BigDecimal(plan.length(lane) / extent, DRAWING));
      if (plan.initialLength(lane) > 0) {
        json.number("start", new BigDecimal(plan.initialLength(lane) / extent, DRAWING));
      }
      json.strings("figures", plan.figures(lane));
      int[] jobs = plan.largestOf(plan.jobsOf(lane), Integer.MAX_VALUE);
      writeJobs(jobs, json);
      writeLabels(jobs, (plan.length(lane) - plan.initialLength(lane)) / extent, json);
      writeFormerLanes(jobs, lane, json);
      json.endObject();
    }
    json.endArray();
    json.startArray("longestFirst");
    for (int lane :
        IntStream.range(0, plan.lanes()).boxed().sorted((a, b) -> plan.compare(b, a)).toList()) {
      json.element(lane);
    }
    json.endArray();
  }

  /** Writes where each of a lane's jobs was before, if any was elsewhere. */
  private void writeFormerLanes(int[] jobs, int lane, Json json) throws IOException {
    for (int job : jobs) {
      if (plan.formerLane(job) != lane) {
        json.numbers("from", Arrays.stream(jobs).mapToObj(plan::formerLane));
        return;
      }
    }
  }

  /** Writes what stands on the widest jobs of a bar, if it is not just their names. */
  private void writeLabels(int[] jobs, double length, Json json) throws IOException {
    double total = 0;
    for (int job : jobs) {
      total += (double) plan.wholeSize(job);
    }
    List<String> labels = new ArrayList<>();
    boolean shortened = false;
    for (int job : jobs) {
      double width = length * (double) plan.wholeSize(job) / Math.max(1, total);
      if (width < NARROWEST_LABEL || plan.name(job).isEmpty()) {
        break;
      }
      String name = Visible.escape(plan.name(job).orElseThrow());
      String label = shortNames.shorten(name, (int) (width * COLUMNS));
      labels.add(label);
      shortened |= !label.equals(name);
    }
    if (shortened) {
      json.strings("labels", labels);
    }
  }

  private void writeJobs(int[] jobs, Json json) throws IOException {
    json.startArray("names");
    for (int job : jobs) {
      json.element(Visible.escape(plan.shownName(job)));
    }
    json.endArray();
    json.startArray("sizes");
    for (int job : jobs) {
      json.element(plan.amounts().nearest(plan.size(job)));
    }
    json.endArray();
    json.startArray("widths");
    for (int job : jobs) {
      json.element(plan.wholeSize(job));
    }
    json.endArray();
  }
}
