package io.multifit;

/**
 * A stable radix sort of jobs by descending size, which is most of the cost of a heuristic.
 *
 * <p>It sorts each job's <em>distance</em> from the largest size. One pass deals the jobs into
 * buckets by the top bits, and each bucket is then sorted from the lowest bits up. That happens
 * within the cache, and needs spare room for just one bucket.
 */
final class RadixSort {
  private static final int MOST_BUCKET_BITS = 10;
  private static final int MOST_DIGIT_BITS = 11;

  private final JobSizes sizes;
  private final int[] order;

  /** A key holds a slice of the distance above the job's index, so one array carries both. */
  private final long[] keys;

  private final int indexBits;
  private final long indexMask;

  /** How many bits of the distance the buckets leave unsorted. */
  private final int lowBits;

  private final int sliceBits;
  private final int buckets;

  private RadixSort(JobSizes sizes, int[] order) {
    this.sizes = sizes;
    this.order = order;
    keys = new long[sizes.count + 1];
    indexBits = bits(sizes.count);
    indexMask = (1L << indexBits) - 1;
    int bucketBits = Math.max(0, Math.min(MOST_BUCKET_BITS, indexBits - MOST_DIGIT_BITS - 1));
    lowBits = Math.max(0, bits(sizes.largest) - bucketBits);
    sliceBits = Math.min(lowBits, Long.SIZE - indexBits);
    buckets = (int) (sizes.largest >>> lowBits) + 1;
  }

  /**
   * Writes the jobs from largest to smallest into {@code order}, and returns their sizes in that
   * order, followed by one spare element.
   */
  static long[] descending(JobSizes sizes, int[] order) {
    return new RadixSort(sizes, order).sort();
  }

  private long[] sort() {
    int[] ends = new int[buckets];
    for (int job = 0; job < sizes.count; job++) {
      ends[(int) (distance(job) >>> lowBits)]++;
    }
    long[] spare = new long[toStarts(ends)];
    deal(ends);
    for (int bucket = 0, start = 0; bucket < buckets; start = ends[bucket++]) {
      sortBucket(start, ends[bucket] - start, spare);
      unpack(bucket, start, ends[bucket]);
    }
    return keys;
  }

  private void deal(int[] next) {
    for (int job = 0; job < sizes.count; job++) {
      long distance = distance(job);
      keys[next[(int) (distance >>> lowBits)]++] = key(distance, job);
    }
  }

  private void sortBucket(int start, int count, long[] spare) {
    sortSlice(start, count, sliceBits, spare);
    // Distances too wide for one key take a second round, for their upper slice.
    if (sliceBits < lowBits) {
      for (int i = start; i < start + count; i++) {
        int job = (int) (keys[i] & indexMask);
        keys[i] = key(distance(job) >>> sliceBits, job);
      }
      sortSlice(start, count, lowBits - sliceBits, spare);
    }
  }

  private void sortSlice(int start, int count, int width, long[] spare) {
    int widest = Math.max(4, Math.min(MOST_DIGIT_BITS, bits(count)));
    int passes = count < 2 ? 0 : (width + widest - 1) / widest;
    for (int pass = 0; pass < passes; pass++) {
      int low = indexBits + width * pass / passes;
      int mask = (1 << (indexBits + width * (pass + 1) / passes - low)) - 1;
      if (pass % 2 == 0) {
        distribute(keys, start, spare, 0, count, low, mask);
      } else {
        distribute(spare, 0, keys, start, count, low, mask);
      }
    }
    if (passes % 2 == 1) {
      System.arraycopy(spare, 0, keys, start, count);
    }
  }

  private static void distribute(
      long[] source, int from, long[] target, int to, int count, int shift, int mask) {
    int[] next = new int[mask + 1];
    for (int i = from; i < from + count; i++) {
      next[(int) (source[i] >>> shift) & mask]++;
    }
    toStarts(next);
    for (int i = from; i < from + count; i++) {
      long key = source[i];
      target[to + next[(int) (key >>> shift) & mask]++] = key;
    }
  }

  /** Replaces a bucket's keys by their sizes, and writes their jobs into the order. */
  private void unpack(int bucket, int start, int end) {
    long top = sizes.largest - ((long) bucket << lowBits);
    for (int rank = start; rank < end; rank++) {
      int job = (int) (keys[rank] & indexMask);
      order[rank] = job;
      keys[rank] = sliceBits == lowBits ? top - (keys[rank] >>> indexBits) : sizes.get(job);
    }
  }

  /** Turns counts into the positions at which they start, and returns the largest count. */
  private static int toStarts(int[] counts) {
    int most = 0;
    for (int digit = 0, start = 0; digit < counts.length; digit++) {
      int length = counts[digit];
      counts[digit] = start;
      start += length;
      most = Math.max(most, length);
    }
    return most;
  }

  private long distance(int job) {
    return sizes.largest - sizes.get(job);
  }

  private long key(long distance, int job) {
    return ((distance & ((1L << sliceBits) - 1)) << indexBits) | job;
  }

  private static int bits(long value) {
    return Long.SIZE - Long.numberOfLeadingZeros(value);
  }
}
