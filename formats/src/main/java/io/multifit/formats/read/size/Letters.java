package io.multifit.formats.read.size;

import io.multifit.formats.Unit;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Set;

/**
 * Sizes that all end in m, g or t, which something outside their file may settle after all: beside
 * a capacity of 6000mm, 2.4m is no time.
 */
public final class Letters {
  private static final List<Measure> USUAL = List.of(Measure.SMALL_M, Measure.G, Measure.T);
  private static final List<Measure> PHYSICAL = List.of(Measure.METRE, Measure.GRAM, Measure.TONNE);

  private Letters() {}

  /**
   * Returns the jobs as sizes of this unit if their letter allows it, and otherwise as they are.
   */
  public static Jobs as(Unit unit, Jobs jobs) {
    Notation notation = jobs.notation();
    Measure own = notation.measures.iterator().next();
    int letter = Math.max(USUAL.indexOf(own), PHYSICAL.indexOf(own));
    if (!notation.lettered || letter < 0) {
      return jobs;
    }
    Measure other = (USUAL.contains(own) ? PHYSICAL : USUAL).get(letter);
    if (other.unit() != unit) {
      return jobs;
    }
    DecimalsBuilder sizes = new DecimalsBuilder();
    for (int index = 0; index < jobs.sizes().count(); index++) {
      BigDecimal size = jobs.sizes().get(index);
      // The division is exact, but for a mean that a job list gave.
      sizes.add(
          size.divide(own.worth(), new MathContext(size.precision() + 1)).multiply(other.worth()));
    }
    return jobs.withSizes(sizes.build(), Notation.of(Set.of(other), Sense.OPEN, false, true));
  }
}
