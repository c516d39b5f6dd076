package com.example.cart;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PriceTests {
  @ParameterizedTest
  @CsvSource({"1.4, 1", "1.5, 2"})
  void rounds(double price, long rounded) {
    assertEquals(rounded, Math.round(price));
  }

  @TestFactory
  Stream<DynamicTest> parses() {
    return Stream.of("7", "07")
        .map(text -> dynamicTest(text, () -> assertEquals(7, Integer.parseInt(text))));
  }
}
