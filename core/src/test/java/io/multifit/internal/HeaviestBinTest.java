package io.multifit.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class HeaviestBinTest {
  @Test
  void agreesWithGoingThroughAllSets() {
    Random random = new Random(1);
    for (int trial = 0; trial < 600; trial++) {
      long unit = trial % 7 == 0 ? 1L << 55 : 1;
      long least = trial % 3 == 0 ? -3 : 0;
      long[] room = random.longs(1 + random.nextInt(3), 0, 30).map(each -> each * unit).toArray();
      int[] copies = random.ints(1 + random.nextInt(6), 0, 3).toArray();
      long[][] use = new long[copies.length][];
      Arrays.setAll(
          use, length -> random.longs(room.length, least, 15).map(each -> each * unit).toArray());
      int[][] apart = new int[copies.length][];
      Arrays.setAll(
          apart, length -> IntStream.range(0, 3).filter(group -> random.nextInt(6) == 0).toArray());
      long[] weights = random.longs(copies.length, 0, trial % 5 == 0 ? 1L << 31 : 9).toArray();
      assertEquals(
          bruteForce(use, copies, apart, room, weights),
          HeaviestBin.weight(use, copies, apart, room, weights),
          "trial " + trial);
    }
  }

  /** Every negative use goes to the room, whether its piece is in the bin or not. */
  private static long bruteForce(
      long[][] use, int[] copies, int[][] apart, long[] room, long[] weights) {
    int[] pieces =
        IntStream.range(0, copies.length)
            .flatMap(length -> IntStream.range(0, copies[length]).map(copy -> length))
            .toArray();
    long best = 0;
    for (int set = 0; set < 1 << pieces.length; set++) {
      long[] left = room.clone();
      int[] held = new int[3];
      long weight = 0;
      for (int i = 0; i < pieces.length; i++) {
        int in = set >> i & 1;
        long[] amounts = use[pieces[i]];
        Arrays.setAll(left, r -> left[r] - (amounts[r] < 0 ? 1 : in) * amounts[r]);
        Arrays.stream(apart[pieces[i]]).forEach(group -> held[group] += in);
        weight += in * weights[pieces[i]];
      }
      if (Arrays.stream(left).allMatch(each -> each >= 0)
          && Arrays.stream(held).allMatch(count -> count <= 1)) {
        best = Math.max(best, weight);
      }
    }
    return best;
  }

  @Test
  void aSearchThatGoesTooDeepGivesTheFractionalBound() {
    long[][] use = {{3, 3}};
    int[] copies = {5000};
    long[] weights = {10};
    assertEquals(
        9000, HeaviestBin.weight(use, copies, new int[1][0], new long[] {2701, 2701}, weights));
    assertEquals(
        20_003, HeaviestBin.weight(use, copies, new int[1][0], new long[] {6001, 6001}, weights));
  }
}
