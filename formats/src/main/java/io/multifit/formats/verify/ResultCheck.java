package io.multifit.formats.verify;

import io.multifit.formats.Unit;
import io.multifit.formats.Workload;
import io.multifit.formats.result.Fault;
import io.multifit.formats.result.Fields;
import io.multifit.formats.result.Key;
import io.multifit.formats.result.RulesJson;
import io.multifit.formats.result.SavedResult;
import io.multifit.formats.rules.RuleColumn;
import io.multifit.formats.show.Visible;
import java.io.IOException;
import java.io.InputStream;
import java.util.Optional;

/** Checks a saved result against its input. */
public final class ResultCheck {
  private ResultCheck() {}

  /** Reads the result and returns what was found. */
  public static Findings run(ResultInput input, InputStream json, String source)
      throws IOException {
    Findings findings = new Findings();
    try {
      SavedResult saved = SavedResult.read(json, Visible.escape(source));
      Fields result = saved.head();
      Workload workload =
          input.read(
              RulesJson.readInputColumns(result).stream().map(RuleColumn::column).toList(),
              result.has(Key.UNIT)
                  ? Optional.of(result.constant(Key.UNIT, Unit.values()))
                  : Optional.empty());
      ResultPlacement placement = new ResultPlacement(input, workload, saved, findings);
      checkUnit(result, workload, findings);
      if (saved.hasBins()) {
        BinsCheck.of(workload, result, placement, findings).run();
      } else {
        new ScheduleCheck(workload, result, placement, findings).run();
      }
    } catch (Fault e) {
      findings.fault(String.valueOf(e.getMessage()));
    }
    return findings;
  }

  /** Plain numbers fit any unit, since one can be implied by nothing but a file's name. */
  private static void checkUnit(Fields result, Workload workload, Findings findings) {
    if (result.has(Key.UNIT)) {
      Unit unit = result.constant(Key.UNIT, Unit.values());
      if (unit != Unit.PLAIN && workload.unit() != Unit.PLAIN && unit != workload.unit()) {
        findings.fault("the result is in " + unit + ", but the input in " + workload.unit());
      }
    }
  }
}
