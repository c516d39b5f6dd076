package io.multifit.cli.process;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;

/** The standard streams. Results go to {@code out} and everything else to {@code err}. */
public record Streams(
    InputStream in,
    OutputStream out,
    PrintStream err,
    boolean outIsTerminal,
    boolean errIsTerminal,
    Warnings warnings) {

  public Streams(
      InputStream in,
      OutputStream out,
      PrintStream err,
      boolean outIsTerminal,
      boolean errIsTerminal) {
    this(in, out, err, outIsTerminal, errIsTerminal, new Warnings());
  }

  /** Something that can be written to a stream. */
  public interface Content {
    void writeTo(OutputStream stream) throws IOException;
  }

  /** Writes to standard output, and returns false if nobody reads it any more. */
  public boolean write(Content content) {
    try {
      content.writeTo(out);
      out.flush();
      return true;
    } catch (InPlaceOutput.ClosedPipeException e) {
      return false;
    } catch (IOException e) {
      throw Failure.io("write to standard output", e);
    }
  }

  public void print(String text) {
    write(stream -> stream.write(text.getBytes(UTF_8)));
  }

  public void error(String message) {
    tell("error: " + message);
  }

  /** Gives a warning, unless the same has been given. {@code --strict} counts it either way. */
  public void warn(String message) {
    if (warnings.add(message)) {
      tell("warning: " + message);
    }
  }

  public void tell(String message) {
    err.println("multifit: " + oneLine(message));
  }

  /** Makes text from a user or a plug-in safe for a terminal. */
  public static String oneLine(String text) {
    return text.replaceAll("\\s*\\R\\s*", " ")
        .replaceAll("[\\p{Cc}\\u202a-\\u202e\\u2066-\\u2069]", "?");
  }
}
