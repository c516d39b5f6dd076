package io.multifit.cli.process;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.util.ArrayList;
import java.util.List;

/** The file of {@code -o}, which is replaced only once its successor is whole. */
public final class OutputFile {
  private static final int MOST_LINKS = 40;

  private final Path path;

  /** Checks now what would otherwise fail only after the search. */
  public OutputFile(Path path) {
    this.path = path;
    Path folder = path.toAbsolutePath().getParent();
    if (folder == null || Files.isDirectory(path)) {
      throw Failure.usage("cannot write " + path + ": it is a folder; name a file in it");
    }
    if (!Files.isDirectory(folder)) {
      throw Failure.usage("cannot write " + path + ": there is no folder " + folder);
    }
    if (!Files.isWritable(Files.exists(path) ? path : folder)) {
      throw Failure.usage("cannot write " + path + ": permission denied");
    }
  }

  public void requireApartFrom(List<Path> inputs) {
    if (!Files.isRegularFile(path)) {
      return;
    }
    List<Path> all = new ArrayList<>(inputs);
    all.add(Path.of("/dev/stdin"));
    try {
      for (Path input : all) {
        if (Files.exists(input) && Files.isSameFile(input, path)) {
          throw Failure.usage("-o " + path + " would overwrite an input: choose another name");
        }
      }
    } catch (IOException e) {
      throw Failure.io("write " + path, e);
    }
  }

  public void write(Streams.Content content) {
    try {
      if (isStream()) {
        try (OutputStream stream = Files.newOutputStream(path, StandardOpenOption.APPEND)) {
          content.writeTo(stream);
        }
      } else {
        replace(target(), content);
      }
    } catch (IOException e) {
      throw Failure.io("write " + path, e);
    }
  }

  @Override
  public String toString() {
    return path.toString();
  }

  /** Devices, pipes and open descriptors are written to, never replaced. */
  private boolean isStream() {
    return (Files.exists(path) && !Files.isRegularFile(path))
        || path.toString().matches("/dev/std(out|err)|/(dev|proc/[^/]+)/fd/[0-9]+");
  }

  /** A symbolic link stays, and what it points to is replaced. */
  private Path target() throws IOException {
    Path target = path;
    for (int links = 0; Files.isSymbolicLink(target); links++) {
      if (links == MOST_LINKS) {
        throw new IOException("too many levels of symbolic links");
      }
      target = target.resolveSibling(Files.readSymbolicLink(target));
    }
    return target;
  }

  private static void replace(Path target, Streams.Content content) throws IOException {
    String unique = ProcessHandle.current().pid() + "-" + Long.toHexString(System.nanoTime());
    Path draft = target.resolveSibling(".multifit-" + unique + ".tmp");
    draft.toFile().deleteOnExit();
    try {
      try (FileChannel channel =
          FileChannel.open(draft, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE)) {
        PosixFileAttributeView old =
            Files.getFileAttributeView(target, PosixFileAttributeView.class);
        if (old != null && Files.exists(target)) {
          Files.setPosixFilePermissions(draft, old.readAttributes().permissions());
        }
        content.writeTo(Channels.newOutputStream(channel));
        channel.force(false);
      }
      Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
    } finally {
      Files.deleteIfExists(draft);
    }
  }
}
