package io.multifit.formats.read.source;

import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import java.nio.charset.CodingErrorAction;
import java.nio.charset.StandardCharsets;
import org.jspecify.annotations.Nullable;

/**
 * Decodes a known encoding strictly. Text of unknown encoding is UTF-8 if the first block that is
 * not ASCII says so, and otherwise Windows-1252, with a note.
 */
final class TextDecoder extends Reader {
  private final Origin origin;
  private final InputStream stream;
  private final ByteBuffer bytes = ByteBuffer.allocate(Source.HEAD_BYTES);
  private final CharBuffer chars = CharBuffer.allocate(Source.HEAD_BYTES).flip();
  private CharsetDecoder decoder;
  private boolean settled;
  private boolean ended;
  private long offset;

  TextDecoder(Origin origin, byte[] head, int skip, InputStream stream, @Nullable Charset known) {
    this.origin = origin;
    this.stream = stream;
    bytes.put(head).flip().position(skip);
    ended = head.length < Source.HEAD_BYTES;
    settled = known != null;
    decoder = (known == null ? StandardCharsets.UTF_8 : known).newDecoder();
  }

  @Override
  public int read(char[] target, int from, int length) throws IOException {
    while (!chars.hasRemaining()) {
      if (ended && !bytes.hasRemaining()) {
        return -1;
      }
      decodeBlock();
    }
    int count = Math.min(length, chars.remaining());
    chars.get(target, from, count);
    return count;
  }

  @Override
  public void close() {
    // Whoever opened the stream closes it.
  }

  /** Tells UTF-8 with a stray byte, whose names a code page would garble, from a code page. */
  private boolean isMostlyUtf8(int start) {
    String text = new String(bytes.array(), start, bytes.limit() - start, StandardCharsets.UTF_8);
    int balance = 0;
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      balance += c == 0xfffd ? -2 : c > 0x7f ? 1 : 0;
    }
    return balance > 0;
  }

  private void decodeBlock() throws IOException {
    int start = bytes.position();
    CoderResult result = decoder.decode(bytes, chars.clear(), ended);
    if (result.isError() && !settled && !isMostlyUtf8(start)) {
      decoder =
          Charset.forName("windows-1252")
              .newDecoder()
              .onUnmappableCharacter(CodingErrorAction.REPLACE);
      settled = true;
      origin.note(
          "this is not UTF-8, so it is read as Windows-1252; if names look wrong, give --encoding");
      result = decoder.decode(bytes.position(start), chars.clear(), ended);
    }
    if (result.isError()) {
      throw origin.error(
          "byte "
              + (offset + bytes.position() + 1)
              + " is not valid "
              + decoder.charset()
              + ": save the whole file as UTF-8");
    }
    settled |= chars.position() != bytes.position() - start;
    chars.flip();
    if (!ended) {
      offset += bytes.position();
      bytes.compact();
      int count = stream.readNBytes(bytes.array(), bytes.position(), bytes.remaining());
      ended = count < bytes.remaining();
      bytes.position(bytes.position() + count).flip();
    }
  }
}
