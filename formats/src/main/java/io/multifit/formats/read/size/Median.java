package io.multifit.formats.read.size;

import java.math.BigDecimal;
import java.util.Collection;
import java.util.List;

/** The middle one of several sizes, or exactly halfway between the middle two. */
public final class Median {
  private Median() {}

  public static BigDecimal of(Collection<BigDecimal> sizes) {
    List<BigDecimal> sorted = sizes.stream().sorted().toList();
    BigDecimal both = sorted.get((sorted.size() - 1) / 2).add(sorted.get(sorted.size() / 2));
    return both.multiply(new BigDecimal("0.5"));
  }
}
