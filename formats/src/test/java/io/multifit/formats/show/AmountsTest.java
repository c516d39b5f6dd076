package io.multifit.formats.show;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.multifit.Fraction;
import io.multifit.formats.Rational;
import io.multifit.formats.ReadOptions;
import io.multifit.formats.Unit;
import io.multifit.formats.Workload;
import io.multifit.formats.read.size.Amount;
import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class AmountsTest {
  @ParameterizedTest
  @CsvSource({
    "1, 2, 3, 0.666666, 0.666667, 2/3",
    "1, 17, 1, 17, 17, 17",
    "1, 0, 1, 0, 0, 0",
    "1, 99999999, 100000000, 0.999999, 1, 0.99999999",
    "1s, 5400, 1, 1h30m, 1h30m, 1h30m",
    "1s, 0, 1, 0s, 0s, 0s",
    "1s, 35999999, 10000, 59m59.999s, 1h, 3599.9999s",
    "1s, 200, 3, 1m6.666s, 1m6.667s, 200/3 s",
    "1G, 1048575, 1, 1023.99 KiB, 1 MiB, 1048575 B",
    "1GB, 1001, 1, 1 kB, 1.01 kB, 1001 B",
    "1 1/2in, 7239, 10, 28 1/2 in, 28 1/2 in, 28 1/2 in",
    "1in, 1, 1, 0.03937 in, 0.0393701 in, 1 mm",
    "1cm, 2400, 1, 240 cm, 240 cm, 240 cm",
    "$1, 25, 2, $12.5, $12.5, $12.5"
  })
  void roundsToTheNeighbourOnEachSide(
      String written, long numerator, long denominator, String below, String above, String exact) {
    Amounts amounts = Amounts.of(workload(written));
    Rational amount = Rational.of(Fraction.of(numerator, denominator));
    assertEquals(below, amounts.atMost(amount));
    assertEquals(above, amounts.atLeast(amount));
    assertEquals(exact, amounts.exact(amount));
  }

  @ParameterizedTest
  @ValueSource(strings = {"1", "1s", "1G", "1GB", "1cm", "1 1/2in", "1lb", "$1", "1%"})
  void aBoundIsNeverShownOnItsFalseSide(String written) {
    Amounts amounts = Amounts.of(workload(written));
    Unit unit = workload(written).unit();
    Random random = new Random(1);
    for (int round = 0; round < 2000; round++) {
      Rational amount =
          Rational.of(
              new BigInteger(1 + random.nextInt(90), random).add(BigInteger.ONE),
              new BigInteger(1 + random.nextInt(70), random).add(BigInteger.ONE));
      Rational below = Rational.of(Amount.readBack(amounts.atMost(amount), unit));
      Rational above = Rational.of(Amount.readBack(amounts.atLeast(amount), unit));
      assertTrue(below.compareTo(amount) <= 0 && amount.compareTo(above) <= 0, amount::toString);
      assertTrue(above.divide(below).doubleValue() < 1.11, amount::toString);
    }
  }

  @Test
  void loadsFollowTheUnitOfTheCapacity() {
    BigDecimal disc = new BigDecimal("4.7e9");
    assertEquals("4.7 GB", Amounts.of(workload("1G")).like(disc).nearest(disc));
    BigDecimal stick = BigDecimal.valueOf(4L << 30);
    assertEquals("4 GiB", Amounts.of(workload("1G")).like(stick).nearest(stick));
    assertEquals("4 GiB", Amounts.of(workload("1GB")).like(stick).nearest(stick));
  }

  private static Workload workload(String size) {
    InputStream text = new ByteArrayInputStream(size.getBytes(StandardCharsets.UTF_8));
    return Workload.read(List.of(Path.of("-")), text, ReadOptions.defaults());
  }
}
