package io.multifit.cli.command;

import io.multifit.cli.flags.CommonFlags;
import io.multifit.cli.flags.GroupFlags;
import io.multifit.cli.flags.Output;
import io.multifit.cli.flags.OutputFlags;
import io.multifit.cli.flags.PluginFlags;
import io.multifit.cli.flags.ReadFlags;
import io.multifit.cli.flags.SearchFlags;
import io.multifit.cli.process.Failure;
import io.multifit.cli.process.Interruption;
import io.multifit.cli.process.Logging;
import io.multifit.cli.process.Streams;
import io.multifit.formats.Note;
import io.multifit.formats.ReadOptions;
import io.multifit.formats.RuleOptions;
import io.multifit.formats.Workload;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import picocli.CommandLine.Mixin;

/** The flags that {@code pack} and {@code cover} share, and their way from files to an answer. */
final class BinFlags {
  @Mixin GroupFlags groups = new GroupFlags();
  @Mixin SearchFlags search = new SearchFlags();
  @Mixin PluginFlags plugins = new PluginFlags();
  @Mixin OutputFlags writing = new OutputFlags();
  @Mixin ReadFlags reading = new ReadFlags();
  @Mixin CommonFlags common = new CommonFlags();

  /** A problem's warnings, and how to solve it from a {@link System#nanoTime} on. */
  record Task(List<Note> warnings, BiFunction<BinRunner, Long, BinRunner.Answer> solve) {}

  int run(
      List<Path> files,
      String solver,
      Streams streams,
      Interruption interruption,
      BiFunction<Workload, RuleOptions, Task> pose) {
    Output output = writing.open(streams);
    ReadOptions readOptions = reading.options();
    RuleOptions rules = groups.read(streams, files, readOptions);
    BinRunner runner = new BinRunner(solver, plugins, search, streams, interruption);
    long started = System.nanoTime();
    Workload workload = Workload.read(files, streams.in(), rules.keepColumns(readOptions));
    output.protect(workload.files());
    output.protect(plugins.paths);
    output.protect(rules.files());
    Task task = pose.apply(workload, rules);
    common.heed(streams, task.warnings);
    BinRunner.Answer answer = task.solve.apply(runner, started);
    output.write(answer.report(), output.select("bin", answer.bins(), bin -> Optional.empty()));
    Logging.done("wrote", started);
    return Failure.NONE;
  }
}
