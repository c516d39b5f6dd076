package io.multifit.junit;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;

/** A hash that is the same on every machine and JDK, and spreads even names that are much alike. */
final class Sha256 {
  private Sha256() {}

  static long of(String text) {
    try {
      MessageDigest digest = MessageDigest.getInstance("SHA-256");
      return ByteBuffer.wrap(digest.digest(text.getBytes(StandardCharsets.UTF_8))).getLong();
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("every JDK has SHA-256", e);
    }
  }

  /** Returns the first eight hexadecimal digits. */
  static String brief(String text) {
    return HexFormat.of().toHexDigits(of(text)).substring(0, 8);
  }
}
