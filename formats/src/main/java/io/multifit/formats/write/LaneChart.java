package io.multifit.formats.write;

import java.io.IOException;
import java.io.Writer;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A bar and a table for each lane. The jobs are embedded as data, from which {@code page.js} draws
 * only what is in view, so that the page stays quick at any size.
 */
final class LaneChart implements HtmlBody {
  private static final MathContext DRAWING = new MathContext(7);

  private final Plan plan;

  LaneChart(Plan plan) {
    this.plan = plan;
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
      json.strings("figures", plan.figures(lane));
      writeJobs(plan.largestOf(plan.jobsOf(lane), Integer.MAX_VALUE), json);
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

  private void writeJobs(int[] jobs, Json json) throws IOException {
    json.startArray("names");
    for (int job : jobs) {
      json.element(Visible.escape(plan.name(job).orElse("#" + (plan.index(job) + 1))));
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
