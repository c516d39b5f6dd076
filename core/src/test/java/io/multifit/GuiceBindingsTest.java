package io.multifit;

import static com.google.inject.name.Names.named;
import static io.multifit.guice.MultiFitModule.bindSolver;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;

import com.google.inject.AbstractModule;
import com.google.inject.CreationException;
import com.google.inject.Guice;
import com.google.inject.Injector;
import com.google.inject.Key;
import com.google.inject.Module;
import com.google.inject.Provider;
import com.google.inject.Provides;
import com.google.inject.Scopes;
import com.google.inject.Singleton;
import com.google.inject.TypeLiteral;
import com.google.inject.binder.LinkedBindingBuilder;
import com.google.inject.util.Modules;
import io.multifit.guice.MultiFitModule;
import java.io.IOException;
import java.lang.reflect.Constructor;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The forms in which applications bind a solver of their own. */
class GuiceBindingsTest {
  private static final Key<Solver> MINE = Key.get(Solver.class, named("mine"));

  @TempDir Path folder;

  public static class Mine extends Fixed {
    public Mine() {
      super("mine", (instance, run) -> run.result(NINE));
    }
  }

  public static class Replacement extends Mine {}

  public static class Configurable extends Mine {
    @Override
    protected Solver configure(Parameters parameters, Solvers installed) {
      return new Replacement();
    }
  }

  public static class Inheriting extends Configurable {}

  public static class Maker implements Provider<Mine> {
    @Override
    public Mine get() {
      return new Mine();
    }
  }

  public static class Providing extends AbstractModule {
    @Provides
    @com.google.inject.name.Named("mine")
    Solver mine() {
      return new Mine();
    }
  }

  static List<Named<Consumer<LinkedBindingBuilder<Solver>>>> forms() throws NoSuchMethodException {
    Mine instance = new Mine();
    Maker maker = new Maker();
    Constructor<Mine> constructor = Mine.class.getConstructor();
    return List.of(
        Named.of("class", builder -> builder.to(Mine.class)),
        Named.of("type", builder -> builder.to(TypeLiteral.get(Mine.class))),
        Named.of("key", builder -> builder.to(Key.get(Mine.class))),
        Named.of("scope", builder -> builder.to(Mine.class).in(Scopes.SINGLETON)),
        Named.of("scope annotation", builder -> builder.to(Mine.class).in(Singleton.class)),
        Named.of("eager", builder -> builder.to(Mine.class).asEagerSingleton()),
        Named.of("instance", builder -> builder.toInstance(instance)),
        Named.of("provider", builder -> builder.toProvider(maker)),
        Named.of("provider class", builder -> builder.toProvider(Maker.class)),
        Named.of("provider key", builder -> builder.toProvider(Key.get(Maker.class))),
        Named.of("constructor", builder -> builder.toConstructor(constructor)));
  }

  @ParameterizedTest
  @MethodSource("forms")
  void theApplicationMayBindTheNameTooOrNot(Consumer<LinkedBindingBuilder<Solver>> form) {
    Module added = binder -> form.accept(bindSolver(binder, "mine"));
    Module again = binder -> form.accept(bindSolver(binder, "mine"));
    Module own = binder -> form.accept(binder.bind(Solver.class).annotatedWith(named("mine")));
    assertBoth(Mine.class, new MultiFitModule(), added);
    assertBoth(Mine.class, new MultiFitModule(), added, own);
    assertBoth(Mine.class, own, added, new MultiFitModule());
    assertBoth(Mine.class, added, new MultiFitModule(), again);
    assertBoth(Mine.class, Modules.override(new MultiFitModule(), added).with(own));
  }

  @Test
  void aNamedBindingOfAnyKindMayBeTheTarget() {
    Module added = binder -> bindSolver(binder, "mine").to(MINE);
    assertBoth(Mine.class, new MultiFitModule(), added, new Providing());
  }

  @Test
  void aNamedBindingThatDiffersIsRefusedAtTheStart() {
    Module added = binder -> bindSolver(binder, "mine").to(Mine.class);
    assertThrows(
        CreationException.class,
        () -> Guice.createInjector(new MultiFitModule(), added, new Providing()));
  }

  @Test
  void aSingletonIsOneObjectByNameAndAmongTheSolvers() {
    Injector injector =
        Guice.createInjector(
            new MultiFitModule(),
            binder -> bindSolver(binder, "mine").to(Mine.class).in(Singleton.class));
    assertSame(injector.getInstance(Solvers.class).get("mine"), injector.getInstance(MINE));
  }

  @Test
  void aSolverComesConfigured() {
    List<Consumer<LinkedBindingBuilder<Solver>>> forms =
        List.of(
            builder -> builder.to(Configurable.class),
            builder -> builder.to(Key.get(Inheriting.class)),
            builder -> builder.toInstance(new Inheriting()));
    for (var form : forms) {
      assertBoth(
          Replacement.class,
          new MultiFitModule(),
          binder -> form.accept(bindSolver(binder, "mine")));
    }
  }

  @Test
  void aDiscoveredSolverIsReplacedInAnyOrder() throws IOException {
    Path services = Files.createDirectories(folder.resolve("META-INF/services"));
    Files.writeString(services.resolve(Solver.class.getName()), Mine.class.getName());
    Module replacing = binder -> bindSolver(binder, "mine").to(Replacement.class);
    ClassLoader context = Thread.currentThread().getContextClassLoader();
    try (URLClassLoader loader =
        new URLClassLoader(new URL[] {folder.toUri().toURL()}, getClass().getClassLoader())) {
      assertBoth(Replacement.class, new MultiFitModule(loader), replacing);
      assertBoth(Replacement.class, replacing, new MultiFitModule(loader));
      Thread.currentThread().setContextClassLoader(loader);
      assertBoth(Replacement.class, replacing, new MultiFitModule());
      assertBoth(Replacement.class, Modules.override(new MultiFitModule()).with(), replacing);
    } finally {
      Thread.currentThread().setContextClassLoader(context);
    }
  }

  private static void assertBoth(Class<?> expected, Module... modules) {
    Injector injector = Guice.createInjector(modules);
    assertEquals(expected, injector.getInstance(MINE).getClass());
    assertEquals(expected, injector.getInstance(Solvers.class).get("mine").getClass());
  }
}
