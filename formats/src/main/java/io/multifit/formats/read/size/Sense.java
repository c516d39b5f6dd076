package io.multifit.formats.read.size;

import io.multifit.formats.Unit;

/** What a heading or another size says that sizes are, which settles a single letter. */
enum Sense {
  /** Nothing is known: m is minutes, and the other letters are bytes in powers of 1024. */
  OPEN,
  TIME,
  DATA,
  /** Data whose letters are powers of 1000, as {@code du --si} prints them. */
  SI_DATA,
  LENGTH,
  MASS,
  /** Money, or things that are counted: 1.2B is a billion and more. */
  COUNT;

  static Sense of(Unit unit) {
    if (unit == Unit.PLAIN) {
      return COUNT;
    }
    return unit == Unit.SECONDS
        ? TIME
        : unit == Unit.BYTES ? DATA : unit == Unit.KILOGRAMS ? MASS : LENGTH;
  }

  /** Returns what a measure means here. */
  Measure read(Measure measure) {
    if (this == OPEN || !measure.isLetter()) {
      return measure;
    }
    return switch (measure) {
      case SMALL_M -> this == LENGTH ? Measure.METRE : this == COUNT ? Measure.MILLION : measure;
      case B -> this == COUNT ? Measure.BILLION : measure;
      case K -> power(measure, Measure.THOUSAND, Measure.KILOBYTE);
      case M -> this == TIME ? Measure.MINUTE : power(measure, Measure.MILLION, Measure.MEGABYTE);
      case G -> this == MASS ? Measure.GRAM : power(measure, Measure.BILLION, Measure.GIGABYTE);
      case T -> this == MASS ? Measure.TONNE : power(measure, Measure.TRILLION, Measure.TERABYTE);
      default -> power(measure, measure, Measure.PETABYTE);
    };
  }

  private Measure power(Measure letter, Measure count, Measure data) {
    return this == COUNT ? count : this == SI_DATA ? data : letter;
  }
}
