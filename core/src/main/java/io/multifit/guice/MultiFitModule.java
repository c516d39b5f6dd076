package io.multifit.guice;

import com.google.inject.Binder;
import com.google.inject.Injector;
import com.google.inject.Key;
import com.google.inject.Module;
import com.google.inject.Provider;
import com.google.inject.Scopes;
import com.google.inject.binder.LinkedBindingBuilder;
import com.google.inject.multibindings.MapBinder;
import com.google.inject.multibindings.Multibinder;
import com.google.inject.name.Named;
import com.google.inject.name.Names;
import com.google.inject.util.Types;
import io.multifit.Solver;
import io.multifit.Solvers;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/**
 * Binds {@link Solvers}, and each solver as {@code @Named("its-name") Solver}. Any number of
 * libraries in one application may install it.
 *
 * <p>Discovered solvers get their {@code @Inject} fields and methods injected. An application adds
 * or replaces a solver, with constructor injection if it likes, from a module of its own:
 *
 * <pre>{@code
 * MultiFitModule.bindSolver(binder(), "mine").to(MySolver.class);
 * }</pre>
 *
 * <p>A solver that needs others takes them in {@code Solver.configure}, or injects a {@code
 * Provider<Solvers>}.
 */
// Guice is optional, so it is not required transitively: an application that uses it requires it.
@SuppressWarnings("exports")
public final class MultiFitModule implements Module {
  private static final Named OWN = Names.named("io.multifit.application-solvers");

  private final ClassLoader loader;

  /** Makes a module that discovers solvers through the thread's context class loader. */
  public MultiFitModule() {
    this(contextLoader());
  }

  /** Makes a module that discovers solvers through this class loader. */
  public MultiFitModule(ClassLoader loader) {
    this.loader = loader;
  }

  /**
   * Adds a solver to {@link Solvers}, with its {@code @Named} binding, or replaces a discovered
   * one. It must bear this name.
   *
   * <p>The application may make the {@code @Named} binding of an added solver too, with the same
   * target and scope. Or it makes one of any kind, and gives that key here as the target.
   */
  public static LinkedBindingBuilder<Solver> bindSolver(Binder binder, String name) {
    boolean discovered = Solvers.discover(contextLoader()).names().contains(name);
    NamedBinding named = new NamedBinding(binder, name);
    LinkedBindingBuilder<Solver> entry = applicationSolvers(binder).addBinding(name);
    if (discovered) {
      named.lookUp();
      return entry;
    }
    return named.followTargetOf(entry);
  }

  @Override
  public void configure(Binder binder) {
    Multibinder.newSetBinder(binder, ClassLoader.class, OWN)
        .permitDuplicates()
        .addBinding()
        .toInstance(loader);
    binder.install(SolversModule.INSTANCE);
    for (String name : Solvers.discover(loader).names()) {
      new NamedBinding(binder, name).lookUp();
    }
  }

  private static ClassLoader contextLoader() {
    return Objects.requireNonNullElse(
        Thread.currentThread().getContextClassLoader(), ClassLoader.getSystemClassLoader());
  }

  private static MapBinder<String, Solver> applicationSolvers(Binder binder) {
    return MapBinder.newMapBinder(binder, String.class, Solver.class, OWN);
  }

  /** A constant, because Guice installs only one of several equal modules. */
  private enum SolversModule implements Module {
    INSTANCE;

    @Override
    public void configure(Binder binder) {
      applicationSolvers(binder);
      Provider<Injector> injector = binder.getProvider(Injector.class);
      binder
          .bind(Solvers.class)
          .toProvider((Provider<Solvers>) () -> assemble(injector.get()))
          .in(Scopes.SINGLETON);
    }
  }

  private static Solvers assemble(Injector injector) {
    Solvers solvers = discover(injector);
    Key<?> key = Key.get(Types.mapOf(String.class, Solver.class), OWN);
    for (Map.Entry<?, ?> entry : ((Map<?, ?>) injector.getInstance(key)).entrySet()) {
      Solver solver = (Solver) entry.getValue();
      if (!solver.name().equals(entry.getKey())) {
        throw new IllegalArgumentException(
            "the solver bound as '"
                + entry.getKey()
                + "' calls itself '"
                + solver.name()
                + "': use one name");
      }
      solvers = solvers.with(solver);
    }
    return solvers;
  }

  /** Returns the solvers of the first module's class loader, and those that later ones add. */
  private static Solvers discover(Injector injector) {
    Key<?> key = Key.get(Types.setOf(ClassLoader.class), OWN);
    Iterator<?> loaders = ((Set<?>) injector.getInstance(key)).iterator();
    Solvers solvers = Solvers.discover((ClassLoader) loaders.next(), injector::injectMembers);
    while (loaders.hasNext()) {
      List<Solver> found = new ArrayList<>();
      Solvers.discover(
          (ClassLoader) loaders.next(),
          solver -> {
            injector.injectMembers(solver);
            found.add(solver);
          });
      for (Solver solver : found) {
        solvers = solvers.names().contains(solver.name()) ? solvers : solvers.with(solver);
      }
    }
    return solvers;
  }
}
