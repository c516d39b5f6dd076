package io.multifit.formats;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** Writes small xlsx files. A cell is a number, a text, or the XML of a cell. */
final class Workbooks {
  private static final String TYPE = "application/vnd.openxmlformats-officedocument.spreadsheetml.";

  private Workbooks() {}

  /** Styles: 1 is h:mm:ss, 2 is [h]:mm, 3 a date and 4 a number followed by "hours". */
  static String styled(int style, String value) {
    return "<c s='" + style + "'><v>" + value + "</v></c>";
  }

  static String formula(String code, Object value) {
    return "<c><f>" + escape(code) + "</f><v>" + value + "</v></c>";
  }

  /** Returns a workbook of one sheet, whose styles from 5 up have these number formats. */
  static byte[] formatted(String sheet, String... codes) throws IOException {
    StringBuilder formats = new StringBuilder();
    StringBuilder styles = new StringBuilder();
    for (int i = 0; i < codes.length; i++) {
      formats.append(
          "<numFmt numFmtId='%d' formatCode='%s'/>".formatted(200 + i, escape(codes[i])));
      styles.append("<xf numFmtId='%d'/>".formatted(200 + i));
    }
    return of(
        xml ->
            xml.replace("</numFmts>", formats + "</numFmts>")
                .replace("</cellXfs>", styles + "</cellXfs>"),
        sheet);
  }

  static String rows(List<?>... rows) {
    return sheet(List.of(rows));
  }

  static String sheet(List<? extends List<?>> rows) {
    StringBuilder xml = new StringBuilder("<worksheet><sheetData>");
    for (int row = 0; row < rows.size(); row++) {
      xml.append("<row r='").append(row + 1).append("'>");
      for (Object cell : rows.get(row)) {
        String text = cell.toString();
        if (cell instanceof Number) {
          xml.append("<c><v>").append(text).append("</v></c>");
        } else {
          xml.append(
              text.startsWith("<c")
                  ? text
                  : "<c t='inlineStr'><is><t>" + escape(text) + "</t></is></c>");
        }
      }
      xml.append("</row>");
    }
    return xml.append("</sheetData></worksheet>").toString();
  }

  /** Asserts the jobs, and one warning with these words or, if there are none, no warning. */
  static void assertRead(String jobs, Workload workload, String... words) {
    assertEquals(jobs, Reading.jobs(workload));
    List<String> warnings = workload.warnings().stream().map(Note::message).toList();
    assertEquals(Math.min(1, words.length), warnings.size(), warnings.toString());
    for (String word : words) {
      assertTrue(warnings.get(0).contains(word), warnings + " lacks " + word);
    }
  }

  static String escape(String text) {
    return text.replace("&", "&amp;").replace("<", "&lt;").replace("\"", "&quot;");
  }

  /** The sheets are called S1, S2 and so on. Shared string 0 is "shared". */
  static byte[] of(String... sheets) throws IOException {
    return of(xml -> xml, sheets);
  }

  /** The same with a change to the text of every part. */
  static byte[] of(UnaryOperator<String> change, String... sheets) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
      StringBuilder list = new StringBuilder();
      StringBuilder links = new StringBuilder();
      for (int i = 1; i <= sheets.length; i++) {
        list.append("<sheet name='S%1$s' sheetId='%1$s' r:id='r%1$s'/>".formatted(i));
        links.append("<Relationship Id='r%1$s' Target='s%1$s.xml'/>".formatted(i));
        put(zip, change, "xl/s" + i + ".xml", sheets[i - 1]);
      }
      put(
          zip,
          change,
          "[Content_Types].xml",
          """
          <Types><Override PartName='/xl/workbook.xml' ContentType='%1$ssheet.main+xml'/>
          <Override PartName='/xl/strings.xml' ContentType='%1$ssharedStrings+xml'/>
          <Override PartName='/xl/styles.xml' ContentType='%1$sstyles+xml'/></Types>
          """
              .formatted(TYPE));
      put(
          zip,
          change,
          "xl/workbook.xml",
          "<workbook xmlns:r='http://schemas.openxmlformats.org/officeDocument/2006/relationships'><sheets>"
              + list
              + "</sheets><calcPr/></workbook>");
      put(
          zip,
          change,
          "xl/_rels/workbook.xml.rels",
          "<Relationships>" + links + "</Relationships>");
      put(zip, change, "xl/strings.xml", "<sst><si><r><t>sha</t></r><r><t>red</t></r></si></sst>");
      put(
          zip,
          change,
          "xl/styles.xml",
          """
          <styleSheet><numFmts><numFmt numFmtId='164' formatCode='[h]:mm'/>
          <numFmt numFmtId='165' formatCode='[Red]0.0 "hours"'/></numFmts>
          <cellXfs><xf numFmtId='0'/><xf numFmtId='21'/><xf numFmtId='164'/><xf numFmtId='14'/>
          <xf numFmtId='165'/></cellXfs></styleSheet>
          """);
    }
    return bytes.toByteArray();
  }

  private static void put(
      ZipOutputStream zip, UnaryOperator<String> change, String name, String xml)
      throws IOException {
    zip.putNextEntry(new ZipEntry(name));
    zip.write(change.apply(xml).getBytes(UTF_8));
  }
}
