package io.multifit.benchmarks;

import io.multifit.Instance;
import io.multifit.InstanceBuilder;
import io.multifit.Options;
import io.multifit.Packing;
import io.multifit.Stock;
import io.multifit.solvers.exact.Auto;
import io.multifit.solvers.exact.BinPacking;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.SplittableRandom;
import java.util.function.LongUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/**
 * How many seeded cut lists the default solver proves optimal. The arguments are the number of
 * lists, the first seed, and the families to run.
 */
public final class CutListBenchmark {
  private static final int[] MOST_COPIES = {3, 10, 30, 200};
  private static final long[] TRADE_LENGTHS = {2400, 3000, 3600, 4200, 4800, 5400, 6000};

  private enum Family {
    /** Three lengths that a merchant sells, one of them perhaps in short supply. */
    TRADE,
    /** Three arbitrary lengths, so that few mixes cost the same. */
    ARBITRARY,
    /** As the first, with a limit of three to six pieces on a bar. */
    KNIVES,
    /** One length, and twelve offcuts. */
    OFFCUTS,
    /**
     * As the first, with prices by the metre that differ by up to 30%, and up to six free offcuts.
     */
    PRICED
  }

  private CutListBenchmark() {}

  /** Prints a row for each family. */
  public static void main(String[] arguments) {
    int lists = arguments.length > 0 ? Integer.parseInt(arguments[0]) : 100;
    int first = arguments.length > 1 ? Integer.parseInt(arguments[1]) : 0;
    List<Family> families =
        arguments.length > 2
            ? Arrays.stream(arguments).skip(2).map(Family::valueOf).toList()
            : List.of(Family.values());
    System.out.println(
        "| stock | proven | by certificate | worst gap | saved on ffd | median | slowest |");
    for (Family family : families) {
      run(family, first, lists);
    }
  }

  private static void run(Family family, int first, int lists) {
    int proven = 0;
    int certified = 0;
    double worst = 0;
    double saved = 0;
    double[] seconds = new double[lists];
    for (int list = 0; list < lists; list++) {
      SplittableRandom random = new SplittableRandom(first + list);
      Stock stock = stock(family, random).withKerf(random.nextInt(6));
      Instance pieces = pieces(family, stock.capacity(0), random);
      long started = System.nanoTime();
      Packing packing = BinPacking.pack(pieces, stock, new Auto(), Options.defaults());
      seconds[list] = (System.nanoTime() - started) / 1e9;
      proven += packing.isOptimal() ? 1 : 0;
      certified += packing.isOptimal() && packing.certificate().isPresent() ? 1 : 0;
      worst = Math.max(worst, (double) packing.value() / Math.max(1, packing.valueBound()) - 1);
      long greedy = BinPacking.firstFit(pieces, stock).value();
      saved += (double) (greedy - packing.value()) / Math.max(1, greedy);
      if (!packing.isOptimal()) {
        System.err.println("seed " + (first + list) + ", " + pieces.jobs() + " pieces: " + packing);
      }
    }
    Arrays.sort(seconds);
    System.out.printf(
        Locale.ROOT,
        "| %s | %d of %d | %d | %.2f%% | %.1f%% | %.2f s | %.2f s |%n",
        family.name().toLowerCase(Locale.ROOT),
        proven,
        lists,
        certified,
        100 * worst,
        100 * saved / lists,
        seconds[lists / 2],
        seconds[lists - 1]);
  }

  /** The longest stock is unlimited. Each of the other two has a count in one case of three. */
  private static Stock stock(Family family, SplittableRandom random) {
    if (family == Family.OFFCUTS) {
      Stock stock = Stock.of(6000);
      for (int offcut = 0; offcut < 12; offcut++) {
        stock = stock.and(random.nextInt(500, 4000), 1);
      }
      return stock;
    }
    LongStream drawn =
        family == Family.ARBITRARY
            ? random.longs(2000, 6001)
            : random.ints(0, TRADE_LENGTHS.length).mapToLong(i -> TRADE_LENGTHS[i]);
    long[] lengths = drawn.distinct().limit(3).sorted().toArray();
    if (family == Family.PRICED) {
      return priced(lengths, random);
    }
    Stock stock = Stock.of(lengths[2]);
    for (long length : Arrays.copyOf(lengths, 2)) {
      stock = random.nextInt(3) == 0 ? stock.and(length, random.nextInt(1, 21)) : stock.and(length);
    }
    return stock;
  }

  private static Stock priced(long[] lengths, SplittableRandom random) {
    LongUnaryOperator cents = length -> length * random.nextInt(300, 391) / 1000;
    Stock stock = Stock.priced(lengths[2], cents.applyAsLong(lengths[2]));
    for (long length : Arrays.copyOf(lengths, 2)) {
      int count = random.nextInt(3) == 0 ? random.nextInt(1, 21) : Integer.MAX_VALUE;
      stock = stock.andPriced(length, count, cents.applyAsLong(length));
    }
    for (int offcuts = random.nextInt(7); offcuts > 0; offcuts--) {
      stock = stock.andPriced(random.nextLong(400, lengths[2]), 1, 0);
    }
    return stock;
  }

  /** 10 to 40 lengths, from 2 to 15% of the longest stock up to 25 to 75% of it. */
  private static Instance pieces(Family family, long longest, SplittableRandom random) {
    long shortest = longest * random.nextInt(2, 16) / 100;
    long most = longest * random.nextInt(25, 76) / 100;
    int copies = MOST_COPIES[random.nextInt(MOST_COPIES.length)];
    LongStream.Builder sizes = LongStream.builder();
    for (int lengths = random.nextInt(10, 41); lengths > 0; lengths--) {
      long size = random.nextLong(shortest, most + 1);
      IntStream.rangeClosed(0, random.nextInt(copies)).forEach(copy -> sizes.add(size));
    }
    InstanceBuilder builder = Instance.builder(sizes.build().toArray()).machines(1);
    return (family == Family.KNIVES ? builder.maxJobs(random.nextInt(3, 7)) : builder).build();
  }
}
