package io.multifit;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;

class QuotaTest {
  @Test
  void theCheckFindsExactlyTheQuotasThatAreBroken() {
    Random random = new Random(1);
    int valid = 0;
    for (int round = 0; round < 3000; round++) {
      int n = 1 + random.nextInt(8);
      int m = 1 + random.nextInt(4);
      int zones = 1 + random.nextInt(m);
      int[] machineOf = random.ints(n, 0, m).toArray();
      int[] roles = IntStream.range(0, n).filter(job -> random.nextBoolean()).toArray();
      int[] copies = IntStream.range(0, n).filter(job -> random.nextBoolean()).toArray();
      long[] uses = random.longs(n, -2, 9).toArray();
      long[] amounts = random.longs(m, 0, 25).toArray();
      Instance instance =
          Instance.builder(new long[n])
              .machines(m)
              .spread(roles)
              .spreadOverZones(copies)
              .limit(uses, amounts)
              .zones(IntStream.range(0, m).map(machine -> machine % zones).toArray())
              .build();
      long[][] sums = {new long[m], new long[zones], new long[m]};
      Arrays.stream(roles).forEach(job -> sums[0][machineOf[job]]++);
      Arrays.stream(copies).forEach(job -> sums[1][machineOf[job] % zones]++);
      IntStream.range(0, n).forEach(job -> sums[2][machineOf[job]] += uses[job]);
      Set<Integer> broken = new HashSet<>();
      Schedule schedule = Schedule.of(instance, machineOf);
      for (int quota = 0; quota < 3; quota++) {
        assertArrayEquals(sums[quota], instance.rules().quotas().get(quota).sums(schedule));
        LongSummaryStatistics range = Arrays.stream(sums[quota]).summaryStatistics();
        if (quota < 2
            ? range.getMax() - range.getMin() > 1
            : IntStream.range(0, m).anyMatch(machine -> sums[2][machine] > amounts[machine])) {
          broken.add(quota);
        }
      }
      assertEquals(
          broken,
          schedule.violations().stream().map(Violation::group).collect(Collectors.toSet()),
          instance.toString());
      valid += broken.isEmpty() ? 1 : 0;
    }
    assertTrue(valid > 500 && valid < 2500, valid + " valid schedules");
  }

  @Test
  void aViolationGivesItsFigures() {
    long large = 1L << 40;
    Instance instance =
        Instance.builder(1, 1, 1)
            .machines(3)
            .zones(0, 0, 1)
            .spread(0, 1, 2)
            .spreadOverZones(0, 1)
            .limit(new long[] {large, large, 0}, large)
            .build();
    List<Violation> found = Schedule.of(instance, new int[] {1, 1, 0}).violations();
    assertEquals(
        List.of(
            "machine 1 and machine 2 have 2 and 0 jobs of quota 0, which may differ by at most one",
            "the zones of machine 0 and machine 2 have 2 and 0 jobs of quota 1, which may differ by at most one",
            "machine 1 uses 2199023255552 of quota 2, and may use 1099511627776"),
        found.stream().map(Violation::toString).toList());
    assertEquals(Integer.MAX_VALUE, found.get(2).found());
    assertEquals(large, found.get(2).limitAmount());
  }

  @Test
  void boundsFollowTheMachines() {
    Instance two =
        Instance.builder(1, 1, 1, 1, 1)
            .machines(2)
            .spread(0, 1, 2, 3, 4)
            .limit(new long[] {1, 2, 3, 4, 0}, 7)
            .build();
    Instance five = two.withMachines(5);
    Quota spread = five.rules().quotas().get(0);
    assertEquals(List.of(1L, 1L), List.of(spread.least(), spread.most(4)));
    assertEquals(7, five.rules().quotas().get(1).most(4));
    assertEquals(two, five.withMachines(2));
    assertNotEquals(two, two.toBuilder().spread(0, 1).build());
  }

  @Test
  void badQuotasAreRefusedWithTheValue() {
    long[] uses = {1, 2};
    refuses("there are none: call zones(...)", () -> pair().spreadOverZones(0, 1).build());
    refuses("no machine is in zone 1", () -> pair().zones(0, 2));
    refuses("in zone -1", () -> pair().zones(0, -1));
    refuses("3 zones are given for 2 machines", () -> pair().zones(0, 1, 1).build());
    refuses("names job 2", () -> pair().spread(2));
    refuses("1 uses for 2 jobs", () -> pair().limit(new long[1], 5));
    refuses("the amount -5", () -> pair().limit(uses, -5));
    refuses("1 amounts for 2 machines", () -> pair().limit(uses, new long[] {5}).build());
    refuses("use a coarser unit", () -> pair().limit(new long[] {Long.MAX_VALUE, -1}, 5));
    refuses("use a coarser unit", () -> pair().limit(new long[] {Long.MIN_VALUE, 1}, 5));
  }

  private static InstanceBuilder pair() {
    return Instance.builder(1, 1).machines(2);
  }

  private static void refuses(String words, Executable call) {
    String message = assertThrows(IllegalArgumentException.class, call).getMessage();
    assertTrue(message.contains(words), message);
  }
}
