package io.multifit.planner;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.multifit.formats.BinOptions;
import io.multifit.formats.InputException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Prices, groups, kerf, counts and rules together, against a search of every way to cut. */
class CutListPropertyTest {
  private static final int LISTS = Integer.getInteger("lists", 160);
  private static final List<String> MATERIALS = List.of("ash", "oak", "pine");

  private record Piece(
      int id, String material, BigDecimal length, int weight, String tie, String rival) {}

  /** A count of 0 is unlimited. */
  private record Offer(String material, BigDecimal length, int count, BigDecimal price) {}

  @Test
  void thePriceIsTheLowest() {
    int solved = 0;
    for (int seed = 0; seed < LISTS; seed++) {
      solved += new CutList(seed, false).check() ? 1 : 0;
    }
    assertTrue(solved > LISTS / 3 && solved < LISTS, "solved " + solved);
  }

  /** Lengths that differ in the 22nd decimal place decide what fits, but no solver sees that. */
  @Test
  void planAndBoundHoldWhereSizesAreRounded() {
    int solved = 0;
    for (int seed = 0; seed < LISTS / 2; seed++) {
      solved += new CutList(seed, true).check() ? 1 : 0;
    }
    assertTrue(solved > LISTS / 8, "solved " + solved);
  }

  private static final class CutList {
    private final List<Piece> pieces = new ArrayList<>();
    private final List<Offer> offers = new ArrayList<>();
    private final boolean rounded;
    private final BigDecimal kerf;
    private final int maxJobs;
    private final int maxWeight;

    CutList(int seed, boolean rounded) {
      this.rounded = rounded;
      Random random = new Random(seed);
      kerf = BigDecimal.valueOf(random.nextInt(3) * 5L, 1);
      maxJobs = random.nextBoolean() ? 99 : 2 + random.nextInt(2);
      maxWeight = random.nextBoolean() ? 0 : 5 + random.nextInt(4);
      for (String material : MATERIALS.subList(0, 1 + random.nextInt(3))) {
        for (int left = 1 + random.nextInt(6); left > 0; left--) {
          BigDecimal noise = BigDecimal.valueOf(rounded ? random.nextInt(3) - 1 : 0, 22);
          pieces.add(
              new Piece(
                  pieces.size(),
                  material,
                  BigDecimal.valueOf(2 + random.nextInt(8)).add(noise),
                  1 + random.nextInt(4),
                  random.nextInt(6) == 0 ? material : "",
                  random.nextInt(4) == 0 ? "r" + random.nextInt(2) : ""));
        }
        for (int left = 1 + random.nextInt(3); left > 0; left--) {
          offers.add(
              new Offer(
                  material,
                  BigDecimal.valueOf(8 + 2L * random.nextInt(7)),
                  random.nextBoolean() ? 0 : 1 + random.nextInt(3),
                  BigDecimal.valueOf(random.nextInt(4) == 0 ? 0 : 25L * random.nextInt(40), 2)));
        }
      }
    }

    /** Returns whether there was a plan. */
    boolean check() {
      List<Optional<BigDecimal>> optima = MATERIALS.stream().map(this::cheapest).toList();
      if (optima.contains(Optional.<BigDecimal>empty())) {
        assertThrows(InputException.class, this::solve, this::toString);
        return false;
      }
      BigDecimal best = sum(optima.stream().flatMap(Optional::stream));
      Plan<Piece> plan;
      try {
        plan = solve();
      } catch (InputException e) {
        // Sizes rounded up may not fit where the true ones do. That must not be called proven.
        String message = String.valueOf(e.getMessage());
        assertTrue(
            rounded && (message.contains("may exist") || message.contains("64 bits")),
            () -> message + " " + this);
        return false;
      }
      requireValid(plan);
      SavedPlans.assertVerifies(plan);
      assertTrue(plan.bound().compareTo(best) <= 0, this::toString);
      assertEquals(plan.isOptimal(), plan.value().compareTo(plan.bound()) == 0);
      assertTrue(rounded || plan.isOptimal(), this::toString);
      return true;
    }

    private Plan<Piece> solve() {
      return Planner.of(pieces, Piece::length)
          .column("material", Piece::material)
          .column("tie", Piece::tie)
          .column("rival", Piece::rival)
          .column("kg", Piece::weight)
          .rules(
              rules -> {
                rules.together("tie").apart("rival").maxJobs(maxJobs);
                if (maxWeight > 0) {
                  rules.limit("kg", "" + maxWeight);
                }
              })
          .pack(this::stock)
          .solve(SearchOptions.defaults().solver("exact"));
    }

    private void stock(BinOptions.Builder bins) {
      bins.per("material").kerf(kerf.toString());
      for (Offer offer : offers) {
        String count = offer.count == 0 ? "" : "x" + offer.count;
        bins.capacityFor(offer.material, offer.length + count + "@" + offer.price);
      }
    }

    private void requireValid(Plan<Piece> plan) {
      int[] used = new int[offers.size()];
      for (Bundle<Piece> bar : plan.bundles()) {
        int at = 0;
        while (!(offers.get(at).material.equals(bar.group().orElseThrow())
            && offers.get(at).length.compareTo(bar.capacity().orElseThrow()) == 0
            && offers.get(at).price.compareTo(bar.price().orElseThrow()) == 0
            && isLeft(at, used))) {
          at++;
        }
        used[at]++;
        assertTrue(fits(bar.items(), offers.get(at)), this::toString);
      }
      assertEquals(
          pieces,
          plan.lists().stream()
              .flatMap(List::stream)
              .sorted(Comparator.comparing(Piece::id))
              .toList());
      BigDecimal paid = sum(plan.bundles().stream().flatMap(bar -> bar.price().stream()));
      assertEquals(0, paid.compareTo(plan.value()), this::toString);
    }

    private Optional<BigDecimal> cheapest(String material) {
      List<Piece> own = pieces.stream().filter(piece -> piece.material.equals(material)).toList();
      return cheapest(own, new int[offers.size()]);
    }

    /** Tries every set of pieces that has the first, on every bar that is left. */
    private Optional<BigDecimal> cheapest(List<Piece> uncut, int[] used) {
      if (uncut.isEmpty()) {
        return Optional.of(BigDecimal.ZERO);
      }
      List<BigDecimal> totals = new ArrayList<>();
      for (int set = 1; set < 1 << uncut.size(); set += 2) {
        List<Piece> bar = new ArrayList<>();
        List<Piece> rest = new ArrayList<>();
        for (int at = 0; at < uncut.size(); at++) {
          ((set >> at & 1) == 1 ? bar : rest).add(uncut.get(at));
        }
        for (int at = 0; at < offers.size(); at++) {
          if (isLeft(at, used) && fits(bar, offers.get(at))) {
            used[at]++;
            cheapest(rest, used).map(offers.get(at).price::add).ifPresent(totals::add);
            used[at]--;
          }
        }
      }
      return totals.stream().min(Comparator.naturalOrder());
    }

    private boolean isLeft(int offer, int[] used) {
      return offers.get(offer).count == 0 || used[offer] < offers.get(offer).count;
    }

    private boolean fits(List<Piece> bar, Offer offer) {
      BigDecimal length = sum(bar.stream().map(piece -> piece.length.add(kerf))).subtract(kerf);
      List<String> rivals = bar.stream().map(Piece::rival).filter(r -> !r.isEmpty()).toList();
      List<String> ties = bar.stream().map(Piece::tie).filter(tie -> !tie.isEmpty()).toList();
      return bar.stream().allMatch(piece -> piece.material.equals(offer.material))
          && length.compareTo(offer.length) <= 0
          && bar.size() <= maxJobs
          && (maxWeight == 0 || bar.stream().mapToInt(Piece::weight).sum() <= maxWeight)
          && rivals.stream().distinct().count() == rivals.size()
          && pieces.stream().filter(piece -> ties.contains(piece.tie)).allMatch(bar::contains);
    }

    private static BigDecimal sum(Stream<BigDecimal> amounts) {
      return amounts.reduce(BigDecimal.ZERO, BigDecimal::add);
    }

    @Override
    public String toString() {
      return pieces + " " + offers + " kerf " + kerf + ", " + maxJobs + " jobs, kg " + maxWeight;
    }
  }
}
