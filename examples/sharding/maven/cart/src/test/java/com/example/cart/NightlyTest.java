package com.example.cart;

import static org.junit.jupiter.api.Assertions.fail;

import org.junit.jupiter.api.Test;

class NightlyTest {
  @Test
  void isLeftOut() {
    fail("the pom excludes this test");
  }
}
