package io.multifit;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.inject.Guice;
import com.google.inject.Inject;
import com.google.inject.Injector;
import com.google.inject.Key;
import com.google.inject.name.Names;
import io.multifit.guice.MultiFitModule;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.mockito.Mockito;

class SolversTest {
  @TempDir Path folder;

  public static class Plain extends Fixed {
    public Plain() {
      super("plain", (instance, run) -> run.result(ELEVEN));
    }

    @Override
    protected Solver configure(Parameters parameters, Solvers installed) {
      return parameters.integer("effort", 1, 9).isPresent() ? giving("plain", NINE) : this;
    }
  }

  public static class Twin extends Plain {}

  public static class Broken extends Plain {
    public Broken() {
      throw new IllegalStateException("no licence");
    }
  }

  public static class Needy extends Solver {
    @Inject Runnable collaborator;

    public Needy() {
      super("needy", "Has a dependency");
    }

    @Override
    protected Result compute(Instance instance, Run run) {
      collaborator.run();
      return run.result(Fixed.NINE);
    }
  }

  @Test
  void readsNestedExpressionsWithParameters() {
    Solver solver =
        Solvers.of(new Plain()).get(" best( plain , then(plain(), plain(effort = 3)) )");
    assertEquals(Fixed.NINE, solver.solve(Fixed.SEVEN_JOBS).schedule());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "plane | the installed ones are: plain",
        "best(plain | expected ')' at character 11",
        "best() | expected a solver's name",
        "plain plain | expected the end",
        "plain(efort=1) | it takes effort",
        "plain(effort=10) | from 1 to 9",
        "plain(effort=1,effort=2) | twice"
      })
  void saysWhatIsWrongWithAnExpression(String expression, String complaint) {
    var error =
        assertThrows(IllegalArgumentException.class, () -> Solvers.of(new Plain()).get(expression));
    assertTrue(error.getMessage().contains(complaint), error::getMessage);
  }

  @Test
  void leavesOutBadPluginsAndKeepsTheRest() throws IOException {
    try (URLClassLoader loader =
        providing(
            "no.such.Plugin",
            Broken.class.getName(),
            Plain.class.getName(),
            Twin.class.getName())) {
      Solvers solvers = Solvers.discover(loader);
      assertEquals(List.of("plain"), solvers.names());
      assertEquals(Plain.class, solvers.get("plain").getClass());
      assertEquals(3, solvers.faults().size());
      assertTrue(solvers.faults().get(0).contains("no.such.Plugin"));
      assertTrue(solvers.faults().get(1).contains("no licence"));
      assertTrue(solvers.faults().get(2).contains("already used"));
      assertEquals(
          List.of(
              PluginFault.Kind.NOT_LOADED,
              PluginFault.Kind.NOT_STARTED,
              PluginFault.Kind.NAME_TAKEN),
          solvers.pluginFaults().stream().map(PluginFault::kind).toList());
    }
  }

  @Test
  void guiceInjectsPluginsAndLetsTheApplicationReplaceOne() throws IOException {
    Runnable collaborator = Mockito.mock();
    try (URLClassLoader loader = providing(Plain.class.getName(), Needy.class.getName())) {
      Injector injector =
          Guice.createInjector(
              new MultiFitModule(loader),
              binder -> {
                binder.bind(Runnable.class).toInstance(collaborator);
                MultiFitModule.bindSolver(binder, "plain")
                    .toInstance(Fixed.giving("plain", Fixed.WORST));
              });
      assertEquals(
          Fixed.WORST,
          injector
              .getInstance(Key.get(Solver.class, Names.named("plain")))
              .solve(Fixed.SEVEN_JOBS)
              .schedule());
      assertEquals(
          Fixed.NINE,
          injector.getInstance(Solvers.class).get("needy").solve(Fixed.SEVEN_JOBS).schedule());
      Mockito.verify(collaborator).run();
    }
  }

  @Test
  void aPluginWithAMissingDependencyIsLeftOut() throws IOException {
    try (URLClassLoader loader = providing(Needy.class.getName(), Plain.class.getName())) {
      Solvers solvers = Guice.createInjector(new MultiFitModule(loader)).getInstance(Solvers.class);
      assertEquals(List.of("plain"), solvers.names());
      assertTrue(solvers.faults().get(0).contains("Needy"));
    }
  }

  @Test
  void anUnknownSolverMayHaveBeenLostInShading() {
    var error = assertThrows(UnknownSolverException.class, () -> Solvers.of().get("best(lpt)"));
    assertTrue(error.getMessage().contains("META-INF/services"), error::getMessage);
  }

  @Test
  void severalLibrariesMayInstallTheModule() throws IOException {
    try (URLClassLoader first = providing(Plain.class.getName());
        URLClassLoader second = providing(Twin.class.getName(), Needy.class.getName())) {
      Injector injector =
          Guice.createInjector(
              new MultiFitModule(first),
              new MultiFitModule(first),
              new MultiFitModule(second),
              binder -> binder.bind(Runnable.class).toInstance(() -> {}));
      assertEquals(List.of("needy", "plain"), injector.getInstance(Solvers.class).names());
      assertEquals(Plain.class, named(injector, "plain").getClass());
      assertEquals(Fixed.NINE, named(injector, "needy").solve(Fixed.SEVEN_JOBS).schedule());
    }
  }

  @Test
  void aSolverThatTheApplicationAddsIsBoundByName() {
    Solver mine = Fixed.giving("mine", Fixed.NINE);
    Injector injector =
        Guice.createInjector(
            binder -> MultiFitModule.bindSolver(binder, "mine").toInstance(mine),
            new MultiFitModule());
    assertEquals(mine, named(injector, "mine"));
  }

  private static Solver named(Injector injector, String name) {
    return injector.getInstance(Key.get(Solver.class, Names.named(name)));
  }

  private URLClassLoader providing(String... classes) throws IOException {
    Path root = Files.createTempDirectory(folder, "plugin");
    Files.write(
        Files.createDirectories(root.resolve("META-INF/services")).resolve("io.multifit.Solver"),
        List.of(classes));
    return new URLClassLoader(new URL[] {root.toUri().toURL()}, getClass().getClassLoader());
  }
}
