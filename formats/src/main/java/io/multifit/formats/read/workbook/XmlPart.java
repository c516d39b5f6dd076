package io.multifit.formats.read.workbook;

import com.fasterxml.aalto.stax.InputFactoryImpl;
import io.multifit.formats.read.source.InputLimits;
import io.multifit.formats.read.source.Text;
import java.io.IOException;
import java.io.InputStream;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;

/**
 * The elements of one part of an xlsx file. Namespaces are ignored, since they are all that sets
 * strict OOXML apart. The parser, Aalto, loads no DTD and no entity.
 */
final class XmlPart {
  private static final Pattern ESCAPE = Pattern.compile("_x([0-9A-Fa-f]{4})_");

  private final XMLStreamReader xml;
  private int depth;

  XmlPart(InputStream bytes) throws IOException {
    try {
      xml = new InputFactoryImpl().createXMLStreamReader(bytes);
    } catch (XMLStreamException e) {
      throw new IOException(e);
    }
  }

  /** Returns the depth of the element that has just started, where the root's is 1. */
  int depth() {
    return depth;
  }

  /**
   * Moves to the next element at any level inside the one at this depth, and returns whether there
   * is one. Depth 0 is the whole part.
   */
  boolean nextWithin(int parent) throws IOException {
    try {
      while (depth >= parent && xml.hasNext()) {
        int event = xml.next();
        if (event == XMLStreamConstants.END_ELEMENT) {
          depth--;
        } else if (event == XMLStreamConstants.START_ELEMENT) {
          if (++depth > InputLimits.NESTING) {
            throw new IOException("elements are nested too deep");
          }
          return true;
        }
      }
      return false;
    } catch (XMLStreamException e) {
      throw new IOException(e);
    }
  }

  /** Moves to the next element of this name inside the one at this depth, if there is one. */
  boolean nextWithin(int parent, String name) throws IOException {
    while (nextWithin(parent)) {
      if (name().equals(name)) {
        return true;
      }
      if (name().equals("Choice")) {
        skip(); // An extension's form of what its Fallback says again.
      }
    }
    return false;
  }

  String name() {
    return xml.getLocalName();
  }

  /** Returns an attribute, or an empty text. */
  String attribute(String name) {
    for (int i = xml.getAttributeCount() - 1; i >= 0; i--) {
      if (xml.getAttributeLocalName(i).equals(name)) {
        return xml.getAttributeValue(i);
      }
    }
    return "";
  }

  int number(String attribute, int absent) {
    String value = attribute(attribute);
    return value.isEmpty() ? absent : Integer.parseInt(value);
  }

  boolean flag(String attribute, boolean absent) {
    String value = attribute(attribute);
    return value.isEmpty() ? absent : value.equals("1") || value.equalsIgnoreCase("true");
  }

  /** Reads to the end of an element that holds only text. */
  String text() throws IOException {
    try {
      depth--;
      return xml.getElementText();
    } catch (XMLStreamException e) {
      throw new IOException(e);
    }
  }

  /** Reads to the end of a string that may be in runs, without its phonetic reading. */
  String richText() throws IOException {
    String first = "";
    StringBuilder runs = null;
    for (int string = depth; nextWithin(string); ) {
      if (name().equals("rPh")) {
        skip();
      } else if (name().equals("t") && first.isEmpty()) {
        first = text();
      } else if (name().equals("t")) {
        runs = (runs == null ? new StringBuilder(first) : runs).append(text());
      }
    }
    return unescape(runs == null ? first : runs.toString());
  }

  /** Returns a text trimmed, and with the characters that OOXML writes as _x000D_ restored. */
  static String unescape(String text) {
    if (!text.contains("_x")) {
      return Text.trim(text);
    }
    return Text.trim(
        ESCAPE
            .matcher(text)
            .replaceAll(
                m ->
                    Matcher.quoteReplacement(
                        Character.toString(Integer.parseInt(m.group(1), 16)))));
  }

  private void skip() throws IOException {
    int element = depth;
    while (depth >= element) {
      nextWithin(element);
    }
  }
}
