package io.multifit.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.api.Test;

class ReleaseTest {
  @Test
  void isTheVersionOfTheJars() {
    String built = System.getProperty("multifit.version");
    assertEquals(built, Release.VERSION, "change Release.VERSION together with the poms");
  }
}
