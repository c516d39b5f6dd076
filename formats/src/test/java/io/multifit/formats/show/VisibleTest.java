package io.multifit.formats.show;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Random;
import org.junit.jupiter.api.Test;

class VisibleTest {
  @Test
  void longNamesKeepBothEnds() {
    assertEquals("com.…OrderTest", Visible.fit("com.example.shop.OrderTest", 14));
    assertEquals("short", Visible.fit("short", 14));
  }

  @Test
  void fittedTextIsWholeCharactersWithinItsColumns() {
    int[] alphabet = {'a', 0x1b, 0x301, 0x65e5, 0x1f600, 0xd800};
    Random random = new Random(1);
    for (int round = 0; round < 2000; round++) {
      StringBuilder text = new StringBuilder();
      random
          .ints(random.nextInt(40), 0, alphabet.length)
          .forEach(i -> text.appendCodePoint(alphabet[i]));
      String fitted = Visible.fit(text.toString(), 20);
      assertTrue(Visible.width(fitted) <= 20 && Visible.isSafe(fitted), fitted);
    }
  }
}
