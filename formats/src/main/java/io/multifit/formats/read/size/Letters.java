package io.multifit.formats.read.size;

import io.multifit.formats.Unit;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Sizes that all end in m, g or t, which something outside their file may settle after all: beside
 * a capacity of 6000mm, 2.4m is no time.
 */
public final class Letters {
  private static final List<Measure> USUAL = List.of(Measure.SMALL_M, Measure.G, Measure.T);
  private static final List<Measure> PHYSICAL = List.of(Measure.METRE, Measure.GRAM, Measure.TONNE);

  private Letters() {}

  /** Returns whether every size ends in one of the letters, and it can stand for this unit. */
  public static boolean canMean(Unit unit, Notation notation) {
    return meaning(unit, notation) != null;
  }

  /** Returns whether m is read as minutes only because that is its most usual meaning. */
  public static boolean isOpenMinutes(Notation notation) {
    return notation.lettered
        && notation.measures.contains(Measure.SMALL_M)
        && notation.sense != Sense.TIME;
  }

  private static @Nullable Measure meaning(Unit unit, Notation notation) {
    Measure own = notation.measures.iterator().next();
    int letter = Math.max(USUAL.indexOf(own), PHYSICAL.indexOf(own));
    if (!notation.lettered || letter < 0) {
      return null;
    }
    Measure meant = (USUAL.get(letter).unit() == unit ? USUAL : PHYSICAL).get(letter);
    return meant.unit() == unit ? meant : null;
  }

  /**
   * Returns the jobs as sizes of this unit if their letter allows it, and otherwise as they are.
   */
  public static Jobs as(Unit unit, Jobs jobs) {
    Measure own = jobs.notation().measures.iterator().next();
    Measure other = meaning(unit, jobs.notation());
    if (other == null) {
      return jobs;
    }
    Notation settled = Notation.of(Set.of(other), Sense.of(unit), false, true);
    if (other == own) {
      return jobs.withSizes(jobs.sizes(), settled);
    }
    DecimalsBuilder sizes = new DecimalsBuilder();
    for (int index = 0; index < jobs.sizes().count(); index++) {
      BigDecimal size = jobs.sizes().get(index);
      // The division is exact, but for a mean that a job list gave.
      sizes.add(
          size.divide(own.factor(), new MathContext(size.precision() + 1))
              .multiply(other.factor()));
    }
    return jobs.withSizes(sizes.build(), settled);
  }
}
