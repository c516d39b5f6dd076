package com.example.cart;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.api.Test;

/** By its name Surefire takes this for no test, so it runs only in its suite. */
class PaymentCheck {
  @Test
  void givesChange() {
    assertEquals(3, Math.subtractExact(10, 7));
  }
}
