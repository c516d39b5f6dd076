package io.multifit;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.slf4j.LoggerFactory;

/**
 * An immutable set of solvers by name. A plug-in that cannot be loaded, or whose name is taken, is
 * left out and listed under {@link #faults()}; the others stay usable.
 */
public final class Solvers {
  private static final Pattern NAME = Pattern.compile("[a-z][a-z0-9-]*");

  /** A loader that cannot be read fails on every call, so discovery has to give up some time. */
  private static final int MAX_FAULTS = 100;

  private final SortedMap<String, Solver> byName;
  private final List<PluginFault> faults;

  private Solvers(SortedMap<String, Solver> byName, List<PluginFault> faults) {
    this.byName = byName;
    this.faults = List.copyOf(faults);
  }

  /**
   * Finds the solvers on the class path and the module path, through the thread's context loader.
   */
  public static Solvers discover() {
    ClassLoader loader = Thread.currentThread().getContextClassLoader();
    return discover(loader != null ? loader : ClassLoader.getSystemClassLoader());
  }

  /**
   * Finds the solvers that a class loader provides. Of two with one name, the first found stays.
   */
  public static Solvers discover(ClassLoader loader) {
    return discover(loader, solver -> {});
  }

  /**
   * Finds the solvers that a class loader provides, and prepares each, as by injecting its
   * dependencies. One whose preparation throws is left out like one that fails to load.
   */
  public static Solvers discover(ClassLoader loader, Consumer<Solver> preparation) {
    SortedMap<String, Solver> found = new TreeMap<>();
    List<PluginFault> faults = new ArrayList<>();
    Iterator<ServiceLoader.Provider<Solver>> providers =
        ServiceLoader.load(Solver.class, loader).stream().iterator();
    while (faults.size() < MAX_FAULTS) {
      String plugin = "a plug-in";
      PluginFault.Kind kind = PluginFault.Kind.NOT_LOADED;
      try {
        if (!providers.hasNext()) {
          break;
        }
        ServiceLoader.Provider<Solver> provider = providers.next();
        plugin = "plug-in " + provider.type().getName();
        kind = PluginFault.Kind.NOT_STARTED;
        Solver solver = provider.get();
        requireValidName(solver.name());
        Solver holder = found.get(solver.name());
        if (holder != null) {
          kind = PluginFault.Kind.NAME_TAKEN;
          throw new IllegalArgumentException(
              "the name '" + solver.name() + "' is already used by " + holder.getClass().getName());
        }
        preparation.accept(solver);
        found.put(solver.name(), solver);
      } catch (ServiceConfigurationError | LinkageError | RuntimeException e) {
        String fault = plugin + " was left out: " + describe(e);
        LoggerFactory.getLogger(Solvers.class).debug(fault, e);
        faults.add(new PluginFault(kind, fault));
      }
    }
    return new Solvers(found, faults);
  }

  /** Returns just these solvers, with no discovery. */
  public static Solvers of(Solver... solvers) {
    Solvers all = new Solvers(new TreeMap<>(), List.of());
    for (Solver solver : solvers) {
      all = all.with(solver);
    }
    return all;
  }

  /** Returns these solvers and one more, which replaces any of the same name. */
  public Solvers with(Solver solver) {
    requireValidName(solver.name());
    SortedMap<String, Solver> more = new TreeMap<>(byName);
    more.put(solver.name(), solver);
    return new Solvers(more, faults);
  }

  /** Returns the names in alphabetical order. */
  public List<String> names() {
    return List.copyOf(byName.keySet());
  }

  /** Returns a message for each plug-in that was left out. */
  public List<String> faults() {
    return faults.stream().map(PluginFault::message).toList();
  }

  /** Returns the same faults with their kinds. */
  public List<PluginFault> pluginFaults() {
    return faults;
  }

  /**
   * Returns the solver for an expression: {@code name}, {@code name(key=value)}, {@code
   * best(a,b,...)} or {@code then(a,b,...)}.
   *
   * @throws UnknownSolverException if it names a solver that is not installed
   * @throws IllegalArgumentException if it is malformed or names an unknown parameter
   * @throws SolverException if a solver fails while it is configured
   */
  public Solver get(String expression) {
    return Expression.parse(expression, this);
  }

  /**
   * Checks that a solver handles a problem.
   *
   * @throws UnsupportedProblemException if not, naming those of these solvers that do
   */
  public void requireSupport(Solver solver, Instance instance, Options options) {
    Set<Capability> missing = solver.missing(instance, options);
    if (missing.isEmpty()) {
      return;
    }
    List<String> able = new ArrayList<>();
    for (String name : byName.keySet()) {
      try {
        if (configured(name, Map.of()).missing(instance, options).isEmpty()) {
          able.add(name);
        }
      } catch (SolverException | IllegalArgumentException e) {
        LoggerFactory.getLogger(Solvers.class).debug("{} cannot be suggested", name, e);
      }
    }
    String remedy =
        able.isEmpty() ? "no installed solver does" : "use one of: " + String.join(", ", able);
    throw new UnsupportedProblemException(
        solver.name() + " " + solver.refusalOf(missing.iterator().next()) + "; " + remedy);
  }

  Solver requireInstalled(String name) {
    Solver solver = byName.get(name);
    if (solver == null) {
      throw new UnknownSolverException(name, byName.keySet());
    }
    return solver;
  }

  Solver configured(String name, Map<String, String> values) {
    Solver prototype = requireInstalled(name);
    Parameters parameters = new Parameters(name, values);
    Solver solver;
    try {
      solver = Objects.requireNonNull(prototype.configure(parameters, this));
      solver.capabilities().forEach(Objects::requireNonNull);
    } catch (IllegalArgumentException | SolverException e) {
      throw e;
    } catch (RuntimeException | LinkageError e) {
      throw new SolverException(name, "failed: " + e, e);
    }
    parameters.requireAllRead();
    return solver;
  }

  private static void requireValidName(String name) {
    if (!NAME.matcher(name).matches()
        || name.equals(Composition.BEST)
        || name.equals(Composition.THEN)) {
      throw new IllegalArgumentException(
          "'"
              + name
              + "' cannot name a solver: use lower-case letters, digits and hyphens, and neither best nor then");
    }
  }

  private static String describe(Throwable cause) {
    String message =
        cause instanceof LinkageError || cause.getMessage() == null
            ? cause.toString()
            : cause.getMessage();
    return cause.getCause() == null ? message : message + " (" + cause.getCause() + ")";
  }
}
