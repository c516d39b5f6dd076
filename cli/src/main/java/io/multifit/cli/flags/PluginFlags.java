package io.multifit.cli.flags;

import io.multifit.cli.plugins.Plugins;
import io.multifit.cli.plugins.Wiring;
import io.multifit.cli.process.Streams;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Option;

/** Where more solvers come from. */
public final class PluginFlags {
  /** The launcher names the installation's {@code plugins} folder in this property. */
  private static final String FOLDER_PROPERTY = "multifit.plugins";

  @Option(
      names = "--plugins",
      paramLabel = "DIR_OR_JAR",
      description = "Load more solvers, besides those in the plugins folder. May be repeated.")
  public List<Path> paths = new ArrayList<>();

  /** Loads the plug-ins, warning of those that are left out. */
  public Wiring wire(Streams streams) {
    Plugins plugins = new Plugins();
    String folder = System.getProperty(FOLDER_PROPERTY);
    if (folder != null && Files.isDirectory(Path.of(folder))) {
      plugins.add(Path.of(folder));
    }
    for (Path path : paths) {
      plugins.addRequested(path);
    }
    return new Wiring(plugins, streams);
  }
}
