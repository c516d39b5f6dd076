package io.multifit.cli.process;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.lang.reflect.Field;
import java.lang.reflect.InaccessibleObjectException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.locks.LockSupport;

/**
 * Standard output, or any other descriptor, device or pipe. Its failures are reported, and not
 * swallowed as {@code System.out} does.
 */
public final class InPlaceOutput extends OutputStream {
  private static final int FILE_TYPE = 0xf000;
  private static final int PIPE = 0x1000;
  private static final int SOCKET = 0xc000;
  private static final long PAUSE_NANOS = 1_000_000;

  private final FileChannel channel;
  private final Path path;
  private final boolean inherited;

  /** The reader, such as {@code head}, has had all it wants. */
  static final class ClosedPipeException extends IOException {
    private static final long serialVersionUID = 1;

    ClosedPipeException(IOException cause) {
      super(cause);
    }
  }

  private InPlaceOutput(FileOutputStream stream, Path path, boolean inherited) {
    this.channel = stream.getChannel();
    this.path = path;
    this.inherited = inherited;
  }

  /** Returns standard output. */
  public static InPlaceOutput standard() {
    return inherit(FileDescriptor.out, Path.of("/dev/stdout"));
  }

  /** Opens a device or a named pipe. */
  static InPlaceOutput open(Path path) throws IOException {
    return new InPlaceOutput(new FileOutputStream(path.toFile(), true), path, false);
  }

  /**
   * Returns the very descriptor that this process was given. Opening its path anew would give a
   * position of its own, and the shell's next output would overwrite ours.
   */
  static InPlaceOutput descriptor(int number, Path path) throws IOException {
    if (number == 1 || number == 2) {
      return inherit(number == 1 ? FileDescriptor.out : FileDescriptor.err, path);
    }
    try {
      // Java has no call for other numbers. The jar's manifest opens java.io for this.
      Field field = FileDescriptor.class.getDeclaredField("fd");
      field.setAccessible(true);
      FileDescriptor descriptor = new FileDescriptor();
      field.setInt(descriptor, number);
      return inherit(descriptor, path);
    } catch (ReflectiveOperationException | InaccessibleObjectException e) {
      return open(path);
    }
  }

  private static InPlaceOutput inherit(FileDescriptor descriptor, Path path) {
    return new InPlaceOutput(new FileOutputStream(descriptor), path, true);
  }

  @Override
  public void write(int value) throws IOException {
    write(new byte[] {(byte) value}, 0, 1);
  }

  @Override
  public void write(byte[] bytes, int from, int length) throws IOException {
    // A plug-in may leave the thread interrupted, which would close the channel.
    var unused = Thread.interrupted();
    try {
      for (ByteBuffer rest = ByteBuffer.wrap(bytes, from, length); rest.hasRemaining(); ) {
        // A pipe that its maker set not to block takes nothing while it is full.
        if (channel.write(rest) == 0) {
          LockSupport.parkNanos(PAUSE_NANOS);
        }
      }
    } catch (IOException e) {
      throw isClosedPipe(e) ? new ClosedPipeException(e) : e;
    }
  }

  @Override
  public void close() throws IOException {
    if (!inherited) {
      channel.close();
    }
  }

  /** The system words its errors in the user's language, so this asks for the type where it can. */
  private boolean isClosedPipe(IOException failure) {
    String message = String.valueOf(failure.getMessage());
    try {
      int type = (Integer) Files.getAttribute(path, "unix:mode") & FILE_TYPE;
      return (type == PIPE || type == SOCKET) && !message.contains("descriptor");
    } catch (IOException | UnsupportedOperationException | IllegalArgumentException e) {
      return message.contains("pipe");
    }
  }
}
