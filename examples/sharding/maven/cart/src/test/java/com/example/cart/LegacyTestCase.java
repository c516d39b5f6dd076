package com.example.cart;

import static org.junit.Assert.assertEquals;

import org.junit.Test;

public class LegacyTestCase {
  @Test
  public void runsUnderJUnit4() {
    assertEquals(3, "tea".length());
  }
}
