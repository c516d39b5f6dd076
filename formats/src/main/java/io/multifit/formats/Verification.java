package io.multifit.formats;

import io.multifit.Objective;
import io.multifit.formats.rules.RuleSet;
import io.multifit.formats.verify.Findings;
import io.multifit.formats.verify.ResultCheck;
import io.multifit.formats.verify.ResultInput;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/**
 * The outcome of checking a saved JSON result, of a schedule or a packing, against its input. No
 * solver takes part. The machines, objective, capacity and rules are taken from the result.
 */
public final class Verification {
  private final List<String> faults;
  private final List<String> findings;
  private final boolean boundChecked;

  private Verification(Findings found) {
    faults = found.faults();
    findings = faults.isEmpty() ? found.confirmations() : List.of();
    boundChecked = faults.isEmpty() && found.isBoundChecked();
  }

  /**
   * Checks that each job is placed once, that every figure is right, every rule, and the proof of
   * the bound.
   *
   * @param result the JSON, which is left open
   * @param source what messages call the result
   * @throws InputException if it is not JSON, or not a result that this release can check
   */
  public static Verification of(Workload workload, InputStream result, String source)
      throws IOException {
    return ofReading(columns -> workload, result, source);
  }

  /**
   * Checks the same, and that the rules of the result are what the input's columns say.
   *
   * @param input reads the workload, given the {@linkplain ReadOptions.Builder#textColumn text
   *     columns} that the result's rules were read from
   */
  public static Verification ofReading(
      Function<List<String>, Workload> input, InputStream result, String source)
      throws IOException {
    return new Verification(ResultCheck.run(new Input(input), result, source));
  }

  /** Returns whether no fault was found. */
  public boolean isValid() {
    return faults.isEmpty();
  }

  /** Returns whether the result is valid and its bound rests on more than the solver's word. */
  public boolean isBoundChecked() {
    return boundChecked;
  }

  /** Returns the first few faults in words, with control characters escaped. */
  public List<String> faults() {
    return faults;
  }

  /** Returns in words what was confirmed and what could not be, if the result is valid. */
  public List<String> findings() {
    return findings;
  }

  private record Input(Function<List<String>, Workload> reader) implements ResultInput {
    @Override
    public Workload read(List<String> columns, Optional<Unit> unit) {
      Workload workload = reader.apply(columns);
      return unit.isPresent() ? workload.as(unit.get()) : workload;
    }

    @Override
    public Optional<List<String>> cells(Workload workload, String column) {
      try {
        return Optional.of(workload.cells(column));
      } catch (InputException notKept) {
        return Optional.empty();
      }
    }

    @Override
    public Problem problem(
        Workload workload, Machines machines, Objective objective, RuleSet rules) {
      return new Problem(workload, objective, AppliedRules.of(workload, machines, rules));
    }
  }
}
