package io.multifit.formats.read.workbook;

import java.math.BigDecimal;
import java.math.MathContext;
import java.time.Duration;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.format.DateTimeFormatter;
import java.time.temporal.ChronoUnit;

/** The day from which a workbook counts. Dates, times and durations are all numbers of days. */
enum Epoch {
  /** Counts a 29 February 1900 that never was, so earlier days are off by one. */
  OF_1900,
  /** The same without that day, as in strict OOXML. */
  OF_1899,
  OF_1904;

  static final BigDecimal SECONDS_A_DAY = BigDecimal.valueOf(86_400);
  private static final int FALSE_LEAP_DAY = 60;

  /** Returns a date in ISO 8601, with its time of day if it has one. */
  String date(double days) {
    double held = Math.max(-600_000, Math.min(2_900_000, days));
    held += this == OF_1900 && held < FALSE_LEAP_DAY ? 1 : 0;
    LocalDateTime moment = start().plusSeconds(Math.round(held * 86_400));
    LocalTime time = moment.toLocalTime();
    return moment.toLocalDate() + (time.toSecondOfDay() == 0 ? "" : " " + time);
  }

  /** Returns the days that an ISO 8601 date, time of day or duration stands for. */
  BigDecimal days(String iso) {
    Duration since;
    if (iso.startsWith("P") || iso.startsWith("-P")) {
      since = Duration.parse(iso);
    } else if (iso.indexOf('-') != 4) {
      // Excel writes more decimals of a second than java.time takes.
      String time = nanoseconds(iso.startsWith("T") ? iso.substring(1) : iso);
      since = Duration.ofNanos(LocalTime.parse(time, DateTimeFormatter.ISO_TIME).toNanoOfDay());
    } else {
      String moment = iso.contains("T") ? nanoseconds(iso) : iso + "T00:00";
      since =
          Duration.between(start(), LocalDateTime.parse(moment, DateTimeFormatter.ISO_DATE_TIME));
      if (this == OF_1900 && since.toDays() >= 1 && since.toDays() <= FALSE_LEAP_DAY) {
        since = since.minus(1, ChronoUnit.DAYS);
      }
    }
    return BigDecimal.valueOf(since.toSeconds())
        .add(BigDecimal.valueOf(since.toNanosPart(), 9))
        .divide(SECONDS_A_DAY, MathContext.DECIMAL128);
  }

  private static String nanoseconds(String iso) {
    return iso.length() > 18 ? iso.replaceFirst("(\\.\\d{9})\\d+", "$1") : iso;
  }

  private LocalDateTime start() {
    return (this == OF_1904 ? LocalDate.of(1904, 1, 1) : LocalDate.of(1899, 12, 30)).atStartOfDay();
  }
}
