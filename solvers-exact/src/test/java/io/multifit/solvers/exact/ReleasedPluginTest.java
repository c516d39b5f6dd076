package io.multifit.solvers.exact;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.multifit.Fraction;
import io.multifit.Instance;
import io.multifit.InstanceBuilder;
import io.multifit.Solver;
import io.multifit.UnsupportedProblemException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.function.UnaryOperator;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A plug-in that was compiled before there were rules. */
class ReleasedPluginTest {
  /** The one type of the plug-in's API that rules have changed for a compiler, as it was. */
  private static final String CAPABILITY =
      "package io.multifit; public enum Capability { SPEEDS, MAX_MIN }";

  /** Its switch covers all constants of its day, and throws on any other. */
  private static final String PLUGIN =
      """
      import io.multifit.*;
      public class Old extends Solver {
        public Old() { super("old", "Puts all jobs on the first machine"); }
        public java.util.Set<Capability> capabilities() { return java.util.Set.of(Capability.SPEEDS); }
        protected String refusal(Capability missing) {
          return switch (missing) { case SPEEDS -> "has no speeds"; case MAX_MIN -> "has no max-min"; };
        }
        protected Result compute(Instance instance, Run run) {
          return run.result(Schedule.of(instance, new int[instance.jobs()]));
        }
      }
      """;

  @Test
  void refusesEachRuleAndNamesASolverThatTakesIt(@TempDir Path folder) throws Exception {
    Path api = Files.writeString(folder.resolve("Capability.java"), CAPABILITY);
    Path source = Files.writeString(folder.resolve("Old.java"), PLUGIN);
    Path core = Path.of(Solver.class.getProtectionDomain().getCodeSource().getLocation().toURI());
    String[] arguments = {"-proc:none", "-cp", core.toString(), api.toString(), source.toString()};
    assertEquals(0, ToolProvider.getSystemJavaCompiler().run(null, null, null, arguments));
    URL[] path = {folder.toUri().toURL()};
    try (URLClassLoader loader = new URLClassLoader(path, Solver.class.getClassLoader())) {
      Solver old = (Solver) loader.loadClass("Old").getConstructor().newInstance();
      Instance plain = Instance.identical(new long[] {2, 1}, 2);
      assertEquals(Fraction.of(3), old.solve(plain).value());
      Map.<String, UnaryOperator<InstanceBuilder>>of(
              "max-jobs", builder -> builder.maxJobs(2),
              "equal-counts", InstanceBuilder::equalCounts,
              "loads", builder -> builder.initialLoads(1, 0),
              "together", builder -> builder.together(0, 1),
              "apart", builder -> builder.apart(0, 1),
              "allowed", builder -> builder.allowed(0, 0),
              "max-moves", builder -> builder.maxMoves(1, new int[2]))
          .forEach(
              (name, rule) -> {
                Instance instance = rule.apply(plain.toBuilder()).build();
                String alone = refusal(old, instance);
                assertTrue(
                    alone.startsWith(
                        "old does not handle " + name + "; use one of: auto, exact, improve"),
                    alone);
                String chained = refusal(Solver.then(old, new Improve()), instance);
                assertTrue(
                    chained.contains("includes old, which does not handle " + name), chained);
              });
    }
  }

  private static String refusal(Solver solver, Instance instance) {
    return assertThrows(UnsupportedProblemException.class, () -> solver.solve(instance))
        .getMessage();
  }
}
