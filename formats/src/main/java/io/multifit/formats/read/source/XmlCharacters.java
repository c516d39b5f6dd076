package io.multifit.formats.read.source;

import java.io.IOException;
import java.io.Reader;
import java.nio.CharBuffer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Text without the control characters that XML forbids, but that test tools copy into their reports
 * from a terminal, raw or as character references. A colour code is dropped whole, and any other
 * becomes a blank. A long run of zero bytes stays, since it is a hole in a damaged file.
 */
final class XmlCharacters extends Reader {
  private static final Pattern FORBIDDEN =
      Pattern.compile(
          "(?i)((?:\\x1B|&#x0{0,6}1B;|&#0{0,6}27;)\\[[\\d;]{0,40}m)"
              + "|[\\x01-\\x08\\x0B\\x0C\\x0E-\\x1F]|\\x00{1,15}+(?!\\x00)"
              + "|&#x0{0,6}(?:[0-8BCEF]|1[0-9A-F]);"
              + "|&#0{0,6}(?:[0-8]|1[124-9]|2\\d|3[01]);");

  /** No match is longer, so one that starts this far from the end of the buffer is whole. */
  private static final int LONGEST = 64;

  private final Reader text;
  private final char[] buffer = new char[8192];
  private int at;
  private int end;
  private boolean exhausted;

  XmlCharacters(Reader text) {
    this.text = text;
  }

  @Override
  public int read(char[] target, int from, int most) throws IOException {
    int count = 0;
    while (count < most && fill()) {
      char next = buffer[at];
      boolean suspect =
          next == '&'
              ? at + 1 < end && buffer[at + 1] == '#'
              : next < ' ' && next != '\n' && next != '\r' && next != '\t';
      Matcher found = suspect ? FORBIDDEN.matcher(CharBuffer.wrap(buffer, at, end - at)) : null;
      if (found == null || !found.lookingAt()) {
        target[from + count++] = next;
        at++;
      } else {
        at += found.end();
        if (found.group(1) == null) {
          target[from + count++] = ' ';
        }
      }
    }
    return count == 0 && most > 0 ? -1 : count;
  }

  /** Reads ahead far enough for any match, and returns whether a character is left. */
  private boolean fill() throws IOException {
    while (end - at < LONGEST && !exhausted) {
      System.arraycopy(buffer, at, buffer, 0, end - at);
      end -= at;
      at = 0;
      int count = text.read(buffer, end, buffer.length - end);
      exhausted = count < 0;
      end += Math.max(0, count);
    }
    return at < end;
  }

  @Override
  public void close() throws IOException {
    text.close();
  }
}
