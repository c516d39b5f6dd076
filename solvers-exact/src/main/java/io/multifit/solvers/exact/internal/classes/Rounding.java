package io.multifit.solvers.exact.internal.classes;

import io.multifit.solvers.exact.internal.model.Model;
import io.multifit.solvers.exact.internal.model.Target;

/**
 * How jobs and machines become the classes of an LP, at any target near the one it was made for.
 *
 * <p>Under a capacity the LP leaves the small jobs out: they either fit in the gaps, or fill every
 * machine, and then the average is the bound. Under a demand they count.
 */
abstract class Rounding {
  /** A job is small if so many of it fit the largest machine. */
  static final int SMALL = 50;

  /** No filling of the LP holds more jobs than this. */
  static final int LONGEST_FILLING = 512;

  final Model model;

  /** The first ranks, which the LP's solution places. */
  final int large;

  Rounding(Model model, int large) {
    this.model = model;
    this.large = large;
  }

  abstract Classes jobs(Target target);

  abstract Classes machines(Target target);

  /** Whether each job and machine has just the size or limit of its class. */
  boolean isExact() {
    return false;
  }

  /** Returns the ranges of a certificate from the LP's prices, or 0 if they prove nothing. */
  abstract int ranges(Target target);

  /** Returns the mark of a certificate that takes the price of a class. */
  int markOf(long size, Target target) {
    return (int) size;
  }
}
