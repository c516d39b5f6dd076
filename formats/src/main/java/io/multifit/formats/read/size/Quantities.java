package io.multifit.formats.read.size;

import io.multifit.formats.read.source.InputLimits;
import java.math.BigDecimal;
import java.util.Arrays;

/** How many copies there are of each row. */
public final class Quantities {
  private int[] indexes = new int[16];
  private int count;

  public void add(int index, BigDecimal copies) {
    if (copies.compareTo(BigDecimal.valueOf(InputLimits.JOBS - count)) > 0) {
      throw InputLimits.tooManyJobs();
    }
    int end = count + copies.intValue();
    if (end > indexes.length) {
      indexes = Arrays.copyOf(indexes, Math.max(end, 2 * count));
    }
    Arrays.fill(indexes, count, end, index);
    count = end;
  }

  public int[] indexes() {
    return Arrays.copyOf(indexes, count);
  }
}
