package io.multifit.formats.read.workbook;

import io.multifit.formats.read.source.Origin;
import io.multifit.formats.read.workbook.Cell.Style;
import java.io.IOException;
import java.net.URI;
import java.net.URISyntaxException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What the sheets of an xlsx file share, by ECMA-376 part 1, chapter 18.
 *
 * <p>The parts are read here because the libraries' streaming readers refuse or misread valid
 * files; {@code docs/benchmarks.md} has the comparison.
 */
final class XlsxBook {
  private final Archive archive;
  private final List<String> strings = new ArrayList<>();
  private final List<Style> styles = new ArrayList<>();

  private XlsxBook(Archive archive) {
    this.archive = archive;
  }

  static List<Sheet> sheets(Origin origin, byte[] packed) throws IOException {
    Archive archive = new Archive(origin, packed, XlsxSheet.MERGED);
    if (archive.has("mimetype") && archive.has("content.xml")) {
      throw origin.error("this is an OpenDocument file: save it as xlsx, or as CSV");
    }
    XlsxBook book = new XlsxBook(archive);
    book.readStrings(book.part(".sharedStrings+xml", "xl/sharedStrings.xml"));
    book.readStyles(book.part(".styles+xml", "xl/styles.xml"));
    return book.readSheets(book.part(".main+xml", "xl/workbook.xml"));
  }

  Archive archive() {
    return archive;
  }

  String string(int index) {
    return strings.get(index);
  }

  Style style(int index) {
    return index < styles.size() ? styles.get(index) : Style.PLAIN;
  }

  /** Returns the part whose content type ends so, or else its usual name. */
  private String part(String type, String usual) throws IOException {
    XmlPart types = archive.open("[Content_Types].xml");
    while (types.nextWithin(0, "Override")) {
      if (types.attribute("ContentType").endsWith(type)) {
        return Archive.key(types.attribute("PartName"));
      }
    }
    return usual;
  }

  private void readStrings(String part) throws IOException {
    if (archive.has(part)) {
      for (XmlPart xml = archive.open(part); xml.nextWithin(0, "si"); ) {
        strings.add(xml.richText());
      }
    }
  }

  /** Conditional formats have fonts and number formats too, so each list is read by itself. */
  private void readStyles(String part) throws IOException {
    if (!archive.has(part)) {
      return;
    }
    Map<Integer, NumberFormat> formats = new HashMap<>();
    List<Boolean> struck = new ArrayList<>();
    XmlPart xml = archive.open(part);
    while (xml.nextWithin(0)) {
      int list = xml.depth();
      switch (xml.name()) {
        case "numFmts" -> {
          while (xml.nextWithin(list, "numFmt")) {
            formats.put(xml.number("numFmtId", 0), NumberFormat.parse(xml.attribute("formatCode")));
          }
        }
        case "fonts" -> {
          while (xml.nextWithin(list, "font")) {
            struck.add(xml.nextWithin(xml.depth(), "strike") && xml.flag("val", true));
          }
        }
        case "cellXfs" -> {
          while (xml.nextWithin(list, "xf")) {
            int font = xml.number("fontId", 0);
            styles.add(
                new Style(
                    formats.computeIfAbsent(xml.number("numFmtId", 0), NumberFormat::builtIn),
                    font >= 0 && font < struck.size() && struck.get(font)));
          }
        }
        default -> {}
      }
    }
  }

  private List<Sheet> readSheets(String part) throws IOException {
    record Tab(String name, boolean hidden, @Nullable String part) {}
    Map<String, String> links = links(part);
    List<Tab> tabs = new ArrayList<>();
    Epoch epoch = Epoch.OF_1900;
    // Spreadsheet programs always write calcPr, so a file without it came from a library.
    boolean uncalculated = true;
    boolean manual = false;
    for (XmlPart xml = archive.open(part); xml.nextWithin(0); ) {
      switch (xml.name()) {
        case "workbookPr" -> {
          epoch = xml.flag("dateCompatibility", true) ? epoch : Epoch.OF_1899;
          epoch = xml.flag("date1904", false) ? Epoch.OF_1904 : epoch;
        }
        case "calcPr" -> {
          uncalculated = xml.flag("fullCalcOnLoad", false);
          manual = xml.attribute("calcMode").equals("manual") && !xml.flag("calcOnSave", true);
        }
        case "sheet" ->
            tabs.add(
                new Tab(
                    XmlPart.unescape(xml.attribute("name")),
                    xml.attribute("state").endsWith("idden"),
                    // A link serves one sheet, so that no part is read over and over.
                    links.remove(xml.attribute("id"))));
        default -> {}
      }
    }
    Sheet.Settings settings = new Sheet.Settings(epoch, uncalculated, manual);
    List<Sheet> sheets = new ArrayList<>();
    for (Tab tab : tabs) {
      String target = tab.part() == null ? "" : tab.part();
      sheets.add(new XlsxSheet(this, target, tab.name(), tab.hidden(), settings));
    }
    return sheets;
  }

  /** Returns the parts that a part links to, each under one id. */
  private Map<String, String> links(String part) throws IOException {
    String folder = part.substring(0, part.lastIndexOf('/') + 1);
    XmlPart xml = archive.open(folder + "_rels/" + part.substring(folder.length()) + ".rels");
    Map<String, String> ids = new HashMap<>();
    while (xml.nextWithin(0, "Relationship")) {
      String target = xml.attribute("Target").replace('\\', '/');
      if (!xml.attribute("TargetMode").equals("External")) {
        ids.putIfAbsent(
            resolve(target.startsWith("/") ? target : "/" + folder + target), xml.attribute("Id"));
      }
    }
    Map<String, String> links = new HashMap<>();
    ids.forEach((target, id) -> links.put(id, target));
    return links;
  }

  private static String resolve(String path) throws IOException {
    try {
      return Archive.key(new URI(null, null, path, null).normalize().getPath());
    } catch (URISyntaxException e) {
      throw new IOException(e);
    }
  }
}
