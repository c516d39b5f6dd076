package io.multifit.formats.read.workbook;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import io.multifit.formats.read.source.InputLimits;
import io.multifit.formats.read.source.Origin;
import io.multifit.formats.read.source.Source;
import java.io.IOException;
import java.io.InputStream;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.zip.CRC32;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;

/**
 * The parts of a zip file that is held in memory, and is known to be whole and within the limit.
 */
final class Archive {
  private final ZipFile zip;
  private final Map<String, ZipArchiveEntry> parts = new HashMap<>();
  private final Set<String> mentioning = new HashSet<>();

  /**
   * Unpacks everything once just to measure it, since the sizes that an archive declares may be
   * false.
   *
   * @param word what to look out for on the way, for {@link #mentionsWord}
   */
  Archive(Origin origin, byte[] packed, String word) throws IOException {
    zip = ZipFile.builder().setSeekableByteChannel(new SeekableInMemoryByteChannel(packed)).get();
    long room = InputLimits.WORKBOOK_BYTES;
    byte[] block = new byte[Source.HEAD_BYTES];
    for (ZipArchiveEntry entry : Collections.list(zip.getEntries())) {
      parts.put(key(entry.getName()), entry);
      CRC32 checksum = new CRC32();
      String text = "";
      try (InputStream part = zip.getInputStream(entry)) {
        for (int count = 0; count >= 0; count = part.read(block)) {
          room -= count;
          if (room < 0 || entry.getSize() > InputLimits.WORKBOOK_BYTES) {
            throw origin.error(
                "the workbook unpacks to more than the limit of "
                    + (InputLimits.WORKBOOK_BYTES >> 20)
                    + " MiB: save the sheet as CSV");
          }
          checksum.update(block, 0, count);
          text =
              text.substring(Math.max(0, text.length() - word.length()))
                  + new String(block, 0, count, ISO_8859_1);
          if (text.contains(word)) {
            mentioning.add(key(entry.getName()));
          }
        }
      }
      if (checksum.getValue() != entry.getCrc()) {
        throw new IOException(entry.getName() + " fails its checksum");
      }
    }
  }

  boolean has(String part) {
    return parts.containsKey(key(part));
  }

  boolean mentionsWord(String part) {
    return mentioning.contains(key(part));
  }

  XmlPart open(String part) throws IOException {
    ZipArchiveEntry entry = parts.get(key(part));
    if (entry == null) {
      throw new IOException(part + " is missing");
    }
    return new XmlPart(zip.getInputStream(entry));
  }

  /** Returns the one spelling of a part's name. */
  static String key(String part) {
    String name = part.replace('\\', '/').toLowerCase(Locale.ROOT);
    return name.startsWith("/") ? name.substring(1) : name;
  }
}
