package io.multifit.formats.verify;

import io.multifit.formats.InputException;
import io.multifit.formats.Unit;
import io.multifit.formats.Workload;
import io.multifit.formats.show.Figures;
import io.multifit.formats.show.Visible;
import java.io.IOException;
import java.io.InputStream;

/** Checks a saved result against its input. */
public final class ResultCheck {
  private ResultCheck() {}

  /** Reads the result and returns what was found. */
  public static Findings run(ResultInput input, InputStream json, String source)
      throws IOException {
    Findings findings = new Findings();
    String name = Visible.escape(source);
    try {
      ResultReader.Reading reading =
          ResultReader.read(json, name, head -> new Placement(input, head, findings));
      Node result = reading.result();
      requireCheckable(result, name);
      Placement placement = reading.placement().get();
      Workload workload = placement.workload();
      placement.finish(result.has("bins") && result.has("demand"));
      if (result.has("machines") && result.has("bins")) {
        throw new Fault("the result has both machines and bins");
      }
      checkUnit(result, workload, findings);
      if (result.has("bins")) {
        BinsCheck.of(workload, result, placement, findings).run();
      } else {
        new ScheduleCheck(workload, result, placement, findings).run();
      }
    } catch (Fault e) {
      findings.fault(String.valueOf(e.getMessage()));
    }
    return findings;
  }

  private static void requireCheckable(Node result, String source) {
    if (!result.has("format") || result.has("agents") || result.has("file")) {
      throw new InputException(
          source + " is not a result of solve, pack or cover: save one with -o result.json");
    }
    int format = result.count("format");
    if (format != Figures.FORMAT) {
      throw new InputException(
          source
              + " has format "
              + format
              + ", but this release reads only format "
              + Figures.FORMAT
              + ": use the release that wrote it");
    }
  }

  /** Plain numbers fit any unit, since one can be implied by nothing but a file's name. */
  private static void checkUnit(Node result, Workload workload, Findings findings) {
    if (result.has("unit")) {
      Unit unit = result.constant("unit", Unit.values());
      if (unit != Unit.PLAIN && workload.unit() != Unit.PLAIN && unit != workload.unit()) {
        findings.fault("the result is in " + unit + ", but the input in " + workload.unit());
      }
    }
  }
}
