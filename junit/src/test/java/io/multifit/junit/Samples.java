package io.multifit.junit;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Disabled;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Nested;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.junit.platform.suite.api.SelectClasses;
import org.junit.platform.suite.api.Suite;
import org.junit.runner.Description;
import org.junit.runner.RunWith;
import org.junit.runner.Runner;
import org.junit.runner.notification.RunNotifier;

/** Test classes of every kind, for the tests to launch. */
final class Samples {
  static final List<Class<?>> ALL =
      List.of(
          Plain.class,
          Generated.class,
          OnDisk.class,
          InMemory.class,
          Off.class,
          Vintage.class,
          Unfilterable.class,
          Both.class);

  private Samples() {}

  static class Plain {
    @Test
    void one() {}

    @Nested
    class Inner {
      @Test
      void two() {}
    }
  }

  static class Generated {
    @ParameterizedTest
    @ValueSource(ints = {1, 2})
    void each(int number) {}

    @TestFactory
    List<DynamicTest> made() {
      return List.of(dynamicTest("a", () -> {}), dynamicTest("b", () -> {}));
    }
  }

  abstract static class Store {
    @Test
    void inherited() {}

    @Nested
    class Shared {
      @Test
      void nested() {}
    }
  }

  static class OnDisk extends Store {}

  static class InMemory extends Store {}

  @Disabled("to be recorded as taking no time")
  static class Off {
    @Test
    void never() {}
  }

  public static class Vintage {
    @org.junit.Test
    public void old() {}
  }

  @RunWith(Rigid.class)
  public static class Unfilterable {}

  public static class Rigid extends Runner {
    private final Description suite;

    public Rigid(Class<?> type) {
      suite = Description.createSuiteDescription(type);
      suite.addChild(Description.createTestDescription(type, "fixed"));
    }

    @Override
    public Description getDescription() {
      return suite;
    }

    @Override
    public void run(RunNotifier notifier) {
      notifier.fireTestStarted(suite.getChildren().get(0));
      notifier.fireTestFinished(suite.getChildren().get(0));
    }
  }

  @Suite
  @SelectClasses({Plain.class, Vintage.class})
  static class Both {}

  static class SlowAround {
    @BeforeAll
    static void start() throws InterruptedException {
      Thread.sleep(60);
    }

    @Test
    void quick() {}

    @AfterAll
    static void stop() throws InterruptedException {
      Thread.sleep(40);
    }
  }

  static class Launching {
    @Test
    void runsItsOwnLauncher() {
      // As if it had inherited the system property.
      Launch inner = Launch.of(List.of(Plain.class), Map.of(Settings.SHARD, "1/999999"));
      assertEquals(2, inner.tests().size());
    }
  }
}
