package io.multifit.solvers.exact.internal.model;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.multifit.Fraction;
import io.multifit.Instance;
import io.multifit.Objective;
import io.multifit.Options;
import io.multifit.Schedule;
import io.multifit.solvers.lpt.Lpt;
import io.multifit.testkit.internal.BruteForce;
import io.multifit.testkit.internal.RandomInstances;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.BiFunction;
import java.util.stream.IntStream;

/** Seeded questions, and independent answers to them, for testing each search on its own. */
public final class Questions {
  public static final int TRIALS = Integer.getInteger("trials", 1200);

  private Questions() {}

  public static Incumbent start(Model model) {
    Options options = Options.builder().objective(model.objective).build();
    return new Incumbent(
        model, (result, finder) -> {}, new Lpt().solve(model.instance, options), null);
  }

  public static Instance instance(Random random, int trial) {
    return trial % 2 == 0
        ? RandomInstances.identical(random, 9)
        : RandomInstances.uniform(random, 9);
  }

  /**
   * Asks to reach and to beat each optimum, checks every answer, and returns the share answered.
   */
  public static double decided(
      Objective objective, BiFunction<Groups, FitQuestion, Verdict> search) {
    Random random = new Random(19);
    int asked = 0;
    int answered = 0;
    for (int trial = 0; trial < TRIALS; trial++) {
      Instance instance = instance(random, trial);
      Fraction optimum = BruteForce.optimum(instance, objective);
      if (optimum.equals(Fraction.ZERO) || instance.machines() == 1) {
        continue;
      }
      Model model = new Model(instance, objective);
      Groups groups = new Groups(model);
      Verdict reach = search.apply(groups, groups.question(Target.reaching(model, optimum)));
      assertFalse(reach.isImpossible(), instance::toString);
      if (reach.solution != null) {
        assertEquals(
            optimum,
            Schedule.ofRanks(instance, groups.ranksOf(reach.solution)).value(objective),
            instance::toString);
      }
      Verdict beat = search.apply(groups, groups.question(Target.beating(model, optimum)));
      assertNull(beat.solution, instance::toString);
      asked += 2;
      answered += (reach.isUnknown() ? 0 : 1) + (beat.isUnknown() ? 0 : 1);
    }
    return (double) answered / asked;
  }

  /**
   * Returns a question on identical machines whose limit is within a little of the average load.
   */
  public static FitQuestion tight(
      Random random, boolean covering, int jobs, int machines, int top) {
    long[] all = random.longs(jobs, 1 + top / (2 + random.nextInt(6)), top + 1).toArray();
    long average = Arrays.stream(all).sum() / machines;
    long room = random.nextInt(2 + top / 12);
    long largest = Arrays.stream(all).max().orElseThrow();
    return of(
        covering,
        all,
        covering ? Math.max(1, average - room) : Math.max(largest, average + room),
        machines);
  }

  /**
   * Returns a question that always has a fractional solution, and a real one only by accident. Each
   * block of 15 jobs for 3 machines is the edges of a complete graph on 6 vertices, with sizes that
   * add up to the limit at every vertex. Half a machine for each vertex then uses every job once.
   */
  public static FitQuestion halved(Random random, boolean covering, int blocks, int spread) {
    long[] change = new long[15 * blocks];
    for (int cycle = 0; cycle < change.length; cycle++) {
      int[] corners = random.ints(0, 6).distinct().limit(4).toArray();
      long amount = random.nextInt(spread);
      // Adding and subtracting in turn round a square keeps the sum at each corner.
      for (int side = 0; side < 4; side++, amount = -amount) {
        int high = Math.max(corners[side], corners[(side + 1) % 4]);
        int low = Math.min(corners[side], corners[(side + 1) % 4]);
        change[cycle / 15 * 15 + high * (high - 1) / 2 + low] += amount;
      }
    }
    long base = 1 + Arrays.stream(change).map(Math::abs).max().orElseThrow();
    long room = random.nextInt(3) * (covering ? -1L : 1L);
    return of(
        covering,
        Arrays.stream(change).map(size -> size + base).toArray(),
        5 * base + room,
        3 * blocks);
  }

  private static FitQuestion of(boolean covering, long[] all, long limit, int machines) {
    long[] sizes =
        Arrays.stream(all).map(size -> -size).distinct().sorted().map(size -> -size).toArray();
    int[] counts = new int[sizes.length];
    Arrays.setAll(counts, g -> (int) Arrays.stream(all).filter(size -> size == sizes[g]).count());
    return new FitQuestion(covering, sizes, counts, new long[] {limit}, new int[] {machines});
  }

  /**
   * Checks that a solution uses each job once, or for covering at most once, and keeps the limits.
   */
  public static void assertSolves(FitQuestion question, List<Filling> solution) {
    FitQuestion rest = question.copy();
    for (Filling filling : solution) {
      long load = Arrays.stream(filling.groups).mapToLong(group -> question.sizes[group]).sum();
      long limit = question.limits[filling.kind];
      assertTrue(question.covering ? load >= limit : load <= limit);
      rest.remove(filling);
    }
    assertTrue(Arrays.stream(rest.counts).allMatch(count -> count >= 0));
    assertTrue(Arrays.stream(rest.machines).allMatch(count -> count >= 0));
    assertTrue(rest.isSolved());
  }

  /**
   * Decides a question on identical machines by trying every machine for every job. The conflicts
   * are pairs of groups that may not share a machine.
   */
  public static boolean isSolvable(FitQuestion question, List<int[]> conflicts) {
    int[] jobs =
        IntStream.range(0, question.counts.length)
            .flatMap(group -> IntStream.range(0, question.counts[group]).map(copy -> group))
            .toArray();
    return place(
        question, conflicts, jobs, new int[jobs.length], new long[question.machines[0]], 0);
  }

  private static boolean place(
      FitQuestion question,
      List<int[]> conflicts,
      int[] jobs,
      int[] machineOf,
      long[] loads,
      int job) {
    long limit = question.limits[0];
    long missing = 0;
    for (long load : loads) {
      missing += Math.max(0, limit - load);
    }
    for (int later = job; later < jobs.length; later++) {
      missing -= question.sizes[jobs[later]];
    }
    if (job == jobs.length || (question.covering ? missing > 0 : missing < 0)) {
      return question.covering ? missing <= 0 : job == jobs.length;
    }
    long size = question.sizes[jobs[job]];
    for (int machine = 0;
        machine < loads.length && (machine == 0 || loads[machine - 1] > 0);
        machine++) {
      boolean allowed = question.covering ? loads[machine] < limit : loads[machine] + size <= limit;
      for (int other = 0; other < job && allowed && !conflicts.isEmpty(); other++) {
        for (int[] pair : conflicts) {
          allowed &=
              machineOf[other] != machine
                  || Math.min(pair[0], pair[1]) != jobs[other]
                  || Math.max(pair[0], pair[1]) != jobs[job];
        }
      }
      machineOf[job] = machine;
      loads[machine] += size;
      if (allowed && place(question, conflicts, jobs, machineOf, loads, job + 1)) {
        return true;
      }
      loads[machine] -= size;
    }
    machineOf[job] = -1;
    return question.covering && place(question, conflicts, jobs, machineOf, loads, job + 1);
  }
}
