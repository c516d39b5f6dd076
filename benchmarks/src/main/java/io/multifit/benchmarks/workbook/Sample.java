package io.multifit.benchmarks.workbook;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/**
 * A workbook of jobs, laid out as Excel saves it.
 *
 * @param last the last job, rightly read
 * @param size the cells of a row after the name, with # for the row's number
 * @param change a change to the text of every part
 */
record Sample(
    String title, int jobs, String last, IntFunction<String> size, UnaryOperator<String> change) {
  private static final String MAIN = "http://schemas.openxmlformats.org/spreadsheetml/2006/main";
  private static final String LINKS =
      "http://schemas.openxmlformats.org/officeDocument/2006/relationships";
  private static final String PACKAGE = "http://schemas.openxmlformats.org/package/2006/";
  private static final String TYPE = "application/vnd.openxmlformats-officedocument.spreadsheetml.";

  static Sample plain(int jobs) {
    return new Sample(
        jobs + " rows",
        jobs,
        "job " + jobs + "=" + jobs % 997 + ".5",
        job -> "<c r='B#'><v>" + job % 997 + ".5</v></c>",
        xml -> xml);
  }

  static Sample arrayFormulas(int jobs) {
    return new Sample(
        jobs + " array formulas",
        jobs,
        "job " + jobs + "=3",
        job ->
            "<c r='B#'><f t='array' ref='B#'>SUM(C#:D#*2)</f><v>3</v></c><c r='C#'><v>1.5</v></c>",
        xml -> xml);
  }

  /** Returns two jobs in each of the forms that valid workbooks take. */
  static List<Sample> forms() {
    String three = "<c r='B#'><v>3</v></c>";
    return List.of(
        plain(2),
        form(
            "strict OOXML",
            "3",
            three,
            xml ->
                xml.replace(MAIN, "http://purl.oclc.org/ooxml/spreadsheetml/main")
                    .replace(LINKS, "http://purl.oclc.org/ooxml/officeDocument/relationships")),
        form("ISO date beside", "3", three + "<c r='C#' s='2' t='d'><v>2024-01-02</v></c>", x -> x),
        form("ISO duration", "5400", "<c r='B#' s='1' t='d'><v>01:30:00</v></c>", x -> x),
        form(
            "colliding format ids",
            "5400",
            "<c r='B#' s='1'><v>0.0625</v></c>",
            xml ->
                xml.replace(
                    "</cellXfs>",
                    "</cellXfs><dxfs><dxf><numFmt numFmtId='164' formatCode='0.0'/></dxf></dxfs>")),
        form(
            "phonetic, shared",
            "3",
            three,
            xml -> xml.replace("2</t>", "2</t><rPh sb='0' eb='1'><t>x</t></rPh>")),
        form(
            "phonetic, inline",
            "3",
            three,
            xml ->
                xml.replace(
                    "t='s'><v>3</v>",
                    "t='inlineStr'><is><t>job 2</t><rPh sb='0' eb='1'><t>x</t></rPh></is>")),
        new Sample(
            "$ in a sheet name",
            2,
            "job 2=3",
            job ->
                job == 1
                    ? "<c r='B#'><f t='shared' ref='B2:B3' si='0'>'US$ rates'!B2</f><v>3</v></c>"
                    : "<c r='B#'><f t='shared' si='0'/><v>3</v></c>",
            xml -> xml));
  }

  private static Sample form(
      String title, String value, String size, UnaryOperator<String> change) {
    return new Sample(title, 2, "job 2=" + value, job -> size, change);
  }

  void write(Path file) throws IOException {
    try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(file))) {
      for (Map.Entry<String, String> part : parts().entrySet()) {
        zip.putNextEntry(new ZipEntry(part.getKey()));
        zip.write(change.apply(part.getValue()).getBytes(UTF_8));
      }
    }
  }

  private Map<String, String> parts() {
    StringBuilder strings = new StringBuilder("<si><t>name</t></si><si><t>size</t></si>");
    StringBuilder rows =
        new StringBuilder(
            "<row r='1'><c r='A1' t='s'><v>0</v></c><c r='B1' t='s'><v>1</v></c></row>");
    for (int job = 1; job <= jobs; job++) {
      strings.append("<si><t>job ").append(job).append("</t></si>");
      String row = "<row r='#'><c r='A#' t='s'><v>#</v></c>" + size.apply(job) + "</row>";
      rows.append(row.replace("#", Integer.toString(job + 1)));
    }
    Map<String, String> parts = new TreeMap<>();
    parts.put(
        "[Content_Types].xml",
        """
        <Types xmlns='%2$scontent-types'>
        <Default Extension='rels' ContentType='application/vnd.openxmlformats-package.relationships+xml'/>
        <Override PartName='/xl/workbook.xml' ContentType='%1$ssheet.main+xml'/>
        <Override PartName='/xl/sheet1.xml' ContentType='%1$sworksheet+xml'/>
        <Override PartName='/xl/sharedStrings.xml' ContentType='%1$ssharedStrings+xml'/>
        <Override PartName='/xl/styles.xml' ContentType='%1$sstyles+xml'/></Types>
        """
            .formatted(TYPE, PACKAGE));
    parts.put("_rels/.rels", links(link("officeDocument", "xl/workbook.xml")));
    parts.put(
        "xl/_rels/workbook.xml.rels",
        links(
            link("worksheet", "sheet1.xml")
                + link("sharedStrings", "sharedStrings.xml")
                + link("styles", "styles.xml")));
    parts.put(
        "xl/workbook.xml",
        root("workbook", "<sheets><sheet name='Jobs' sheetId='1' r:id='worksheet'/></sheets>"));
    parts.put(
        "xl/styles.xml",
        root(
            "styleSheet",
            "<numFmts><numFmt numFmtId='164' formatCode='[h]:mm'/></numFmts><cellXfs>"
                + "<xf numFmtId='0'/><xf numFmtId='164'/><xf numFmtId='14'/></cellXfs>"));
    parts.put("xl/sharedStrings.xml", root("sst", strings.toString()));
    parts.put("xl/sheet1.xml", root("worksheet", "<sheetData>" + rows + "</sheetData>"));
    return parts;
  }

  private static String root(String name, String content) {
    return "<%1$s xmlns='%2$s' xmlns:r='%3$s'>%4$s</%1$s>".formatted(name, MAIN, LINKS, content);
  }

  private static String links(String links) {
    return "<Relationships xmlns='" + PACKAGE + "relationships'>" + links + "</Relationships>";
  }

  private static String link(String type, String target) {
    return "<Relationship Id='%1$s' Type='%2$s/%1$s' Target='%3$s'/>"
        .formatted(type, LINKS, target);
  }
}
