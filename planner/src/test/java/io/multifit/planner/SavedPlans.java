package io.multifit.planner;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertEquals;

import io.multifit.formats.OutputFormat;
import io.multifit.formats.Verification;
import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.util.List;

/** Checks a plan as {@code verify} checks a saved result. */
final class SavedPlans {
  private SavedPlans() {}

  static void assertVerifies(Plan<?> plan) {
    String json = plan.format(OutputFormat.JSON);
    InputStream saved = new ByteArrayInputStream(json.getBytes(UTF_8));
    Verification verification =
        assertDoesNotThrow(() -> Verification.builder().check(saved, "the plan"), json);
    assertEquals(List.of(), verification.faults(), json);
  }
}
