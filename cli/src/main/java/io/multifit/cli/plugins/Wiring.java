package io.multifit.cli.plugins;

import com.google.inject.Guice;
import com.google.inject.Injector;
import io.multifit.Solver;
import io.multifit.Solvers;
import io.multifit.cli.process.Failure;
import io.multifit.cli.process.Streams;
import io.multifit.guice.MultiFitModule;
import java.util.ArrayList;
import java.util.List;

/** The injector, and the installed solvers that it binds. */
public final class Wiring {
  private final Solvers solvers;
  private final List<String> faults;

  public Wiring(Plugins plugins, Streams streams) {
    ClassLoader loader = plugins.loader();
    Thread.currentThread().setContextClassLoader(loader);
    Injector injector = Guice.createInjector(new MultiFitModule(loader));
    solvers = injector.getInstance(Solvers.class);
    faults = new ArrayList<>(plugins.faults());
    List<String> unloadable = plugins.unloadable(loader);
    faults.addAll(unloadable);
    for (String fault : solvers.faults()) {
      // Discovery meets the same classes, but cannot say which they were.
      if (unloadable.isEmpty() || !fault.startsWith("a plug-in")) {
        faults.add(fault);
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
    } catch (IllegalArgumentException e) {
      String message = String.valueOf(e.getMessage());
      // A plug-in that did not load never gave its name, so any unknown one may be its.
      if (message.startsWith("unknown solver") && anyFailedToLoad()) {
        throw new Failure(
            Failure.SOLVER, message + "; it may be in a plug-in that did not load", e);
      }
      throw new Failure(Failure.USAGE, message, e);
    }
  }

  private boolean anyFailedToLoad() {
    return faults.stream().anyMatch(fault -> !fault.contains("is already used by"));
  }
}
