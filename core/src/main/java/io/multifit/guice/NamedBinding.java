package io.multifit.guice;

import com.google.inject.Binder;
import com.google.inject.Injector;
import com.google.inject.Key;
import com.google.inject.Module;
import com.google.inject.Provider;
import com.google.inject.TypeLiteral;
import com.google.inject.binder.LinkedBindingBuilder;
import com.google.inject.name.Names;
import io.multifit.Parameters;
import io.multifit.Solver;
import io.multifit.Solvers;
import java.lang.reflect.Constructor;
import java.lang.reflect.InvocationHandler;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Proxy;
import org.jspecify.annotations.Nullable;

/**
 * Makes the binding {@code @Named("its-name") Solver}, in one of two ways.
 *
 * <p>A discovered solver is looked up in {@link Solvers}. One that the application adds is bound
 * straight to its target, because the application may bind that key too: a module cannot see the
 * bindings of others, and Guice accepts a binding made twice only if both are equal.
 */
final class NamedBinding {
  private final Binder binder;
  private final String name;
  private final Key<Solver> key;

  NamedBinding(Binder binder, String name) {
    this.binder = binder;
    this.name = name;
    key = Key.get(Solver.class, Names.named(name));
  }

  /** Binds the key to the solver of this name in {@link Solvers}, unless it is bound already. */
  void lookUp() {
    if (!mark("bound")) {
      binder.bind(key).toProvider(new LookUp(name, binder.getProvider(Injector.class)));
    }
  }

  /**
   * Returns a builder for this entry of {@link Solvers} that also binds the key, once it is told
   * the target. It is a proxy because the builder's methods differ between Guice's releases.
   */
  @SuppressWarnings("unchecked") // The proxy implements the raw type.
  LinkedBindingBuilder<Solver> followTargetOf(LinkedBindingBuilder<Solver> entry) {
    InvocationHandler handler =
        (proxy, method, arguments) -> {
          boolean givesTarget = arguments != null && method.getName().startsWith("to");
          try {
            return method.invoke(givesTarget ? builderFor(arguments[0], entry) : entry, arguments);
          } catch (InvocationTargetException e) {
            throw e.getCause();
          }
        };
    Class<?> type = LinkedBindingBuilder.class;
    return (LinkedBindingBuilder<Solver>)
        Proxy.newProxyInstance(type.getClassLoader(), new Class<?>[] {type}, handler);
  }

  /** Returns the builder that is to get the target, having bound the other one. */
  private LinkedBindingBuilder<Solver> builderFor(
      @Nullable Object target, LinkedBindingBuilder<Solver> entry) {
    if (target == null || key.equals(target)) {
      return entry;
    }
    if (overridesConfigure(classOf(target))) {
      lookUp(); // Only Solvers calls configure, and the solver may not work without that.
      return entry;
    }
    boolean bound = mark("bound");
    boolean added = mark("added");
    if (bound && !added) {
      return entry; // It replaces a solver that a module found through a loader of its own.
    }
    entry.to(key);
    return binder.bind(key);
  }

  private static Class<?> classOf(Object target) {
    if (target instanceof Key<?> other) {
      return other.getTypeLiteral().getRawType();
    } else if (target instanceof TypeLiteral<?> type) {
      return type.getRawType();
    } else if (target instanceof Constructor<?> constructor) {
      return constructor.getDeclaringClass();
    }
    return target instanceof Class<?> type ? type : target.getClass();
  }

  private static boolean overridesConfigure(Class<?> type) {
    if (type == Solver.class || !Solver.class.isAssignableFrom(type)) {
      return false;
    }
    try {
      var unused = type.getDeclaredMethod("configure", Parameters.class, Solvers.class);
      return true;
    } catch (NoSuchMethodException e) {
      return overridesConfigure(type.getSuperclass());
    }
  }

  /** Notes a fact about this name in the binder, and returns whether it was noted before. */
  private boolean mark(String fact) {
    Mark mark = new Mark(fact + " " + name);
    binder.install(mark);
    return !mark.installed;
  }

  /** Guice installs only the first of several equal modules. */
  private static final class Mark implements Module {
    private final String text;
    private boolean installed;

    Mark(String text) {
      this.text = text;
    }

    @Override
    public void configure(Binder binder) {
      installed = true;
    }

    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof Mark mark && text.equals(mark.text);
    }

    @Override
    public int hashCode() {
      return text.hashCode();
    }
  }

  /** Equal by name, since marks do not reach into or out of a {@code Modules.override}. */
  private record LookUp(String name, Provider<Injector> injector) implements Provider<Solver> {
    @Override
    public Solver get() {
      return injector.get().getInstance(Solvers.class).get(name);
    }

    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof LookUp lookUp && name.equals(lookUp.name);
    }

    @Override
    public int hashCode() {
      return name.hashCode();
    }
  }
}
