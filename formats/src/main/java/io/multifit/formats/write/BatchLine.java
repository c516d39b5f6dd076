package io.multifit.formats.write;

import io.multifit.formats.show.Figures;
import java.io.IOException;
import java.io.Writer;
import java.math.BigDecimal;
import java.time.Duration;

/** One file's line of JSON in a batch. */
public final class BatchLine {
  private static final int MICROSECOND_PLACES = 6;

  private BatchLine() {}

  /** Writes an answer. */
  public static void answer(Plan plan, String file, Duration elapsed, Writer out)
      throws IOException {
    Json json = start(file, out);
    plan.writeHead(json);
    json.number("seconds", BigDecimal.valueOf(elapsed.toNanos() / 1000, MICROSECOND_PLACES));
    json.notes(plan);
    int[] assignment = new int[plan.jobs()];
    for (int job = 0; job < assignment.length; job++) {
      assignment[plan.index(job)] = plan.laneOf(job);
    }
    json.startArray("assignment");
    for (int lane : assignment) {
      json.element(lane);
    }
    json.endArray();
    plan.writeProof(json);
    json.steps(plan.steps());
    json.finish();
  }

  /** Writes why there is no answer. */
  public static void error(String file, String error, Writer out) throws IOException {
    Json json = start(file, out);
    json.string("error", error);
    json.finish();
  }

  private static Json start(String file, Writer out) throws IOException {
    Json json = new Json(out, true);
    json.string("file", file);
    json.number("format", Figures.FORMAT);
    return json;
  }
}
