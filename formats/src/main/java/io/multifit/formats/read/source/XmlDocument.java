package io.multifit.formats.read.source;

import io.multifit.formats.InputException;
import java.io.FilterReader;
import java.io.IOException;
import java.io.Reader;
import java.nio.charset.Charset;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.jspecify.annotations.Nullable;

/** The elements of an XML document, read within the limits and with no DTD or external entity. */
public final class XmlDocument {
  private static final Pattern ENCODING =
      Pattern.compile("<\\?xml[^>]*encoding\\s*=\\s*[\"']([\\w.:-]+)");

  /** A document type with declarations of its own, after nothing but comments and instructions. */
  private static final Pattern DECLARATIONS =
      Pattern.compile("(?s)(?:\\s++|(?><\\?.*?\\?>)|(?><!--.*?-->)){0,100}+<!DOCTYPE[^>\\[]*+\\[");

  private final Origin origin;
  private final Metered text;
  private final XMLStreamReader xml;
  private int depth;

  public XmlDocument(Source source, XMLInputFactory factory) throws IOException {
    origin = source.origin();
    text = new Metered(new XmlCharacters(source.text(declaredEncoding(source))));
    if (DECLARATIONS.matcher(source.head()).lookingAt()) {
      throw origin.error(
          "no DTD or entity is ever loaded: remove the <!DOCTYPE ...> and write out what it declares");
    }
    // Blanks before the declaration are a common slip, which the parser would refuse.
    String head = source.head();
    boolean declared = head.contains("<?xml");
    for (int at = 0; at < head.length() && Text.isBlank(head.charAt(at)) && declared; at++) {
      text.read();
    }
    try {
      xml = factory.createXMLStreamReader(text);
    } catch (XMLStreamException e) {
      throw failure(e);
    }
  }

  public static XMLInputFactory factory() {
    XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
    factory.setProperty(XMLInputFactory.IS_NAMESPACE_AWARE, false);
    factory.setProperty("jdk.xml.cdataChunkSize", 8192);
    // These differ between JDKs and count each &lt; of a stack trace. No entity can be declared.
    for (String limit :
        List.of("maxGeneralEntitySizeLimit", "totalEntitySizeLimit", "maxElementDepth")) {
      factory.setProperty("jdk.xml." + limit, 0);
    }
    return factory;
  }

  /** Moves to the next start or end of an element, and returns whether there is one. */
  public boolean next() throws IOException {
    try {
      while (xml.hasNext()) {
        text.sinceEvent = 0;
        int event = xml.next();
        if (event == XMLStreamConstants.END_ELEMENT) {
          depth--;
          return true;
        }
        if (event == XMLStreamConstants.START_ELEMENT) {
          if (++depth > InputLimits.NESTING) {
            throw origin.error(
                line(), "elements are nested deeper than the limit of " + InputLimits.NESTING);
          }
          return true;
        }
        if (event == XMLStreamConstants.ENTITY_REFERENCE) {
          throw origin.error(
              line(),
              "the entity "
                  + Text.quote(xml.getLocalName())
                  + " is not loaded: write out its text");
        }
      }
      return false;
    } catch (XMLStreamException e) {
      throw failure(e);
    }
  }

  public boolean isStart() {
    return xml.isStartElement();
  }

  /** Returns the element's name without a prefix. */
  public String name() {
    String name = xml.getLocalName();
    return name.substring(name.indexOf(':') + 1);
  }

  /** Returns the first of these attributes that is not blank, or else an empty text. */
  public String attribute(String... names) {
    for (String name : names) {
      String value = xml.getAttributeValue(null, name);
      if (value != null && !Text.trim(value).isEmpty()) {
        return Text.trim(value);
      }
    }
    return "";
  }

  public long line() {
    return xml.getLocation().getLineNumber();
  }

  private InputException failure(XMLStreamException e) {
    String message = String.valueOf(e.getMessage());
    int start = message.indexOf("Message: ");
    String detail =
        Text.escape(start < 0 ? message : message.substring(start + "Message: ".length()));
    String where =
        e.getLocation() == null ? origin.name() : origin.at(e.getLocation().getLineNumber());
    return new InputException(
        where
            + ": this is not valid XML ("
            + detail
            + "): check that the report was written to its end, and needs no DTD",
        e);
  }

  private static @Nullable Charset declaredEncoding(Source source) {
    Matcher declaration = ENCODING.matcher(source.head());
    if (!declaration.lookingAt()) {
      return null;
    }
    // A Unicode encoding shows in the bytes, which are right more often than the declaration.
    String name = declaration.group(1);
    try {
      return name.regionMatches(true, 0, "utf", 0, 3) ? null : Charset.forName(name);
    } catch (IllegalArgumentException e) {
      throw source
          .origin()
          .error("the encoding " + Text.quote(name) + " is unknown: save the file as UTF-8", e);
    }
  }

  /** Refuses a tag or comment past the limit before the parser has to hold it. */
  private final class Metered extends FilterReader {
    private int sinceEvent;

    Metered(Reader text) {
      super(text);
    }

    @Override
    public int read(char[] target, int from, int most) throws IOException {
      int count = super.read(target, from, most);
      sinceEvent += count;
      if (sinceEvent > InputLimits.XML_TOKEN) {
        throw origin.error(
            "a tag or comment is longer than the limit of "
                + InputLimits.XML_TOKEN
                + " characters: shorten it");
      }
      return count;
    }
  }
}
