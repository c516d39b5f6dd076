package io.multifit.uniform;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import io.multifit.Fraction;
import io.multifit.Instance;
import io.multifit.UnsupportedProblemException;
import io.multifit.solvers.multifit.MultiFit;
import org.junit.jupiter.api.Test;

class HandOverTest {
  @Test
  void oneCallUnderTheWrongClassLoaderDoesNotSpoilLaterOnes() {
    MultiFit solver = new MultiFit();
    Instance instance = Instance.uniform(new long[] {2, 1}, new long[] {1, 2});
    Thread thread = Thread.currentThread();
    ClassLoader right = thread.getContextClassLoader();
    thread.setContextClassLoader(ClassLoader.getPlatformClassLoader());
    try {
      assertThrows(UnsupportedProblemException.class, () -> solver.solve(instance));
    } finally {
      thread.setContextClassLoader(right);
    }
    assertEquals(Fraction.ONE, solver.solve(instance).value());
  }
}
