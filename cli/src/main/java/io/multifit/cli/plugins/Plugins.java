package io.multifit.cli.plugins;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.multifit.Solver;
import io.multifit.cli.process.Failure;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;

/** The jars and class folders that plug-ins are loaded from. */
public final class Plugins {
  private static final String SERVICES = "META-INF/services/" + Solver.class.getName();

  private final Set<Path> entries = new LinkedHashSet<>();
  private final List<String> faults = new ArrayList<>();
  private final List<Path> withoutSolvers = new ArrayList<>();

  /** The jar or folder that lists each provider class. */
  private final Map<String, Path> providers = new LinkedHashMap<>();

  /** Adds what the user named, which must exist. */
  public void addRequested(Path path) {
    if (!Files.exists(path)) {
      throw Failure.usage("--plugins " + path + ": no such jar or folder");
    }
    int known = faults.size();
    add(path);
    if (faults.size() == known) {
      withoutSolvers.add(path);
    }
  }

  /** Adds a jar, a folder of classes, or the jars in a folder in the order of their names. */
  public void add(Path path) {
    try {
      if (!Files.isDirectory(path)) {
        addJar(path);
        return;
      }
      if (Files.exists(path.resolve(SERVICES))) {
        entries.add(path.toRealPath());
        addProviders(path, Files.readAllBytes(path.resolve(SERVICES)));
      }
      List<Path> jars = new ArrayList<>();
      try (DirectoryStream<Path> listing = Files.newDirectoryStream(path)) {
        for (Path file : listing) {
          if (file.toString().toLowerCase(Locale.ROOT).endsWith(".jar")) {
            jars.add(file);
          }
        }
      }
      jars.sort(null);
      for (Path jar : jars) {
        addJar(jar);
      }
    } catch (IOException e) {
      faults.add("the plug-ins in " + path + " were left out: " + e);
    }
  }

  boolean isEmpty() {
    return entries.isEmpty() && faults.isEmpty() && withoutSolvers.isEmpty();
  }

  /** Returns a message for each jar or folder that is of no use. */
  List<String> faults() {
    List<String> all = new ArrayList<>(faults);
    // Beside a plug-in, a jar with no solver is one of its libraries.
    for (int i = 0; providers.isEmpty() && i < withoutSolvers.size(); i++) {
      all.add(withoutSolvers.get(i) + " provides no solver: a plug-in lists them in " + SERVICES);
    }
    return all;
  }

  /** Returns a loader that looks in the installation first, so that bundled names stay theirs. */
  ClassLoader loader() {
    ClassLoader installation = Plugins.class.getClassLoader();
    List<URL> urls = new ArrayList<>();
    for (Path entry : entries) {
      try {
        urls.add(entry.toUri().toURL());
      } catch (IOException e) {
        throw Failure.io("load " + entry, e);
      }
    }
    return urls.isEmpty()
        ? installation
        : new URLClassLoader(urls.toArray(URL[]::new), installation);
  }

  /** Names each provider whose class cannot be loaded, which the JVM's own errors often do not. */
  List<String> unloadable(ClassLoader loader) {
    List<String> failures = new ArrayList<>();
    for (Map.Entry<String, Path> provider : providers.entrySet()) {
      try {
        Class<?> type = Class.forName(provider.getKey(), false, loader);
        var unused = type.asSubclass(Solver.class).getConstructor();
      } catch (ReflectiveOperationException | LinkageError | RuntimeException e) {
        failures.add(
            "plug-in " + provider.getKey() + " in " + provider.getValue() + " was left out: " + e);
      }
    }
    return failures;
  }

  private void addProviders(Path origin, byte[] services) {
    for (String line : new String(services, UTF_8).lines().toList()) {
      String type = line.replaceFirst("#.*", "").strip();
      if (!type.isEmpty()) {
        providers.putIfAbsent(type, origin);
      }
    }
  }

  /** A class loader passes over a broken jar in silence, so each is opened here first. */
  private void addJar(Path path) {
    try (JarFile jar = new JarFile(path.toFile())) {
      JarEntry services = jar.getJarEntry(SERVICES);
      if (services != null) {
        addProviders(path, jar.getInputStream(services).readAllBytes());
      }
      entries.add(path.toRealPath());
    } catch (IOException e) {
      faults.add("plug-in " + path + " was left out: it is no readable jar (" + e + ")");
    }
  }
}
