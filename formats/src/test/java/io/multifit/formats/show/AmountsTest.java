package io.multifit.formats.show;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.multifit.Fraction;
import io.multifit.formats.Rational;
import io.multifit.formats.read.size.Capacity;
import io.multifit.formats.read.size.Notation;
import java.math.BigInteger;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class AmountsTest {
  @ParameterizedTest
  @CsvSource({
    "PLAIN, 2, 3, 0.666666, 0.666667, 2/3",
    "PLAIN, 17, 1, 17, 17, 17",
    "PLAIN, 0, 1, 0, 0, 0",
    "PLAIN, 99999999, 100000000, 0.999999, 1, 0.99999999",
    "TIME, 5400, 1, 1h30m, 1h30m, 1h30m",
    "TIME, 0, 1, 0s, 0s, 0s",
    "TIME, 35999999, 10000, 59m59.999s, 1h, 3599.9999s",
    "TIME, 200, 3, 1m6.666s, 1m6.667s, 200/3 s",
    "BINARY_BYTES, 1048575, 1, 1023.99 KiB, 1 MiB, 1048575 B",
    "DECIMAL_BYTES, 1001, 1, 1 kB, 1.01 kB, 1001 B"
  })
  void roundsToTheNeighbourOnEachSide(
      Notation notation,
      long numerator,
      long denominator,
      String below,
      String above,
      String exact) {
    Amounts amounts = new Amounts(notation::format, notation.unit());
    Rational amount = Rational.of(Fraction.of(numerator, denominator));
    assertEquals(below, amounts.atMost(amount));
    assertEquals(above, amounts.atLeast(amount));
    assertEquals(exact, amounts.exact(amount));
  }

  @ParameterizedTest
  @EnumSource(Notation.class)
  void aBoundIsNeverShownOnItsFalseSide(Notation notation) {
    Amounts amounts = new Amounts(notation::format, notation.unit());
    Random random = new Random(1);
    for (int round = 0; round < 2000; round++) {
      Rational amount =
          Rational.of(
              new BigInteger(1 + random.nextInt(90), random).add(BigInteger.ONE),
              new BigInteger(1 + random.nextInt(70), random).add(BigInteger.ONE));
      Rational below = Rational.of(Capacity.parse(amounts.atMost(amount), notation.unit(), true));
      Rational above = Rational.of(Capacity.parse(amounts.atLeast(amount), notation.unit(), true));
      assertTrue(below.compareTo(amount) <= 0 && amount.compareTo(above) <= 0, amount::toString);
      assertTrue(above.divide(below).doubleValue() < 1.11, amount::toString);
    }
  }
}
