package io.multifit.formats.read.size;

import java.math.BigDecimal;

/** One reading of a size's text, in seconds or bytes if it has a unit. */
public record Size(BigDecimal value, Form form) {
  /** How a size was written. */
  enum Form {
    NUMBER(Notation.PLAIN),
    /** 90s, 1h30m or 1:30.5. */
    DURATION(Notation.TIME),
    /** 1:30, whose value takes it for minutes and seconds. */
    SHORT_CLOCK(Notation.TIME),
    /** 1:30:00. */
    CLOCK(Notation.TIME),
    /** 1.5G, as du and ls write it. */
    BYTE_LETTER(Notation.BINARY_BYTES),
    /** 512 B. */
    BYTES(Notation.BINARY_BYTES),
    /** 200 MiB. */
    BINARY_BYTES(Notation.BINARY_BYTES),
    /** 200 MB. */
    DECIMAL_BYTES(Notation.DECIMAL_BYTES);

    private final Notation notation;

    Form(Notation notation) {
      this.notation = notation;
    }

    Notation notation() {
      return notation;
    }
  }
}
