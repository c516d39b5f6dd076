package io.multifit.formats.read.size;

import io.multifit.formats.Unit;
import java.math.BigDecimal;

/** One reading of a size's text: a number, what it counts, and the sign or word beside it. */
public final class Size {
  final BigDecimal number;
  final Measure measure;
  final Label label;

  Size(BigDecimal number, Measure measure, Label label) {
    this.number = number;
    this.measure = measure;
    this.label = label;
  }

  Size(BigDecimal number, Measure measure) {
    this(number, measure, Label.NONE);
  }

  /** Returns the size in its {@link Unit}, with a single letter in its most usual meaning. */
  public BigDecimal value() {
    return number.multiply(measure.factor());
  }

  /** Returns what it measures, with a single letter in its most usual meaning. */
  public Unit unit() {
    return label == Label.NONE ? measure.unit() : Unit.PLAIN;
  }

  /** Returns whether nothing stands beside the number. */
  public boolean isBare() {
    return measure == Measure.NUMBER && label == Label.NONE;
  }

  /** Returns whether it has a sign or word that is no unit. */
  public boolean hasLabel() {
    return label != Label.NONE;
  }
}
