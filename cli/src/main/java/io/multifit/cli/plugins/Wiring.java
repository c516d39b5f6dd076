package io.multifit.cli.plugins;

import com.google.inject.Guice;
import com.google.inject.Injector;
import io.multifit.PluginFault;
import io.multifit.Solver;
import io.multifit.Solvers;
import io.multifit.UnknownSolverException;
import io.multifit.cli.process.Failure;
import io.multifit.cli.process.Streams;
import io.multifit.guice.MultiFitModule;
import java.util.ArrayList;
import java.util.List;

/** The injector, and the installed solvers that it binds. */
public final class Wiring {
  private final Solvers solvers;
  private final boolean anyFailedToLoad;

  public Wiring(Plugins plugins, Streams streams) {
    ClassLoader loader = plugins.loader();
    Thread.currentThread().setContextClassLoader(loader);
    Injector injector = Guice.createInjector(new MultiFitModule(loader));
    solvers = injector.getInstance(Solvers.class);
    List<String> faults = new ArrayList<>(plugins.faults());
    List<String> unloadable = plugins.unloadable(loader);
    faults.addAll(unloadable);
    anyFailedToLoad =
        !faults.isEmpty()
            || solvers.pluginFaults().stream()
                .anyMatch(fault -> fault.kind() != PluginFault.Kind.NAME_TAKEN);
    for (PluginFault fault : solvers.pluginFaults()) {
      // Discovery meets the same classes, but cannot say which they were.
      if (unloadable.isEmpty() || fault.kind() != PluginFault.Kind.NOT_LOADED) {
        faults.add(fault.message());
      }
    }
    for (String fault : faults) {
      streams.warn(fault);
    }
  }

  public Solvers solvers() {
    return solvers;
  }

  public Solver solver(String expression) {
    try {
      return solvers.get(expression);
    } catch (UnknownSolverException e) {
      String message =
          "unknown solver '"
              + e.name()
              + "'; the installed ones are: "
              + String.join(", ", solvers.names());
      // A plug-in that did not load never gave its name, so any unknown one may be its.
      throw anyFailedToLoad
          ? new Failure(Failure.SOLVER, message + "; it may be in a plug-in that did not load", e)
          : new Failure(Failure.USAGE, message + "; --plugins adds more", e);
    } catch (IllegalArgumentException e) {
      throw new Failure(Failure.USAGE, String.valueOf(e.getMessage()), e);
    }
  }
}
