package io.multifit.junit;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.platform.engine.TestExecutionResult;
import org.junit.platform.engine.discovery.DiscoverySelectors;
import org.junit.platform.launcher.TestExecutionListener;
import org.junit.platform.launcher.TestIdentifier;
import org.junit.platform.launcher.core.LauncherConfig;
import org.junit.platform.launcher.core.LauncherDiscoveryRequestBuilder;
import org.junit.platform.launcher.core.LauncherFactory;

/** The ids of the tests that a real launcher ran, and what it printed. Nothing may fail in it. */
record Launch(List<String> tests, String output) {
  static Launch of(List<Class<?>> classes, Map<String, String> parameters) {
    List<String> tests = new ArrayList<>();
    List<String> failures = new ArrayList<>();
    TestExecutionListener listener =
        new TestExecutionListener() {
          @Override
          public void executionFinished(TestIdentifier node, TestExecutionResult result) {
            if (node.isTest()) {
              tests.add(node.getUniqueId());
            }
            result.getThrowable().ifPresent(thrown -> failures.add(thrown.toString()));
          }
        };
    ByteArrayOutputStream printed = new ByteArrayOutputStream();
    PrintStream out = System.out;
    System.setOut(new PrintStream(printed, true, UTF_8));
    try {
      LauncherFactory.create(LauncherConfig.builder().addTestEngines(new DeafEngine()).build())
          .execute(
              LauncherDiscoveryRequestBuilder.request()
                  .selectors(classes.stream().map(DiscoverySelectors::selectClass).toList())
                  .configurationParameters(parameters)
                  .build(),
              listener);
    } finally {
      System.setOut(out);
    }
    assertEquals(List.of(), failures);
    return new Launch(tests.stream().sorted().toList(), printed.toString(UTF_8));
  }
}
