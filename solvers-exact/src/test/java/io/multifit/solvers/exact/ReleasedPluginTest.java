package io.multifit.solvers.exact;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.multifit.Capability;
import io.multifit.Fraction;
import io.multifit.Instance;
import io.multifit.InstanceBuilder;
import io.multifit.Result;
import io.multifit.Run;
import io.multifit.Schedule;
import io.multifit.Solver;
import io.multifit.UnsupportedProblemException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Plug-ins that were compiled before there were rules, or before there were quotas. */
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

  /** Such sets are made when the plug-in runs, and so hold constants that it never knew. */
  @Test
  void refusesQuotasThoughItDeclaresEveryCapability() {
    for (Set<Capability> declared :
        List.of(
            EnumSet.allOf(Capability.class),
            Set.of(Capability.values()),
            new Exact().capabilities())) {
      Solver old =
          new Solver("old", "Copies the rules of its day, and hands on") {
            @Override
            public Set<Capability> capabilities() {
              return declared;
            }

            @Override
            protected Result compute(Instance instance, Run run) {
              InstanceBuilder copy = Instance.builder(instance.sizes()).speeds(instance.speeds());
              instance.rules().apart().forEach(copy::apart);
              return run.result(
                  Schedule.of(instance, new Exact().solve(copy.build()).schedule().assignment()));
            }
          };
      Instance plain = Instance.identical(new long[] {2, 1}, 2);
      assertEquals(Fraction.of(2), old.solve(plain.toBuilder().apart(0, 1).build()).value());
      Map.of(
              "spread", plain.toBuilder().spread(0, 1),
              "spread-zones", plain.toBuilder().zones(0, 1).spreadOverZones(0, 1),
              "limit", plain.toBuilder().limit(new long[] {1, 1}, 1))
          .forEach(
              (name, builder) -> {
                assertEquals(
                    "old does not handle " + name + "; use one of: auto, exact, improve, lpt",
                    refusal(old, builder.build()));
                String chained = refusal(Solver.best(new Exact(), old), builder.build());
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
