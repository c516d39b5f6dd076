package io.multifit.cli.flags;

import io.multifit.cli.process.Failure;
import io.multifit.cli.process.OutputFile;
import io.multifit.cli.process.Streams;
import io.multifit.formats.OutputFormat;
import java.nio.file.Path;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** Where the answer goes, and in what form. */
public final class OutputFlags {
  @Option(
      names = "--format",
      paramLabel = "FORMAT",
      description = "text (the default), json, csv or html.")
  @Nullable String format;

  @Option(
      names = {"-o", "--output"},
      paramLabel = "FILE",
      description = "Write to a file, in the format of its extension.")
  @Nullable Path file;

  @Option(
      names = "--only",
      paramLabel = "K",
      description = "Print just the names given to machine, bin or agent K (from 1), one a line.")
  @Nullable String only;

  /** Checks the flags, before any time is spent. */
  public Output open(Streams streams) {
    Path path = file == null || file.toString().equals("-") ? null : file;
    OutputFormat chosen = format == null ? formatOf(path) : OutputFormat.parse(format);
    if (only != null && chosen != OutputFormat.TEXT) {
      throw Failure.usage(
          "--only prints plain names, not " + chosen + ": ask for one or the other");
    }
    return new Output(streams, chosen, path == null ? null : new OutputFile(path), only);
  }

  private OutputFormat formatOf(@Nullable Path path) {
    String name = path == null ? "" : String.valueOf(path.getFileName());
    int dot = name.lastIndexOf('.');
    String extension = dot <= 0 ? "txt" : name.substring(dot + 1).toLowerCase(Locale.ROOT);
    return switch (extension) {
      case "json" -> OutputFormat.JSON;
      case "csv" -> OutputFormat.CSV;
      case "html", "htm" -> OutputFormat.HTML;
      case "txt", "text" -> OutputFormat.TEXT;
      default -> {
        if (only == null) {
          throw Values.invalid(
              "-o",
              String.valueOf(path),
              "a .txt, .json, .csv or .html file, or come with --format");
        }
        yield OutputFormat.TEXT;
      }
    };
  }
}
