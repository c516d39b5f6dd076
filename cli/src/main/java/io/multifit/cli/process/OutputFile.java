package io.multifit.cli.process;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.nio.file.attribute.PosixFileAttributes;
import java.nio.file.attribute.PosixFilePermission;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/**
 * The file of {@code -o}. A regular one is replaced only once its successor is whole; devices,
 * pipes and open descriptors are written in place.
 */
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
      Path target = target();
      if (isDescriptor(target) || (Files.exists(target) && !Files.isRegularFile(target))) {
        try (OutputStream stream = openInPlace(target)) {
          content.writeTo(stream);
        }
      } else {
        replace(target, content);
      }
    } catch (InPlaceOutput.ClosedPipeException e) {
      Logging.trace(e);
    } catch (IOException e) {
      throw Failure.io("write " + path, e);
    }
  }

  @Override
  public String toString() {
    return path.toString();
  }

  /** Follows symbolic links, which stay as they are, up to a file or a descriptor. */
  private Path target() throws IOException {
    Path target = path.toAbsolutePath();
    for (int links = 0; links < MOST_LINKS; links++) {
      target = target.resolveSibling(".").toRealPath().resolve(target.getFileName());
      if (isDescriptor(target) || !Files.isSymbolicLink(target)) {
        return target;
      }
      target = target.resolveSibling(Files.readSymbolicLink(target));
    }
    throw new IOException("too many levels of symbolic links");
  }

  private static boolean isDescriptor(Path target) {
    return target.toString().matches("/(dev|proc/[0-9]+(/task/[0-9]+)?)/fd/[0-9]{1,9}");
  }

  private static OutputStream openInPlace(Path target) throws IOException {
    boolean ours =
        target.startsWith("/dev/fd") || target.startsWith("/proc/" + ProcessHandle.current().pid());
    return ours && isDescriptor(target)
        ? InPlaceOutput.descriptor(Integer.parseInt(target.getFileName().toString()), target)
        : InPlaceOutput.open(target);
  }

  private static void replace(Path target, Streams.Content content) throws IOException {
    String unique = ProcessHandle.current().pid() + "-" + Long.toHexString(System.nanoTime());
    Path draft = target.resolveSibling(".multifit-" + unique + ".tmp");
    draft.toFile().deleteOnExit();
    try {
      boolean alike;
      try (FileChannel channel =
          FileChannel.open(draft, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE)) {
        alike = copyOwnerAndMode(target, draft);
        content.writeTo(Channels.newOutputStream(channel));
        channel.force(false);
      }
      if (alike) {
        Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
      } else {
        try (OutputStream stream = Files.newOutputStream(target)) {
          Files.copy(draft, stream);
        }
      }
    } finally {
      Files.deleteIfExists(draft);
    }
  }

  /** Returns false if the draft may not be given away, so that only its content can move. */
  private static boolean copyOwnerAndMode(Path target, Path draft) throws IOException {
    PosixFileAttributeView view = Files.getFileAttributeView(draft, PosixFileAttributeView.class);
    if (view == null || !Files.exists(target)) {
      return true;
    }
    PosixFileAttributes old = Files.readAttributes(target, PosixFileAttributes.class);
    try {
      // Private until it has the right group.
      view.setPermissions(Set.of(PosixFilePermission.OWNER_READ, PosixFilePermission.OWNER_WRITE));
      view.setGroup(old.group());
      view.setOwner(old.owner());
    } catch (FileSystemException e) {
      return false;
    }
    view.setPermissions(old.permissions());
    return true;
  }
}
